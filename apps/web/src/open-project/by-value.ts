/** For a computed signal that should stay quiet while it holds the same data. */
export const BY_VALUE = {
  equal: (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b),
};
