import {
  type Instant,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  startOfDay,
  weekdayOf,
  WorkingTime,
} from '@longpole/calendar';
import type { Facts, TaskId } from '@longpole/plan';

/** 08:00 on the Monday of the week that lies so many weeks back. */
export function mondayBefore(today: Instant, weeks: number): Instant {
  return startOfDay(today) - (weekdayOf(today) + 7 * weeks) * MINUTES_PER_DAY + 8 * MINUTES_PER_HOUR;
}

export function projectTimeOf({ calendars, settings }: Facts): WorkingTime {
  return WorkingTime.of([calendars.row(settings.calendarId)]);
}

/** Records that a task has run to these dates, as far as the status date. */
export function recordProgress(
  { tasks, settings }: Facts,
  time: WorkingTime,
  task: TaskId,
  start: Instant,
  finish: Instant,
): void {
  const status = settings.statusDate as Instant;
  if (finish <= status)
    tasks.update(task, { actualStart: start, actualFinish: finish, percentComplete: 100 });
  else if (start < status) {
    const share = time.between(start, status) / time.between(start, finish);
    tasks.update(task, { actualStart: start, percentComplete: Math.min(99, Math.round(100 * share)) });
  }
}
