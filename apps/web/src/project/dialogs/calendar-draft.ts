import { MINUTES_PER_DAY } from '@longpole/calendar';
import { type CalendarChanges, type CalendarRules, instantOrNull, type RecurrenceInput } from '@longpole/client';
import { refuse } from '../editing/task-fields';
import { recurrenceOf, repetitionOf } from './repetition';

type Shift = { from: number; to: number };

interface Stretch {
  name: string;
  /** Days, as a date input has them. */
  from: string;
  to: string;
}

/** A calendar as its form holds it: all text. */
export interface CalendarDraft {
  name: string;
  baseId: string;
  week: string[];
  workWeeks: (Stretch & { week: string[] })[];
  exceptions: (Stretch & { hours: string; repeats: string; rule: RecurrenceInput | null })[];
}

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const OFF = 'Off';
const SHIFT = /^(\d\d?)(?:[:.](\d\d))?\s*[-–—]\s*(\d\d?)(?:[:.](\d\d))?$/;

export function draftOf({ name, base, week, workWeeks, exceptions }: CalendarRules): CalendarDraft {
  const stretch = (each: Stretch): Stretch => ({ name: each.name, from: each.from.slice(0, 10), to: each.to.slice(0, 10) });
  return {
    name,
    baseId: base?.id ?? '',
    week: week.map(hoursText),
    workWeeks: workWeeks.map((each) => ({ ...stretch(each), week: each.week.map(hoursText) })),
    exceptions: exceptions.map((each) => ({
      ...stretch(each),
      hours: each.shifts.length > 0 ? hoursText(each.shifts) : '',
      repeats: repetitionOf(each.recurrence, instantOrNull(each.from) ?? 0),
      rule: each.recurrence,
    })),
  };
}

/** Throws a `RequestError` that names the place of a mistake. */
export function changesOf({ name, baseId, week, workWeeks, exceptions }: CalendarDraft): CalendarChanges {
  const stretch = (each: Stretch, lastDay = each.from): Stretch => {
    if (!each.from) refuse(`“${each.name}” needs a first day.`);
    return { name: each.name, from: `${each.from}T00:00`, to: `${each.to || lastDay}T00:00` };
  };
  const weekOf = (days: string[]): (Shift[] | null)[] => days.map((text, day) => readHours(text, WEEKDAYS[day]));
  return {
    name,
    baseId: baseId || null,
    week: weekOf(week).map((shifts) => shifts ?? (baseId ? null : [])),
    workWeeks: workWeeks.map((each) => ({ ...stretch(each), week: weekOf(each.week) })),
    exceptions: exceptions.map((each) => {
      const recurrence = recurrenceOf(each.repeats, instantOrNull(each.from) ?? 0, each.rule);
      const lastDay = recurrence ? `${Math.min(2999, parseInt(each.from) + 50)}-12-31` : each.from;
      return { ...stretch(each, lastDay), shifts: readHours(each.hours, each.name) ?? [], recurrence };
    }),
  };
}

/** Empty for a day that is inherited. */
function hoursText(shifts: readonly Shift[] | null): string {
  const clock = (minutes: number): string => {
    const ofDay = minutes > MINUTES_PER_DAY ? minutes - MINUTES_PER_DAY : minutes;
    return [Math.floor(ofDay / 60), ofDay % 60].map((part) => String(part).padStart(2, '0')).join(':');
  };
  return shifts === null ? '' : shifts.map(({ from, to }) => `${clock(from)}–${clock(to)}`).join(', ') || OFF;
}

/** `8-12, 13:00-17:30`. A shift that ends before it begins runs into the next day. */
function readHours(text: string, place: string): Shift[] | null {
  if (text.trim() === '') return null;
  if (text.trim().toLowerCase() === OFF.toLowerCase()) return [];
  return text.split(/[,;]/).map((part) => {
    const [fromHour, fromMinute, toHour, toMinute] =
      SHIFT.exec(part.trim())
        ?.slice(1)
        .map((digits) => Number(digits ?? 0)) ?? [];
    if (!(fromHour < 24 && toHour <= 24 && fromMinute < 60 && toMinute < 60)) {
      refuse(`${place}: “${part.trim()}” is not a shift. Write hours as 8-12, 13:00-17:30, or Off.`);
    }
    const [from, to] = [fromHour * 60 + fromMinute, toHour * 60 + toMinute];
    return { from, to: to > from ? to : to + MINUTES_PER_DAY };
  });
}
