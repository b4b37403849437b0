import { computed, linkedSignal, type Signal, type WritableSignal } from '@angular/core';
import { clamp, lastPosition, type RowBand } from '@longpole/chart';
import type { GanttSource } from '../model/gantt-source';
import { type RowSlot, slotsOf } from './row-slot';

/** The rows in sight, and the ways to change them. */
export class RowViewport<Data> {
  readonly inSight = computed(() => Math.max(0, this.height()) / this.rowHeight());
  readonly scrollRange = computed(() => {
    const sizes = { visible: this.inSight(), total: this.source().rowCount() };
    return { ...sizes, position: clamp(this.topRow(), 0, lastPosition(sizes)) };
  });
  private readonly first = computed(() => Math.floor(this.scrollRange().position));
  /** How far the first slot is scrolled under the header, in pixels. */
  readonly shift = computed(() =>
    Math.round((this.scrollRange().position - this.first()) * this.rowHeight()),
  );
  readonly band = computed(() => ({
    first: this.first(),
    count: Math.ceil(this.inSight()) + 1,
    rowHeight: this.rowHeight(),
  }));
  readonly slots: Signal<RowSlot<Data>[]> = linkedSignal<RowBand, RowSlot<Data>[]>({
    source: this.band,
    computation: (band, before) => slotsOf(this.source(), band, before?.value),
  });

  constructor(
    private readonly source: Signal<GanttSource<Data>>,
    private readonly topRow: WritableSignal<number>,
    private readonly height: Signal<number>,
    private readonly rowHeight: Signal<number>,
  ) {}

  scrollBy(pixels: number): void {
    const range = this.scrollRange();
    this.topRow.set(clamp(range.position + pixels / this.rowHeight(), 0, lastPosition(range)));
  }

  reveal(index: number): void {
    this.topRow.set(Math.min(index, Math.max(this.scrollRange().position, index + 1 - this.inSight())));
  }
}
