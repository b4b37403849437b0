import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  model,
  output,
  type TemplateRef,
  untracked,
  viewChild,
} from '@angular/core';
import type { Instant } from '@longpole/calendar';
import {
  clamp,
  fitted,
  type Period,
  showsTimeOff,
  type TimeScale,
  USUAL_TIERS,
  WHOLE_DAY,
} from '@longpole/chart';
import type { DragAdviser, GanttIntent, GanttTarget } from '../editing/intent';
import {
  type BeforeDrag,
  type BeforeEdit,
  type BeforeSelect,
  type BeforeToggle,
  permits,
} from '../embedding/before-event';
import { ItemMenu } from '../embedding/item-menu';
import { GANTT_MENU_ITEMS } from '../embedding/menu-items';
import type { CellTemplates, RowContext } from '../embedding/templates';
import { TouchPresses } from '../gestures/touch-presses';
import { extraHeaderRows } from '../grid/grid-header';
import type { CheckState } from '../grid/grid-row';
import { TreeGrid } from '../grid/tree-grid';
import { type CellMerge, type Density, LINE_HEIGHT, rowHeightOf, type RowStyle } from '../model/appearance';
import type { GanttColumn } from '../model/column';
import { type ColumnFilters, type Condition, withCondition } from '../model/condition';
import type { GanttRow } from '../model/gantt-row';
import type { Arrangement, GanttSource } from '../model/gantt-source';
import { Merging } from '../model/merging';
import type { SortKey } from '../model/sort';
import { Drag } from '../scrolling/drag';
import { hostSize } from '../scrolling/host-size';
import { RowViewport } from '../scrolling/row-viewport';
import { Scrollbar } from '../scrolling/scrollbar';
import { TouchPan } from '../scrolling/touch-pan';
import { wheelTravel } from '../scrolling/wheel';
import { RowCursor } from '../selection/row-cursor';
import { NO_SELECTION } from '../selection/selection';
import type { TimeMarker } from '../timeline/marker-layer';
import { TimeViewport } from '../timeline/time-viewport';
import { type Highlight, Timeline } from '../timeline/timeline';

const HEADER_ROW_HEIGHT = 28;
const TOTALS_HEIGHT = 30;
const SCROLLBAR_SIZE = 12;
const LEAST_PANE_WIDTH = 120;
/** Until the splitter is moved, the grid shows the whole columns that fit in this share of the width. */
const USUAL_GRID_SHARE = 0.48;
const ZOOM_STEP = 1.6;
const WHEEL_PIXELS_PER_ZOOM_STEP = 120;

let instances = 0;

/**
 * A tree grid beside a timeline. Only the rows and the time in sight exist, so their number does not matter.
 */
@Component({
  selector: 'lp-gantt',
  imports: [Drag, ItemMenu, Scrollbar, Timeline, TouchPan, TouchPresses, TreeGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[style.--_row-height.px]': 'rowHeight()',
    '[style.--_header-height.px]': 'headerHeight()',
    '[style.--_totals-height.px]': 'totalsHeight()',
    '[style.--_text-lines]': 'textLines()',
    '[style.--_line-height.px]': 'lineHeight',
    '[style.--_scrollbar-size.px]': 'scrollbarSize',
    '[style.--_grid-width.px]': 'shownGridWidth()',
  },
  templateUrl: './gantt.html',
  styleUrl: './gantt.css',
})
export class Gantt<Data> {
  readonly source = input.required<GanttSource<Data>>();
  readonly columns = input.required<readonly GanttColumn<Data>[]>();
  /** The time that "fit" shows. */
  readonly span = input.required<Period>();
  readonly label = input('Tasks');
  readonly density = input<Density>('normal');
  /** More than one wraps the text. All rows are equally high. */
  readonly textLines = input(1);
  /** Pins a row under the grid, with these texts by column id. */
  readonly totals = input<Readonly<Partial<Record<string, string>>> | null>(null);
  readonly rowStyle = input<((row: GanttRow<Data>) => RowStyle | null) | null>(null);
  readonly merges = input<readonly CellMerge[]>([]);
  readonly cellTemplates = input<CellTemplates<Data>>({});
  /** Drawn in each bar's box, in place of its label. */
  readonly barTemplate = input<TemplateRef<RowContext<Data>> | null>(null);
  /** Shown while a bar is pointed at. */
  readonly tooltipTemplate = input<TemplateRef<RowContext<Data>> | null>(null);
  readonly workday = input(WHOLE_DAY);
  readonly markers = input<readonly TimeMarker[]>([]);
  readonly highlight = input<Highlight | null>(null);
  readonly showCritical = input(true);
  readonly tiers = input(USUAL_TIERS);
  /** Turns on the editors, the drags and the menu, and so `intended`. */
  readonly editable = input(false);
  readonly adviser = input<DragAdviser<Data> | null>(null);
  /** Gives each row a checkbox, by id. Rows that are left out are not ticked. */
  readonly checkStates = input<ReadonlyMap<string, CheckState> | null>(null);

