import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import type { RowBand, ScrollRange } from '@longpole/chart';
import type { GanttTarget, GridIntent } from '../editing/intent';
import type { ColumnFilters, Condition } from '../filter-row/condition';
import { ConditionEditor } from '../filter-row/condition-editor';
import type { RowCursor } from '../gantt/row-cursor';
import { hostSize } from '../scrolling/host-size';
import type { RowSlot } from '../scrolling/row-slot';
import type { GanttRow } from '../source/gantt-source';
import type { GanttColumn } from './column';
import { ColumnHeader } from './column-header';
import { GridBody } from './grid-body';
import { GridKeyboard } from './grid-keyboard';
import type { CheckState } from './grid-row';
import type { SortKey } from './sort';

const HEADER_ROWS = 2;
/** The tree column stays in sight while the others scroll, if that leaves them this much room. */
const LEAST_SCROLLING_WIDTH = 120;

@Component({
  selector: 'lp-tree-grid',
  imports: [ColumnHeader, ConditionEditor, GridBody],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'treegrid',
    tabindex: '0',
    'aria-multiselectable': 'true',
    '[attr.aria-rowcount]': 'cursor().rowCount() + headerRows',
    '[attr.aria-activedescendant]': 'focusInSight() ? focusedCell().id : null',
    '[style.--_columns]': 'template()',
    '[style.--_width.px]': 'fullWidth()',
    '[class.pinned]': 'sight().pinned',
    '[class.editable]': 'editable()',
    '(pointerdown)': 'keyboard().forgetTabs()',
    '(contextmenu)': 'onMenuKey($event)',
    '(scroll)': 'left.set(element.scrollLeft)',
    '(keydown)': 'onKey($event)',
  },
  templateUrl: './tree-grid.html',
  styleUrl: './tree-grid.css',
})
export class TreeGrid<Data> {
  readonly id = input.required<string>();
  readonly cursor = input.required<RowCursor<Data>>();
  readonly slots = input.required<readonly RowSlot<Data>[]>();
  readonly band = input.required<RowBand>();
  /** How far the first slot is scrolled under the header, in pixels. */
  readonly shift = input.required<number>();
  readonly columns = input.required<readonly GanttColumn<Data>[]>();
  readonly editable = input.required<boolean>();
  readonly checkStates = input.required<ReadonlyMap<string, CheckState> | null>();
  readonly sort = model.required<readonly SortKey[]>();
  readonly filters = model.required<ColumnFilters>();
  readonly columnResized = output<{ id: string; width: number }>();
  readonly toggled = output<GanttRow<Data>>();
  readonly activated = output<GanttRow<Data>>();
  readonly intended = output<GridIntent<Data>>();
  readonly menuRequested = output<GanttTarget<Data>>();
  readonly nudged = output<{ dx: number; dy: number }>();

  readonly body = viewChild.required<GridBody<Data>>(GridBody);

  protected readonly headerRows = HEADER_ROWS;
  protected readonly element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly left = signal(0);
  protected readonly template = computed(() =>
    this.columns()
      .map(({ width }) => `${width}px`)
      .join(' '),
  );
  protected readonly fullWidth = computed(() => this.leftOf(this.columns().length));
  protected readonly focusedCell = computed(() => ({
    column: this.cursor().column(),
    id: `${this.id()}-cell-${this.cursor().focused()}-${this.cursor().column()}`,
  }));
  protected readonly focusInSight = computed(() => this.slots().some((slot) => slot.index === this.cursor().focused()));
  private readonly size = hostSize();
  protected readonly pinnedWidth = computed(() => {
    const width = this.columns().find((column) => column.tree)?.width ?? 0;
    return this.size().width - width >= LEAST_SCROLLING_WIDTH ? width : 0;
  });
  protected readonly sight = computed(() => ({
    left: this.left(),
    width: this.size().width,
    pinned: this.left() > 0 && this.pinnedWidth() > 0,
  }));
  protected readonly keyboard = computed(
    () =>
      new GridKeyboard<Data>({
        cursor: this.cursor(),
        editing: this.body().editing,
        page: () => ({ first: this.band().first, count: Math.max(1, this.band().count - 2) }),
        isEditable: this.editable,
        edit: (overtyping) => this.edit(overtyping),
        intend: (intent) => this.intended.emit(intent),
        toggle: (row) => this.toggled.emit(row),
        activate: (row) => this.activated.emit(row),
      }),
  );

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

  edit(overtyping: boolean): boolean {
    this.reveal(this.cursor().column());
    return this.body().edit(overtyping);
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

  /** A checkbox that kept the focus would keep the keys from the grid. */
  protected intend(intent: GridIntent<Data>): void {
    if (intent.kind === 'check') this.focus();
    this.intended.emit(intent);
  }

  protected onKey(event: KeyboardEvent): void {
    if (event.target !== this.element && !this.body().holds(event.target)) return;
    const column = this.cursor().column();
    if (!this.keyboard().press(event)) return;
    event.preventDefault();
    if (this.cursor().column() !== column) this.reveal(this.cursor().column());
  }

  /** The menu key, or Shift+F10. */
  protected onMenuKey(event: MouseEvent): void {
    if (event.target !== this.element || !this.editable()) return;
    event.preventDefault();
    this.menuRequested.emit(this.body().focusedTarget());
  }

  private reveal(column: number): void {
    const covered = column > this.cursor().treeColumn() ? this.pinnedWidth() : 0;
    this.scrollTo(
      Math.min(this.leftOf(column) - covered, Math.max(this.element.scrollLeft, this.leftOf(column + 1) - this.size().width)),
    );
  }

  private leftOf(column: number): number {
    return this.columns()
      .slice(0, column)
      .reduce((sum, { width }) => sum + width, 0);
  }
}
