import type { CellEditing } from '../editing/cell-editing';
import type { GridIntent } from '../editing/intent';
import { isTyping } from '../editing/type-ahead';
import type { GanttRow } from '../model/gantt-row';
import type { RowCursor } from '../selection/row-cursor';
import { NO_SELECTION } from '../selection/selection';

export interface KeyboardHost<Data> {
  readonly cursor: RowCursor<Data>;
  readonly editing: CellEditing<Data>;
  /** The first row in sight, and how many a page key moves by. */
  page(): { first: number; count: number };
  rowsInSight(): GanttRow<Data>[];
  isEditable(): boolean;
  edit(overtyping: boolean): boolean;
  /** These two act on the focused cell, and say whether it has a tick or a link. */
  tick(): boolean;
  follow(): boolean;
  intend(intent: GridIntent<Data>): void;
  toggle(row: GanttRow<Data>): void;
  activate(row: GanttRow<Data>): void;
}

const ARROWS: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** What the keys do in the grid, which is what they do in a spreadsheet. */
export class GridKeyboard<Data> {
  /** Enter returns to the column in which a run of Tabs began. */
  private tabOrigin: number | null = null;
  /** After an Escape with no editor to close, Tab leaves the grid. */
  private released = false;

  constructor(private readonly host: KeyboardHost<Data>) {}

  /** True if the key is used up. One that begins an edit is not, so that it lands in the editor. */
  press(event: KeyboardEvent): boolean {
    if (event.isComposing || event.key === 'Shift') return false;
    const released = this.released;
    this.released = event.key === 'Escape' && !this.host.editing.open();
    if (this.host.editing.open()) return this.pressInEditor(event);
    if (event.key === 'Tab' && released) return false;
    if (isTyping(event) && event.key !== ' ') return this.overtype();
    return this.command(event) || (!event.altKey && this.move(event));
  }

  forgetTabs(): void {
    this.tabOrigin = null;
  }

  /** Asks for a row after the last, and edits its name. */
  append(): void {
    const { cursor } = this.host;
    const count = cursor.rowCount();
    this.host.intend({ kind: 'append' });
    if (cursor.rowCount() === count) return;
    if (cursor.moveTo(count, cursor.treeColumn())) this.host.edit(true);
  }

  private pressInEditor(event: KeyboardEvent): boolean {
    const { editing, cursor } = this.host;
    if (event.key === 'Escape') {
      editing.cancel();
      return true;
    }
    const isSideways = event.key === 'ArrowLeft' || event.key === 'ArrowRight';
    const isArrow = event.key in ARROWS && !event.shiftKey && (!isSideways || editing.open()?.overtyping);
    if (
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      !(isArrow || event.key === 'Enter' || event.key === 'Tab')
    )
      return false;
    const count = cursor.rowCount();
    // A new row that was left blank has gone again, and to move on would only ask for another.
    if (editing.commit() && cursor.rowCount() === count) this.move(event);
    return true;
  }

  private overtype(): boolean {
    if (this.host.cursor.rowCount() === 0) this.append();
    else this.host.edit(true);
    return false;
  }

  private command({ key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { cursor, editing } = this.host;
    const row = cursor.focusedRow();
    if (key === 'a' && (ctrlKey || metaKey)) cursor.selectAll();
    else if (key === 'Escape') {
      editing.dismissAmong(this.host.rowsInSight(), cursor.columns());
      cursor.selection.set(NO_SELECTION);
      return false;
    } else if (!row || ctrlKey || metaKey) return false;
    else if (key === 'Enter' && altKey && this.host.follow()) return true;
    else if (key === ' ' && !shiftKey && this.host.tick()) return true;
    else if ((key === 'Enter' && (altKey || !this.host.isEditable())) || (key === 'F2' && shiftKey))
      this.host.activate(row);
    else if (key === 'F2') this.host.edit(false);
    else if (key === 'Backspace') this.host.edit(true);
    else if (key !== ' ') return false;
    else if (shiftKey) this.host.intend({ kind: 'check', row });
    else if (row.hasChildren) this.host.toggle(row);
    // Backspace goes on to empty the editor that it opened.
    return key !== 'Backspace';
  }

  private move({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { cursor } = this.host;
    const page = this.host.page();
    const index = cursor.focused() ?? page.first - 1;
    const column = cursor.column();
    const far = ctrlKey || metaKey;
    if (far && (key === 'Enter' || key === 'Tab')) return false;
    if (key === 'Tab') return this.tab(index, column, shiftKey ? -1 : 1);
    const origin = this.tabOrigin ?? column;
    this.tabOrigin = null;
    if (key === 'Enter') {
      // Someone who is typing on may not have seen that their task has gone.
      if (cursor.focused() === null && cursor.rowCount() > 0) return true;
      if (!shiftKey && index >= cursor.rowCount() - 1) this.append();
      else cursor.moveTo(index + (shiftKey ? -1 : 1), origin);
      return true;
    }
    // With nowhere to go along the row, or that row out of sight, Home and End go to the first and last rows.
    const isInSight = index >= page.first && index <= page.first + page.count + 1;
    const isAtEnd = column === (key === 'Home' ? 0 : cursor.columns().length - 1);
    if ((key === 'Home' || key === 'End') && !far && !shiftKey && (isAtEnd || !isInSight)) {
      cursor.moveTo(key === 'Home' ? 0 : Infinity);
      return true;
    }
    const steps: typeof ARROWS = {
      ...ARROWS,
      PageUp: [-page.count, 0],
      PageDown: [page.count, 0],
      Home: far ? [-1, 0] : [0, -Infinity],
      End: far ? [1, 0] : [0, Infinity],
    };
    const step = steps[key]?.map((by) => (far && by !== 0 ? by * Infinity : by));
    if (step) cursor.moveTo(index + step[0], column + step[1], shiftKey);
    return step !== undefined;
  }

  /** To the next column that can be edited, and on to the next row. */
  private tab(index: number, column: number, direction: 1 | -1): boolean {
    const { cursor } = this.host;
    const stops = cursor.columns().flatMap(({ editor }, place) => (editor ? place : []));
    if (direction < 0) stops.reverse();
    const next = stops.find((place) => (place - column) * direction > 0);
    const row = next === undefined ? index + direction : index;
    if (!this.host.isEditable() || cursor.focused() === null || row < 0 || row >= cursor.rowCount())
      return false;
    this.tabOrigin = next === undefined ? null : (this.tabOrigin ?? column);
    cursor.moveTo(row, next ?? stops[0]);
    return true;
  }
}
