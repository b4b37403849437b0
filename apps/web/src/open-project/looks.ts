/** What the user has made of one column. */
export interface ColumnLook {
  label?: string;
  /** Null frees the tree column, which is otherwise frozen left. */
  frozen?: 'left' | 'right' | null;
  headerGroup?: string;
  mergeEqual?: boolean;
}

/** By the id of the column. */
export type ColumnLooks = Readonly<Partial<Record<string, ColumnLook>>>;

export interface ColourRule {
  /** A search. */
  test: string;
  /** `row`, `bar`, or the id of a column. */
  target: string;
  colour: string;
  bold?: boolean;
}

export const MOST_RULES = 20;

export function isColumnLook(value: unknown): boolean {
  const { label = '', frozen = null, headerGroup = '', mergeEqual = false } = Object(value);
  const areTexts = typeof label === 'string' && typeof headerGroup === 'string';
  return (
    value instanceof Object &&
    areTexts &&
    [null, 'left', 'right'].includes(frozen) &&
    typeof mergeEqual === 'boolean'
  );
}

/** Its colour goes into a style, and may come from anyone's link. */
export function isColourRule(value: unknown): boolean {
  const { test, target, colour } = Object(value);
  return [test, target, colour].every((text) => typeof text === 'string') && /^#[\da-f]{6}$/i.test(colour);
}
