import { computed, signal, type WritableSignal } from '@angular/core';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';
import type { GridIntent } from './intent';
import { isAbout, type Refusal, type RefusalStore } from './refusal-store';

/** One cell's open editor. */
export interface CellEdit<Data = unknown> {
  readonly row: GanttRow<Data>;
  readonly column: GanttColumn<Data>;
  readonly text: WritableSignal<string>;
  readonly mistake: WritableSignal<string | null>;
  /** Begun by typing over the cell, so that the arrow keys leave it, as in a spreadsheet. */
  readonly overtyping: boolean;
}

/** The open editor, and the texts that were refused after theirs had closed. */
export class CellEditing<Data> {
  private readonly edit = signal<CellEdit<Data> | null>(null);

  readonly open = this.edit.asReadonly();
  readonly refusals = computed(() => this.refused.all());
  readonly latestRefusal = computed(() => this.refusals().at(-1));

  constructor(
    private readonly refused: RefusalStore,
    private readonly intend: (intent: GridIntent<Data>) => void,
  ) {}

  /** False if the cell cannot be edited. */
  begin(row: GanttRow<Data>, column: GanttColumn<Data>, overtyping: boolean): boolean {
    const text = column.editor?.text(row) ?? null;
    if (text === null) return false;
    const refusal = this.refusalAt(row, column);
    this.dismiss(row, column);
    const kept = overtyping ? undefined : refusal;
    this.edit.set({
      row,
      column,
      overtyping,
      text: signal(kept?.text ?? text),
      mistake: signal(kept?.reason ?? null),
    });
    return true;
  }

  /** False if the text makes no sense, and so the editor stays open. */
  commit(): boolean {
    const edit = this.edit();
    if (!edit) return true;
    const { row, column } = edit;
    const text = edit.text().trim();
    if (text === column.editor?.text(row)) {
      this.cancel();
      return true;
    }
    edit.mistake.set(column.editor?.mistakeIn?.(text) ?? null);
    if (edit.mistake()) return false;
    this.edit.set(null);
    this.enter(row, column, text);
    return true;
  }

  /** Enters a text with no editor shown. */
  enter(row: GanttRow<Data>, column: GanttColumn<Data>, text: string): void {
    this.dismiss(row, column);
    this.intend({
      kind: 'editCell',
      row,
      column,
      text,
      refuse: (reason) => this.refuse(row, column, text, reason),
    });
  }

  /** For when the user has gone elsewhere: a mistake stays in its cell, and does not hold them back. */
  leave(): void {
    const edit = this.edit();
    if (!edit || this.commit()) return;
    this.edit.set(null);
    this.refuse(edit.row, edit.column, edit.text(), edit.mistake() ?? '');
  }

  cancel(): void {
    const edit = this.edit();
    this.edit.set(null);
    if (edit) this.intend({ kind: 'leaveCell', row: edit.row });
  }

  /** Whether the open editor holds anything but the cell's own text. */
  isChanged(): boolean {
    const edit = this.edit();
    return edit !== null && edit.text().trim() !== edit.column.editor?.text(edit.row);
  }

  /** For when the grid itself is going: the text is neither entered nor lost. */
  abandon(): void {
    const edit = this.edit();
    if (edit && this.isChanged())
      this.refuse(edit.row, edit.column, edit.text(), 'The page was left before this was saved.');
    this.edit.set(null);
  }

  refusalAt(row: GanttRow<Data>, column: GanttColumn<Data>): Refusal | undefined {
    return this.refusals().find((refusal) => isAbout(refusal, row) && refusal.columnId === column.id);
  }

  /** What the user cannot see is not dropped. */
  dismissAmong(rows: readonly GanttRow<Data>[], columns: readonly GanttColumn<Data>[]): void {
    for (const row of rows) for (const column of columns) this.dismiss(row, column);
  }

  refuse(row: GanttRow<Data> | undefined, column: GanttColumn<Data>, text: string, reason: string): void {
    if (row) this.dismiss(row, column);
    this.refused.add({ rowId: row?.id ?? '', columnId: column.id, text, reason }, row, column);
  }

  private dismiss(row: GanttRow<Data>, column: GanttColumn<Data>): void {
    const refusal = this.refusalAt(row, column);
    if (refusal) this.refused.dismiss(refusal);
  }
}