  readonly sort = model<readonly SortKey[]>([]);
  readonly filters = model<ColumnFilters>({});
  /** The row at the top edge, with a fraction if it is partly scrolled out. */
  readonly topRow = model(0);
  readonly focusedRow = model<number | null>(null);
  readonly selection = model(NO_SELECTION);
  /** Null fits the span. */
  readonly scale = model<TimeScale | null>(null);
  /** Null lets the chart choose. */
  readonly gridWidth = model<number | null>(null);

  readonly columnResized = output<{ id: string; width: number }>();
  /** The ids of all the columns, in the order that the user asks for. */
  readonly columnsReordered = output<string[]>();
  /** A right click, a long press or the menu key on a header. */
  readonly columnMenuRequested = output<GanttTarget<Data> & { column: GanttColumn<Data> }>();
  /** The user asks to open a closed row, or to close an open one. */
  readonly toggled = output<GanttRow<Data>>();
  /** A double click on a bar or a read-only cell, or Alt+Enter. */
  readonly activated = output<GanttRow<Data>>();
  /** A double click on a link, a marker or a flag. */
  readonly markActivated = output<GanttTarget<Data>>();
  readonly menuRequested = output<GanttTarget<Data>>();
  readonly intended = output<GanttIntent<Data>>();
  readonly beforeEdit = output<BeforeEdit<Data>>();
  readonly beforeDrag = output<BeforeDrag<Data>>();
  readonly beforeToggle = output<BeforeToggle<Data>>();
  readonly beforeSelect = output<BeforeSelect<Data>>();

  protected readonly id = `lp-gantt-${instances++}`;
  protected readonly rowHeight = computed(() => rowHeightOf(this.density(), this.textLines()));
  /** The timeline needs two rows, however few the grid has. */
  protected readonly headerHeight = computed(
    () => HEADER_ROW_HEIGHT * Math.max(2, 1 + extraHeaderRows(this.columns()).count),
  );
  protected readonly totalsHeight = computed(() => (this.totals() ? TOTALS_HEIGHT : 0));
  protected readonly lineHeight = LINE_HEIGHT;
  protected readonly hasMenuItems = inject(GANTT_MENU_ITEMS).length > 0;
  protected readonly scrollbarSize = SCROLLBAR_SIZE;
  protected grabbedGridWidth = 0;

  private arranged: Arrangement<Data> | null = null;
  private readonly size = hostSize();
  private readonly grid = viewChild.required<TreeGrid<Data>>('grid');
  protected readonly menu = viewChild(ItemMenu);
  private readonly timelineElement = viewChild.required<unknown, ElementRef<HTMLElement>>('timeline', {
    read: ElementRef,
  });

