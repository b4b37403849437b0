import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import type { RowBand } from '@longpole/chart';
import { CellEditing } from '../editing/cell-editing';
import type { GanttTarget, GridIntent } from '../editing/intent';
import { GANTT_REFUSALS, isAbout, MemoryRefusals } from '../editing/refusal-store';
import { EditorBox } from '../editors/editor-box';
import { type BeforeDrag, type BeforeEdit, permits } from '../embedding/before-event';
import type { CellTemplates } from '../embedding/templates';
import { edgeSpeed, trackPointer } from '../gestures/pointer-tracking';
import { type RowDrop, rowDropAt } from '../gestures/row-drag';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';
import type { RowSlot } from '../scrolling/row-slot';
import type { RowCursor } from '../selection/row-cursor';
import { openableAddress } from './cell';
import type { ColumnLayout } from './column-layout';
import { type CheckState, GridRow, indentOf } from './grid-row';

/** The room that an editor has at least, and that the twisty takes before a name. */
const LEAST_EDITOR_WIDTH = 132;
const LEAST_TALL_EDITOR_WIDTH = 240;
const TWISTY_WIDTH = 16;
const CHECKBOX_WIDTH = 22;
/** A message this near the foot of the grid goes above its cell. */
const MESSAGE_ROWS = 5;
/** So does one that would cover the focused cell, if there are this many rows to lie over. */
const LEAST_ROWS_ABOVE = 3;

/** The grid's rows, what the pointer does on them, and the editor that lies over them. */
@Component({
  selector: 'lp-grid-body',
  imports: [EditorBox, GridRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'rowgroup',
    '(pointerleave)': 'cursor().hovered.set(null)',
    '(contextmenu)': 'requestMenu($event)',
  },
  templateUrl: './grid-body.html',
  styleUrls: ['../styles/row-states.css', './grid-body.css'],
})
export class GridBody<Data> {
  readonly cursor = input.required<RowCursor<Data>>();
  readonly slots = input.required<readonly RowSlot<Data>[]>();
  readonly band = input.required<RowBand>();
  readonly shift = input.required<number>();
  readonly layout = input.required<ColumnLayout<Data>>();
  /** How far the columns are scrolled. */
  readonly scroll = input.required<number>();
  readonly templates = input.required<CellTemplates<Data>>();
  readonly wrapped = input.required<boolean>();
  readonly hasMenu = input.required<boolean>();
  readonly headerRows = input.required<number>();
  readonly focusedCell = input.required<{ column: number; id: string }>();
  readonly editable = input.required<boolean>();
  /** What has been typed with no row to take it. */
  readonly heldText = input.required<string>();
  readonly checkStates = input.required<ReadonlyMap<string, CheckState> | null>();
  readonly beforeEdit = output<BeforeEdit<Data>>();
  readonly beforeDrag = output<BeforeDrag<Data>>();
  readonly intended = output<GridIntent<Data>>();
  readonly toggled = output<GanttRow<Data>>();
  readonly activated = output<GanttRow<Data>>();
  readonly menuRequested = output<GanttTarget<Data>>();
  readonly appendRequested = output();
  readonly nudged = output<{ dx: number; dy: number }>();
  /** The editor is about to go, and the focus with it. */
  readonly editorClosing = output();

  private readonly refusals = inject(GANTT_REFUSALS, { optional: true }) ?? new MemoryRefusals();
  readonly editing = new CellEditing<Data>(this.refusals, (intent) => {
    this.closeEditor();
    this.intended.emit(intent);
  });

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  readonly box = viewChild.required(EditorBox);

  protected readonly drop = signal<RowDrop<Data> | null>(null);
  protected readonly editorPlace = computed(() => {
    const edit = this.editing.open();
    return edit && this.placeOf(this.cursor().focusedRow() ?? edit.row, edit.column.id);
  });
  /**
   * The open editor's mistake, or else the latest refusal, for as long as the focus is on its row or the
   * next.
   */
  protected readonly message = computed(() => {
    const place = this.editorPlace();
    const mistake = this.editing.open()?.mistake();
    const refusal = this.editing.latestRefusal();
    if (place && mistake) return { ...place, text: mistake };
    const row = refusal && this.slots().find((slot) => slot.row && isAbout(refusal, slot.row))?.row;
    if (
      !row ||
      !this.cursor()
        .columns()
        .some(({ id }) => id === refusal.columnId)
    )
      return null;
    const rowsBelow = (this.cursor().focused() ?? row.index) - row.index;
    if (Math.abs(rowsBelow) > 1) return null;
    const cell = this.placeOf(row, refusal.columnId);
    const hasRoomAbove = row.index - this.band().first >= LEAST_ROWS_ABOVE;
    return { ...cell, low: cell.low || (rowsBelow > 0 && hasRoomAbove), text: refusal.reason };
  });
  /** The first that is wholly in sight. */
  protected readonly topRow = computed(() => this.band().first + Math.sign(this.shift()));
  protected readonly endsInSight = computed(() => this.slots().length < this.band().count);

