import { EARLIEST_INSTANT, type Instant, LATEST_INSTANT, MINUTES_PER_DAY } from '@longpole/calendar';

export interface Period {
  start: Instant;
  finish: Instant;
}

/** Where a chart is scrolled to, and how far it is zoomed. */
export interface TimeScale {
  /** The moment at the left edge. It may fall between two minutes. */
  start: number;
  pixelsPerDay: number;
}

const FEWEST_PIXELS_PER_DAY = 0.004;
const MOST_PIXELS_PER_DAY = 24 * 120;
/** A plan of a day or two is fitted as days, not spread over the hours of its night. */
const MOST_PIXELS_PER_FITTED_DAY = 64;
const FIT_MARGIN_LEFT = 28;
/** Leaves room for the labels of the last bars. */
const FIT_MARGIN_RIGHT = 120;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function xOf(scale: TimeScale, instant: number): number {
  return ((instant - scale.start) * scale.pixelsPerDay) / MINUTES_PER_DAY;
}

export function instantAt(scale: TimeScale, x: number): number {
  return scale.start + (x * MINUTES_PER_DAY) / scale.pixelsPerDay;
}

/** The scale of this zoom that puts `instant` at `x`. */
export function scaleThrough(instant: number, x: number, pixelsPerDay: number): TimeScale {
  const zoom = clamp(pixelsPerDay, FEWEST_PIXELS_PER_DAY, MOST_PIXELS_PER_DAY);
  return {
    start: clamp(instant - (x * MINUTES_PER_DAY) / zoom, EARLIEST_INSTANT, LATEST_INSTANT),
    pixelsPerDay: zoom,
  };
}

/** The moment at `x` stays where it is. */
export function zoomed(scale: TimeScale, factor: number, x: number): TimeScale {
  return scaleThrough(instantAt(scale, x), x, scale.pixelsPerDay * factor);
}

export function fitted({ start, finish }: Period, width: number): TimeScale {
  const room = Math.max(width - FIT_MARGIN_LEFT - FIT_MARGIN_RIGHT, width / 2);
  const days = Math.max(1, (finish - start) / MINUTES_PER_DAY);
  return scaleThrough(start, FIT_MARGIN_LEFT, Math.min(room / days, MOST_PIXELS_PER_FITTED_DAY));
}
