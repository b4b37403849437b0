import type { Step } from '@longpole/schedule';

/** The gap of a wait in which only the order matters. */
export const NO_GAP = -(2 ** 28);

/** What each step waits for, in flat arrays. Steps are numbered so that each comes after those. */
export class Precedence {
  /** The waits of a step lie from `first[step]` up to `first[step + 1]`. */
  constructor(
    readonly first: Int32Array,
    readonly awaited: Int32Array,
    /** How far behind the awaited step's start the waiting one's must lie. */
    readonly gaps: Int32Array,
  ) {}

  static of(stepCount: number, waitsOf: (step: Step) => { step: Step; gap: number | null }[]): Precedence {
    const first = new Int32Array(stepCount + 1);
    const [awaited, gaps]: number[][] = [[], []];
    for (let step = 0; step < stepCount; step++) {
      for (const wait of waitsOf(step)) {
        awaited.push(wait.step);
        gaps.push(wait.gap ?? NO_GAP);
      }
      first[step + 1] = awaited.length;
    }
    return new Precedence(first, Int32Array.from(awaited), Int32Array.from(gaps));
  }

  get stepCount(): number {
    return this.first.length - 1;
  }

  /** The steps by ascending key, but none before one that it waits for. The keys are raised to match. */
  orderBy(keys: Int32Array): Int32Array {
    const { first, awaited } = this;
    for (let step = 0; step < keys.length; step++) {
      for (let at = first[step]; at < first[step + 1]; at++)
        if (keys[awaited[at]] > keys[step]) keys[step] = keys[awaited[at]];
    }
    return indexesBy(keys);
  }

  /** Gives each step the highest value among itself and all that wait for it. */
  passBack(values: Int32Array): Int32Array {
    const { first, awaited } = this;
    for (let step = values.length - 1; step >= 0; step--) {
      for (let at = first[step]; at < first[step + 1]; at++)
        values[awaited[at]] = Math.max(values[awaited[at]], values[step]);
    }
    return values;
  }

  /** With time running backwards, and so the steps numbered from the other end. */
  mirrored(lengths: Int32Array): Precedence {
    const last = this.stepCount - 1;
    const waits = Array.from({ length: last + 1 }, (): { step: Step; gap: number }[] => []);
    for (let step = 0; step <= last; step++) {
      for (let at = this.first[step]; at < this.first[step + 1]; at++) {
        waits[last - this.awaited[at]].push({
          step: last - step,
          gap: this.gaps[at] + lengths[step] - lengths[this.awaited[at]],
        });
      }
    }
    return Precedence.of(last + 1, (step) => waits[step]);
  }
}

/** Moves steps of a higher rank ahead, and keeps the order within each rank. */
export function byRank(order: Int32Array, ranks: Int32Array): Int32Array {
  return indexesBy(order.map((step) => -ranks[step])).map((at) => order[at]);
}

/**
 * A stable sort. The search calls it for every schedule, on keys that lie close together, so it counts those.
 */
function indexesBy(keys: Int32Array): Int32Array {
  const { length } = keys;
  const indexes = new Int32Array(length);
  let least = keys[0];
  let most = keys[0];
  for (let at = 0; at < length; at++) {
    if (keys[at] < least) least = keys[at];
    else if (keys[at] > most) most = keys[at];
  }
  if (most - least > 32 * length)
    return indexes.map((_, at) => at).sort((a, b) => keys[a] - keys[b] || a - b);
  const places = new Int32Array(most - least + 2);
  for (let at = 0; at < length; at++) places[keys[at] - least + 1]++;
  for (let at = 1; at < places.length; at++) places[at] += places[at - 1];
  for (let at = 0; at < length; at++) indexes[places[keys[at] - least]++] = at;
  return indexes;
}
