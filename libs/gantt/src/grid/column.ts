import type { FilterField } from '../filter-row/condition';
import type { GanttRow } from '../source/gantt-source';

export interface GanttColumn<Data = unknown> {
  /** What sorts and filters call it. */
  id: string;
  label: string;
  width: number;
  /** The one column that is indented, and has the buttons that open rows. */
  tree?: boolean;
  /** Its cells stand for their rows: to select one selects the row, and to drag it moves the row. */
  handle?: boolean;
  align?: 'end';
  /** Without it, the column has no cell in the filter row. */
  filter?: FilterField;
  /** Without it, the column is read-only. */
  editor?: ColumnEditor<Data>;
  text(row: GanttRow<Data>): string;
  tone?(row: GanttRow<Data>): 'muted' | 'alert' | null;
}

export interface ColumnEditor<Data = unknown> {
  /** Its component's name in `GANTT_EDITORS`. */
  kind: string;
  /** Shown while the editor is empty. */
  example?: string;
  /** What the editor begins with. Null if this row's cell is read-only. */
  text(row: GanttRow<Data>): string | null;
  choices?(): readonly string[];
  /** Why the text cannot be taken, if that can be told at once. */
  mistakeIn?(text: string): string | null;
}
