import { computed, type Signal, type WritableSignal } from '@angular/core';
import { MINUTES_PER_DAY } from '@longpole/calendar';
import {
  clamp,
  fitted,
  instantAt,
  type Period,
  scaleThrough,
  type ScrollRange,
  TimeAxis,
  type TimeScale,
  type Workday,
  zoomed,
} from '@longpole/chart';

/** Where a bar that was scrolled to begins, as a share of the chart's width. */
const LEAD_IN = 0.2;

/** The stretch of time in sight, and the ways to change it. */
export class TimeViewport {
  readonly axis = computed(
    () => new TimeAxis(this.scale() ?? fitted(this.span(), this.width()), this.width(), this.workday()),
  );

  /** The scrollbar covers the project and half a screen on either side. */
  private readonly reach = computed(() => {
    const visible = this.axis().period.finish - this.axis().period.start;
    return {
      start: this.span().start - visible / 2,
      total: this.span().finish - this.span().start + visible,
      visible,
    };
  });
  readonly scrollRange = computed<ScrollRange>(() => {
    const { start, total, visible } = this.reach();
    return { position: clamp(this.axis().scale.start - start, 0, total - visible), visible, total };
  });

  constructor(
    /** Null keeps the whole span in sight. */
    private readonly scale: WritableSignal<TimeScale | null>,
    private readonly span: Signal<Period>,
    private readonly width: Signal<number>,
    private readonly workday: Signal<Workday>,
  ) {}

  zoomBy(factor: number, x: number): void {
    this.scale.set(zoomed(this.axis().scale, factor, x));
  }

  /** Fills the chart with a period. */
  show({ start, finish }: Period): void {
    this.scale.set(scaleThrough(start, 0, (this.width() * MINUTES_PER_DAY) / Math.max(1, finish - start)));
  }

  panBy(pixels: number): void {
    if (pixels !== 0) this.place(instantAt(this.axis().scale, pixels), 0);
  }

  scrollTo(position: number): void {
    this.place(this.reach().start + position, 0);
  }

  /** Moves only if the moment is out of sight, or too near the right edge to show what follows. */
  reveal(instant: number): void {
    const x = this.axis().x(instant);
    if (x < 0 || x > this.width() - 100) this.place(instant, this.width() * LEAD_IN);
  }

  private place(instant: number, x: number): void {
    this.scale.set(scaleThrough(instant, x, this.axis().scale.pixelsPerDay));
  }
}
