import type { Instant } from '@longpole/calendar';
import type { Extent, TimeAxis } from './time-axis';
import { clamp, type Period } from './time-scale';

export interface BarSegment extends Period {
  durationMinutes: number;
  label: string | null;
}

/** What a row puts on the chart. */
export interface Bar extends Period {
  /** Drawn as a moment, at its finish. */
  milestone: boolean;
  percentComplete: number;
  /** Empty if it is in one piece. */
  segments: readonly BarSegment[];
  baseline: Period | null;
  deadline: Instant | null;
}

export interface BarPiece extends Extent {
  /** How much of its width is progress. */
  done: number;
  label: string | null;
}

export interface BarShape extends Extent {
  /** None for a milestone. */
  pieces: BarPiece[];
  baseline: Extent | null;
  deadline: number | null;
  /** The side of the chart that it lies beyond, if none of it is in sight. */
  beyond: 'left' | 'right' | null;
}

export const BAR_HEIGHT = 14;
export const MILESTONE_RADIUS = 7;
const LEAST_WIDTH = 2;

export function barShape(bar: Bar, axis: TimeAxis): BarShape {
  const { left, width } = bar.milestone
    ? { left: axis.clippedX(bar.finish), width: 0 }
    : axis.extent(bar, LEAST_WIDTH);
  return {
    left,
    width,
    pieces: bar.milestone ? [] : piecesOf(bar, axis),
    baseline: bar.baseline && axis.extent(bar.baseline, bar.milestone ? 0 : LEAST_WIDTH),
    deadline: bar.deadline === null ? null : axis.clippedX(bar.deadline),
    beyond: left + width < 0 ? 'left' : left > axis.width ? 'right' : null,
  };
}

/** Progress fills the segments in order, each by its share of the duration. */
function piecesOf(bar: Bar, axis: TimeAxis): BarPiece[] {
  const segments = bar.segments.length > 0 ? bar.segments : [{ ...bar, durationMinutes: 1, label: null }];
  let minutesDone =
    (segments.reduce((sum, segment) => sum + segment.durationMinutes, 0) * bar.percentComplete) / 100;
  return segments.map((segment) => {
    const share = clamp(minutesDone / Math.max(1, segment.durationMinutes), 0, 1);
    minutesDone -= segment.durationMinutes;
    const extent = axis.extent(segment, LEAST_WIDTH);
    const reached = axis.clip(axis.x(segment.start) * (1 - share) + axis.x(segment.finish) * share);
    return { ...extent, done: share === 1 ? extent.width : reached - extent.left, label: segment.label };
  });
}
