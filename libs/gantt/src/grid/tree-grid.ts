import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  linkedSignal,
  model,
  output,
  signal,
  untracked,
} from '@angular/core';
import { clamp, type ScrollRange } from '@longpole/chart';
import type { ColumnFilters, Condition } from '../filter-row/condition';
import { ConditionEditor } from '../filter-row/condition-editor';
import type { RowCursor } from '../gantt/row-cursor';
import { hostSize } from '../scrolling/host-size';
import type { RowSlot } from '../scrolling/row-slot';
import type { GanttRow } from '../source/gantt-source';
import type { GanttColumn } from './column';
import { ColumnHeader } from './column-header';
import { commandOf } from './grid-keys';
import { GridRow } from './grid-row';
import type { SortKey } from './sort';

const HEADER_ROWS = 2;
/** The tree column stays in sight while the others scroll, if that leaves them this much room. */
const LEAST_SCROLLING_WIDTH = 120;

@Component({
  selector: 'lp-tree-grid',
  imports: [ColumnHeader, ConditionEditor, GridRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'treegrid',
    tabindex: '0',
    'aria-multiselectable': 'true',
    '[attr.aria-rowcount]': 'cursor().rowCount() + headerRows',
    '[attr.aria-activedescendant]': 'focusInSight() ? focusedCell().id : null',
    '[style.--_columns]': 'template()',
    '[style.--_width.px]': 'fullWidth()',
    '[class.pinned]': 'left() > 0 && pinnedWidth() > 0',
    '(scroll)': 'left.set(element.scrollLeft)',
    '(keydown)': 'onKey($event)',
  },
  templateUrl: './tree-grid.html',
  styleUrls: ['../gantt/row-states.css', './tree-grid.css'],
})
export class TreeGrid<Data> {
  readonly id = input.required<string>();
  readonly cursor = input.required<RowCursor<Data>>();
  readonly slots = input.required<readonly RowSlot<Data>[]>();
  /** How far the first slot is scrolled under the header, in pixels. */
  readonly shift = input.required<number>();
  readonly columns = input.required<readonly GanttColumn<Data>[]>();
  readonly sort = model.required<readonly SortKey[]>();
  readonly filters = model.required<ColumnFilters>();
  readonly columnResized = output<{ id: string; width: number }>();
  readonly toggled = output<GanttRow<Data>>();
  readonly activated = output<GanttRow<Data>>();

  protected readonly headerRows = HEADER_ROWS;
  protected readonly element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly left = signal(0);
  protected readonly template = computed(() =>
    this.columns()
      .map(({ width }) => `${width}px`)
      .join(' '),
  );
  protected readonly fullWidth = computed(() => this.leftOf(this.columns().length));
  private readonly treeColumn = computed(() =>
    Math.max(
      0,
      this.columns().findIndex((column) => column.tree),
    ),
  );
  protected readonly focusedColumn = linkedSignal(this.treeColumn);
  protected readonly focusedCell = computed(() => ({
    column: Math.min(this.focusedColumn(), this.columns().length - 1),
    id: `${this.id()}-cell-${this.cursor().focused()}-${this.focusedColumn()}`,
  }));
  protected readonly focusInSight = computed(() => this.slots().some((slot) => slot.index === this.cursor().focused()));
  private readonly size = hostSize();
  protected readonly pinnedWidth = computed(() => {
    const width = this.columns().find((column) => column.tree)?.width ?? 0;
    return this.size().width - width >= LEAST_SCROLLING_WIDTH ? width : 0;
  });

  readonly scrollRange = computed<ScrollRange>(() => ({
    position: this.left(),
    visible: this.size().width,
    total: this.fullWidth(),
  }));

  constructor() {
    let known: string[] | undefined;
    afterRenderEffect(() => {
      const ids = this.columns().map(({ id }) => id);
      const added = ids.filter((id) => known?.includes(id) === false);
      known = ids;
      if (added.length === 1) untracked(() => this.reveal(ids.indexOf(added[0])));
    });
  }

  scrollTo(left: number): void {
    this.element.scrollLeft = left;
  }

  scrollBy(pixels: number): void {
    this.element.scrollLeft += pixels;
  }

  focus(): void {
    // The ring is for those who steer by keys, and appears at the first one.
    this.element.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  }

  protected setFilter(id: string, condition: Condition | null): void {
    const { [id]: former, ...others } = this.filters();
    if (former || condition) this.filters.set(condition ? { ...others, [id]: condition } : others);
  }

  protected toggle(row: GanttRow<Data>): void {
    this.cursor().moveTo(row.index);
    this.focus();
    this.toggled.emit(row);
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.target !== this.element || event.altKey) return;
    const cursor = this.cursor();
    const row = cursor.focusedRow();
    const command = commandOf(event.key, {
      index: cursor.focused() ?? (this.slots().at(0)?.index ?? 0) - 1,
      row,
      inTreeColumn: this.focusedCell().column === this.treeColumn(),
      rowCount: cursor.rowCount(),
      rowsPerPage: Math.max(1, this.slots().length - 2),
    });
    if (!command) return;
    event.preventDefault();
    if (command.kind === 'focusRow') cursor.moveTo(command.index, event.shiftKey);
    else if (command.kind === 'moveColumn') this.focusColumn(this.focusedCell().column + command.by);
    else if (row) (command.kind === 'toggle' ? this.toggled : this.activated).emit(row);
  }

  private focusColumn(wanted: number): void {
    const column = clamp(wanted, 0, this.columns().length - 1);
    this.focusedColumn.set(column);
    this.reveal(column);
  }

  private reveal(column: number): void {
    const covered = column > this.treeColumn() ? this.pinnedWidth() : 0;
    this.scrollTo(Math.min(this.leftOf(column) - covered, Math.max(this.left(), this.leftOf(column + 1) - this.size().width)));
  }

  private leftOf(column: number): number {
    return this.columns()
      .slice(0, column)
      .reduce((sum, { width }) => sum + width, 0);
  }
}
