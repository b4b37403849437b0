import { isDeepStrictEqual } from 'node:util';
import {
  type CalendarException,
  type DayRange,
  daysPicked,
  MINUTES_PER_DAY,
  type Recurrence,
  type Shift,
  STANDARD_WEEK,
  startOfDay,
  type Week,
} from '@longpole/calendar';
import { recurrenceFault } from '../checks/calendar-faults';
import type { CalendarId } from '../facts/calendar';
import { PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import type { CalendarChanges, EditArguments, NewException, Patch } from './edit';

// Each is copied field by field, so that what is kept equals what the store gives back.
const shiftsOf = (shifts: Shift[]): Shift[] => shifts.map(({ from, to }) => ({ from, to }));
const weekOf = (week: Week): Week => week.map((day) => day && shiftsOf(day));
const daysOf = ({ from, to }: DayRange): DayRange => ({ from: startOfDay(from), to: startOfDay(to) });

export function recurrenceOf(rule: Patch<Recurrence>): Recurrence {
  return Object.fromEntries(
    Object.entries(rule).filter(([, value]) => value != null),
  ) as unknown as Recurrence;
}

function exceptionOf({ name, shifts, recurrence, ...days }: NewException): CalendarException {
  return {
    name,
    ...daysOf(days),
    shifts: shiftsOf(shifts),
    recurrence: recurrence ? recurrenceOf(recurrence) : null,
  };
}

/**
 * An exception's last day ends its repetition. Taken for the end of its first occurrence, it leaves a single
 * day.
 */
function warnOfSingleOccurrences(
  batch: Batch,
  exceptions: readonly CalendarException[],
  former: readonly CalendarException[],
): void {
  for (const exception of exceptions) {
    const { name, from, to, recurrence } = exception;
    if (!recurrence || to < from || to - from > 366 * MINUTES_PER_DAY || recurrenceFault(recurrence))
      continue;
    if (daysPicked(exception, { ...recurrence, days: 1 }).length > 1) continue;
    if (former.some((other) => isDeepStrictEqual(other, exception))) continue;
    batch.warnThat(
      `${name ? `The exception ${quoted(name)}` : 'An exception'} ends before it repeats. Give it a later last day.`,
    );
  }
}

function changeCalendar(
  batch: Batch,
  calendar: CalendarId,
  { name, baseId, week, workWeeks, exceptions }: CalendarChanges,
): void {
  const former = batch.plan.calendars.exceptions.get(calendar);
  batch.update('calendars', calendar, {
    name,
    baseId: batch.resolveOptional('calendars', baseId),
    week: week && weekOf(week),
    workWeeks:
      workWeeks &&
      workWeeks.map((other) => ({ name: other.name, ...daysOf(other), week: weekOf(other.week) })),
    exceptions: exceptions && exceptions.map(exceptionOf),
  });
  if (exceptions) warnOfSingleOccurrences(batch, batch.plan.calendars.exceptions.get(calendar), former);
}

export function createCalendar(batch: Batch, { calendar, tempId }: EditArguments['createCalendar']): void {
  if (!calendar.name?.trim()) throw new PlanError('INVALID', 'A calendar needs a name.');
  const id = batch.add('calendars', { week: calendar.baseId == null ? STANDARD_WEEK : undefined });
  changeCalendar(batch, id, calendar);
  batch.announce('calendars', id, tempId);
}

export function updateCalendar(batch: Batch, { id, changes }: EditArguments['updateCalendar']): void {
  changeCalendar(batch, batch.resolve('calendars', id), changes);
}

export function deleteCalendar(batch: Batch, { id }: EditArguments['deleteCalendar']): void {
  batch.remove('calendars', batch.resolve('calendars', id));
}
