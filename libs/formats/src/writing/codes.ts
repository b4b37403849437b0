/** The first code that a reader's table gives this meaning. */
export function codeOf<Meaning>(
  codes: Readonly<Partial<Record<string, Meaning>>>,
  meaning: NoInfer<Meaning>,
): string {
  for (const code in codes) if (codes[code] === meaning) return code;
  throw new RangeError(`There is no code for ${String(meaning)}`);
}
