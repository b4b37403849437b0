import type { Instant, WorkingTime } from '@longpole/calendar';
import type { Level } from '@longpole/plan';
import { countUpTo } from '../usage/buckets';
import { TOLERANCE } from '../usage/load';

/** How many of a resource are still free over time. */
export class Profile {
  /** Step `at` runs from `starts[at]` to the next. The first reaches back, and the last on, without end. */
  private readonly starts: Instant[];
  private readonly free: number[];

  constructor(
    levels: readonly Level[],
    /** The calendar that all the resource's work is on, if there is one. */
    private readonly onlyTime: WorkingTime | null,
  ) {
    this.starts = levels.map(({ from }, at) => (at === 0 ? -Infinity : from));
    this.free = levels.map(({ units }) => units);
  }

  /** The least that is free at some working time of a period. */
  leastIn(start: Instant, finish: Instant, time: WorkingTime): number {
    let least = Infinity;
    for (let at = this.stepAt(start); this.starts[at] < finish; at++) {
      if (this.free[at] < least && this.isWorked(at, start, finish, time)) least = this.free[at];
    }
    return least;
  }

  /** Null if so many units are free throughout. Otherwise when its last shortage ends, which may be never. */
  shortUntil(start: Instant, finish: Instant, time: WorkingTime, units: number): Instant | null {
    const { starts, free } = this;
    const needed = units - TOLERANCE;
    for (let at = this.stepAt(finish - 1); at >= 0; at--) {
      if (free[at] < needed && this.isWorked(at, start, finish, time)) {
        while (at < free.length && free[at] < needed) at++;
        return starts[at] ?? Infinity;
      }
      if (starts[at] <= start) break;
    }
    return null;
  }

  /** Negative units give them back. */
  take(start: Instant, finish: Instant, units: number): void {
    // Taking the night after it too lets back-to-back work merge into one step, which later searches then
    // pass at once.
    const first = this.cutAt(start);
    const last = this.cutAt(this.onlyTime?.nextStart(finish) ?? finish);
    for (let at = first; at < last; at++) this.free[at] -= units;
    this.mergeAt(last);
    if (first < last) this.mergeAt(first);
  }

  private stepAt(instant: Instant): number {
    return countUpTo(this.starts, instant) - 1;
  }

  private isWorked(at: number, start: Instant, finish: Instant, time: WorkingTime): boolean {
    return (
      time.between(Math.max(start, this.starts[at]), Math.min(finish, this.starts[at + 1] ?? finish)) > 0
    );
  }

  private cutAt(instant: Instant): number {
    const at = this.stepAt(instant);
    if (this.starts[at] === instant) return at;
    this.starts.splice(at + 1, 0, instant);
    this.free.splice(at + 1, 0, this.free[at]);
    return at + 1;
  }

  private mergeAt(at: number): void {
    if (this.free[at] !== this.free[at - 1]) return;
    this.starts.splice(at, 1);
    this.free.splice(at, 1);
  }
}
