import {
  civilTimeOf,
  formatInstant,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
  startOfDay,
  weekdayOf,
} from '@longpole/calendar';

export type PeriodKind = 'DAY' | 'WEEK' | 'MONTH' | 'QUARTER' | 'YEAR';

const MONTHS = { MONTH: 1, QUARTER: 3, YEAR: 12 };

/** Cuts time into days, weeks, months, quarters or years. */
export class Periods {
  /** 0 is Monday. */
  constructor(
    private readonly kind: PeriodKind,
    private readonly firstWeekday: number,
  ) {}

  /** Where the period that holds a date begins, or the one so many later. */
  startOf(date: Instant, later = 0): Instant {
    const { kind } = this;
    if (kind === 'DAY') return startOfDay(date) + later * MINUTES_PER_DAY;
    if (kind === 'WEEK')
      return (
        startOfDay(date) -
        ((weekdayOf(date) + 7 - this.firstWeekday) % 7) * MINUTES_PER_DAY +
        later * MINUTES_PER_WEEK
      );
    const { year, month } = civilTimeOf(date);
    const index = (Math.floor((month - 1) / MONTHS[kind]) + later) * MONTHS[kind];
    return instantOf(year + Math.floor(index / 12), (index % 12) + 1, 1);
  }

  labelOf(start: Instant): string {
    if (this.kind === 'QUARTER') return `${civilTimeOf(start).year} Q${(civilTimeOf(start).month + 2) / 3}`;
    return formatInstant(start).slice(0, { DAY: 10, WEEK: 10, MONTH: 7, YEAR: 4 }[this.kind]);
  }
}