  /** Opens the focused cell's editor. */
  edit(overtyping: boolean): boolean {
    const cell = this.editableCell();
    if (!cell || !permits(this.beforeEdit, cell) || !this.editing.begin(cell.row, cell.column, overtyping))
      return false;
    this.cursor().moveTo(cell.row.index);
    const edit = this.editing.open();
    if (edit) this.box().show(edit);
    return true;
  }

  /** Flips the focused cell's tick. False if it has none that can be edited. */
  tick(): boolean {
    const cell = this.editableCell();
    const ticked = cell?.column.tick?.(cell.row);
    if (!cell || typeof ticked !== 'boolean') return false;
    if (permits(this.beforeEdit, cell)) this.editing.enter(cell.row, cell.column, ticked ? 'No' : 'Yes');
    return true;
  }

  /** Follows the focused cell's link. False if it has none. */
  follow(): boolean {
    const cursor = this.cursor();
    const row = cursor.focusedRow();
    const address = row && openableAddress(cursor.columns()[cursor.column()].link?.(row));
    if (address) window.open(address, '_blank', 'noopener,noreferrer');
    return Boolean(address);
  }

  holds(target: EventTarget | null): boolean {
    return this.box().contains(target);
  }

  /** The focused cell, for a menu that was asked for by key. */
  focusedTarget(): GanttTarget<Data> {
    const cursor = this.cursor();
    const cell = this.element.querySelector('.focused') ?? this.element;
    const { left, top } = cell.getBoundingClientRect();
    return {
      clientX: left + TWISTY_WIDTH,
      clientY: top + this.band().rowHeight,
      row: cursor.focusedRow() ?? null,
      column: cursor.columns()[cursor.column()],
    };
  }

  /** Another window taking the focus is no reason to close the editor. */
  protected onEditorBlur({ relatedTarget }: FocusEvent): void {
    if (!this.holds(relatedTarget) && !this.holds(document.activeElement)) this.leaveEditor();
  }

  protected press(slot: RowSlot<Data>, event: PointerEvent): void {
    const cursor = this.cursor();
    const column = this.columnAt(event);
    const isHandle = cursor.columns()[column].handle && this.editable();
    const isPlain = event.button === 0 && !(event.shiftKey || event.ctrlKey || event.metaKey);
    // A finger scrolls, unless it is on the handle of a row that it has tapped.
    if (!isPlain || (event.pointerType === 'touch' && !(isHandle && cursor.isSelected(slot)))) return;
    if ((event.target as Element).closest('a, button, input')) return;
    event.stopPropagation();
    this.leaveEditor();
    if (isHandle) cursor.include(slot, column);
    else cursor.moveTo(slot.index, column);
    trackPointer(event, this.element, {
      begin: () =>
        cursor.isSelected(slot) &&
        (!isHandle || permits(this.beforeDrag, { row: slot.row ?? null, part: 'row' })),
      move: (to) => {
        if (isHandle) this.drop.set(rowDropAt(cursor, this.rowPositionOf(to)));
        else cursor.moveTo(Math.floor(this.rowPositionOf(to)), this.columnAt(to), true);
      },
      scroll: ({ clientY }) => {
        const { top, bottom } = this.element.getBoundingClientRect();
        const dy = edgeSpeed(clientY, top, bottom);
        if (dy) this.nudged.emit({ dx: 0, dy });
        return dy !== 0;
      },
      end: (dropped) => {
        const drop = this.drop();
        this.drop.set(null);
        if (dropped && drop) this.intended.emit(drop);
      },
    });
  }

