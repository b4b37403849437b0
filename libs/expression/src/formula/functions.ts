import {
  civilTimeOf,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  MINUTES_PER_WEEK,
  startOfDay,
  weekdayOf,
} from '@longpole/calendar';
import { mistake } from '../expression-error';
import type { FieldType, Scope, Value, Values } from '../field';
import { tidy } from '../value-text';
import { type Getter, ifPresent, isQuantity, nounFor, type Operand, type Outcome, readAs } from './operand';

interface Definition {
  /** The fewest and the most arguments. */
  takes: [number, number];
  compile(operands: Operand[], scope: Scope): Outcome;
}

const MANY = 50;

/** The type that some operands have in common, and each read as it. */
function alike(operands: Operand[], scope: Scope): [FieldType, ((row: number) => Value)[]] {
  const found = operands.find(({ literal }) => literal !== '')?.type ?? 'TEXT';
  const type =
    found === 'CHOICE' || operands.some((operand) => operand.type === 'TEXT' && operand.literal !== '')
      ? 'TEXT'
      : found;
  return [type, operands.map((operand) => readAs(type, operand, scope))];
}

/** A function of one value, which is empty if that is. */
function unary<From extends FieldType>(
  from: From,
  type: FieldType,
  use: (value: NonNullable<Values[From]>, scope: Scope) => Value,
): Definition {
  return {
    takes: [1, 1],
    compile: ([operand], scope) => {
      const read = readAs(from, operand, scope) as (row: number) => NonNullable<Values[From]> | null;
      const apply = (value: NonNullable<Values[From]>): Value => use(value, scope);
      return { type, get: (row) => ifPresent(read(row), apply) };
    },
  };
}

function extreme(pick: (a: number, b: number) => number): Definition {
  return {
    takes: [2, MANY],
    compile: (operands, scope) => {
      const [type, getters] = alike(operands, scope);
      if (!isQuantity(type)) throw mistake(`Cannot order ${nounFor(type)} here.`, operands[0].span);
      const better = (best: number | null, value: number | null): number | null =>
        best === null || value === null ? (best ?? value) : pick(best, value);
      return {
        type,
        get: (row) =>
          (getters as Getter<'NUMBER'>[]).reduce<number | null>((best, get) => better(best, get(row)), null),
      };
    },
  };
}

/** Keeps the type, and takes a duration in days. */
function numeric(use: (value: number) => number, most = 2): Definition {
  return {
    takes: [1, most],
    compile: ([operand, places], scope) => {
      const type = operand.type === 'DURATION' || operand.type === 'PERCENT' ? operand.type : 'NUMBER';
      const read = readAs(type, operand, scope);
      const readPlaces = places ? readAs('NUMBER', places, scope) : (): number => 0;
      const unit = type === 'DURATION' ? scope.unitLengths.minutesPerDay : 1;
      const get: Getter<'NUMBER'> = (row) => {
        const value = read(row);
        const factor = 10 ** Math.round(readPlaces(row) ?? 0);
        return value === null ? null : (use(tidy((value / unit) * factor)) * unit) / factor;
      };
      return { type, get };
    },
  };
}

function part(cut: (text: string, count: number) => string): Definition {
  return {
    takes: [2, 2],
    compile: ([text, count], scope) => {
      const read = readAs('TEXT', text, scope);
      const readCount = readAs('NUMBER', count, scope);
      return {
        type: 'TEXT',
        get: (row) =>
          cut(read(row) ?? '', Math.max(0, Math.floor(readCount(row) ?? 0))).replace(/\p{Surrogate}/gu, '') ||
          null,
      };
    },
  };
}

const dateOfClock = (name: 'today' | 'statusDate'): Definition => ({
  takes: [0, 0],
  compile: (_, scope) => ({ type: 'DATE', get: scope.clock()[name] }),
});

/** A week belongs to the year that holds its Thursday. */
function isoWeekOf(date: Instant): number {
  const thursday = startOfDay(date) + (3 - weekdayOf(date)) * MINUTES_PER_DAY;
  return Math.floor((thursday - instantOf(civilTimeOf(thursday).year, 1, 1)) / MINUTES_PER_WEEK) + 1;
}

export const FUNCTIONS = new Map<string, Definition>(
  Object.entries({
    if: {
      takes: [2, 3],
      compile: ([condition, ...branches], scope) => {
        const test = readAs('BOOLEAN', condition, scope);
        const [type, [ifSo, ifNot]] = alike(
          [branches[0], branches[1] ?? { ...condition, literal: '' }],
          scope,
        );
        return { type, get: (row) => (test(row) ? ifSo(row) : ifNot(row)) };
      },
    },
    coalesce: {
      takes: [2, MANY],
      compile: (operands, scope) => {
        const [type, getters] = alike(operands, scope);
        return { type, get: getters.reduce((first, second) => (row) => first(row) ?? second(row)) };
      },
    },
    min: extreme(Math.min),
    max: extreme(Math.max),
    abs: numeric(Math.abs, 1),
    round: numeric((value) => Math.sign(value) * Math.round(Math.abs(value))),
    floor: numeric(Math.floor),
    ceiling: numeric(Math.ceil),
    days: unary('DURATION', 'NUMBER', (minutes, { unitLengths }) => minutes / unitLengths.minutesPerDay),
    hours: unary('DURATION', 'NUMBER', (minutes) => minutes / MINUTES_PER_HOUR),
    year: unary('DATE', 'NUMBER', (date) => civilTimeOf(date).year),
    month: unary('DATE', 'NUMBER', (date) => civilTimeOf(date).month),
    day: unary('DATE', 'NUMBER', (date) => civilTimeOf(date).day),
    week: unary('DATE', 'NUMBER', isoWeekOf),
    weekday: unary('DATE', 'NUMBER', (date) => weekdayOf(date) + 1),
    today: dateOfClock('today'),
    statusdate: dateOfClock('statusDate'),
    text: unary('TEXT', 'TEXT', String),
    upper: unary('TEXT', 'TEXT', (text) => text.toUpperCase()),
    lower: unary('TEXT', 'TEXT', (text) => text.toLowerCase()),
    trim: unary('TEXT', 'TEXT', (text) => text.trim()),
    length: unary('TEXT', 'NUMBER', (text) => text.length),
    left: part((text, count) => text.slice(0, count)),
    right: part((text, count) => text.slice(Math.max(0, text.length - count))),
    count: unary('LIST', 'NUMBER', (items) => items.length),
  } satisfies Record<string, Definition>),
);
