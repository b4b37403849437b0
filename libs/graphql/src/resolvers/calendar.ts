import {
  type Instant,
  isSupportedInstant,
  MINUTES_PER_DAY,
  type Period,
  type WorkingTime,
} from '@longpole/calendar';
import { quoted } from '@longpole/plan';
import type { Resolvers, RoundingDirection } from '../generated/resolver-types';
import { type CalendarItem, fact, findItem, itemsOf, opened, optionalItem } from '../models';
import { refusal } from '../refusals';

const LONGEST_RANGE_DAYS = 3660;

const workingTimeOf = ({ project, id }: CalendarItem): WorkingTime => project.schedule.workingTime(id);

function supported({ project, id }: CalendarItem, instant: Instant): Instant {
  if (isSupportedInstant(instant)) return instant;
  const name = quoted(project.plan.calendars.name.get(id));
  throw refusal(
    'BAD_USER_INPUT',
    `The calendar ${name} has too little working time for that within the supported years.`,
  );
}

function rounded(workingTime: WorkingTime, at: Instant, direction: RoundingDirection): Instant {
  const previous = workingTime.previousFinish(at);
  const next = workingTime.nextStart(at);
  if (direction === 'NEAREST') return at - previous < next - at ? previous : next;
  return direction === 'NEXT' ? next : previous;
}

function periodsOf(workingTime: WorkingTime, from: Instant, to: Instant): Period[] {
  if (to - from > LONGEST_RANGE_DAYS * MINUTES_PER_DAY)
    throw refusal('LIMIT_EXCEEDED', 'The range may span at most 3,660 days.');
  return workingTime.periods(from, to);
}

export const calendarResolvers: Resolvers = {
  Project: {
    calendars: opened((project) => itemsOf(project, project.plan.calendars.ids())),
    calendar: opened((project, { id }) =>
      findItem(project, 'calendars', id ?? String(project.plan.settings.calendarId)),
    ),
  },
  Calendar: {
    name: fact(({ calendars }) => calendars.name),
    base: ({ project, id }) => optionalItem(project, project.plan.calendars.baseId.get(id)),
    week: fact(({ calendars }) => calendars.week),
    workWeeks: fact(({ calendars }) => calendars.workWeeks),
    exceptions: fact(({ calendars }) => calendars.exceptions),
    addWorkingTime: (calendar, { from, minutes }) =>
      supported(calendar, workingTimeOf(calendar).add(from, minutes)),
    workingMinutesBetween: (calendar, { from, to }) => workingTimeOf(calendar).between(from, to),
    roundToWorkingTime: (calendar, { at, direction }) =>
      supported(calendar, rounded(workingTimeOf(calendar), at, direction)),
    workingPeriods: (calendar, { from, to }) => periodsOf(workingTimeOf(calendar), from, to),
  },
  Task: {
    workingPeriods: ({ project, id }, { from, to }) =>
      periodsOf(project.schedule.workingTimeOf(id), from, to),
    workingMinutesBetween: ({ project, id }, { from, to }) =>
      project.schedule.workingTimeOf(id).between(from, to),
  },
};