  /** Where the timeline begins, less its one-pixel splitter. */
  readonly shownGridWidth = computed(() => this.allowedGridWidth(this.gridWidth() ?? this.usualGridWidth()));
  private readonly timelineWidth = computed(() =>
    Math.max(1, this.size().width - this.shownGridWidth() - 1 - SCROLLBAR_SIZE),
  );
  private readonly bodyHeight = computed(
    () => this.size().height - this.headerHeight() - this.totalsHeight() - SCROLLBAR_SIZE,
  );
  private readonly merging = computed(
    () => new Merging(this.source(), this.columns(), this.merges(), this.rowStyle() ?? (() => null)),
  );

  protected readonly rows = new RowViewport(this.source, this.topRow, this.bodyHeight, this.rowHeight);
  protected readonly cursor = new RowCursor<Data>(
    this.source,
    this.columns,
    this.focusedRow,
    this.selection,
    this.merging,
    (index) => this.rows.reveal(index),
    (row, selection) => permits(this.beforeSelect, { row, selection }),
  );
  /** The time in sight, for whatever is drawn in step with the timeline. */
  readonly time = new TimeViewport(this.scale, this.span, this.timelineWidth, this.workday);

  constructor() {
    effect(() => {
      const source = this.source();
      const band = this.rows.band();
      if (this.rows.inSight() > 0) untracked(() => source.showRows({ first: band.first, count: band.count }));
    });
    effect(() => {
      const source = this.source();
      const axis = this.time.axis();
      if (this.rows.inSight() > 0 && showsTimeOff(axis)) untracked(() => source.showTime(axis.period));
    });
    effect(() => this.arrangeSource());
  }

  focus(): void {
    this.grid().focus();
  }

  /** The column of the focused cell. */
  focusedColumn(): GanttColumn<Data> {
    return this.columns()[this.cursor.column()];
  }

  /** Opens the editor of a row's cell in the tree column, ready to be typed over. */
  editName(index: number): void {
    if (this.cursor.moveTo(index, this.cursor.treeColumn())) this.grid().edit(true);
  }

  /** The text in the open editor, or null. */
  editorText(): string | null {
    return this.grid().body().editing.open()?.text() ?? null;
  }

  /** Whether something has been typed that the host has not been given yet. */
  hasUnsavedText(): boolean {
    return this.grid().hasUnsavedText();
  }

  /** Closes any editor as Enter would. False if its text makes no sense, and it stays open. */
  commitEdit(): boolean {
    return this.grid().body().editing.commit();
  }

  /** Scrolls no further than it must to show the whole row. */
  scrollToRow(index: number): void {
    this.rows.reveal(index);
  }

  /** Opens the way to a row, and scrolls to it and to its bar. False if the source does not find it. */
  async scrollTo(id: string): Promise<boolean> {
    const index = (await this.source().locate?.(id)) ?? this.rowInSight(id)?.index;
    if (index === undefined) return false;
    this.rows.reveal(index);
    const row = this.source().rowAt(index);
    if (row) this.scrollToBar(row);
    return true;
  }

  /** Selects these rows and no others, whether or not they have arrived. */
  select(ids: readonly string[]): void {
    this.selection.set({ ...NO_SELECTION, picked: new Map(ids.map((id) => [id, true])) });
  }

  /**
   * Opens or closes a row: any row if the source has `setExpanded`, else one in sight, by way of `toggled`.
   */
  expand(id: string, expanded = true): void {
    const source = this.source();
    const row = this.rowInSight(id);
    if (source.setExpanded) source.setExpanded(id, expanded);
    else if (row?.hasChildren && row.expanded !== expanded) this.toggled.emit(row);
  }

  /** Sets a column's condition, or with null clears it. */
  filter(columnId: string, condition: Condition | null): void {
    this.filters.update((filters) => withCondition(filters, columnId, condition));
    this.arrangeSource();
  }

  /** Asks, by `columnResized`, for the width that suits the header and the rows in sight. */
  fitColumn(id: string): void {
    this.grid().fitColumn(id);
  }

  scrollToColumn(id: string): void {
    const place = this.columns().findIndex((column) => column.id === id);
    if (place >= 0) this.grid().reveal(place);
  }

  scrollToTime(instant: Instant): void {
    this.time.reveal(instant);
  }

