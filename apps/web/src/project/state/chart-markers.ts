import { computed, inject, Injectable, signal } from '@angular/core';
import {
  EARLIEST_INSTANT,
  formatInstant,
  type Instant,
  LATEST_INSTANT,
  MINUTES_PER_DAY,
  wallClockNow,
} from '@longpole/calendar';
import { instantOrNull, type MarkerChanges, type MarkerShowings } from '@longpole/client';
import type { Period, TimeMarker } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { remote } from '../../ui/remote';

/** Showings are asked for in whole blocks of time, so that scrolling seldom asks again. */
const BLOCK = 128 * MINUTES_PER_DAY;

/** The lines and ranges that cross the chart: today, the status date, and the planner's own. */
@Injectable()
export class ChartMarkers {
  private readonly project = inject(OpenProject);

  readonly inSight = signal<Period | null>(null);

  private readonly asked = computed(
    () => {
      const period = this.inSight();
      if (!period) return null;
      const start = Math.max(EARLIEST_INSTANT, (Math.floor(period.start / BLOCK) - 1) * BLOCK);
      return { start, finish: Math.min(LATEST_INSTANT, (Math.ceil(period.finish / BLOCK) + 1) * BLOCK) };
    },
    { equal: (a, b) => a?.start === b?.start && a?.finish === b?.finish },
  );
  private readonly own = remote(
    () => {
      const period = this.project.summary.value()?.markers.length ? this.asked() : null;
      return period ? { ...period } : undefined;
    },
    (period, signal) => this.project.editingApi.markers(period, signal),
  );

  readonly list = computed(() => this.own.value() ?? []);
  readonly drawn = computed<TimeMarker[]>(() => {
    const statusDate = instantOrNull(this.project.summary.value()?.settings.statusDate);
    return [
      { at: wallClockNow(), label: 'Today' },
      ...(statusDate === null ? [] : [{ at: statusDate, label: 'Status date', dashed: true }]),
      ...this.list().flatMap(showingsOf),
    ];
  });

  /** A range keeps its length. */
  movedTo(id: string, at: Instant): MarkerChanges {
    const marker = this.list().find((each) => each.id === id);
    const start = instantOrNull(marker?.start);
    const finish = instantOrNull(marker?.finish);
    return {
      start: formatInstant(at),
      ...(start !== null && finish !== null && { finish: formatInstant(at + finish - start) }),
    };
  }
}

function showingsOf({ id, name, colour, recurrence, occurrences }: MarkerShowings): TimeMarker[] {
  const marker = { id, label: name, colour, repeats: recurrence !== null };
  return occurrences.map(({ start, finish }) => ({
    ...marker,
    at: instantOrNull(start) ?? 0,
    until: instantOrNull(finish),
  }));
}
