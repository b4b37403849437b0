import type { Instant } from '@longpole/calendar';
import type { LinkId } from '@longpole/plan';
import { NONE } from './dates';

/** What sets a task's dates. */
export type DateCause =
  | 'PROJECT_START'
  | 'PROJECT_FINISH'
  | 'STATUS_DATE'
  | 'LINK'
  | 'SUMMARY'
  | 'ROLL_UP'
  | 'CONSTRAINT'
  | 'AS_LATE_AS_POSSIBLE'
  | 'MANUAL'
  | 'ACTUAL'
  | 'EXTERNAL'
  | 'UNSCHEDULED';

/** The earliest date that one end of a task may have, and the reason. Of equal reasons it keeps the first. */
export class Limit {
  date: Instant = NONE;
  cause: DateCause = 'UNSCHEDULED';
  link: LinkId = 0;

  set(date: Instant, cause: DateCause, link: LinkId = 0): void {
    this.date = date;
    this.cause = cause;
    this.link = link;
  }

  raise(date: Instant, cause: DateCause, link: LinkId = 0): void {
    if (date > this.date) this.set(date, cause, link);
  }

  clear(): void {
    this.set(NONE, 'UNSCHEDULED');
  }
}
