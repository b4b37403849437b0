import type { Instant } from '@longpole/calendar';
import { dateTimeText, instantAt, type Period, type Snapping, type TimeAxis } from '@longpole/chart';
import type { TimelineIntent } from '../editing/intent';
import type { GanttRow } from '../model/gantt-row';

/** Where the pointer is, in terms that hold while the chart scrolls under it. */
export interface ChartPoint<Data = unknown> {
  /** Time, running evenly along the axis. `Snapping` makes a moment of it. */
  place: number;
  row: GanttRow<Data> | undefined;
  axis: TimeAxis;
  snap: Snapping;
}

/** What a drop here would do, and how to show it. */
export interface Proposal<Data = unknown> {
  /** Null if it would change nothing, or is not allowed. */
  intent: TimelineIntent<Data> | null;
  text: string;
  forbidden?: boolean;
  /** An outline on one row, or through all of them. */
  ghost?: Period & { row: number | null };
  /** A line to the pointer. */
  tether?: { row: number; at: Instant };
}

export interface Gesture<Data = unknown> {
  /** Rows that cannot be dropped on. */
  banned?(): ReadonlySet<string>;
  propose(point: ChartPoint<Data>): Proposal<Data>;
}

/** The place at which a moment is drawn. */
export function placeOf(instant: Instant, axis: TimeAxis): number {
  return instantAt(axis.scale, axis.x(instant));
}

/** Where something that was drawn at `instant` has been carried to since the press. */
export function carried(instant: Instant, press: ChartPoint, point: ChartPoint): number {
  return placeOf(instant, point.axis) + point.place - press.place;
}

export function periodText({ start, finish }: Period): string {
  return start === finish ? dateTimeText(start) : `${dateTimeText(start)} – ${dateTimeText(finish)}`;
}