  scrollToBar({ bar }: GanttRow<Data>): void {
    if (bar) this.time.reveal(bar.milestone ? bar.finish : bar.start);
  }

  /**
   * Positive steps zoom in: on the focused bar if it begins in sight, else on the middle of the project's
   * part in sight.
   */
  zoom(steps: number): void {
    const axis = this.time.axis();
    const bar = this.cursor.focusedRow()?.bar;
    const barX = bar ? axis.x(bar.start) : -1;
    const [left, right] = [this.span().start, this.span().finish].map((end) =>
      clamp(axis.x(end), 0, axis.width),
    );
    this.time.zoomBy(ZOOM_STEP ** steps, barX >= 0 && barX <= axis.width ? barX : (left + right) / 2);
  }

  /** Without a period, the whole span, for as long as the user does not scroll or zoom. */
  fit(period?: Period | null): void {
    this.scale.set(period ? fitted(period, this.timelineWidth()) : null);
  }

  protected activateOnTimeline(target: GanttTarget<Data>): void {
    if (target.linkId ?? target.markerId) this.markActivated.emit(target);
    else if (target.row) this.activated.emit(target.row);
  }

  protected toggle(row: GanttRow<Data>): void {
    if (!permits(this.beforeToggle, { row })) return;
    this.source().setExpanded?.(row.id, !row.expanded);
    this.toggled.emit(row);
  }

  protected requestMenu(target: GanttTarget<Data>): void {
    this.menuRequested.emit(target);
    this.menu()?.open(target);
  }

  protected onWheel(event: WheelEvent, pane: 'grid' | 'timeline'): void {
    const zooming = event.ctrlKey || event.metaKey;
    if (zooming && pane === 'grid') return;
    event.preventDefault();
    const { dx, dy } = wheelTravel(event);
    if (zooming) {
      const x = event.clientX - this.timelineElement().nativeElement.getBoundingClientRect().left;
      return this.time.zoomBy(ZOOM_STEP ** clamp(-dy / WHEEL_PIXELS_PER_ZOOM_STEP, -1, 1), x);
    }
    this.rows.scrollBy(dy);
    if (pane === 'timeline') this.time.panBy(dx);
    else if (dx !== 0) this.grid().scrollBy(dx);
  }

  protected onGridKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || !event.altKey || event.ctrlKey || event.shiftKey) return;
    const row = this.cursor.focusedRow();
    // On a Mac, Alt changes the character, so the key's place counts too.
    if (event.key === '+' || event.code === 'Equal') this.zoom(1);
    else if (event.key === '-' || event.code === 'Minus') this.zoom(-1);
    else if (event.code === 'Digit0') this.fit();
    else if (event.code === 'Period' && row) this.scrollToBar(row);
    else return;
    event.preventDefault();
  }

  protected moveSplitter(to: number): void {
    this.gridWidth.set(this.allowedGridWidth(to));
  }

  private arrangeSource(): void {
    const source = this.source();
    if (!source.arrange) return;
    const arrangement = { columns: this.columns(), sort: this.sort(), filters: this.filters() };
    const former = this.arranged ?? arrangement;
    this.arranged = arrangement;
    untracked(() => {
      source.arrange?.(arrangement);
      if (former.sort === arrangement.sort && former.filters === arrangement.filters) return;
      // What is known by index now means other rows.
      this.topRow.set(0);
      this.focusedRow.set(null);
      if (this.selection().range) this.selection.set(NO_SELECTION);
    });
  }

  private rowInSight(id: string): GanttRow<Data> | undefined {
    return this.rows.slots().find(({ row }) => row?.id === id)?.row;
  }

  private allowedGridWidth(width: number): number {
    return Math.round(clamp(width, LEAST_PANE_WIDTH, this.size().width - LEAST_PANE_WIDTH));
  }

  private usualGridWidth(): number {
    const most = this.size().width * USUAL_GRID_SHARE;
    let right = 0;
    for (const { width, tree } of this.columns()) {
      if (right + width > most) return tree ? most : right;
      right += width;
    }
    return right;
  }
}
