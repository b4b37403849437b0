import { startOfDay } from '@longpole/calendar';
import { mistake, type Span } from '../expression-error';
import type { Field, FieldType, Scope, Value, Values } from '../field';
import { valueText } from '../value-text';

/** Part of a formula, checked and ready to run. It is a field in its own right, named by its text. */
export type Operand = Field & {
  span: Span;
  /**
   * As typed, if it is a plain value. Compared with a field, it is read as that field's type, as in a search.
   */
  literal?: string;
};

export type Getter<Type extends FieldType> = (row: number) => Values[Type];

const NOUNS: Record<FieldType, string> = {
  TEXT: 'text',
  CHOICE: 'text',
  NUMBER: 'a number',
  PERCENT: 'a percentage',
  DURATION: 'a duration',
  DATE: 'a date',
  DATE_RANGE: 'a range of dates',
  BOOLEAN: 'yes or no',
  LIST: 'a list',
};

export const nounFor = (type: FieldType): string => NOUNS[type];

export function blankOf(type: FieldType): Value {
  return type === 'BOOLEAN' ? false : type === 'LIST' ? [] : null;
}

export function isQuantity(type: FieldType): boolean {
  return type === 'NUMBER' || type === 'PERCENT' || type === 'DURATION' || type === 'DATE';
}

/** Anything can be read as text, and `""` is the blank of any type. Other mismatches are mistakes. */
export function readAs<Type extends FieldType>(
  type: Type,
  operand: Operand,
  { unitLengths }: Scope,
): Getter<Type> {
  const { get } = operand as { get(row: number): Value };
  const blank = blankOf(type);
  let read: (row: number) => Value;
  if (operand.literal === '') read = () => blank;
  else if (operand.type === type || (type === 'NUMBER' && operand.type === 'PERCENT')) read = get;
  else if (type !== 'TEXT' && type !== 'CHOICE') {
    const hint = type === 'NUMBER' && operand.type === 'DURATION' ? ' Use days() or hours().' : '';
    throw mistake(
      `${operand.name} is ${NOUNS[operand.type]}, where ${NOUNS[type]} is needed.${hint}`,
      operand.span,
    );
  } else if (operand.type === 'DATE') {
    read = (row) => valueText('DATE', ifPresent(get(row) as number | null, startOfDay), unitLengths) || null;
  } else read = (row) => valueText(operand.type, get(row), unitLengths) || null;
  return read as Getter<Type>;
}

export function ifPresent<Given, Result>(value: Given | null, use: (value: Given) => Result): Result | null {
  return value === null ? null : use(value);
}

/** What a step of a formula gives. The parser adds its name and span. */
export interface Outcome {
  type: FieldType;
  get(row: number): Value;
}
