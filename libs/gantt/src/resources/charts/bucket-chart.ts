import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { Period, TimeAxis } from '@longpole/chart';
import { hostSize } from '../../scrolling/host-size';
import { ticksOver } from './value-axis';

export interface ChartBucket extends Period {
  /** The height of its bar. */
  value: number;
  /** The top of its bar that is drawn as an alarm. A bucket with some can be chosen. */
  excess?: number;
  /** The height of the line over it. Null leaves a gap. */
  level: number | null;
  description: string;
}

const TOP = 18;
const BOTTOM = 6;
const TICK_SPACING = 44;

/** Bars and a line on a time axis: a histogram, a cost curve, a stock chart. */
@Component({
  selector: 'lp-bucket-chart',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group' },
  templateUrl: './bucket-chart.html',
  styleUrls: ['../../styles/resource-palette.css', './bucket-chart.css'],
})
export class BucketChart {
  readonly axis = input.required<TimeAxis>();
  readonly buckets = input.required<readonly ChartBucket[]>();
  readonly format = input.required<(value: number) => string>();
  /** A limit holds across its bucket. A running total is reached at the bucket's end, and is shaded. */
  readonly line = input<'limit' | 'total'>('limit');
  readonly selected = input<Period | null>(null);
  readonly chosen = output<Period>();

  private readonly size = hostSize();
  private readonly values = computed(() => {
    const all = this.buckets().flatMap(({ value, level }) => [value, level ?? 0]);
    return ticksOver(Math.min(...all), Math.max(...all), Math.floor(this.size().height / TICK_SPACING));
  });
  private readonly y = computed(() => {
    const values = this.values();
    const room = this.size().height - TOP - BOTTOM;
    const low = values[0];
    const high = values[values.length - 1];
    return (value: number): number => Math.round(TOP + (room * (high - value)) / (high - low));
  });

  protected readonly zero = computed(() => this.y()(0));
  protected readonly ticks = computed(() =>
    this.values().map((value) => ({ y: this.y()(value), label: value === 0 ? '' : this.format()(value) })),
  );
  protected readonly columns = computed(() => {
    const axis = this.axis();
    const y = this.y();
    return this.buckets()
      .map((bucket) => ({ bucket, ...axis.extent(bucket) }))
      .filter(({ left, width }) => left + width > 0 && left < axis.width)
      .map((column) => {
        const { value, excess = 0 } = column.bucket;
        const height = Math.max(value === 0 ? 0 : 1, Math.abs(y(0) - y(value)));
        // The least overload must still be seen.
        const alarm = excess > 0 ? Math.max(3, y(value - excess) - y(value)) : 0;
        return { ...column, top: value < 0 ? y(0) : y(0) - height, height, alarm };
      });
  });
  protected readonly path = computed(() => {
    const y = this.y();
    const isTotal = this.line() === 'total';
    const steps = this.columns().map(({ left, width, bucket: { level } }, at, all) => {
      if (level === null) return '';
      const isJoined = (all[at - 1]?.bucket.level ?? null) !== null;
      if (isTotal) return `${isJoined ? '' : `M${left},${y(level)}`}L${left + width},${y(level)}`;
      return `${isJoined ? 'L' : 'M'}${left},${y(level)}h${width}`;
    });
    return steps.join('');
  });
  protected readonly area = computed(() => {
    const [first] = this.columns();
    return this.line() === 'total' && first && this.path()
      ? `${this.path()}V${this.zero()}H${first.left}Z`
      : '';
  });
}
