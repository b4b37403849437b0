import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MINUTES_PER_DAY } from '@longpole/calendar';
import { TimeAxis } from '@longpole/chart';
import { hostSize } from '../../scrolling/host-size';
import { TimeHeader } from '../../timeline/time-header';
import { BucketChart, type ChartBucket } from './bucket-chart';

/** A running total over bars, fitted to its buckets, under dates of its own. */
@Component({
  selector: 'lp-span-chart',
  imports: [BucketChart, TimeHeader],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (axis(); as axis) {
      <lp-time-header [axis]="axis" />
      <lp-bucket-chart
        line="total"
        [attr.aria-label]="label()"
        [axis]="axis"
        [buckets]="buckets()"
        [format]="format()"
      />
    }
  `,
  styleUrl: '../../styles/resource-palette.css',
  styles: ':host { display: grid; grid-template: auto minmax(0, 1fr) / 100%; contain: strict; }',
})
export class SpanChart {
  readonly label = input.required<string>();
  readonly buckets = input.required<readonly ChartBucket[]>();
  readonly format = input.required<(value: number) => string>();

  private readonly size = hostSize();
  protected readonly axis = computed(() => {
    const first = this.buckets().at(0);
    const last = this.buckets().at(-1);
    const { width } = this.size();
    if (!first || !last || width === 0) return null;
    return new TimeAxis(
      { start: first.start, pixelsPerDay: (width * MINUTES_PER_DAY) / (last.finish - first.start) },
      width,
    );
  });
}
