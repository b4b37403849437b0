import { computed, type Signal, signal, type WritableSignal } from '@angular/core';
import { clamp } from '@longpole/chart';
import { extendTo, flipRow, isSelected, NO_SELECTION, type RowSelection } from '../grid/selection';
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

  constructor(
    private readonly source: Signal<GanttSource<Data>>,
    readonly focused: WritableSignal<number | null>,
    private readonly selection: WritableSignal<RowSelection>,
    private readonly reveal: (index: number) => void,
  ) {}

  /** With nothing else selected, the focused row is the selection. */
  isSelected({ index, row }: RowSlot<Data>): boolean {
    if (this.selection() === NO_SELECTION) return index === this.focused();
    return row !== undefined && isSelected(this.selection(), row);
  }

  stateOf(slot: RowSlot<Data>): 'selected' | 'hovered' | 'group' | null {
    if (this.isSelected(slot)) return 'selected';
    if (slot.index === this.hovered()) return 'hovered';
    return slot.row?.kind === 'group' ? 'group' : null;
  }

  moveTo(wanted: number, extend = false): void {
    if (this.rowCount() === 0) return;
    const index = clamp(wanted, 0, this.rowCount() - 1);
    this.selection.update((selection) => (extend ? extendTo(selection, this.focused() ?? index, index) : NO_SELECTION));
    this.focused.set(index);
    this.reveal(index);
  }

  click({ index, row }: RowSlot<Data>, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    if (!row || !(ctrlKey || metaKey)) return this.moveTo(index, shiftKey);
    const former = this.selection() === NO_SELECTION ? this.focusedRow() : undefined;
    this.selection.update((selection) => flipRow(former ? flipRow(selection, former.id) : selection, row.id));
    this.focused.set(index);
  }
}
