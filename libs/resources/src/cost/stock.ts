import { type Instant, LATEST_INSTANT, type Period, startOfDay, WorkingTime } from '@longpole/calendar';
import { type Delivery, daysPickedWithin, type ResourceId } from '@longpole/plan';
import type { Ledger } from '../ledger';
import type { Buckets } from '../usage/buckets';
import { tidy } from '../usage/usage';
import { atOnce, Tally } from './portions';

export interface StockBucket extends Period {
  delivered: number;
  consumed: number;
  /** At the bucket's end. Negative if the plan uses what has not come. */
  left: number;
}

function arrivalsOf({ at, recurrence, until }: Delivery, before: Instant): Instant[] {
  if (!recurrence) return [at];
  const first = startOfDay(at);
  return daysPickedWithin({ from: first, to: until ?? LATEST_INSTANT }, recurrence, first, before).map(
    (day) => day + at - first,
  );
}

export function stockOf(ledger: Ledger, resource: ResourceId, buckets: Buckets): StockBucket[] {
  const delivered = new Tally(buckets);
  const consumed = new Tally(buckets);
  for (const delivery of ledger.plan.resources.deliveries.get(resource)) {
    for (const at of arrivalsOf(delivery, buckets.edges[buckets.count]))
      delivered.add(atOnce(at, WorkingTime.ALWAYS, delivery.quantity));
  }
  for (const assignment of ledger.assignmentsOf(resource))
    for (const portion of ledger.consumptionOf(assignment)) consumed.add(portion);
  let left = delivered.before - consumed.before;
  return buckets.map((period, at) => {
    left += delivered.amounts[at] - consumed.amounts[at];
    return {
      ...period,
      delivered: tidy(delivered.amounts[at]),
      consumed: tidy(consumed.amounts[at]),
      left: tidy(left),
    };
  });
}
