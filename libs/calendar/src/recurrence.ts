import type { DayRange, Recurrence } from './calendar-rules';
import {
  civilTimeOf,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
  startOfDay,
  weekdayOf,
} from './instant';

/**
 * The midnight of each day that the rule picks in the range. Whatever the rule leaves out is as on the
 * range's first day.
 */
export function daysPicked(range: DayRange, rule: Recurrence): Instant[] {
  const from = startOfDay(range.from);
  const to = startOfDay(range.to);
  const firstDays = CANDIDATES[rule.frequency](from, to, rule).filter((day) => day >= from && day <= to);
  const { days = 1 } = rule;
  if (days === 1) return firstDays;
  // An occurrence ends where the next begins, so no day is given twice.
  return firstDays
    .sort((a, b) => a - b)
    .flatMap((first, at) => {
      const end = Math.min(first + days * MINUTES_PER_DAY, firstDays.at(at + 1) ?? to + MINUTES_PER_DAY);
      return steps(first, end - MINUTES_PER_DAY, MINUTES_PER_DAY);
    });
}

const CANDIDATES: Record<
  Recurrence['frequency'],
  (from: Instant, to: Instant, rule: Recurrence) => Instant[]
> = {
  DAILY: (from, to, { interval }) => steps(from, to, interval * MINUTES_PER_DAY),
  WEEKLY: (from, to, rule) =>
    steps(from - weekdayOf(from) * MINUTES_PER_DAY, to, rule.interval * MINUTES_PER_WEEK).flatMap((monday) =>
      weekdaysOf(rule, from).map((weekday) => monday + weekday * MINUTES_PER_DAY),
    ),
  MONTHLY: (from, to, rule) =>
    steps(monthOf(from), monthOf(to), rule.interval).flatMap((month) => dayIn(month, rule, from)),
  YEARLY: (from, to, rule) => {
    const { year, month } = civilTimeOf(from);
    return steps(year * 12 + (rule.month ?? month) - 1, monthOf(to), rule.interval * 12).flatMap((at) =>
      dayIn(at, rule, from),
    );
  },
};

function steps(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, count) => first + count * step);
}

function weekdaysOf({ weekdays }: Recurrence, from: Instant): number[] {
  return weekdays?.length ? weekdays : [weekdayOf(from)];
}

/** Months since January of year 0. */
function monthOf(instant: Instant): number {
  const { year, month } = civilTimeOf(instant);
  return year * 12 + month - 1;
}

/** A month too short for the day asked for gives its last; one with no fifth Monday gives none. */
function dayIn(month: number, rule: Recurrence, from: Instant): Instant[] {
  const firstOf = (at: number): Instant => instantOf(Math.floor(at / 12), (at % 12) + 1, 1);
  const first = firstOf(month);
  const last = firstOf(month + 1) - MINUTES_PER_DAY;
  if (rule.ordinal === undefined)
    return [Math.min(last, first + ((rule.dayOfMonth ?? civilTimeOf(from).day) - 1) * MINUTES_PER_DAY)];
  const weekdays = weekdaysOf(rule, from);
  const days = steps(first, last, MINUTES_PER_DAY).filter((day) => weekdays.includes(weekdayOf(day)));
  return rule.ordinal < 0 ? days.slice(-1) : days.slice(rule.ordinal - 1, rule.ordinal);
}
