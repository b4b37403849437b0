import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Router } from '@angular/router';
import {
  civilTimeOf,
  EARLIEST_INSTANT,
  type Instant,
  instantOf,
  LATEST_INSTANT,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
  startOfDay,
  wallClockNow,
} from '@longpole/calendar';
import {
  bucketsInput,
  periodFrom,
  type ProjectSummary,
  rangeInput,
  type UsageBucket,
  type UsageRow,
} from '@longpole/client';
import { choiceLabel, hostSize, type Period, startOfWeek } from '@longpole/gantt';
import { ChevronLeft, ChevronRight } from 'lucide';
import { keptInTab } from '../../session/kept-in-tab';
import { hoursText } from '../../ui/amounts';
import { Icon } from '../../ui/icon';
import { openingDay } from '../shared/opening-day';
import { OverloadList } from '../shared/overload-list';
import { datePartWriter, periodText } from '../shared/period-text';
import { ProjectResources } from '../shared/project-resources';
import { Roster } from '../shared/roster';
import { SortButton } from '../shared/sort-button';

const UNITS = ['DAY', 'WEEK', 'MONTH'] as const;
const MEASURES = ['load', 'available', 'free', 'overloaded'] as const;
const COLUMN_WIDTH = 60;
/** The names, the three statistics and the list of overloads. */
const OTHER_WIDTH = 190 + 3 * 72 + 296;

const YEAR = datePartWriter({ year: 'numeric' });
const DAY = datePartWriter({ day: 'numeric', month: 'short' });
/** The two lines over a column. */
const HEADINGS = {
  DAY: [datePartWriter({ weekday: 'short' }), DAY],
  WEEK: [YEAR, DAY],
  MONTH: [YEAR, datePartWriter({ month: 'short' })],
};

/** The start of the bucket that lies so many after the one that holds an instant. */
function bucketStart(unit: (typeof UNITS)[number], instant: Instant, steps: number): Instant {
  const { year, month } = civilTimeOf(instant);
  if (unit === 'MONTH') return instantOf(year, month + steps, 1);
  return unit === 'DAY'
    ? startOfDay(instant) + steps * MINUTES_PER_DAY
    : startOfWeek(instant) + steps * MINUTES_PER_WEEK;
}

/** Hours by resource and by day, week or month. Only the columns that fit are asked for. */
@Component({
  selector: 'lp-usage-screen',
  imports: [Icon, OverloadList, SortButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './usage-screen.html',
  styleUrls: ['../shared/screen.css', './usage-screen.css'],
})
export class UsageScreen {
  private readonly resources = new ProjectResources();
  private readonly router = inject(Router);
  private readonly size = hostSize();

  protected readonly roster = new Roster('usage');
  protected readonly unit = keptInTab<(typeof UNITS)[number]>('usage.unit', 'WEEK');
  protected readonly measure = keptInTab<(typeof MEASURES)[number]>('usage.measure', 'load');
  protected readonly anchor = keptInTab(
    'usage.anchor',
    openingDay(periodFrom(this.resources.project.summary.value() as ProjectSummary)),
  );
  protected readonly chosen = keptInTab<{ ids: string[]; period: Period } | null>('usage.chosen', null);
  private readonly columnCount = computed(() =>
    Math.max(4, Math.floor((this.size().width - OTHER_WIDTH) / COLUMN_WIDTH)),
  );
  protected readonly period = computed(() => ({
    start: Math.max(EARLIEST_INSTANT, bucketStart(this.unit(), this.anchor(), 0)),
    finish: Math.min(LATEST_INSTANT, bucketStart(this.unit(), this.anchor(), this.columnCount())),
  }));

  protected readonly page = this.resources.load(
    () =>
      this.size().width === 0
        ? undefined
        : { window: this.roster.window(), period: this.period(), unit: this.unit() },
    async ({ window, period, unit }, signal) => {
      const view = { ...window.view, kind: 'WORK' as const, ...rangeInput(period) };
      return {
        unit,
        ...(await this.resources.api.usage(
          { ...window, view },
          bucketsInput(period, { unit, size: 1 }),
          signal,
        )),
      };
    },
  );
  protected readonly headings = computed(() => {
    const page = this.page.value();
    return (
      page?.rows[0]?.usage.buckets
        .map(periodFrom)
        .map(({ start }) => HEADINGS[page.unit].map((write) => write(start))) ?? []
    );
  });

  protected readonly units = UNITS;
  protected readonly measures = MEASURES;
  protected readonly icons = { ChevronLeft, ChevronRight };
  protected readonly choiceLabel = choiceLabel;
  protected readonly periodText = periodText;
  protected readonly now = wallClockNow;

  constructor() {
    this.roster.keepScrollOf('.scroller', this.page.value);
  }

  protected turn(direction: number): void {
    this.anchor.set(bucketStart(this.unit(), this.anchor(), direction * Math.ceil(this.columnCount() / 2)));
  }

  protected text(minutes: number): string {
    return minutes === 0 ? '' : hoursText(minutes);
  }

  /** Total, peak and average of the columns in sight. */
  protected statisticsOf({ usage: { buckets } }: UsageRow): number[] {
    const values = buckets.map((bucket) => bucket[this.measure()]);
    const total = values.reduce((sum, value) => sum + value, 0);
    return [total, Math.max(...values), total / values.length];
  }

  protected fullness(bucket: UsageBucket): number {
    return Math.min(1, bucket[this.measure()] / (bucket.available || 1));
  }

  protected choose({ id }: UsageRow, bucket: UsageBucket): void {
    this.chosen.set({ ids: [id], period: periodFrom(bucket) });
  }

  protected showTask(id: string): void {
    void this.router.navigate(['/projects', this.resources.api.projectId], {
      queryParams: { task: id, anchor: id, panel: 'details' },
    });
  }
}
