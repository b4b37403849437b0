import type { CellStyle } from './appearance';
import type { FilterField } from './condition';
import type { GanttRow } from './gantt-row';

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
  /**
   * The edge that it stays at while the others scroll. Left out, it is the left for the tree column and none
   * for the rest.
   */
  frozen?: 'left' | 'right' | null;
  /** Neighbours with the same one share a header above their own. */
  headerGroup?: string | null;
  /** Draws a run of rows with the same text as one cell. */
  mergeEqual?: boolean;
  /** Without it, the column has no cell in the filter row. */
  filter?: FilterField;
  /** Without it, the column is read-only. */
  editor?: ColumnEditor<Data>;
  text(row: GanttRow<Data>): string;
  tone?(row: GanttRow<Data>): 'muted' | 'alert' | null;
  style?(row: GanttRow<Data>): CellStyle | null;
  /** Makes the text a link, if the address is an http, https or mailto one. */
  link?(row: GanttRow<Data>): string | null;
  /** Why the cell has no value. It is marked, and tells the reason. */
  error?(row: GanttRow<Data>): string | null;
  /** Draws a tick box in place of the text. With an editor, a click or Space enters `Yes` or `No`. */
  tick?(row: GanttRow<Data>): boolean | null;
  /** What a `MemorySource` sorts and filters by, if not the text. A date is an `Instant`. */
  value?(row: GanttRow<Data>): string | number | boolean | null;
}

export interface ColumnEditor<Data = unknown> {
  /**
   * Its component's name in `GANTT_EDITORS`: `text`, `longText`, `date`, `choice`, `choices` or one of the
   * host's.
   */
  kind: string;
  /** Shown while the editor is empty. */
  example?: string;
  /** What the editor begins with. Null if this row's cell is read-only. */
  text(row: GanttRow<Data>): string | null;
  choices?(): readonly string[];
  /** Why the text cannot be taken, if that can be told at once. */
  mistakeIn?(text: string): string | null;
}
