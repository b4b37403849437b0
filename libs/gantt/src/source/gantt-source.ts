import type { Signal } from '@angular/core';
import type { Bar, Link, Period, WorkingTime } from '@longpole/chart';

/** Where the chart gets its rows. It says what is in sight, and draws whatever has arrived. */
export interface GanttSource<Data = unknown> {
  readonly rowCount: Signal<number>;
  /** The links of the rows in and near sight. */
  readonly links: Signal<readonly GanttLink[]>;
  readonly workingTime: Signal<WorkingTime | null>;
  /** Undefined until it has arrived. Must read a signal, so that the chart hears when it does. */
  rowAt(index: number): GanttRow<Data> | undefined;
  showRows(range: RowRange): void;
  /** Called only at zooms that shade non-working time. */
  showTime(period: Period): void;
}

export interface RowRange {
  first: number;
  count: number;
}

export interface GanttRow<Data = unknown> {
  id: string;
  index: number;
  /** 1 for a top row. */
  level: number;
  kind: 'task' | 'summary' | 'group';
  name: string;
  /** A short note after the name, such as the size of a group. */
  badge: string | null;
  hasChildren: boolean;
  expanded: boolean;
  /** Shown only as the way to something else. */
  dimmed: boolean;
  marked: boolean;
  warnings: readonly string[];
  /** Null while it has no dates. */
  bar: GanttBar | null;
  /** How many of its links are too many to draw. */
  bundledPredecessors: number;
  bundledSuccessors: number;
  /** The source's own, for its columns to read. */
  data: Data;
}

export interface GanttBar extends Bar {
  label: string;
  /** Follows the label, more quietly. */
  detail: string;
  critical: boolean;
  manual: boolean;
  active: boolean;
}

export interface GanttLink extends Link {
  id: string;
  critical: boolean;
  active: boolean;
}
