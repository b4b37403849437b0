import { civilTimeOf, type Instant } from '@longpole/calendar';
import type { RecurrenceInput } from '@longpole/client';

type Maybe<Value> = Value | null | undefined;

/** The usual ways to repeat, each worked out from the first day. */
const REPETITIONS: Record<string, (first: ReturnType<typeof civilTimeOf>) => RecurrenceInput> = {
  'Every day': () => ({ frequency: 'DAILY', interval: 1 }),
  'Every week': ({ weekday }) => ({ frequency: 'WEEKLY', interval: 1, weekdays: [weekday] }),
  'Every two weeks': ({ weekday }) => ({ frequency: 'WEEKLY', interval: 2, weekdays: [weekday] }),
  'Monthly, by date': ({ day }) => ({ frequency: 'MONTHLY', interval: 1, dayOfMonth: day }),
  'Monthly, by weekday': ({ day, weekday }) => ({
    frequency: 'MONTHLY',
    interval: 1,
    weekdays: [weekday],
    ordinal: ordinalOf(day),
  }),
  'Yearly, by date': ({ day, month }) => ({ frequency: 'YEARLY', interval: 1, month, dayOfMonth: day }),
  'Yearly, by weekday': ({ day, weekday, month }) => ({
    frequency: 'YEARLY',
    interval: 1,
    month,
    weekdays: [weekday],
    ordinal: ordinalOf(day),
  }),
};
const NEVER = 'Never';
/** Any other rule, such as one from a file, is kept as it is. */
const OTHER = 'By its own rule';

/** A fifth weekday is missing from most months, so it stands for the last. */
function ordinalOf(day: number): number {
  return day > 28 ? -1 : Math.ceil(day / 7);
}

export function repetitionOf(rule: Maybe<RecurrenceInput>, first: Instant): string {
  if (!rule) return NEVER;
  const key = (each: RecurrenceInput): string =>
    [each.frequency, each.interval, each.weekdays, each.ordinal, each.dayOfMonth, each.month].join('|');
  return Object.keys(REPETITIONS).find((name) => key(REPETITIONS[name](civilTimeOf(first))) === key(rule)) ?? OTHER;
}

export function repetitionsBeside(present: string): string[] {
  return [NEVER, ...Object.keys(REPETITIONS), ...(present === OTHER ? [OTHER] : [])];
}

export function recurrenceOf(repetition: string, first: Instant, former: Maybe<RecurrenceInput>): RecurrenceInput | null {
  return repetition === NEVER ? null : repetition === OTHER ? (former ?? null) : REPETITIONS[repetition](civilTimeOf(first));
}
