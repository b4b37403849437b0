import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  model,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { MINUTES_PER_DAY, startOfDay, wallClockNow } from '@longpole/calendar';
import {
  clamp,
  dateText,
  instantAt,
  type Period,
  type TimeScale,
  WHOLE_DAY,
  type Workday,
} from '@longpole/chart';
import { hostSize } from '../../scrolling/host-size';
import { Scrollbar } from '../../scrolling/scrollbar';
import { wheelTravel } from '../../scrolling/wheel';
import { TimeHeader } from '../../timeline/time-header';
import { TimeViewport } from '../../timeline/time-viewport';
import { creating, followPress, type Gesture, moving, placing, resizing, type Spot } from './board-gestures';
import type { BoardRow, Booking, BookingDraft, LooseTask } from './board-row';
import { refusalOf, shifted } from './booking-rules';
import { LANE_HEIGHT, type PlacedRow, RowLayout } from './row-layout';

const LABELS_WIDTH = 264;
/** The board works in whole days, so it never zooms in to hours, nor out to where a day cannot be hit. */
const PIXELS_PER_DAY = { least: 4, most: 140 };
const ARROW_DAYS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A row a resource, with its bookings as bars. It is given one window of rows, and says which it needs. */
@Component({
  selector: 'lp-resource-board',
  imports: [Scrollbar, TimeHeader],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[style.--_labels.px]': 'labelsWidth',
    '[class.dragging]': 'isDragging()',
    '[class.refusing]': 'isDragging() && ghost()?.refusal',
  },
  templateUrl: './resource-board.html',
  styleUrls: ['../../styles/resource-palette.css', './resource-board.css'],
})
export class ResourceBoard {
  readonly page = input.required<
    { offset: number; totalCount: number; rows: readonly BoardRow[] } | undefined
  >();
  readonly span = input<Period>({ start: 0, finish: 0 });
  readonly workday = input<Workday>(WHOLE_DAY);
  readonly mayOverlap = input(true);
  readonly readOnly = input(false);
  readonly scale = model<TimeScale | null>(null);
  readonly topRowChanged = output<number>();
  /** The draft stays in sight until the next page comes, or `settle` is called. */
  readonly dropped = output<BookingDraft>();
  readonly refused = output<string>();
  readonly opened = output<{ row: BoardRow; booking: Booking }>();
  readonly removed = output<Booking>();

  protected readonly labelsWidth = LABELS_WIDTH;
  protected readonly laneHeight = LANE_HEIGHT;
  protected readonly scrollTop = signal(0);
  protected readonly isDragging = signal(false);
  private readonly size = hostSize();
  private readonly body = viewChild.required<ElementRef<HTMLElement>>('body');
  private readonly draft = signal<BookingDraft | null>(null);
  private press?: AbortController;

  readonly time = new TimeViewport(
    this.scale,
    this.span,
    computed(() => Math.max(1, this.size().width - LABELS_WIDTH)),
    this.workday,
  );

  protected readonly layout = linkedSignal({
    source: this.page,
    computation: (page, previous?: { value: RowLayout }): RowLayout =>
      new RowLayout(page?.rows ?? [], page?.offset ?? 0, page?.totalCount ?? 0, previous?.value),
  });
  protected readonly rows = computed(() => {
    const from = this.scrollTop();
    const to = this.scrollTop() + this.size().height;
    return this.layout().rows.filter(({ top, height }) => top + height > from - LANE_HEIGHT && top < to);
  });
  protected readonly ghost = computed(() => {
    const draft = this.draft();
    return (
      draft && {
        ...draft,
        ...this.time.axis().extent(draft, 6),
        dates: datesText(draft),
        refusal: refusalOf(draft, this.mayOverlap()),
      }
    );
  });
  protected readonly liftedId = computed(() => {
    const draft = this.draft();
    return draft?.action === 'move' || draft?.action === 'resize' ? draft.booking.id : null;
  });
  protected readonly today = computed(() => this.time.axis().clippedX(wallClockNow()));

  constructor() {
    effect(() => this.topRowChanged.emit(this.layout().indexAt(this.scrollTop())));
    effect(() => (this.page(), this.settle()));
    inject(DestroyRef).onDestroy(() => this.press?.abort());
  }

  /** Takes over a press that began outside the board. */
  carry(press: PointerEvent, task: LooseTask): void {
    this.begin(press, placing(task));
  }

