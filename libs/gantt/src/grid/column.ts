import type { FilterField } from '../filter-row/condition';
import type { GanttRow } from '../source/gantt-source';

export interface GanttColumn<Data = unknown> {
  /** What sorts and filters call it. */
  id: string;
  label: string;
  width: number;
  /** The one column that is indented, and has the buttons that open rows. */
  tree?: boolean;
  align?: 'end';
  /** Without it, the column has no cell in the filter row. */
  filter?: FilterField;
  text(row: GanttRow<Data>): string;
  tone?(row: GanttRow<Data>): 'muted' | 'alert' | null;
}
