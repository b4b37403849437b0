import { startOfDay, type UnitLengths } from '@longpole/calendar';
import { mistake, type Span } from './expression-error';
import type { Field, FieldOf, Predicate } from './field';
import { fold, type Placement, textMatcher } from './folding';
import { withPresentName } from './lasting-names';
import { choiceOf, type Literal, type Range, rangeOf, refuse, truthOf } from './literals';
import { anyOf, negated } from './logic';
import { arityOf, NEGATIONS, type Operator, OPERATORS } from './operators';

export interface Comparison {
  field: Field;
  operator: Operator;
  values: readonly Literal[];
  /** Tells capitals and accents apart. */
  exact?: boolean;
  /** Of the operator. */
  span?: Span;
}

export type Quantity = FieldOf<'NUMBER' | 'PERCENT' | 'DURATION' | 'DATE'>;

export const PLACEMENTS: Partial<Record<Operator, Placement>> = {
  BEGINS_WITH: 'START',
  ENDS_WITH: 'END',
  CONTAINS: 'ANYWHERE',
};

const inWords = (operator: Operator): string => operator.toLowerCase().replaceAll('_', ' ');

/** A row with no value passes no comparison, and so passes every negated one. */
export function compileComparison(given: Comparison, unitLengths: UnitLengths): Predicate {
  check(given);
  const comparison = { ...given, values: given.values.map((value) => withPresentName(given.field, value)) };
  const { field, operator, values } = comparison;
  if (operator in NEGATIONS) {
    return negated(
      compileComparison(
        { ...comparison, operator: NEGATIONS[operator as keyof typeof NEGATIONS] },
        unitLengths,
      ),
    );
  }
  if (operator === 'EMPTY') return isEmpty(field);
  switch (field.type) {
    case 'TEXT': {
      const matches = matcherOf(comparison);
      return (row) => {
        const text = field.get(row);
        return text !== null && matches(text);
      };
    }
    case 'LIST': {
      const matches = matcherOf(comparison);
      const itemsOf = listReader(field, values);
      return (row) => itemsOf(row).some(matches);
    }
    case 'BOOLEAN':
    case 'CHOICE': {
      const wanted = new Set<unknown>(
        values.map((value) => (field.type === 'CHOICE' ? choiceOf : truthOf)(field, value)),
      );
      return (row) => wanted.has(field.get(row));
    }
    case 'DATE_RANGE':
      return overlaps(
        field,
        rangeOf(field, values[0], unitLengths)[0],
        rangeOf(field, values[1], unitLengths)[1],
      );
    default: {
      const ranges = values.map((value) => rangeOf(field, value, unitLengths));
      return operator === 'ONE_OF' ? isOneOf(field, ranges) : isWithin(field, boundsOf(operator, ranges));
    }
  }
}

/** `finish > deadline` */
export function compileFieldComparison(left: Quantity, operator: Operator, right: Quantity): Predicate {
  if (operator === 'NOT_EQUAL') return negated(compileFieldComparison(left, 'EQUAL', right));
  const [least, most] = boundsOf(operator, [[0, 0]]);
  return (row) => {
    const difference = (left.get(row) ?? NaN) - (right.get(row) ?? NaN);
    return difference >= least && difference <= most;
  };
}

export function check({ field, operator, values, span }: Comparison): void {
  const suitable = OPERATORS[field.type];
  if (!suitable.includes(operator)) {
    throw mistake(
      `"${inWords(operator)}" does not suit ${field.name}, which takes: ${suitable.map(inWords).join(', ')}.`,
      span,
    );
  }
  const arity = arityOf(operator);
  if (arity !== null && values.length !== arity) {
    throw mistake(
      `"${inWords(operator)}" on ${field.name} takes ${['no value', 'one value', 'two values'][arity]}, not ${values.length}.`,
      span,
    );
  }
}

function listReader(field: FieldOf<'LIST'>, values: readonly Literal[]): (row: number) => readonly string[] {
  const { details, get } = field;
  if (!details || values.every(({ text }) => /^\d*$/.test(text))) return get;
  for (const value of values) if (!details.pattern.test(value.text)) refuse(field, value, details.example);
  return details.get;
}

function isEmpty(field: Field): Predicate {
  if (field.type === 'LIST') return (row) => field.get(row).length === 0;
  return (row) => (field.get(row) ?? '') === '';
}

function matcherOf({ operator, values, exact = false }: Comparison): (text: string) => boolean {
  if (values.length === 1) return textMatcher(values[0].text, PLACEMENTS[operator] ?? 'WHOLE', exact);
  const plain = exact ? String : fold;
  const wanted = new Set(values.map(({ text }) => plain(text)));
  return (text) => wanted.has(plain(text));
}

/** The next number up, as near as matters, so that every test can include its bounds. */
const justAbove = (value: number): number =>
  value + Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);

function boundsOf(operator: Operator, ranges: Range[]): Range {
  const least = ranges[0][0];
  const most = ranges[ranges.length - 1][1];
  switch (operator) {
    case 'LESS':
      return [-Infinity, -justAbove(-least)];
    case 'AT_MOST':
      return [-Infinity, most];
    case 'GREATER':
      return [justAbove(most), Infinity];
    case 'AT_LEAST':
      return [least, Infinity];
    default:
      return [least, most];
  }
}

function isWithin(field: Quantity, [least, most]: Range): Predicate {
  return (row) => {
    const value = field.get(row);
    return value !== null && value >= least && value <= most;
  };
}

function isOneOf(field: Quantity, ranges: Range[]): Predicate {
  const points = new Set<number | null>(
    ranges.filter(([least, most]) => least === most).map(([point]) => point),
  );
  const days = new Set(ranges.filter(([least, most]) => least < most).map(([day]) => day));
  return anyOf([(row) => points.has(field.get(row)), (row) => days.has(startOfDay(field.get(row) ?? NaN))]);
}

/** What ends just as the range begins does not run in it, unless it takes no time. */
function overlaps(field: FieldOf<'DATE_RANGE'>, from: number, to: number): Predicate {
  return (row) => {
    const dates = field.get(row);
    return dates !== null && dates[0] <= to && (dates[1] > from || dates[0] >= from);
  };
}
