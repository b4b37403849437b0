import type { Signal } from '@angular/core';
import type { Link, Period, WorkingTime } from '@longpole/chart';
import type { GanttColumn } from './column';
import type { ColumnFilters } from './condition';
import type { GanttRow } from './gantt-row';
import type { SortKey } from './sort';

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
  /**
   * For a source that sorts and filters by itself. Otherwise the host follows the chart's `sort` and
   * `filters`.
   */
  arrange?(arrangement: Arrangement<Data>): void;
  /** For a source that opens and closes rows by itself. Otherwise the host follows `toggled`. */
  setExpanded?(id: string, expanded: boolean): void;
  /**
   * Opens the rows above this one, and gives its index. Without it, the chart finds only the rows in sight.
   */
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

export interface GanttLink extends Link {
  id: string;
  critical: boolean;
  active: boolean;
}
