import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { EARLIEST_INSTANT, LATEST_INSTANT, MINUTES_PER_DAY } from '@longpole/calendar';
import { bucketsInput, periodFrom, type ProjectSummary } from '@longpole/client';
import { bucketSizeFor, type ChartBucket, SpanChart } from '@longpole/gantt';
import { keptInTab } from '../../session/kept-in-tab';
import { hoursText, moneyText, quantityText, roundMoneyText } from '../../ui/amounts';
import { bucketText } from '../shared/period-text';
import { ProjectResources } from '../shared/project-resources';

/**
 * Buckets are chosen as for charts this wide. Stock has finer ones, as a shortage can come and go within a
 * week.
 */
const COST_WIDTH = 1000;
const STOCK_WIDTH = 5000;
const MOST_MATERIALS = 1000;

/** The cumulative cost of the project, and the stock of one material, over its whole span. */
@Component({
  selector: 'lp-cost-screen',
  imports: [SpanChart],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './cost-screen.html',
  styleUrl: './cost-screen.css',
})
export class CostScreen {
  private readonly resources = new ProjectResources();
  private readonly api = this.resources.api;
  private readonly settings = this.resources.loadSettings();
  private readonly currency = computed(() => this.settings.value()?.settings.currency);
  private readonly buckets = computed(() => this.bucketsFor(COST_WIDTH));
  private readonly stockBuckets = computed(() => this.bucketsFor(STOCK_WIDTH));
  protected readonly unit = computed(() => this.buckets().unit.toLowerCase());
  protected readonly stockUnit = computed(() => this.stockBuckets().unit.toLowerCase());

  protected readonly costs = this.resources.load(this.buckets, (buckets, signal) =>
    this.api.costCurve(buckets, signal),
  );
  protected readonly curve = computed(
    () =>
      this.costs.value()?.costCurve.map(({ cost, cumulativeCost, ...dates }): ChartBucket => {
        const description = `${bucketText(periodFrom(dates))}: ${this.money(cost)}, and ${this.money(cumulativeCost)} so far`;
        return { ...periodFrom(dates), value: cost, level: cumulativeCost, description };
      }) ?? [],
  );
  protected readonly peak = computed(() => Math.max(0, ...this.curve().map(({ value }) => value)));

  protected readonly materials = this.resources.load(
    () => MOST_MATERIALS,
    (limit, signal) => this.api.names({ kind: 'MATERIAL' }, limit, signal),
  );
  protected readonly chosenId = keptInTab<string | null>('costs.material', null);
  protected readonly material = computed(() => {
    const rows = this.materials.value()?.rows ?? [];
    return rows.find(({ id }) => id === this.chosenId()) ?? rows.at(0);
  });
  private readonly stock = this.resources.load(
    () => {
      const id = this.material()?.id;
      return id ? { id, buckets: this.stockBuckets() } : undefined;
    },
    ({ id, buckets }, signal) => this.api.stock(id, buckets, signal),
  );
  protected readonly isTracked = computed(() => (this.stock.value()?.deliveries.length ?? 0) > 0);
  protected readonly stockCurve = computed(
    () =>
      this.stock.value()?.stock.map(({ delivered, consumed, left, ...dates }): ChartBucket => {
        const stock = this.isTracked()
          ? `, ${this.quantity(delivered)} delivered, ${this.quantity(left)} left`
          : '';
        const description = `${bucketText(periodFrom(dates))}: ${this.quantity(consumed)} used${stock}`;
        return { ...periodFrom(dates), value: consumed, level: this.isTracked() ? left : null, description };
      }) ?? [],
  );
  protected readonly shortage = computed(() => {
    const first = this.stockCurve().find(({ level }) => (level ?? 0) < 0);
    return first && `Runs short: ${bucketText(first)}`;
  });

  protected readonly hoursText = hoursText;
  protected readonly money = (amount: number): string => moneyText(amount, this.currency());
  protected readonly roundMoney = (amount: number): string => roundMoneyText(amount, this.currency());
  protected readonly quantity = (amount: number): string => quantityText(amount, this.stock.value()?.unit);

  private bucketsFor(width: number): ReturnType<typeof bucketsInput> {
    const span = periodFrom(this.resources.project.summary.value() as ProjectSummary);
    const start = Math.max(EARLIEST_INSTANT, span.start - MINUTES_PER_DAY);
    const finish = Math.min(LATEST_INSTANT, span.finish + MINUTES_PER_DAY);
    // A project of a few days is still charted by the day.
    const days = Math.max(width / 100, (finish - start) / MINUTES_PER_DAY);
    return bucketsInput({ start, finish }, bucketSizeFor(width / days));
  }
}
