import {
  civilTimeOf,
  type Instant,
  instantOf,
  LATEST_INSTANT,
  type Period,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  MINUTES_PER_WEEK,
  startOfDay,
  weekdayOf,
} from '@longpole/calendar';
import { PlanError } from '@longpole/plan';

export type BucketUnit = 'HOUR' | 'DAY' | 'WEEK' | 'MONTH' | 'QUARTER' | 'YEAR';

/** `BucketsInput` in the GraphQL schema describes each field. */
export interface BucketSpec {
  from: Instant;
  to: Instant;
  unit: BucketUnit;
  size?: number;
  firstWeekday?: number;
}

const MOST_BUCKETS = 1000;

const months =
  (count: number) =>
  (from: Instant, index: number): Instant => {
    const { year, month } = civilTimeOf(from);
    return instantOf(year, month - ((month - 1) % count) + index * count, 1);
  };

/** The start of the unit that holds `from`, and of those that follow. */
const STARTS: Record<BucketUnit, (from: Instant, index: number, firstWeekday: number) => Instant> = {
  HOUR: (from, index) => (Math.floor(from / MINUTES_PER_HOUR) + index) * MINUTES_PER_HOUR,
  DAY: (from, index) => startOfDay(from) + index * MINUTES_PER_DAY,
  WEEK: (from, index, first) =>
    startOfDay(from) - ((weekdayOf(from) + 7 - first) % 7) * MINUTES_PER_DAY + index * MINUTES_PER_WEEK,
  MONTH: months(1),
  QUARTER: months(3),
  YEAR: months(12),
};

export function checkRange(from: Instant, to: Instant): void {
  if (to <= from) throw new PlanError('INVALID', 'A range must end after it begins.');
}

/** How many of the ascending values are at most this one. */
export function countUpTo(values: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A range cut into whole hours, days, weeks or months. */
export class Buckets {
  /** One more than there are buckets. */
  readonly edges: Instant[];

  constructor({ from, to, unit, size = 1, firstWeekday = 0 }: BucketSpec) {
    checkRange(from, to);
    if (size < 1 || size > MOST_BUCKETS)
      throw new PlanError('INVALID', 'A bucket must have a size from 1 to 1,000.');
    if (firstWeekday < 0 || firstWeekday > 6)
      throw new PlanError('INVALID', 'The first weekday must be from 0 to 6.');
    this.edges = [STARTS[unit](from, 0, firstWeekday)];
    while (this.edges[this.count] < to) {
      if (this.count === MOST_BUCKETS)
        throw new PlanError(
          'INVALID',
          'A range may have at most 1,000 buckets. Shorten it, or make them larger.',
        );
      this.edges.push(Math.min(LATEST_INSTANT, STARTS[unit](from, this.edges.length * size, firstWeekday)));
    }
  }

  get count(): number {
    return this.edges.length - 1;
  }

  /** -1 before the first, and `count` after the last. */
  indexOf(instant: Instant): number {
    return countUpTo(this.edges, instant) - 1;
  }

  map<Value>(make: (period: Period, index: number) => Value): Value[] {
    return this.edges.slice(1).map((finish, index) => make({ start: this.edges[index], finish }, index));
  }
}
