import { isDeepStrictEqual } from 'node:util';
import {
  type CalendarException,
  civilTimeOf,
  type DayRange,
  daysPicked,
  MINUTES_PER_DAY,
  type Shift,
  type Week,
} from '@longpole/calendar';
import type { CalendarId, Plan } from '@longpole/plan';
import { MONTH_ITEMS, MONTH_POSITIONS } from './calendars';
import { dateOf, element, type Fields, listOf } from './markup';

const SUNDAY_FIRST = [6, 0, 1, 2, 3, 4, 5];

const timeOf = (minutes: number): string | undefined => dateOf(minutes % MINUTES_PER_DAY)?.slice(11);

function hoursOf(shifts: Shift[]): Fields {
  const times = shifts.map(({ from, to }) =>
    element('WorkingTime', { FromTime: timeOf(from), ToTime: timeOf(to) }),
  );
  return { DayWorking: shifts.length > 0, times: listOf('WorkingTimes', times) };
}

function weekOf(week: Week): string[] {
  const days = SUNDAY_FIRST.flatMap((day, at) =>
    week[day] ? element('WeekDay', { DayType: at + 1, ...hoursOf(week[day]) }) : [],
  );
  return listOf('WeekDays', days);
}

const periodOf = ({ from, to }: DayRange): string[] => [
  element('TimePeriod', { FromDate: dateOf(from), ToDate: dateOf(to + MINUTES_PER_DAY - 1) }),
];

/** Null for a rule that Project has no words for. */
function ruleOf({ from, recurrence }: CalendarException): Fields | null {
  if (!recurrence) return { Type: 1 };
  if ((recurrence.days ?? 1) > 1) return null;
  const first = civilTimeOf(from);
  const {
    frequency,
    interval: Period,
    ordinal,
    month = first.month,
    dayOfMonth: MonthDay = first.day,
  } = recurrence;
  const weekdays = recurrence.weekdays?.length ? recurrence.weekdays.toSorted() : [first.weekday];
  if (frequency === 'DAILY') return { Type: 7, Period };
  if (frequency === 'WEEKLY')
    return { Type: 6, Period, DaysOfWeek: weekdays.reduce((bits, day) => bits | (1 << ((day + 1) % 7)), 0) };
  if (frequency === 'YEARLY' && Period > 1) return null;
  if (ordinal === undefined)
    return frequency === 'YEARLY' ? { Type: 2, Month: month - 1, MonthDay } : { Type: 4, Period, MonthDay };
  const position = {
    MonthItem: MONTH_ITEMS.findIndex((days) => isDeepStrictEqual(days, weekdays)),
    MonthPosition: MONTH_POSITIONS.indexOf(ordinal),
  };
  if (position.MonthItem < 0 || position.MonthPosition < 0) return null;
  return frequency === 'YEARLY'
    ? { Type: 3, ...position, Month: month - 1 }
    : { Type: 5, Period, ...position };
}

function exceptionsOf(exception: CalendarException): string[] {
  const { name, shifts, recurrence } = exception;
  const rule = ruleOf(exception);
  const days = recurrence && daysPicked(exception, recurrence);
  if (!rule)
    return (days ?? []).flatMap((day) =>
      exceptionsOf({ name, shifts, from: day, to: day, recurrence: null }),
    );
  const Occurrences = days?.length ?? (exception.to - exception.from) / MINUTES_PER_DAY + 1;
  return [
    element('Exception', {
      EnteredByOccurrences: false,
      period: periodOf(exception),
      Occurrences,
      Name: name || null,
      ...rule,
      ...hoursOf(shifts),
    }),
  ];
}

export function calendarElement({ calendars }: Plan, id: CalendarId): string {
  const { name, baseId, week, workWeeks, exceptions } = calendars.row(id);
  const otherWeeks = workWeeks.map((other) =>
    element('WorkWeek', { period: periodOf(other), Name: other.name, week: weekOf(other.week) }),
  );
  return element('Calendar', {
    UID: id,
    Name: name,
    IsBaseCalendar: baseId === null,
    BaseCalendarUID: baseId ?? -1,
    week: weekOf(baseId === null ? week.map((day) => day ?? []) : week),
    exceptions: listOf('Exceptions', exceptions.flatMap(exceptionsOf)),
    workWeeks: listOf('WorkWeeks', otherWeeks),
  });
}
