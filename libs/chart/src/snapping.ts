import {
  EARLIEST_INSTANT,
  type Instant,
  LATEST_INSTANT,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
} from '@longpole/calendar';
import type { TimeAxis } from './time-axis';
import type { WorkingTime } from './time-off';
import { clamp, type Period } from './time-scale';

/** From this zoom on, a quarter of an hour is wide enough to aim at. */
const QUARTER_HOUR_PIXELS_PER_DAY = 1100;

/** Turns a place on the chart into a moment of working time: by days, or by hours where hours are shown. */
export class Snapping {
  constructor(
    private readonly axis: TimeAxis,
    private readonly workingTime: WorkingTime | null,
  ) {}

  /** The first moment of work from the nearest grid line on. */
  start(place: number): Instant {
    const line = this.nearestLine(place);
    const period = this.periodsAround(line).find(({ finish }) => finish > line);
    return period ? Math.max(period.start, line) : line + (this.axis.showsHours ? 0 : this.axis.workday.from);
  }

  /** The last moment of work up to the nearest grid line. */
  finish(place: number): Instant {
    const line = this.nearestLine(place);
    const period = this.periodsAround(line).findLast(({ start }) => start < line);
    return period
      ? Math.min(period.finish, line)
      : line - (this.axis.showsHours ? 0 : MINUTES_PER_DAY - this.axis.workday.to);
  }

  /** Where work that begins at `start` ends, if it is as long as `like`. */
  finishOfMoved(like: Period, start: Instant): Instant {
    const onTheClock = start + like.finish - like.start;
    if (this.periodsAround(like.start).length === 0 || this.periodsAround(like.finish).length === 0)
      return onTheClock;
    const periods = this.periodsAround(start);
    let left = periods.reduce((sum, period) => sum + overlap(period, like), 0);
    if (left === 0) return onTheClock;
    for (const period of periods) {
      const length = overlap(period, { start, finish: Infinity });
      if (length >= left) return Math.max(period.start, start) + left;
      left -= length;
    }
    return onTheClock;
  }

  private nearestLine(place: number): Instant {
    const { showsHours, scale } = this.axis;
    const step = !showsHours
      ? MINUTES_PER_DAY
      : scale.pixelsPerDay < QUARTER_HOUR_PIXELS_PER_DAY
        ? MINUTES_PER_HOUR
        : 15;
    return (
      Math.round(clamp(place, EARLIEST_INSTANT + MINUTES_PER_DAY, LATEST_INSTANT - MINUTES_PER_DAY) / step) *
      step
    );
  }

  /** None if the calendar is not known at that moment. */
  private periodsAround(instant: Instant): readonly Period[] {
    const known = this.workingTime;
    return known && known.within.start <= instant && instant <= known.within.finish ? known.periods : [];
  }
}

function overlap(a: Period, b: Period): number {
  return Math.max(0, Math.min(a.finish, b.finish) - Math.max(a.start, b.start));
}
