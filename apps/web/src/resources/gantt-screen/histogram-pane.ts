import { ChangeDetectionStrategy, Component, computed, input, linkedSignal, output } from '@angular/core';
import { EARLIEST_INSTANT, LATEST_INSTANT, MINUTES_PER_DAY, MINUTES_PER_HOUR } from '@longpole/calendar';
import { bucketsInput, periodFrom, type UsageBucket, type ViewInput } from '@longpole/client';
import { BucketChart, bucketSizeFor, type ChartAxis, type ChartBucket, type Period } from '@longpole/gantt';
import { keptInTab } from '../../session/kept-in-tab';
import { hoursText } from '../../ui/amounts';
import { Icon } from '../../ui/icon';
import { OverloadList } from '../shared/overload-list';
import { bucketText } from '../shared/period-text';
import { ProjectResources } from '../shared/project-resources';
import { ResourcePicker } from '../shared/resource-picker';

/** The load of some resources, under the Gantt chart and on its time axis. */
@Component({
  selector: 'lp-histogram-pane',
  imports: [BucketChart, Icon, OverloadList, ResourcePicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Resource histogram', '[style.--grid-width.px]': 'gridWidth()' },
  templateUrl: './histogram-pane.html',
  styleUrl: './histogram-pane.css',
})
export class HistogramPane {
  readonly axis = input.required<ChartAxis>();
  readonly gridWidth = input.required<number>();
  /** The chart's own. */
  readonly view = input.required<ViewInput>();
  /** The focused row, if it is a summary. */
  readonly summaryId = input<string | null>(null);
  readonly taskChosen = output<string>();

  private readonly resources = new ProjectResources();
  protected readonly ticked = keptInTab<string[]>('histogram.resources', []);
  protected readonly scope = keptInTab('histogram.scope', 'project');
  protected readonly question = computed(
    () => {
      // Which rows are open, and their order, make no difference to the load.
      const { toggled, expandToLevel, asSaved, sort, ...filter } = this.view();
      const scope = this.scope();
      const rootId = this.summaryId();
      const view: ViewInput | null =
        scope === 'view' ? filter : scope === 'summary' && rootId ? { rootId } : null;
      return { resourceIds: this.ticked().length > 0 ? this.ticked() : null, view };
    },
    { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );
  protected readonly chosen = linkedSignal<Period | null>(() => (this.question(), null));
  protected readonly size = computed(() => bucketSizeFor(this.axis().scale.pixelsPerDay));

  protected readonly usage = this.resources.load(
    () => {
      const { period, width } = this.axis();
      const step = this.size().unit === 'HOUR' ? MINUTES_PER_HOUR : MINUTES_PER_DAY;
      const start = Math.max(EARLIEST_INSTANT, Math.floor(period.start / step) * step);
      const finish = Math.min(LATEST_INSTANT, Math.ceil(period.finish / step) * step);
      return width > 1 && start < finish
        ? { ...this.question(), buckets: bucketsInput({ start, finish }, this.size()) }
        : undefined;
    },
    (question, signal) => this.resources.api.histogram(question, signal),
  );
  protected readonly buckets = computed(() => this.usage.value()?.buckets.map(charted) ?? []);

  protected readonly hoursText = hoursText;
  protected readonly bucketText = bucketText;
  protected readonly format = (hours: number): string => hoursText(hours * MINUTES_PER_HOUR);
}

function charted(bucket: UsageBucket): ChartBucket {
  const { load, available, overloaded } = bucket;
  const period = periodFrom(bucket);
  const excess = overloaded > 0 ? `, overloaded by ${hoursText(overloaded)}` : '';
  return {
    ...period,
    value: load / MINUTES_PER_HOUR,
    excess: overloaded / MINUTES_PER_HOUR,
    level: available > 0 ? available / MINUTES_PER_HOUR : null,
    description: `${bucketText(period)}: ${hoursText(load)} of ${hoursText(available)}${excess}`,
  };
}
