/**
 * A message may quote a name cut in the middle of a character, or a file's NUL, and the database can hold
 * neither.
 */
export function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '');
}