  protected open({ row }: RowSlot<Data>): void {
    if (row && !(row.index === this.cursor().focused() && this.edit(false))) this.activated.emit(row);
  }

  protected tickAt({ index }: RowSlot<Data>, column: number): void {
    this.leaveEditor();
    this.editorClosing.emit();
    if (this.cursor().moveTo(index, column)) this.tick();
  }

  protected requestMenu(event: MouseEvent): void {
    if (!this.hasMenu() || this.holds(event.target)) return;
    event.preventDefault();
    event.stopPropagation();
    const slot = this.slots().find(({ index }) => index === Math.floor(this.rowPositionOf(event)));
    if (slot) this.cursor().include(slot, this.columnAt(event));
    const column = slot && this.cursor().columns()[this.columnAt(event)];
    this.menuRequested.emit({
      clientX: event.clientX,
      clientY: event.clientY,
      row: slot?.row ?? null,
      column,
    });
  }

  protected columnAt(event: MouseEvent): number {
    const cursor = this.cursor();
    const place = this.layout().placeAt(
      event.clientX - this.element.getBoundingClientRect().left,
      this.scroll(),
    );
    const row = this.slots()[Math.floor(this.rowPositionOf(event)) - this.band().first]?.row;
    if (!row) return place;
    return cursor.merging().styleOf(row)?.heading
      ? cursor.treeColumn()
      : cursor.merging().reachAt(row, place)[0];
  }

  /** The cell whose value the focused one shows, if it can be edited now. */
  private editableCell(): { row: GanttRow<Data>; column: GanttColumn<Data> } | null {
    const cursor = this.cursor();
    const focused = cursor.focusedRow();
    if (!focused || !this.editable() || this.editing.open()) return null;
    const merging = cursor.merging();
    const place = merging.styleOf(focused)?.heading
      ? cursor.treeColumn()
      : merging.reachAt(focused, cursor.column())[0];
    const row = merging.topRowAt(focused, place);
    const column = cursor.columns()[place];
    return (column.editor?.text(row) ?? null) === null ? null : { row, column };
  }

  private leaveEditor(): void {
    if (!this.editing.open()) return;
    this.editing.leave();
    this.closeEditor();
  }

  private closeEditor(): void {
    if (this.holds(document.activeElement)) this.editorClosing.emit();
    this.box().clear();
  }

  private rowPositionOf({ clientY }: MouseEvent): number {
    const { top, height } = this.element.getBoundingClientRect();
    const y = Math.max(0, Math.min(clientY - top, height - 1));
    return this.band().first + (y + this.shift()) / this.band().rowHeight;
  }

  private extentOf(row: GanttRow<Data>, columnId: string): { left: number; width: number } {
    const layout = this.layout();
    const merging = this.cursor().merging();
    const place = layout.placed.findIndex(({ column }) => column.id === columnId);
    if (place < 0) return { left: 0, width: 0 };
    if (merging.styleOf(row)?.heading) return { left: this.scroll(), width: layout.sightWidth };
    const covered = layout.placed.slice(place, merging.reachAt(row, place)[1] + 1);
    return {
      left: layout.leftOf(place, this.scroll()),
      width: covered.reduce((sum, { column }) => sum + column.width, 0),
    };
  }

  private placeOf(
    row: GanttRow<Data>,
    columnId: string,
  ): { left: number; top: number; width: number; low: boolean } {
    const cell = this.extentOf(row, columnId);
    const isTree = this.cursor().columns()[this.cursor().treeColumn()].id === columnId;
    const inset = isTree
      ? indentOf(row, cell.width) + TWISTY_WIDTH + (this.checkStates() ? CHECKBOX_WIDTH : 0)
      : 0;
    const kind = this.editing.open()?.column.editor?.kind;
    const least = kind === 'longText' || kind === 'choices' ? LEAST_TALL_EDITOR_WIDTH : LEAST_EDITOR_WIDTH;
    const width = Math.min(Math.max(cell.width - inset, least), this.layout().sightWidth);
    const { first, count, rowHeight } = this.band();
    const line = Math.max(-2, Math.min(row.index - first, count + 1));
    const left = Math.min(cell.left + inset, this.scroll() + this.layout().sightWidth - width);
    return { left, width, top: line * rowHeight, low: line > Math.max(MESSAGE_ROWS, count - MESSAGE_ROWS) };
  }
}
