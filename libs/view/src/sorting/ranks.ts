import type { TaskId } from '@longpole/plan';
import { countBelow } from '../bisect';
import { NaturalKeys } from './natural-keys';
import type { KeyedIndexes } from './radix-sort';

/** For each of a list of tasks, a whole number that sorts as its value does. `NO_VALUE` if it has none. */
export type Ranks = Int32Array;

export const NO_VALUE = -1;

/** Whole numbers of this size differ by less than an integer can hold. Every instant and duration is one. */
const LARGEST_PLAIN = 2 ** 30 - 1;
const FEW_TEXTS = 256;

export function numberRanks(tasks: Int32Array, valueOf: (task: TaskId) => number | null): Ranks {
  const ranks = new Int32Array(tasks.length);
  for (let at = 0; at < tasks.length; at++) {
    const value = valueOf(tasks[at]);
    if (value === null) ranks[at] = NO_VALUE;
    else if (Number.isInteger(value) && Math.abs(value) <= LARGEST_PLAIN) ranks[at] = value + LARGEST_PLAIN;
    else return ranksAmongValues(tasks, valueOf);
  }
  return ranks;
}

function ranksAmongValues(tasks: Int32Array, valueOf: (task: TaskId) => number | null): Ranks {
  const distinct = new Set<number>();
  for (let at = 0; at < tasks.length; at++) distinct.add(valueOf(tasks[at]) ?? 0);
  const ascending = Float64Array.from(distinct).sort();
  return tasks.map((task) => {
    const value = valueOf(task);
    return value === null ? NO_VALUE : countBelow(ascending, value);
  });
}

/** A field that is grouped by usually has few texts, and then only those are sorted. */
export function textRanks(
  tasks: Int32Array,
  textOf: (task: TaskId) => string | null,
  list: KeyedIndexes,
): Ranks {
  const textAt = (index: number): string => textOf(tasks[index]) ?? '';
  const codes = new Map<string, number>();
  const ranks = new Int32Array(tasks.length);
  for (let at = 0; at < tasks.length; at++) {
    const text = textAt(at);
    const code = codes.get(text);
    ranks[at] = code ?? codes.size;
    if (code === undefined && codes.set(text, codes.size).size > FEW_TEXTS)
      return rankEach(ranks, textAt, list);
  }
  const texts = [...codes.keys()];
  const ranksOfCodes = rankEach(new Int32Array(texts.length), (code) => texts[code], list);
  for (let at = 0; at < ranks.length; at++) ranks[at] = ranksOfCodes[ranks[at]];
  return ranks;
}

/**
 * Fills `ranks`. It sorts by the first four bytes of each key, then each run of ties by the next four, and so
 * on.
 */
function rankEach(ranks: Ranks, textAt: (index: number) => string, list: KeyedIndexes): Ranks {
  const naturalKeys = new NaturalKeys(ranks.length, textAt);
  list.reset();
  const { indexes, keys } = list;
  const unsorted = [0, ranks.length, 0];
  while (unsorted.length > 0) {
    const depth = unsorted.pop() as number;
    const to = unsorted.pop() as number;
    const from = unsorted.pop() as number;
    naturalKeys.fill(list, from, to, depth);
    list.sort(from, to);
    for (let start = from, end = from; start < to; start = end) {
      const key = keys[start];
      while (end < to && keys[end] === key) end++;
      if (end - start > 1 && (key & 0xff) !== 0) unsorted.push(start, end, depth + 1);
      else
        for (let at = start; at < end; at++) ranks[indexes[at]] = key === 0 && depth === 0 ? NO_VALUE : start;
    }
  }
  return ranks;
}
