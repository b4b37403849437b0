import type { Shift } from './calendar-rules';
import { EARLIEST_INSTANT, type Instant, type Minutes, MINUTES_PER_DAY, MINUTES_PER_WEEK } from './instant';

/** A Monday's midnight, so long before the supported years that no division below meets a negative number. */
const FIRST_MONDAY: Instant = EARLIEST_INSTANT - 52 * MINUTES_PER_WEEK;
const BUCKET_BITS = 6;

/** For each bucket of minutes, the first of these ascending ends that lies past the bucket's start. */
function bucketsOf(ends: Int32Array): Uint16Array {
  let period = 0;
  return Uint16Array.from({ length: (MINUTES_PER_WEEK >> BUCKET_BITS) + 1 }, (_, bucket) => {
    while (ends[period] <= bucket << BUCKET_BITS) period++;
    return period;
  });
}

/** Working time that repeats every week for ever. Both questions cost a division and a look-up. */
export class WeekPattern {
  static readonly ALWAYS = new WeekPattern([{ from: 0, to: MINUTES_PER_WEEK }]);

  readonly minutes: Minutes;
  // One entry a period, and an empty one at the week's end that stops every scan.
  private readonly starts: Int32Array;
  private readonly finishes: Int32Array;
  private readonly workedByFinish: Int32Array;
  private readonly periodByMinute: Uint16Array;
  private readonly periodByWorked: Uint16Array;

  /** Ordered, apart, and in minutes after Monday's midnight. */
  constructor(readonly periods: readonly Shift[]) {
    let worked = 0;
    this.starts = Int32Array.from([...periods.map(({ from }) => from), MINUTES_PER_WEEK]);
    this.finishes = Int32Array.from([...periods.map(({ to }) => to), MINUTES_PER_WEEK]);
    this.workedByFinish = this.finishes.map((finish, period) => (worked += finish - this.starts[period]));
    this.minutes = worked;
    this.periodByMinute = bucketsOf(this.finishes);
    this.periodByWorked = bucketsOf(this.workedByFinish);
  }

  workedBy(instant: Instant): number {
    const weeks = ((instant - FIRST_MONDAY) / MINUTES_PER_WEEK) | 0;
    const minute = instant - FIRST_MONDAY - weeks * MINUTES_PER_WEEK;
    let period = this.periodByMinute[minute >> BUCKET_BITS];
    while (this.finishes[period] <= minute) period++;
    return (
      weeks * this.minutes +
      this.workedByFinish[period] -
      this.finishes[period] +
      Math.max(minute, this.starts[period])
    );
  }

  startAfter(worked: Minutes): Instant {
    const weeks = (worked / this.minutes) | 0;
    const rest = worked - weeks * this.minutes;
    let period = this.periodByWorked[rest >> BUCKET_BITS];
    while (this.workedByFinish[period] <= rest) period++;
    return (
      FIRST_MONDAY + weeks * MINUTES_PER_WEEK + this.finishes[period] - this.workedByFinish[period] + rest
    );
  }
}

/** Makes patterns, and gives equal ones the same object. */
export class WeekPatterns {
  private readonly known = new Map<string, WeekPattern>();

  /** A shift that runs past Sunday's midnight comes round to Monday morning. */
  ofDays(shiftsOn: (weekday: number) => readonly Shift[]): WeekPattern {
    const periods: Shift[] = [];
    for (let weekday = -1; weekday < 7; weekday++) {
      const midnight = weekday * MINUTES_PER_DAY;
      for (const { from, to } of shiftsOn((weekday + 7) % 7)) {
        periods.push({ from: Math.max(0, midnight + from), to: Math.min(MINUTES_PER_WEEK, midnight + to) });
      }
    }
    return this.of(periods);
  }

  commonTo(first: WeekPattern, second: WeekPattern): WeekPattern {
    return this.of(
      first.periods.flatMap((a) =>
        second.periods.map((b) => ({ from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) })),
      ),
    );
  }

  eitherOf(first: WeekPattern, second: WeekPattern): WeekPattern {
    return this.of([...first.periods, ...second.periods]);
  }

  private of(periods: readonly Shift[]): WeekPattern {
    const merged: Shift[] = [];
    for (const { from, to } of periods
      .filter((period) => period.from < period.to)
      .sort((a, b) => a.from - b.from)) {
      const last = merged.at(-1);
      if (last && from <= last.to) last.to = Math.max(last.to, to);
      else merged.push({ from, to });
    }
    const key = merged.map(({ from, to }) => `${from}-${to}`).join();
    const pattern = this.known.get(key) ?? new WeekPattern(merged);
    this.known.set(key, pattern);
    return pattern;
  }
}
