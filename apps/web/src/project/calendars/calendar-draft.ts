import { daysPicked, formatInstant, type Instant, MINUTES_PER_DAY } from '@longpole/calendar';
import {
  type CalendarChanges,
  type CalendarRules,
  instantOrNull,
  type RecurrenceInput,
} from '@longpole/client';
import { refuse } from '../editing/task-fields';
import { recurrenceOf, repetitionOf } from './repetition';
import { hoursText, readHours, type Shift } from './shift-text';

type ExceptionInput = NonNullable<CalendarChanges['exceptions']>[number];

interface Stretch {
  name: string;
  /** Days, as a date input has them. */
  from: string;
  to: string;
}

/** For one that repeats, `from` and `to` are its first occurrence. */
interface ExceptionDraft extends Stretch {
  hours: string;
  repeats: string;
  until: string;
  rule: RecurrenceInput | null;
}

/** A calendar as its form holds it: all text. */
export interface CalendarDraft {
  name: string;
  baseId: string;
  week: string[];
  workWeeks: (Stretch & { week: string[] })[];
  exceptions: ExceptionDraft[];
}

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
/** A repeat with no end lasts this long. */
export const USUAL_YEARS = 50;

const LAST_YEAR = 2999;
const YEAR_AND_A_DAY = 366 * MINUTES_PER_DAY;
const SHORTEST_PERIOD_DAYS = { DAILY: 1, WEEKLY: 7, MONTHLY: 28, YEARLY: 365 };

export function draftOf({ name, base, week, workWeeks, exceptions }: CalendarRules): CalendarDraft {
  return {
    name,
    baseId: base?.id ?? '',
    week: week.map(hoursText),
    workWeeks: workWeeks.map((each) => ({ ...stretchOf(each), week: each.week.map(hoursText) })),
    exceptions: exceptions.map(exceptionDraftOf),
  };
}

/** Throws a `RequestError` that names the place of a mistake. */
export function changesOf({ name, baseId, week, workWeeks, exceptions }: CalendarDraft): CalendarChanges {
  return {
    name,
    baseId: baseId || null,
    week: weekOf(week).map((shifts) => shifts ?? (baseId ? null : [])),
    workWeeks: workWeeks.map((each) => ({ ...rangeOf(each), week: weekOf(each.week) })),
    exceptions: exceptions.map(exceptionOf),
  };
}

function stretchOf({ name, from, to }: Stretch): Stretch {
  return { name, from: from.slice(0, 10), to: to.slice(0, 10) };
}

function exceptionDraftOf({
  shifts,
  recurrence,
  ...range
}: CalendarRules['exceptions'][number]): ExceptionDraft {
  const stretch = stretchOf(range);
  const first = firstDayOf(range, recurrence);
  const last = first + ((recurrence?.days ?? 1) - 1) * MINUTES_PER_DAY;
  return {
    ...stretch,
    from: formatInstant(first).slice(0, 10),
    to: recurrence ? formatInstant(last).slice(0, 10) : stretch.to,
    until: recurrence ? stretch.to : '',
    hours: shifts.length > 0 ? hoursText(shifts) : '',
    repeats: repetitionOf(recurrence, first),
    rule: recurrence,
  };
}

/**
 * A rule's range may begin before its first occurrence, as one for Christmas that begins on 1 January does.
 */
function firstDayOf(range: Stretch, rule: CalendarRules['exceptions'][number]['recurrence']): Instant {
  const from = instantOrNull(range.from) ?? 0;
  if (!rule) return from;
  const { frequency, interval, weekdays, ordinal, dayOfMonth, month } = rule;
  const stated = {
    weekdays: weekdays ?? undefined,
    ordinal: ordinal ?? undefined,
    dayOfMonth: dayOfMonth ?? undefined,
  };
  const to = Math.min(instantOrNull(range.to) ?? from, from + YEAR_AND_A_DAY);
  const days = daysPicked({ from, to }, { frequency, interval, ...stated, month: month ?? undefined });
  return days.length > 0 ? Math.min(...days) : from;
}

function rangeOf({ name, from, to }: Stretch): Stretch {
  if (!from) refuse(`“${name}” needs a first day.`);
  if (to && to < from) refuse(`“${name}” ends before it begins.`);
  return { name, from: `${from}T00:00`, to: `${to || from}T00:00` };
}

function weekOf(days: string[]): (Shift[] | null)[] {
  return days.map((text, day) => readHours(text, WEEKDAYS[day]));
}

function exceptionOf(draft: ExceptionDraft): ExceptionInput {
  const range = rangeOf(draft);
  const shifts = readHours(draft.hours, draft.name) ?? [];
  const first = instantOrNull(range.from) ?? 0;
  const rule = recurrenceOf(draft.repeats, first, draft.rule);
  if (!rule) return { ...range, shifts, recurrence: null };
  const days = ((instantOrNull(range.to) ?? first) - first) / MINUTES_PER_DAY + 1;
  if (days > SHORTEST_PERIOD_DAYS[rule.frequency] * (rule.interval ?? 1)) {
    refuse(
      `“${draft.name}” lasts ${days} days, which is longer than the time between its repeats. “Until” says when the repeats end.`,
    );
  }
  const until = draft.until || `${Math.min(LAST_YEAR, parseInt(draft.from) + USUAL_YEARS)}-12-31`;
  return {
    ...rangeOf({ ...draft, to: until }),
    shifts,
    recurrence: { ...rule, days: days > 1 ? days : null },
  };
}
