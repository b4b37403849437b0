import { isDeepStrictEqual } from 'node:util';
import {
  daysPicked,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
  type Shift,
  weekdayOf,
  WorkingTime,
} from '@longpole/calendar';
import type { CalendarFacts, CalendarId } from '@longpole/plan';
import type { ScheduledPlan } from '../reading/format';

/** A calendar with no base, rule or overnight shift: a week, and the days that differ from it. */
export interface FlatCalendar {
  week: Shift[][];
  days: { day: Instant; shifts: Shift[] }[];
}

const A_MONDAY = instantOf(2001, 1, 1);
/** A rule is spelled out for this long before and after the project. */
const MARGIN = 5 * 365 * MINUTES_PER_DAY;

function shiftsOn(time: WorkingTime, day: Instant): Shift[] {
  return time
    .periods(day, day + MINUTES_PER_DAY)
    .map(({ start, finish }) => ({ from: start - day, to: finish - day }));
}

export function flatCalendar({ plan, schedule }: ScheduledPlan, calendar: CalendarId): FlatCalendar {
  const chain: CalendarFacts[] = [];
  for (let id: CalendarId | null = calendar; id !== null; id = plan.calendars.baseId.get(id))
    chain.push(plan.calendars.row(id));
  const usual = WorkingTime.of(chain.map(({ week }) => ({ week, workWeeks: [], exceptions: [] })));
  const week = Array.from({ length: 7 }, (_, weekday) =>
    shiftsOn(usual, A_MONDAY + weekday * MINUTES_PER_DAY),
  );
  const candidates = new Set<Instant>();
  for (const rule of chain.flatMap(({ exceptions, workWeeks }) => [...exceptions, ...workWeeks])) {
    const recurrence = ('recurrence' in rule && rule.recurrence) || {
      frequency: 'DAILY' as const,
      interval: 1,
    };
    const to = rule.from === rule.to ? rule.to : Math.min(rule.to, schedule.projectFinish + MARGIN);
    for (const day of to < rule.from ? [] : daysPicked({ from: rule.from, to }, recurrence)) {
      // A night shift reaches into the next day.
      if (rule.from === rule.to || day >= schedule.projectStart - MARGIN)
        candidates.add(day).add(day + MINUTES_PER_DAY);
    }
  }
  const time = schedule.workingTime(calendar);
  const days = [...candidates].sort((a, b) => a - b).map((day) => ({ day, shifts: shiftsOn(time, day) }));
  return { week, days: days.filter(({ day, shifts }) => !isDeepStrictEqual(shifts, week[weekdayOf(day)])) };
}
