/** The index of the last of these ascending values that is no greater than `value`, or -1. */
export function lastAtMost(values: Int32Array, value: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function ascendingOnce(values: Iterable<number>): Int32Array {
  return Int32Array.from(new Set(values)).sort();
}

const NEARBY_BITS = 10;
const MOST_HINT_BITS = 12;

/**
 * `lastAtMost` for a list that is asked often. It remembers the answer for each neighbourhood, and tries that
 * first.
 */
export class Lookup {
  private readonly hints: Int32Array;

  constructor(private readonly values: Int32Array) {
    this.hints = new Int32Array(2 ** Math.min(MOST_HINT_BITS, Math.ceil(Math.log2(values.length)) + 2));
  }

  /** For a value from the first up to, and not including, the last. */
  lastAtMost(value: number): number {
    const { values, hints } = this;
    const slot = (value >> NEARBY_BITS) & (hints.length - 1);
    const hint = hints[slot];
    return value >= values[hint] && value < values[hint + 1]
      ? hint
      : (hints[slot] = lastAtMost(values, value));
  }
}
