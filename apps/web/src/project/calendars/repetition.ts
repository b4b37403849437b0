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
const PERIODS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };
const ORDINALS = ['last', '', '1st', '2nd', '3rd', '4th', '5th'];
const DAYS = 'Mon Tue Wed Thu Fri Sat Sun'.split(' ');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** A fifth weekday is missing from most months, so it stands for the last. */
function ordinalOf(day: number): number {
  return day > 28 ? -1 : Math.ceil(day / 7);
}

export function repetitionOf(rule: Maybe<RecurrenceInput>, first: Instant): string {
  if (!rule) return NEVER;
  const key = (each: RecurrenceInput): string =>
    [each.frequency, each.interval, each.weekdays, each.ordinal, each.dayOfMonth, each.month].join('|');
  return (
    Object.keys(REPETITIONS).find((name) => key(REPETITIONS[name](civilTimeOf(first))) === key(rule)) ??
    ruleText(rule)
  );
}

/** Any other rule, such as one from a file, is offered in its own words and kept as it is. */
function ruleText({
  frequency,
  interval = 1,
  weekdays,
  ordinal,
  dayOfMonth,
  month,
}: RecurrenceInput): string {
  const days = [
    dayOfMonth,
    ordinal && ORDINALS[ordinal + 1],
    weekdays?.map((day) => DAYS[day]).join('/'),
    month && MONTHS[month - 1],
  ];
  const period = interval === 1 ? `each ${PERIODS[frequency]}` : `every ${interval} ${PERIODS[frequency]}s`;
  return [...days, period].filter(Boolean).join(' ');
}

export function repetitionsBeside(present: string): string[] {
  return [...new Set([NEVER, ...Object.keys(REPETITIONS), present])];
}

export function recurrenceOf(
  repetition: string,
  first: Instant,
  former: Maybe<RecurrenceInput>,
): RecurrenceInput | null {
  return repetition === NEVER ? null : (REPETITIONS[repetition]?.(civilTimeOf(first)) ?? former ?? null);
}
