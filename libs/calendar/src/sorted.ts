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
