import { type Instant, MINUTES_PER_DAY, startOfDay } from '@longpole/calendar';
import { clamp, instantAt, type Period, type TimeScale, xOf } from './time-scale';

/** The minutes after midnight between which work is usually done. */
export interface Workday {
  from: number;
  to: number;
}

export const WHOLE_DAY: Workday = { from: 0, to: MINUTES_PER_DAY };
/** From this zoom on, the chart shows hours. */
export const HOURLY_PIXELS_PER_DAY = 150;
/**
 * Shapes are cut this far outside the chart: a bar of years is wider, at the zoom of hours, than a browser
 * can draw.
 */
const OVERHANG = 400;

/** A scale laid over a chart of some width. */
export class TimeAxis {
  readonly period: Period;
  readonly showsHours: boolean;

  constructor(
    readonly scale: TimeScale,
    readonly width: number,
    readonly workday: Workday = WHOLE_DAY,
  ) {
    this.period = { start: Math.floor(scale.start), finish: Math.ceil(instantAt(scale, width)) };
    this.showsHours = scale.pixelsPerDay >= HOURLY_PIXELS_PER_DAY;
  }

  /**
   * While hours are not shown, the workday fills its day's column: a day's task is a day wide, and half a
   * day's half.
   */
  x(instant: Instant): number {
    if (this.showsHours) return xOf(this.scale, instant);
    const midnight = startOfDay(instant);
    const { from, to } = this.workday;
    return xOf(
      this.scale,
      midnight + clamp((instant - midnight - from) / (to - from), 0, 1) * MINUTES_PER_DAY,
    );
  }

  /** A whole pixel that is not far outside the chart. */
  clip(x: number): number {
    return Math.round(clamp(x, -OVERHANG, this.width + OVERHANG));
  }

  clippedX(instant: Instant): number {
    return this.clip(this.x(instant));
  }

  extent({ start, finish }: Period, leastWidth = 0): Extent {
    const left = this.clippedX(start);
    return { left, width: Math.max(leastWidth, this.clippedX(finish) - left) };
  }
}

/** A stretch of the axis, in pixels. */
export interface Extent {
  left: number;
  width: number;
}
