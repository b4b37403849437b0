/** Round values, about `count` of them, that take in zero and the range. */
export function ticksOver(least: number, most: number, count: number): number[] {
  const low = Math.min(0, least);
  const high = Math.max(0, most);
  const rough = (high - low || 1) / Math.max(1, count);
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((multiple) => multiple * magnitude >= rough) ?? 10);
  const first = Math.floor(low / step);
  const last = Math.max(first + 1, Math.ceil(high / step));
  return Array.from({ length: last - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(12)));
}
