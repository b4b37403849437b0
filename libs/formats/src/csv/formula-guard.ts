/**
 * A spreadsheet would run a cell that begins so. An apostrophe before it is guarded too, so that reading
 * undoes writing.
 */
const FORMULA = /^'*[=+\-@\t\r]/;

export const guarded = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguarded = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
