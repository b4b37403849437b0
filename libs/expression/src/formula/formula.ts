import { ExpressionError, type Span } from '../expression-error';
import type { Field, FieldType, Predicate, Scope, Value } from '../field';
import { FormulaParser } from './formula-parser';
import { blankOf, type Getter, ifPresent, readAs } from './operand';

const LONGEST = 2000;

export interface Formula {
  /** Blank where it has no answer, with the cause left in the scope's `trouble`. */
  get(row: number): Value;
  /** The fields that it names, and where. */
  references: { field: Field; span: Span }[];
}

/** A formula for a field of this type. Throws an `ExpressionError` that says where a mistake is. */
export function compileFormula(text: string, type: FieldType, scope: Scope): Formula {
  if (text.length > LONGEST)
    throw new ExpressionError(
      'LIMIT_EXCEEDED',
      `A formula may have at most ${LONGEST.toLocaleString('en')} characters.`,
    );
  const parser = new FormulaParser(text, scope);
  // A spreadsheet's habit.
  parser.take(/=/y);
  const whole = parser.whole();
  const asPercent =
    (read: Getter<'NUMBER'>) =>
    (row: number): Value =>
      ifPresent(read(row), (share) => share * 100);
  const read =
    type === 'PERCENT' && whole.type === 'NUMBER' ? asPercent(whole.get) : readAs(type, whole, scope);
  const { trouble } = scope;
  const blank = blankOf(type);
  const get = (row: number): Value => {
    const earlier = trouble.cause;
    trouble.cause = null;
    const value = read(row);
    if (typeof value === 'number' && !Number.isFinite(value)) trouble.cause = 'Too large a number';
    if (trouble.cause !== null) return blank;
    trouble.cause = earlier;
    return value;
  };
  return { get, references: parser.references };
}

export function compileCondition(text: string, scope: Scope): Predicate {
  return compileFormula(text, 'BOOLEAN', scope).get as Predicate;
}
