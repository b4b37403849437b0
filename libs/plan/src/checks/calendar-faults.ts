import {
  type DayRange,
  isSupportedInstant,
  MINUTES_PER_DAY,
  type Recurrence,
  type Shift,
  type Week,
} from '@longpole/calendar';
import type { CalendarFacts } from '../facts/calendar';
import { LIMITS } from '../limits';

const within = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

function shiftsFault(shifts: readonly Shift[] | null): string | undefined {
  const isSound = ({ from, to }: Shift): boolean =>
    within(from, 0, MINUTES_PER_DAY - 1) && within(to, from + 1, from + MINUTES_PER_DAY);
  return shifts?.every(isSound) === false
    ? 'has a shift that does not start within its day and end in the next 24 hours'
    : undefined;
}

function weekFault(week: Week): string | undefined {
  return week.length === 7 ? week.map(shiftsFault).find(Boolean) : `has a week of ${week.length} days`;
}

export function rangeFault({ from, to }: DayRange): string | undefined {
  if (!isSupportedInstant(from) || !isSupportedInstant(to)) return 'has days outside the supported years';
  return to < from ? 'has a range of days that ends before it begins' : undefined;
}

export function recurrenceFault(recurrence: Recurrence | null): string | undefined {
  if (!recurrence) return undefined;
  const { interval, weekdays = [], ordinal = 1, dayOfMonth = 1, month = 1, days = 1 } = recurrence;
  if (!within(days, 1, 366)) return 'has a recurrence that does not last from 1 to 366 days each time';
  const isSound =
    within(interval, 1, 1000) &&
    weekdays.every((weekday) => within(weekday, 0, 6)) &&
    (ordinal === -1 || within(ordinal, 1, 5)) &&
    within(dayOfMonth, 1, 31) &&
    within(month, 1, 12);
  return isSound
    ? undefined
    : 'has a recurrence whose interval, weekday, ordinal, day or month is out of range';
}

/** What is wrong with a calendar, in words that follow its name. */
export function calendarFault({ week, workWeeks, exceptions }: CalendarFacts): string | undefined {
  if (exceptions.length + workWeeks.length > LIMITS.calendarExceptions) {
    return `has more than ${LIMITS.calendarExceptions.toLocaleString('en')} exceptions and work weeks`;
  }
  return [
    weekFault(week),
    ...workWeeks.map((workWeek) => rangeFault(workWeek) ?? weekFault(workWeek.week)),
    ...exceptions.map(
      (days) => rangeFault(days) ?? shiftsFault(days.shifts) ?? recurrenceFault(days.recurrence),
    ),
  ].find(Boolean);
}
