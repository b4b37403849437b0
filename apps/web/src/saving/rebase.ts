const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The fields of a form's values that the user has changed. */
export function changedFields<Values extends object>(shown: Values, mine: Values): Partial<Values> {
  const changed = Object.entries(mine).filter(
    ([field, value]) => !isSame(value, shown[field as keyof Values]),
  );
  return Object.fromEntries(changed) as Partial<Values>;
}

/**
 * Makes the user's changes again on what a colleague has saved. Where both changed one value, the user's
 * stands.
 */
export function rebased<Values extends object>(shown: Values, mine: Values, theirs: Values): Values {
  const fields = Object.keys(theirs) as (keyof Values)[];
  return Object.fromEntries(
    fields.map((field) => [field, rebasedValue(shown[field], mine[field], theirs[field])]),
  ) as Values;
}

function rebasedValue(shown: unknown, mine: unknown, theirs: unknown): unknown {
  if (isSame(shown, mine)) return theirs;
  if (!Array.isArray(shown) || !Array.isArray(mine) || !Array.isArray(theirs)) return mine;
  const hasRows = [...shown, ...mine, ...theirs].some(isObject);
  // A list of plain values has a place for each, as a week has for its days.
  if (!hasRows) return mine.map((value, place) => rebasedValue(shown[place], value, theirs[place]));
  const holds = (rows: unknown[], row: unknown): boolean => rows.some((other) => isSame(other, row));
  const kept = theirs.filter((row) => holds(mine, row) || !holds(shown, row));
  return [...kept, ...mine.filter((row) => !holds(shown, row) && !holds(theirs, row))];
}
