import {
  type CalendarException,
  type DayRange,
  INHERITED_WEEK,
  type Recurrence,
  type Shift,
  STANDARD_WEEK,
  startOfDay,
  type Week,
} from '@longpole/calendar';
import type { CalendarFacts, CalendarId, Facts } from '@longpole/plan';
import { parseTimeOfDay, shiftBetween, weekdayFromSundayFirst } from '../reading/shift';
import type { Element } from './element';

const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];
const WEEKDAYS = [0, 1, 2, 3, 4];
/** What MonthItem counts: any day, weekdays, weekend days, then Sunday to Saturday. */
export const MONTH_ITEMS = [EVERY_DAY, WEEKDAYS, [5, 6], [6], [0], [1], [2], [3], [4], [5]];
export const MONTH_POSITIONS = [1, 2, 3, 4, -1];
/** The DayType of an exception in files from before Project 2007. */
const DATED_DAY = 0;

/** Adds the calendars, and returns their ids by UID. */
export function addCalendars({ calendars }: Facts, elements: Element[]): Map<string, CalendarId> {
  const uids = new Set(elements.map((element) => element.required('UID')));
  const baseOf = (element: Element): string | null => {
    const base = element.text('BaseCalendarUID');
    return base !== null && uids.has(base) && base !== element.text('UID') && !element.flag('IsBaseCalendar')
      ? base
      : null;
  };
  const bases = new Set(elements.map(baseOf));
  const ids = new Map<string, CalendarId>();
  const derived: [uid: string, base: string][] = [];
  for (const element of elements) {
    const uid = element.required('UID');
    const base = baseOf(element);
    const calendar = calendarOf(element, base === null ? STANDARD_WEEK : INHERITED_WEEK);
    // Project gives every resource a calendar; one that says nothing of its own is simply its base.
    if (base === null || bases.has(uid) || hasOwnRules(calendar)) ids.set(uid, calendars.add(calendar));
    if (base !== null) derived.push([uid, base]);
  }
  for (const [uid, base] of derived) {
    const id = ids.get(uid);
    const baseId = ids.get(base) as CalendarId;
    if (id) calendars.baseId.set(id, baseId);
    else ids.set(uid, baseId);
  }
  return ids;
}

function hasOwnRules({ week, workWeeks, exceptions }: Omit<CalendarFacts, 'baseId'>): boolean {
  return week.some(Boolean) || workWeeks.length > 0 || exceptions.length > 0;
}

function calendarOf(calendar: Element, unstated: Week): Omit<CalendarFacts, 'baseId'> {
  // Newer files repeat their exceptions in the old form, one for each occurrence.
  const modern = calendar.all('Exceptions', 'Exception');
  const exceptions = modern.length
    ? modern
    : calendar.all('WeekDays', 'WeekDay').filter((day) => day.number('DayType') === DATED_DAY);
  return {
    name: calendar.text('Name') ?? `Calendar ${calendar.text('UID')}`,
    week: weekOf(calendar, unstated),
    workWeeks: calendar.all('WorkWeeks', 'WorkWeek').flatMap((week) =>
      daysOf(week).map((days) => ({
        ...days,
        name: week.text('Name') ?? '',
        week: weekOf(week, INHERITED_WEEK),
      })),
    ),
    exceptions: exceptions.flatMap(exceptionsOf),
  };
}

function weekOf(owner: Element, unstated: Week): Week {
  const week = [...unstated];
  for (const day of [...owner.all('WeekDays', 'WeekDay'), ...owner.all('WeekDay')]) {
    const type = day.number('DayType');
    if (type && type >= 1 && type <= 7) week[weekdayFromSundayFirst(type)] = shiftsOf(day);
  }
  return week;
}

function shiftsOf(day: Element): Shift[] {
  const shifts = day.all('WorkingTimes', 'WorkingTime').flatMap((time) => {
    const [from, to] = ['FromTime', 'ToTime'].map((field) =>
      time.parsed(field, 'a time such as 08:00:00', parseTimeOfDay),
    );
    return from === null || to === null ? [] : [shiftBetween(from, to)];
  });
  if (!(day.flag('DayWorking') ?? shifts.length > 0)) return [];
  return shifts.length ? shifts.sort((a, b) => a.from - b.from) : (STANDARD_WEEK[0] as Shift[]);
}

function daysOf(owner: Element): DayRange[] {
  return owner.all('TimePeriod').flatMap((period) => {
    const from = period.instant('FromDate');
    const to = period.instant('ToDate');
    return from === null ? [] : [{ from: startOfDay(from), to: startOfDay(to ?? from) }];
  });
}

function exceptionsOf(exception: Element): CalendarException[] {
  const rule = {
    name: exception.text('Name') ?? '',
    shifts: shiftsOf(exception),
    recurrence: recurrenceOf(exception),
  };
  return daysOf(exception).map((days) => ({ ...days, ...rule }));
}

function recurrenceOf(exception: Element): Recurrence | null {
  const interval = exception.number('Period') || 1;
  const month = (exception.number('Month') ?? 0) + 1;
  const byDate = { dayOfMonth: exception.number('MonthDay') || 1 };
  const byPosition = {
    weekdays: MONTH_ITEMS[exception.number('MonthItem') ?? 0] ?? EVERY_DAY,
    ordinal: MONTH_POSITIONS[exception.number('MonthPosition') ?? 0] ?? 1,
  };
  switch (exception.number('Type')) {
    case 2:
      return { frequency: 'YEARLY', interval: 1, month, ...byDate };
    case 3:
      return { frequency: 'YEARLY', interval: 1, month, ...byPosition };
    case 4:
      return { frequency: 'MONTHLY', interval, ...byDate };
    case 5:
      return { frequency: 'MONTHLY', interval, ...byPosition };
    case 6: {
      const sundayFirstBits = exception.number('DaysOfWeek') ?? 0;
      return {
        frequency: 'WEEKLY',
        interval,
        weekdays: EVERY_DAY.filter((day) => sundayFirstBits & (1 << ((day + 1) % 7))),
      };
    }
    case 7:
      return interval > 1 ? { frequency: 'DAILY', interval } : null;
    case 8:
      return { frequency: 'WEEKLY', interval: 1, weekdays: WEEKDAYS };
    default:
      return null;
  }
}
