import { isSupportedInstant } from '@longpole/calendar';
import { mistake } from '../expression-error';
import type { FieldType, Scope } from '../field';
import type { Term } from '../syntax';
import { type Getter, nounFor, type Operand, type Outcome, readAs } from './operand';

const LONGEST_TEXT = 4000;

/** The type of `left sign right`, by the initials of Number, Percent and duration (T, for time). */
const RESULTS: Record<string, Record<string, FieldType>> = {
  '+': { NN: 'NUMBER', PP: 'PERCENT', TT: 'DURATION' },
  '-': { NN: 'NUMBER', PP: 'PERCENT', TT: 'DURATION' },
  '*': {
    NN: 'NUMBER',
    NP: 'NUMBER',
    PN: 'NUMBER',
    PP: 'PERCENT',
    TN: 'DURATION',
    NT: 'DURATION',
    TP: 'DURATION',
    PT: 'DURATION',
  },
  '/': {
    NN: 'NUMBER',
    NP: 'NUMBER',
    PN: 'PERCENT',
    PP: 'NUMBER',
    TN: 'DURATION',
    TP: 'DURATION',
    TT: 'NUMBER',
  },
};
const INITIALS: Partial<Record<FieldType, string>> = { NUMBER: 'N', PERCENT: 'P', DURATION: 'T' };

/** A percentage is held as 50, and multiplies as a half. */
const scaleOf = (type: FieldType): number => (type === 'PERCENT' ? 100 : 1);

function ofAmounts(
  sign: string,
  type: FieldType,
  left: Operand,
  right: Operand,
  { trouble }: Scope,
): Getter<'NUMBER'> {
  const [first, second] = [left.get, right.get] as Getter<'NUMBER'>[];
  if (sign === '+' || sign === '-') {
    const direction = sign === '+' ? 1 : -1;
    // As in a spreadsheet, an empty cell adds nothing.
    return (row) => {
      const a = first(row);
      const b = second(row);
      return a === null && b === null ? null : (a ?? 0) + direction * (b ?? 0);
    };
  }
  const divisor = (scaleOf(left.type) * scaleOf(right.type) ** (sign === '*' ? 1 : -1)) / scaleOf(type);
  return (row) => {
    const a = first(row);
    const b = second(row);
    if (a === null || b === null) return null;
    if (sign === '*') return (a * b) / divisor;
    if (b !== 0) return a / b / divisor;
    trouble.cause = 'Division by zero';
    return null;
  };
}

/** In working time on the project's calendar. */
function ofDates(sign: string, left: Operand, right: Operand, scope: Scope): Outcome {
  const clock = scope.clock();
  const [date, other] = [left.get, right.get] as Getter<'DATE'>[];
  const withBoth =
    (use: (a: number, b: number) => number | null): Getter<'DATE'> =>
    (row) => {
      const a = date(row);
      const b = other(row);
      return a === null || b === null ? null : use(a, b);
    };
  if (right.type === 'DATE')
    return { type: 'DURATION', get: withBoth((a, b) => clock.workingTime().between(b, a)) };
  const add = (from: number, minutes: number): number | null => {
    const reached =
      Math.abs(minutes) < 2 ** 30
        ? clock.workingTime().add(from, Math.round(sign === '+' ? minutes : -minutes))
        : NaN;
    if (isSupportedInstant(reached)) return reached;
    scope.trouble.cause = 'Outside the supported years';
    return null;
  };
  return { type: 'DATE', get: withBoth(add) };
}

export function calculate(left: Operand, { text: sign, span }: Term, right: Operand, scope: Scope): Outcome {
  if (sign === '&') {
    const [first, second] = [left, right].map((operand) => readAs('TEXT', operand, scope));
    return {
      type: 'TEXT',
      get: (row) => ((first(row) ?? '') + (second(row) ?? '')).slice(0, LONGEST_TEXT) || null,
    };
  }
  const isDateSum =
    right.type === 'DURATION' ? sign === '+' || sign === '-' : right.type === 'DATE' && sign === '-';
  if (left.type === 'DATE' && isDateSum) return ofDates(sign, left, right, scope);
  const type = RESULTS[sign][`${INITIALS[left.type]}${INITIALS[right.type]}`];
  if (type) return { type, get: ofAmounts(sign, type, left, right, scope) };
  const types = [left.type, right.type];
  const hint = types.includes('TEXT')
    ? ' Join texts with "&".'
    : types.includes('NUMBER') && !types.includes('PERCENT')
      ? ' Write a duration as 2d, or make it a number with days().'
      : '';
  throw mistake(`"${sign}" does not suit ${nounFor(left.type)} and ${nounFor(right.type)}.${hint}`, span);
}
