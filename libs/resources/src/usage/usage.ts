import type { Period } from '@longpole/calendar';
import type { ResourceId } from '@longpole/plan';
import type { Ledger, TaskScope } from '../ledger';
import type { Buckets } from './buckets';
import { TOLERANCE } from './load';

const MEASURES = ['load', 'available', 'free', 'overloaded'] as const;
type Measure = (typeof MEASURES)[number];

export interface Statistics {
  peak: number;
  total: number;
  average: number;
}

/** These mirror the GraphQL types of the same names, which describe each field. */
export type UsageBucket = Period & Record<Measure, number>;
export type Usage = { buckets: UsageBucket[] } & Record<Measure, Statistics>;

/**
 * Minutes of work. Each resource is measured by itself, minute by minute, so one's idle time never hides
 * another's overload.
 */
export function usageOf(
  ledger: Ledger,
  resources: Iterable<ResourceId>,
  buckets: Buckets,
  scope: TaskScope = null,
): Usage {
  const { edges } = buckets;
  const period = { start: edges[0], finish: edges[buckets.count] };
  const [load, available, free, overloaded] = MEASURES.map(() => new Float64Array(buckets.count));
  for (const resource of resources) {
    if (ledger.plan.resources.kind.get(resource) !== 'WORK') continue;
    let at = 0;
    ledger.loadWithin(resource, period, scope).walk(edges, (start, _, minutes, busy, units, isOnDuty) => {
      while (start >= edges[at + 1]) at++;
      load[at] += busy * minutes;
      if (busy > units + TOLERANCE) overloaded[at] += (busy - units) * minutes;
      if (!isOnDuty) return;
      available[at] += units * minutes;
      if (busy < units - TOLERANCE) free[at] += (units - busy) * minutes;
    });
  }
  return {
    buckets: buckets.map((dates, at) => ({
      ...dates,
      load: tidy(load[at]),
      available: tidy(available[at]),
      free: tidy(free[at]),
      overloaded: tidy(overloaded[at]),
    })),
    load: statisticsOf(load),
    available: statisticsOf(available),
    free: statisticsOf(free),
    overloaded: statisticsOf(overloaded),
  };
}

/** Drops the dust that binary fractions leave. */
export const tidy = (amount: number): number => Math.round(amount * 1e6) / 1e6 + 0;

function statisticsOf(values: Float64Array): Statistics {
  const total = values.reduce((sum, value) => sum + value, 0);
  return { peak: tidy(Math.max(...values)), total: tidy(total), average: tidy(total / values.length) };
}
