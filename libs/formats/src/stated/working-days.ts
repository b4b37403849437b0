import {
  type CalendarRules,
  type Instant,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  type Shift,
  STANDARD_WEEK,
  type Week,
  weekdayOf,
  WorkingTime,
} from '@longpole/calendar';
import type { SheetDate } from './dates';

export const OFFICE_DAY = STANDARD_WEEK[0] as Shift[];
export const SEVEN_DAY_WEEK: Week = STANDARD_WEEK.map(() => OFFICE_DAY);
export const SEVEN_DAY_CALENDAR = { name: 'Every day', week: SEVEN_DAY_WEEK };

const DAY_BEGINS = 8 * MINUTES_PER_HOUR;
const DAY_ENDS = 17 * MINUTES_PER_HOUR;
const OFFICE_HOURS = WorkingTime.of([{ week: STANDARD_WEEK, workWeeks: [], exceptions: [] }]);

export const isWeekend = (day: Instant): boolean => weekdayOf(day) >= 5;

/** Gives a date that names only a day the time at which work begins or ends on it. */
export class WorkingDays {
  readonly time: WorkingTime;

  constructor(calendar: CalendarRules | WorkingTime) {
    this.time = calendar instanceof WorkingTime ? calendar : WorkingTime.of([calendar]);
  }

  start({ day, time }: SheetDate): Instant {
    if (time !== null) return day + time;
    const first = this.time.nextStart(day);
    return first < day + MINUTES_PER_DAY ? first : day + DAY_BEGINS;
  }

  finish({ day, time }: SheetDate): Instant {
    if (time !== null) return day + time;
    const last = this.time.previousFinish(day + MINUTES_PER_DAY);
    return last > day ? last : day + DAY_ENDS;
  }
}

/**
 * Weighs whether a file's durations count every day or only weekdays, by the tasks that have both dates too.
 */
export class DayCount {
  private balance = 0;

  /** `end` is the midnight after the last day. */
  add(start: Instant, end: Instant, days: number): void {
    const all = (end - start) / MINUTES_PER_DAY;
    const weekdays = OFFICE_HOURS.between(start, end) / (8 * MINUTES_PER_HOUR);
    // People often count the days between two dates, leaving out the last.
    if (all !== weekdays) this.balance += days === weekdays ? -1 : days === all || days === all - 1 ? 1 : 0;
  }

  /** Null if nothing tells. */
  get countsEveryDay(): boolean | null {
    return this.balance === 0 ? null : this.balance > 0;
  }
}
