import type { FieldType } from './field';

/** Each operator that is the opposite of another. */
export const NEGATIONS = {
  NOT_EQUAL: 'EQUAL',
  NOT_BEGINS_WITH: 'BEGINS_WITH',
  NOT_ENDS_WITH: 'ENDS_WITH',
  NOT_CONTAINS: 'CONTAINS',
  NOT_EMPTY: 'EMPTY',
} as const;

const EQUALITY = ['EQUAL', 'NOT_EQUAL', 'ONE_OF'] as const;
const PRESENCE = ['EMPTY', 'NOT_EMPTY'] as const;
const ORDER = [...EQUALITY, 'LESS', 'AT_MOST', 'GREATER', 'AT_LEAST', 'BETWEEN', ...PRESENCE] as const;
const TEXT = [
  'CONTAINS',
  'NOT_CONTAINS',
  ...EQUALITY,
  'BEGINS_WITH',
  'NOT_BEGINS_WITH',
  'ENDS_WITH',
  'NOT_ENDS_WITH',
  ...PRESENCE,
] as const;

export type Operator = (typeof ORDER | typeof TEXT)[number] | 'OVERLAPS' | 'USES';

export const OPERATORS: Record<FieldType, readonly Operator[]> = {
  TEXT,
  NUMBER: ORDER,
  PERCENT: ORDER,
  DURATION: ORDER,
  DATE: ORDER,
  DATE_RANGE: ['OVERLAPS', ...PRESENCE],
  BOOLEAN: EQUALITY,
  CHOICE: [...EQUALITY, ...PRESENCE],
  LIST: [...TEXT, 'USES'],
};

/** How many values an operator takes; null for any number. */
export function arityOf(operator: Operator): number | null {
  if (operator === 'ONE_OF' || operator === 'USES') return null;
  if (operator === 'EMPTY' || operator === 'NOT_EMPTY') return 0;
  return operator === 'BETWEEN' || operator === 'OVERLAPS' ? 2 : 1;
}
