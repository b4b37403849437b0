import { signal } from '@angular/core';
import { EARLIEST_INSTANT, LATEST_INSTANT, MINUTES_PER_DAY, startOfDay } from '@longpole/calendar';
import type { Period, WorkingTime } from '@longpole/gantt';

/** Fetched on either side of what is in sight. */
const MARGIN = 120 * MINUTES_PER_DAY;

/** The working time of the stretch that is in sight. */
export class WorkingTimeWindow {
  private readonly loaded = signal<WorkingTime | null>(null);
  private asked: { within: Period; request: AbortController } | null = null;

  readonly value = this.loaded.asReadonly();

  constructor(private readonly load: (within: Period, signal: AbortSignal) => Promise<Period[]>) {}

  show(period: Period): void {
    const { start, finish } = supported(period);
    if (this.asked && this.asked.within.start <= start && finish <= this.asked.within.finish) return;
    void this.fetch(supported({ start: startOfDay(start - MARGIN), finish: startOfDay(finish + MARGIN) }));
  }

  /** For when the calendar may have changed. */
  reload(): void {
    if (this.asked) void this.fetch(this.asked.within);
  }

  private async fetch(within: Period): Promise<void> {
    this.asked?.request.abort();
    const request = new AbortController();
    this.asked = { within, request };
    // A failure costs only the shading. The rows report it, and `reload` follows their recovery.
    const periods = await this.load(within, request.signal).catch(() => null);
    if (periods) this.loaded.set({ within, periods });
  }
}

function supported({ start, finish }: Period): Period {
  return { start: Math.max(start, EARLIEST_INSTANT), finish: Math.min(finish, LATEST_INSTANT) };
}