  settle(): void {
    if (!this.press || this.press.signal.aborted) this.draft.set(null);
  }

  zoomBy(factor: number, x = 0): void {
    const { pixelsPerDay } = this.time.axis().scale;
    this.time.zoomBy(
      clamp(pixelsPerDay * factor, PIXELS_PER_DAY.least, PIXELS_PER_DAY.most) / pixelsPerDay,
      x,
    );
  }

  protected isInSight({ start, finish }: Period): boolean {
    const { period } = this.time.axis();
    return finish >= period.start - MINUTES_PER_DAY && start <= period.finish + MINUTES_PER_DAY;
  }

  protected describe(booking: Booking): string {
    return `${booking.name}, ${datesText(booking)}`;
  }

  protected pressRow(press: PointerEvent, { row }: PlacedRow): void {
    // A finger on empty space scrolls.
    if (press.pointerType !== 'touch') this.begin(press, creating(row, this.spotOf(press).day));
  }

  protected pressBar(press: PointerEvent, { row }: PlacedRow, booking: Booking): void {
    press.stopPropagation();
    const end = (press.target as HTMLElement).dataset['end'] as 'start' | 'finish' | undefined;
    this.begin(press, end ? resizing(booking, row, end) : moving(booking, row, this.spotOf(press).day));
  }

  /** The arrows move a booking to the next day on which it may begin. */
  protected onBarKey(event: KeyboardEvent, { row }: PlacedRow, booking: Booking): void {
    if (this.readOnly()) return;
    const step = ARROW_DAYS[event.key];
    if (event.key === 'Delete' || event.key === 'Backspace') this.removed.emit(booking);
    if (!step) return;
    event.preventDefault();
    const drafts = Array.from({ length: 31 }, (_, at): BookingDraft => ({
      action: 'move',
      booking,
      row,
      name: booking.name,
      ...shifted(booking, row, row, step * (at + 1)),
    }));
    this.draft.set(drafts.find((draft) => !refusalOf(draft, this.mayOverlap())) ?? drafts[0]);
    this.drop();
  }

  protected onWheel(event: WheelEvent): void {
    const { dx, dy } = wheelTravel(event);
    if (event.ctrlKey || event.metaKey) this.zoomBy(dy > 0 ? 0.8 : 1.25, this.xOf(event));
    else if (dx !== 0) this.time.panBy(dx);
    else return;
    event.preventDefault();
  }

  private begin(press: PointerEvent, gesture: Gesture): void {
    if (press.button !== 0 || this.readOnly()) return;
    this.press?.abort();
    const move = (event: PointerEvent): void => {
      this.isDragging.set(true);
      this.draft.set(gesture(this.spotOf(event)));
    };
    this.press = followPress(press, move, (isDropped) => {
      this.isDragging.set(false);
      if (isDropped) this.drop();
      else this.draft.set(null);
    });
  }

  private drop(): void {
    const draft = this.draft();
    const refusal = this.ghost()?.refusal;
    if (refusal) this.refused.emit(`${refusal}.`);
    if (draft && !refusal && !changesNothing(draft)) this.dropped.emit(draft);
    else this.draft.set(null);
  }

  private xOf({ clientX }: MouseEvent): number {
    return clientX - this.body().nativeElement.getBoundingClientRect().left - LABELS_WIDTH;
  }

  private spotOf(event: PointerEvent): Spot {
    const axis = this.time.axis();
    const x = this.xOf(event);
    const box = this.body().nativeElement.getBoundingClientRect();
    const y = event.clientY - box.top + this.scrollTop();
    const isOver = x >= 0 && x <= axis.width && event.clientY >= box.top && event.clientY <= box.bottom;
    const row = isOver
      ? this.layout().rows.find(({ top, height }) => y >= top && y < top + height)?.row
      : null;
    const day = startOfDay(instantAt(axis.scale, clamp(x, 0, axis.width)));
    return { row: row ?? null, day, copies: event.ctrlKey || event.metaKey || event.altKey };
  }
}

function changesNothing(draft: BookingDraft): boolean {
  return (
    draft.action === 'move' &&
    draft.start === draft.booking.start &&
    draft.row.bookings.some(({ id }) => id === draft.booking.id)
  );
}

function datesText({ start, finish }: Period): string {
  const first = dateText(start);
  const last = dateText(Math.max(start, finish - 1));
  return first === last ? first : `${first} – ${last}`;
}
