import type { Instant, Period, WorkingTime } from '@longpole/calendar';
import type { Accrual } from '@longpole/plan';
import type { Buckets } from '../usage/buckets';

/**
 * An amount that builds up evenly over the working minutes of a period, or all at once if the period has
 * none.
 */
export interface Portion extends Period {
  time: WorkingTime;
  amount: number;
}

export const atOnce = (at: Instant, time: WorkingTime, amount: number): Portion => ({
  start: at,
  finish: at,
  time,
  amount,
});

/**
 * When an amount falls due over the pieces of a task. Evenly, each piece takes a share by its working time
 * and its `units`.
 */
export function portionsOf(
  amount: number,
  pieces: readonly (Period & { units?: number })[],
  time: WorkingTime,
  accrual: Accrual,
): Portion[] {
  if (pieces.length === 0) return [];
  const lengths = pieces.map(({ start, finish }) => time.between(start, finish));
  const weights = lengths.map((length, at) => length * (pieces[at].units ?? 1));
  const weight = weights.reduce((sum, each) => sum + each, 0);
  if (accrual === 'START' || weight === 0) return [atOnce(pieces[0].start, time, amount)];
  // In the last minute, so that work which ends at midnight is not counted on the next day.
  if (accrual === 'END') return [atOnce(pieces[pieces.length - 1].finish - 1, time, amount)];
  if (accrual === 'EVENLY')
    return pieces.map(({ start, finish }, at) => ({
      start,
      finish,
      time,
      amount: (amount * weights[at]) / weight,
    }));
  let at = 0;
  let left = Math.floor(lengths.reduce((sum, each) => sum + each, 0) / 2);
  while (left >= lengths[at]) left -= lengths[at++];
  return [atOnce(time.nextStart(time.add(pieces[at].start, left)), time, amount)];
}

/** How much of it has fallen due before an instant. */
export function dueBefore({ start, finish, time, amount }: Portion, instant: Instant): number {
  if (instant <= start) return 0;
  const length = instant >= finish ? 0 : time.between(start, finish);
  return length === 0 ? amount : (amount * time.between(start, instant)) / length;
}

/** Sums portions by bucket. */
export class Tally {
  /** What fell due before the first bucket. */
  before = 0;
  readonly amounts: Float64Array;

  constructor(private readonly buckets: Buckets) {
    this.amounts = new Float64Array(buckets.count);
  }

  add(portion: Portion): void {
    const { edges, count } = this.buckets;
    let due = dueBefore(portion, edges[0]);
    this.before += due;
    for (
      let at = Math.max(0, this.buckets.indexOf(portion.start));
      at < count && edges[at] <= portion.finish;
      at++
    ) {
      const next = dueBefore(portion, edges[at + 1]);
      this.amounts[at] += next - due;
      due = next;
    }
  }
}
