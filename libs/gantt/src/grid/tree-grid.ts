import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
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
import type { CellEditing } from '../editing/cell-editing';
import type { GanttTarget, GridIntent } from '../editing/intent';
import { TypeAhead } from '../editing/type-ahead';
import type { BeforeDrag, BeforeEdit } from '../embedding/before-event';
import type { CellTemplates } from '../embedding/templates';
import type { GanttColumn } from '../model/column';
import type { ColumnFilters } from '../model/condition';
import type { GanttRow } from '../model/gantt-row';
import type { SortKey } from '../model/sort';
import { hostSize } from '../scrolling/host-size';
import type { RowSlot } from '../scrolling/row-slot';
import type { RowCursor } from '../selection/row-cursor';
import { fittedWidth } from './column-fit';
import { ColumnLayout } from './column-layout';
import { GridBody } from './grid-body';
import { extraHeaderRows, GridHeader } from './grid-header';
import { GridKeyboard } from './grid-keyboard';
import type { CheckState } from './grid-row';
import { TotalsRow } from './totals-row';

@Component({
  selector: 'lp-tree-grid',
  imports: [GridBody, GridHeader, TotalsRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'treegrid',
    tabindex: '0',
    'aria-multiselectable': 'true',
    '[attr.aria-rowcount]': 'rowCount()',
    '[attr.aria-activedescendant]': 'focusInSight() ? focusedCell().id : null',
    '[style.--_columns]': 'template()',
    '[style.--_width.px]': 'layout().fullWidth',
    '[style.--_sight-width.px]': 'layout().sightWidth',
    '[style.--_frozen-width.px]': 'layout().frozenWidth.left',
    '[class.more-left]': 'left() > 0',
    '[class.more-right]': 'left() + layout().sightWidth < layout().fullWidth',
    '[class.editable]': 'editable()',
    '(pointerdown)': 'keyboard().forgetTabs()',
    '(focusout)': 'onBlur($event)',
    '(window:pagehide)': 'abandonText()',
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
  readonly hasMenu = input.required<boolean>();
  readonly wrapped = input.required<boolean>();
  readonly templates = input.required<CellTemplates<Data>>();
  readonly totals = input.required<Readonly<Partial<Record<string, string>>> | null>();
  readonly checkStates = input.required<ReadonlyMap<string, CheckState> | null>();
  readonly sort = model.required<readonly SortKey[]>();
  readonly filters = model.required<ColumnFilters>();
  readonly columnResized = output<{ id: string; width: number }>();
  readonly columnsReordered = output<string[]>();
  readonly columnMenuRequested = output<GanttTarget<Data> & { column: GanttColumn<Data> }>();
  readonly beforeEdit = output<BeforeEdit<Data>>();
  readonly beforeDrag = output<BeforeDrag<Data>>();
  readonly toggled = output<GanttRow<Data>>();
  readonly activated = output<GanttRow<Data>>();
  readonly intended = output<GridIntent<Data>>();
  readonly menuRequested = output<GanttTarget<Data>>();
  readonly nudged = output<{ dx: number; dy: number }>();

  readonly body = viewChild.required<GridBody<Data>>(GridBody);

  protected readonly headerRows = computed(() => 1 + extraHeaderRows(this.columns()).count);
  protected readonly rowCount = computed(
    () => this.headerRows() + this.cursor().rowCount() + (this.totals() ? 1 : 0),
  );
  protected readonly element: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly left = signal(0);
  protected readonly template = computed(() =>
    this.columns()
      .map(({ width }) => `${width}px`)
      .join(' '),
  );
  protected readonly focusedCell = computed(() => ({
    column: this.cursor().column(),
    id: `${this.id()}-cell-${this.cursor().focused()}-${this.cursor().column()}`,
  }));
  protected readonly focusInSight = computed(() =>
    this.slots().some((slot) => slot.index === this.cursor().focused()),
  );
  private readonly size = hostSize();
  private readonly width = computed(() => this.size().width);
  protected readonly layout = computed(() => new ColumnLayout(this.columns(), this.width()));
  protected readonly keyboard = computed(
    () =>
      new GridKeyboard<Data>({
        cursor: this.cursor(),
        editing: this.body().editing,
        page: () => ({ first: this.band().first, count: Math.max(1, this.band().count - 2) }),
        rowsInSight: () => this.slots().flatMap(({ row }) => row ?? []),
        isEditable: this.editable,
        edit: (overtyping) => this.edit(overtyping),
        tick: () => this.body().tick(),
        follow: () => this.body().follow(),
        intend: (intent) => this.intended.emit(intent),
        toggle: (row) => this.toggled.emit(row),
        activate: (row) => this.activated.emit(row),
      }),
  );

  protected readonly typeAhead = new TypeAhead({
    lacksRow: () =>
      this.editable() && this.cursor().rowCount() > 0 && !this.cursor().focusedRow() && !this.editing?.open(),
    lacksFocus: () => this.cursor().focused() === null,
    press: (key) => void (this.press(key) || this.body().box().type(key)),
    refuse: (text, reason) =>
      this.editing?.refuse(undefined, this.columns()[this.cursor().column()], text, reason),
  });
  /** It is noted here since the body has gone by the time that the grid is destroyed. */
  private editing?: CellEditing<Data>;

  readonly scrollRange = computed<ScrollRange>(() => ({
    position: this.left(),
    visible: this.size().width,
    total: this.layout().fullWidth,
  }));

  constructor() {
    let known: string[] | undefined;
    afterRenderEffect(() => {
      const ids = this.columns().map(({ id }) => id);
      const added = ids.filter((id) => known?.includes(id) === false);
      known = ids;
      if (added.length === 1) untracked(() => this.reveal(ids.indexOf(added[0])));
    });
    afterRenderEffect(() => {
      this.editing = this.body().editing;
      if (this.typeAhead.isHolding() && this.cursor().focusedRow()) untracked(() => this.typeAhead.release());
    });
    // The rows keep a press to themselves, and move the focus with it.
    this.element.addEventListener('pointerdown', () => this.typeAhead.abandon(), { capture: true });
    inject(DestroyRef).onDestroy(() => this.abandonText());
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

  hasUnsavedText(): boolean {
    return this.typeAhead.isHolding() || (this.editing?.isChanged() ?? false);
  }

  fitColumn(id: string): void {
    const width = fittedWidth(this.element, id);
    if (width !== null) this.columnResized.emit({ id, width });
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
    if (this.typeAhead.hold(event) || this.press(event)) event.preventDefault();
  }

  /** Another window taking the focus is no reason to give up held keys. */
  protected onBlur({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Node && !this.element.contains(relatedTarget)) this.typeAhead.abandon();
  }

  protected abandonText(): void {
    this.typeAhead.abandon();
    this.editing?.abandon();
  }

  /** The menu key, or Shift+F10. */
  protected onMenuKey(event: MouseEvent): void {
    if (event.target !== this.element || !this.hasMenu()) return;
    event.preventDefault();
    this.menuRequested.emit(this.body().focusedTarget());
  }

  reveal(column: number): void {
    this.scrollTo(this.layout().scrollShowing(column, this.element.scrollLeft));
  }

  /** True if the key is used up. */
  private press(key: KeyboardEvent): boolean {
    const column = this.cursor().column();
    const isUsed = this.keyboard().press(key);
    if (isUsed && this.cursor().column() !== column) this.reveal(this.cursor().column());
    return isUsed;
  }
}
