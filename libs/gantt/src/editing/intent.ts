import type { Instant } from '@longpole/calendar';
import type { Link, Period } from '@longpole/chart';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';

/**
 * What the user asks for. The chart changes nothing itself: its host does, and the source then shows the
 * result.
 */
export type GanttIntent<Data = unknown> = GridIntent<Data> | TimelineIntent<Data>;

export type GridIntent<Data = unknown> =
  | CellIntent<Data>
  /** An editor was closed with nothing entered. */
  | { kind: 'leaveCell'; row: GanttRow<Data> }
  /** Past the last row. If the host adds one at once, its name is edited. */
  | { kind: 'append' }
  | { kind: 'check'; row: GanttRow<Data> }
  /** The selected rows were dropped. */
  | { kind: 'moveRows'; target: GanttRow<Data>; side: 'before' | 'after' | 'into' };

export interface CellIntent<Data = unknown> {
  kind: 'editCell';
  /** As it was when the editor opened. */
  row: GanttRow<Data>;
  column: GanttColumn<Data>;
  text: string;
  /** May be called later. The cell keeps the text, and shows the reason. */
  refuse(reason: string): void;
}

/** What a drag on the timeline comes to. A `segment` is counted from 0, and null stands for the whole bar. */
export type TimelineIntent<Data = unknown> =
  | { kind: 'moveBar'; row: GanttRow<Data>; segment: number | null; period: Period }
  | {
      kind: 'resizeBar';
      row: GanttRow<Data>;
      segment: number | null;
      end: 'start' | 'finish';
      period: Period;
    }
  | { kind: 'drawBar'; row: GanttRow<Data>; period: Period }
  | { kind: 'setProgress'; row: GanttRow<Data>; percent: number }
  | { kind: 'splitBar'; row: GanttRow<Data>; at: Instant; resume: Instant }
  | { kind: 'mergeSegments'; row: GanttRow<Data>; segment: number }
  | { kind: 'link'; from: GanttRow<Data>; to: GanttRow<Data>; type: Link['type'] }
  | { kind: 'moveDeadline' | 'moveConstraint'; row: GanttRow<Data>; at: Instant }
  /** A marker, or a flag on a row. */
  | { kind: 'moveMarker'; id: string; at: Instant };

/** Answers what the chart cannot know, while a drag is under way. */
export interface DragAdviser<Data = unknown> {
  /** A line for the tooltip on what a drop would do. */
  forecast(intent: TimelineIntent<Data>): Promise<Forecast>;
  /** The ids of those of `among` that a link from `row` may not lead to. */
  bannedSuccessors(row: GanttRow<Data>, among: readonly GanttRow<Data>[]): Promise<readonly string[]>;
}

export interface Forecast {
  text: string;
  alarming: boolean;
}

/** What lies under a right click, a double click or the menu key. */
export interface GanttTarget<Data = unknown> {
  clientX: number;
  clientY: number;
  row: GanttRow<Data> | null;
  /** In the grid. On a header, there is a column and no row. */
  column?: GanttColumn<Data>;
  /** On the timeline: the nearest moments at which work starts and finishes. */
  time?: Period;
  segment?: number;
  linkId?: string;
  /** A marker, or a flag on the row. */
  markerId?: string;
}
