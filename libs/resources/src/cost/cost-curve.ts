import type { Period } from '@longpole/calendar';
import type { ResourceId, TaskId } from '@longpole/plan';
import type { Ledger, TaskScope } from '../ledger';
import type { Buckets } from '../usage/buckets';
import { portionsOf, Tally } from './portions';
import { type Cents, centsOf } from './pricing';

export interface CostBucket extends Period {
  cost: Cents;
  cumulativeCost: Cents;
}

/**
 * The running total is rounded, not each bucket, so the curve ends on the total to the cent. Null resources
 * are all, with fixed costs.
 */
export function costCurveOf(
  ledger: Ledger,
  resources: Iterable<ResourceId> | null,
  buckets: Buckets,
  scope: TaskScope = null,
): CostBucket[] {
  const { plan, schedule } = ledger;
  const tally = new Tally(buckets);
  for (const resource of resources ?? plan.resources.ids()) {
    for (const assignment of ledger.assignmentsOf(resource)) {
      const task = plan.assignments.taskId.get(assignment);
      const dates = scope?.(task) === false ? null : ledger.stints.datesOf(assignment);
      if (!dates) continue;
      // Most assignments lie within one bucket, or off the screen, and need no spreading.
      const at = buckets.indexOf(dates.start);
      if (at === buckets.count) continue;
      if (dates.finish >= buckets.edges[at + 1])
        for (const portion of ledger.spendingOf(assignment)) tally.add(portion);
      else if (at < 0) tally.before += ledger.assignmentCost(assignment);
      else tally.amounts[at] += ledger.assignmentCost(assignment);
    }
  }
  const { fixedCost, fixedCostAccrual } = plan.tasks;
  const hasFixedCost = (task: TaskId): boolean =>
    fixedCost.get(task) !== 0 && ledger.counts(task) && scope?.(task) !== false;
  for (const task of resources || !fixedCost.inUse ? [] : plan.tasks.ids().filter(hasFixedCost)) {
    const span = ledger.stints.spanOf(task);
    const segments = schedule.segments(task);
    const pieces = segments.length > 0 || !span ? segments : [span];
    const cents = centsOf(fixedCost.get(task));
    for (const portion of portionsOf(cents, pieces, schedule.workingTimeOf(task), fixedCostAccrual.get(task)))
      tally.add(portion);
  }
  let running = tally.before;
  return buckets.map((period, at) => {
    const before = Math.round(running);
    running += tally.amounts[at];
    return { ...period, cost: Math.round(running) - before + 0, cumulativeCost: Math.round(running) + 0 };
  });
}
