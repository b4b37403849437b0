import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  input,
  model,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import type { Instant } from '@longpole/calendar';
import { clamp, fitted, lastPosition, type Period, showsTimeOff, type TimeScale, USUAL_TIERS, WHOLE_DAY } from '@longpole/chart';
import type { DragAdviser, GanttIntent, GanttTarget } from '../editing/intent';
import type { ColumnFilters } from '../filter-row/condition';
import type { CellMerge, Density, RowStyle } from '../grid/appearance';
import type { GanttColumn } from '../grid/column';
import type { CheckState } from '../grid/grid-row';
import { NO_SELECTION } from '../grid/selection';
import type { SortKey } from '../grid/sort';
import { TreeGrid } from '../grid/tree-grid';
import { Drag } from '../scrolling/drag';
import { hostSize } from '../scrolling/host-size';
import { slotsOf } from '../scrolling/row-slot';
import { Scrollbar } from '../scrolling/scrollbar';
import { wheelTravel } from '../scrolling/wheel';
import type { GanttRow, GanttSource } from '../source/gantt-source';
import { TimeViewport } from '../timeline/time-viewport';
import type { TimeMarker } from '../timeline/marker-layer';
import { type Highlight, Timeline } from '../timeline/timeline';
import { RowCursor } from './row-cursor';

const HEADER_HEIGHT = 56;
const SCROLLBAR_SIZE = 12;
const LEAST_PANE_WIDTH = 120;
/** Until the splitter is moved, the grid shows the whole columns that fit in this share of the width. */
const USUAL_GRID_SHARE = 0.48;
const ZOOM_STEP = 1.6;
const WHEEL_PIXELS_PER_ZOOM_STEP = 120;

let instances = 0;

/** A tree grid beside a timeline. Only the rows and the time in sight exist, so their number does not matter. */
@Component({
  selector: 'lp-gantt',
  imports: [Drag, Scrollbar, Timeline, TreeGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[style.--_row-height.px]': 'rowHeight()',
    '[style.--_header-height.px]': 'headerHeight',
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
  readonly rowHeight = input(28);
  readonly density = input<Density>('normal');
  /** More than one wraps the text. All rows are equally high. */
  readonly textLines = input(1);
  /** Pins a row under the grid, with these texts by column id. */
  readonly totals = input<Readonly<Partial<Record<string, string>>> | null>(null);
  readonly rowStyle = input<((row: GanttRow<Data>) => RowStyle | null) | null>(null);
  readonly merges = input<readonly CellMerge[]>([]);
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

  protected readonly id = `lp-gantt-${instances++}`;
  protected readonly headerHeight = HEADER_HEIGHT;
  protected readonly scrollbarSize = SCROLLBAR_SIZE;
  protected grabbedGridWidth = 0;

  private readonly size = hostSize();
  private readonly grid = viewChild.required<TreeGrid<Data>>('grid');
  private readonly timelineElement = viewChild.required<unknown, ElementRef<HTMLElement>>('timeline', { read: ElementRef });

  /** Where the timeline begins, less its one-pixel splitter. */
  readonly shownGridWidth = computed(() => this.allowedGridWidth(this.gridWidth() ?? this.usualGridWidth()));
  private readonly timelineWidth = computed(() => Math.max(1, this.size().width - this.shownGridWidth() - 1 - SCROLLBAR_SIZE));
  private readonly rowsInSight = computed(
    () => Math.max(0, this.size().height - HEADER_HEIGHT - SCROLLBAR_SIZE) / this.rowHeight(),
  );

  protected readonly rowScroll = computed(() => {
    const sizes = { visible: this.rowsInSight(), total: this.source().rowCount() };
    return { ...sizes, position: clamp(this.topRow(), 0, lastPosition(sizes)) };
  });
  private readonly firstRow = computed(() => Math.floor(this.rowScroll().position));
  protected readonly shift = computed(() => Math.round((this.rowScroll().position - this.firstRow()) * this.rowHeight()));
  protected readonly band = computed(() => ({
    first: this.firstRow(),
    count: Math.ceil(this.rowsInSight()) + 1,
    rowHeight: this.rowHeight(),
  }));
  protected readonly slots = computed(() => slotsOf(this.source(), this.band()));
  protected readonly cursor = new RowCursor(this.source, this.columns, this.focusedRow, this.selection, (index) =>
    this.scrollToRow(index),
  );
  /** The time in sight, for whatever is drawn in step with the timeline. */
  readonly time = new TimeViewport(this.scale, this.span, this.timelineWidth, this.workday);

  constructor() {
    effect(() => {
      const [source, band] = [this.source(), this.band()];
      if (this.rowsInSight() > 0) untracked(() => source.showRows({ first: band.first, count: band.count }));
    });
    effect(() => {
      const [source, axis] = [this.source(), this.time.axis()];
      if (this.rowsInSight() > 0 && showsTimeOff(axis)) untracked(() => source.showTime(axis.period));
    });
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
    this.cursor.moveTo(index, this.cursor.treeColumn());
    this.grid().edit(true);
  }

  /** The text in the open editor, or null. */
  editorText(): string | null {
    return this.grid().body().editing.open()?.text() ?? null;
  }

  /** Closes any editor as Enter would. False if its text makes no sense, and it stays open. */
  commitEdit(): boolean {
    return this.grid().body().editing.commit();
  }

  /** Scrolls no further than it must to show the whole row. */
  scrollToRow(index: number): void {
    this.topRow.set(Math.min(index, Math.max(this.rowScroll().position, index + 1 - this.rowsInSight())));
  }

  scrollToTime(instant: Instant): void {
    this.time.reveal(instant);
  }

  scrollToBar({ bar }: GanttRow<Data>): void {
    if (bar) this.time.reveal(bar.milestone ? bar.finish : bar.start);
  }

  /** Positive steps zoom in: on the focused bar if it begins in sight, else on the middle of the project's part in sight. */
  zoom(steps: number): void {
    const axis = this.time.axis();
    const bar = this.cursor.focusedRow()?.bar;
    const barX = bar ? axis.x(bar.start) : -1;
    const [left, right] = [this.span().start, this.span().finish].map((end) => clamp(axis.x(end), 0, axis.width));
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

  protected scrollRowsBy(pixels: number): void {
    const range = this.rowScroll();
    this.topRow.set(clamp(range.position + pixels / this.rowHeight(), 0, lastPosition(range)));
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
    this.scrollRowsBy(dy);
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
