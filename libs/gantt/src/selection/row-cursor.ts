import { computed, linkedSignal, type Signal, signal, type WritableSignal } from '@angular/core';
import { clamp } from '@longpole/chart';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';
import type { GanttSource } from '../model/gantt-source';
import type { Merging } from '../model/merging';
import type { RowSlot } from '../scrolling/row-slot';
import { flipRow, isSelected, NO_SELECTION, type RowSelection } from './selection';

/** The focus, selection and hover that the grid and the timeline share. */
export class RowCursor<Data> {
  readonly hovered = signal<number | null>(null);
  readonly rowCount = computed(() => this.source().rowCount());
  readonly focusedRow = computed(() => {
    const index = this.focused();
    return index === null ? undefined : this.source().rowAt(index);
  });
  readonly treeColumn = computed(() =>
    Math.max(
      0,
      this.columns().findIndex((column) => column.tree),
    ),
  );
  private readonly chosenColumn = linkedSignal(this.treeColumn);
  /** The place of the focused cell's column. */
  readonly column = computed(() => Math.min(this.chosenColumn(), this.columns().length - 1));

  constructor(
    readonly source: Signal<GanttSource<Data>>,
    readonly columns: Signal<readonly GanttColumn<Data>[]>,
    readonly focused: WritableSignal<number | null>,
    readonly selection: WritableSignal<RowSelection>,
    readonly merging: Signal<Merging<Data>>,
    private readonly reveal: (index: number) => void,
    private readonly permits: (row: GanttRow<Data> | null, selection: RowSelection) => boolean,
  ) {}

  /** With nothing else selected, the focused row is the selection. */
  isSelected({ index, row }: Omit<RowSlot<Data>, 'key'>): boolean {
    if (this.selection() === NO_SELECTION) return index === this.focused();
    return row !== undefined && isSelected(this.selection(), row);
  }

  stateOf(slot: RowSlot<Data>): 'selected' | 'hovered' | 'group' | null {
    if (this.isSelected(slot)) return this.selection().columns ? 'hovered' : 'selected';
    if (slot.index === this.hovered()) return 'hovered';
    return slot.row?.kind === 'group' ? 'group' : null;
  }

  /** False if there are no rows, or the host prevents it. */
  moveTo(wantedRow: number, wantedColumn = this.column(), extend = false): boolean {
    if (this.rowCount() === 0) return false;
    const index = clamp(wantedRow, 0, this.rowCount() - 1);
    const row = this.source().rowAt(index) ?? null;
    const column = this.landing(row, clamp(wantedColumn, 0, this.columns().length - 1));
    const selection = extend ? this.extended(this.selection(), index, column) : NO_SELECTION;
    if ((index !== this.focused() || selection !== this.selection()) && !this.permits(row, selection))
      return false;
    this.selection.set(selection);
    this.chosenColumn.set(column);
    this.focused.set(index);
    this.reveal(index);
    return true;
  }

  /** A click on the timeline has no column, and picks the row. */
  click(
    { index, row }: RowSlot<Data>,
    { shiftKey, ctrlKey, metaKey }: MouseEvent,
    column = this.treeColumn(),
  ): void {
    if (!row || !(ctrlKey || metaKey)) return void this.moveTo(index, column, shiftKey);
    const former = this.selection() === NO_SELECTION ? this.focusedRow() : undefined;
    const selection = flipRow(former ? flipRow(this.selection(), former) : this.selection(), row);
    if (!this.permits(row, selection)) return;
    this.selection.set(selection);
    this.focused.set(index);
  }

  /** Before a menu or a drag, which act on the selection if they begin within it. */
  include(slot: RowSlot<Data>, column?: number): void {
    if (!this.isSelected(slot)) this.moveTo(slot.index, column);
  }

  selectAll(): void {
    const selection: RowSelection = { ...NO_SELECTION, every: 'undimmed' };
    if (this.permits(null, selection)) this.selection.set(selection);
  }

  /** The focus rests on the first column of a merge, and a step to the right clears it. */
  private landing(row: GanttRow<Data> | null, place: number): number {
    if (!row) return place;
    const [first, last] = this.merging().reachAt(row, place);
    const isLeaving = place > first && row.index === this.focused() && this.column() === first;
    return isLeaving && last + 1 < this.columns().length ? last + 1 : first;
  }

  private extended({ range, columns }: RowSelection, index: number, column: number): RowSelection {
    const anchor = columns?.[0] ?? this.column();
    const wholeRows = [anchor, column].every((place) => this.columns()[place]?.handle);
    return {
      ...NO_SELECTION,
      range: [range?.[0] ?? this.focused() ?? index, index],
      columns: wholeRows ? null : [anchor, column],
    };
  }
}
