import { computed, linkedSignal, type Signal, signal, type WritableSignal } from '@angular/core';
import { clamp } from '@longpole/chart';
import type { GanttColumn } from '../grid/column';
import { flipRow, isSelected, NO_SELECTION, type RowSelection } from '../grid/selection';
import type { RowSlot } from '../scrolling/row-slot';
import type { GanttSource } from '../source/gantt-source';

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
    private readonly reveal: (index: number) => void,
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

  moveTo(wantedRow: number, wantedColumn = this.column(), extend = false): void {
    if (this.rowCount() === 0) return;
    const index = clamp(wantedRow, 0, this.rowCount() - 1);
    const column = clamp(wantedColumn, 0, this.columns().length - 1);
    this.selection.update((selection) => (extend ? this.extended(selection, index, column) : NO_SELECTION));
    this.chosenColumn.set(column);
    this.focused.set(index);
    this.reveal(index);
  }

  /** A click on the timeline has no column, and picks the row. */
  click({ index, row }: RowSlot<Data>, { shiftKey, ctrlKey, metaKey }: MouseEvent, column = this.treeColumn()): void {
    if (!row || !(ctrlKey || metaKey)) return this.moveTo(index, column, shiftKey);
    const former = this.selection() === NO_SELECTION ? this.focusedRow() : undefined;
    this.selection.update((selection) => flipRow(former ? flipRow(selection, former) : selection, row));
    this.focused.set(index);
  }

  /** Before a menu or a drag, which act on the selection if they begin within it. */
  include(slot: RowSlot<Data>, column?: number): void {
    if (!this.isSelected(slot)) this.moveTo(slot.index, column);
  }

  selectAll(): void {
    this.selection.set({ ...NO_SELECTION, every: 'undimmed' });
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
