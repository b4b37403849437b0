import type { Signal } from '@angular/core';
import type { Instant } from '@longpole/calendar';
import type { Bar, Link, Period, WorkingTime } from '@longpole/chart';
import type { ColumnFilters } from '../filter-row/condition';
import type { GanttColumn } from '../grid/column';
import type { SortKey } from '../grid/sort';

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
  /** For a source that sorts and filters by itself. Otherwise the host follows the chart's `sort` and `filters`. */
  arrange?(arrangement: Arrangement<Data>): void;
  /** For a source that opens and closes rows by itself. Otherwise the host follows `toggled`. */
  setExpanded?(id: string, expanded: boolean): void;
  /** Opens the rows above this one, and gives its index. Without it, the chart finds only the rows in sight. */
  locate?(id: string): number | null | Promise<number | null>;
}

export interface Arrangement<Data = unknown> {
  columns: readonly GanttColumn<Data>[];
  sort: readonly SortKey[];
  filters: ColumnFilters;
}

export interface RowRange {
  first: number;
  count: number;
}

export interface GanttRow<Data = unknown> {
  id: string;
  /** The id that it had while it was being added. */
  formerId?: string;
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
  flags?: readonly GanttFlag[];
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
  /** Any CSS colour, in place of the usual one. */
  colour?: string | null;
  look?: 'solid' | 'rounded' | 'thin' | 'outlined' | 'hatched';
  /** The date that it is tied to, and by which of its ends. */
  constraint?: { label: string; at: Instant; side: 'start' | 'finish' } | null;
  /** How late it could finish. */
  slackUntil?: Instant | null;
  /** When work was really done. */
  actual?: Period | null;
  /** Bars of rows below it that are drawn on it too. */
  rolledUp?: readonly (Period & { label: string; milestone: boolean; colour: string | null })[];
}

/** A named date on one row. */
export interface GanttFlag {
  id: string;
  at: Instant;
  label: string;
  colour: string | null;
}

export interface GanttLink extends Link {
  id: string;
  critical: boolean;
  active: boolean;
}
