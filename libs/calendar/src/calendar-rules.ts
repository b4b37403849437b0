import type { Instant } from './instant';

/**
 * Minutes after midnight. `to` is 1440 for a shift that ends at midnight, and more for one that runs into the
 * next day.
 */
export interface Shift {
  from: number;
  to: number;
}

/** Seven days from Monday. An empty day is a day off; a null one is inherited. */
export type Week = (Shift[] | null)[];

/** Whole days, both ends included, each given by its midnight. */
export interface DayRange {
  from: Instant;
  to: Instant;
}

/** Another weekly pattern for a stretch of days, such as summer hours. */
export interface WorkWeek extends DayRange {
  name: string;
  week: Week;
}

export interface Recurrence {
  frequency: 'DAILY' | 'WEEKLY' | 'MONTHLY' | 'YEARLY';
  /** Every so many days, weeks, months or years. */
  interval: number;
  /** 0 is Monday. The days of a weekly rule, or those that `ordinal` counts. */
  weekdays?: number[];
  /** Which of the month's `weekdays`: 1 is the first, -1 the last. */
  ordinal?: number;
  dayOfMonth?: number;
  /** 1 is January. */
  month?: number;
  /** How many days in a row each occurrence lasts. Without it, one. */
  days?: number;
}

/** Days that differ from the week: every day of the range, or those in it that `recurrence` picks. */
export interface CalendarException extends DayRange {
  name: string;
  shifts: Shift[];
  recurrence: Recurrence | null;
}

/** One calendar's own rules. What they leave open comes from its base calendar. */
export interface CalendarRules {
  week: Week;
  workWeeks: WorkWeek[];
  exceptions: CalendarException[];
}

const OFFICE_DAY: Shift[] = [
  { from: 8 * 60, to: 12 * 60 },
  { from: 13 * 60, to: 17 * 60 },
];

export const STANDARD_WEEK: Week = [OFFICE_DAY, OFFICE_DAY, OFFICE_DAY, OFFICE_DAY, OFFICE_DAY, [], []];
export const INHERITED_WEEK: Week = [null, null, null, null, null, null, null];
