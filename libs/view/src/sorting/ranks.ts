import type { TaskId } from '@longpole/plan';
import { countBelow } from '../bisect';
import { NaturalKeys } from './natural-keys';
import { KeyedIndexes } from './radix-sort';

/** For each of a list of tasks, a whole number that sorts as its value does. `NO_VALUE` if it has none. */
export type Ranks = Int32Array;

export const NO_VALUE = -1;

export function numberRanks(tasks: Int32Array, valueOf: (task: TaskId) => number | null): Ranks {
  const values = new Float64Array(tasks.length);
  let least = Infinity;
  let most = -Infinity;
  let areWhole = true;
  for (let at = 0; at < tasks.length; at++) {
    const value = (values[at] = valueOf(tasks[at]) ?? NaN);
    if (value < least) least = value;
    if (value > most) most = value;
    if (value > Math.floor(value)) areWhole = false;
  }
  const ascending = areWhole && most - least < 2 ** 31 - 1 ? null : Float64Array.from(new Set(values)).sort();
  const ranks = new Int32Array(tasks.length);
  for (let at = 0; at < tasks.length; at++) {
    const value = values[at];
    ranks[at] = Number.isNaN(value) ? NO_VALUE : ascending ? countBelow(ascending, value) : value - least;
  }
  return ranks;
}

/** Sorts by the first four bytes of each key, then each run of ties by the next four, and so on. */
export function textRanks(tasks: Int32Array, textOf: (task: TaskId) => string | null): Ranks {
  const naturalKeys = new NaturalKeys(tasks.length, (index) => textOf(tasks[index]) ?? '');
  const list = new KeyedIndexes(tasks.length);
  const { indexes, keys } = list;
  const ranks = new Int32Array(tasks.length);
  const unsorted = [0, tasks.length, 0];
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
      else for (let at = start; at < end; at++) ranks[indexes[at]] = key === 0 && depth === 0 ? NO_VALUE : start;
    }
  }
  return ranks;
}
