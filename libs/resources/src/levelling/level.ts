import { formatInstant } from '@longpole/calendar';
import {
  applyEdits,
  describeTask,
  type Edit,
  packDelays,
  type Plan,
  quoted,
  type ResourceId,
  type TaskId,
} from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import { Ledger } from '../ledger';
import { type Overload, overloadsOf, tasksBehind } from '../usage/overloads';
import { bestOutcome } from './best-order';
import type { Excess } from './demands';
import { checkOptions, chosenResources, type LevellingOptions } from './options';
import { Problem } from './problem';

/** Something that levelling could not mend. */
export interface Unresolved {
  resourceId: ResourceId;
  taskIds: TaskId[];
  message: string;
}

/** `Levelling` in the GraphQL schema describes each field. */
export interface LevellingResult {
  delays: string;
  delayedCount: number;
  scheduleCount: number;
  overloadCountBefore: number;
  overloadCount: number;
  unresolved: Unresolved[];
}

const MOST_UNRESOLVED = 100;
const TASKS_NAMED = 3;
/** The shares of the time that are spent before the search, and by its end. */
const SEARCH_BEGINS = 0.1;
const SEARCH_ENDS = 0.95;

/** Works out the delays that remove overloads. The plan is left as it was; `applyLevelling` puts them in. */
export function level(
  plan: Plan,
  schedule: Schedule,
  options: LevellingOptions = {},
  onProgress?: (fraction: number) => void,
): LevellingResult {
  checkOptions(plan, options);
  const ledger = Ledger.of(plan, schedule);
  const resources = chosenResources(plan, options);
  const during = <Result>(edit: Edit, read: () => Result): Result => {
    const batch = applyEdits(plan, schedule, [edit]);
    try {
      return read();
    } finally {
      batch.rollBack();
    }
  };

  const overloadCountBefore = overloadsOf(ledger, resources, options).length;
  const cleared = delayedTasksWithin(ledger, resources, options).map((task): [TaskId, number] => [task, 0]);
  const { outcome, excesses } = during(
    { kind: 'applyLevelling', delays: packDelays(new Map(cleared)) },
    () => {
      const problem = new Problem(ledger, resources, options);
      onProgress?.(SEARCH_BEGINS);
      const found = bestOutcome(problem, options, (fraction) =>
        onProgress?.(SEARCH_BEGINS + fraction * (SEARCH_ENDS - SEARCH_BEGINS)),
      );
      return { outcome: found, excesses: problem.demands.excesses };
    },
  );
  onProgress?.(SEARCH_ENDS);

  // What remains is read from the real schedule, not taken from the search's word.
  const delays = packDelays(new Map([...cleared, ...outcome.delays]));
  return during({ kind: 'applyLevelling', delays }, () => {
    const overloads = overloadsOf(ledger, resources, options);
    const { scheduleCount } = outcome;
    const unresolved = unresolvedOf(ledger, excesses, overloads);
    return {
      delays,
      delayedCount: outcome.delays.size,
      scheduleCount,
      overloadCountBefore,
      overloadCount: overloads.length,
      unresolved,
    };
  });
}

/** Levelling begins afresh, but only for the resources and dates that it is asked about. */
function delayedTasksWithin(
  { plan, schedule }: Ledger,
  resources: readonly ResourceId[],
  { resourceIds, from, to }: LevellingOptions,
): TaskId[] {
  const { tasks, assignments, assignmentsOfTask } = plan;
  const chosen = new Set(resources);
  const isWithin = (task: TaskId): boolean =>
    (!resourceIds || assignmentsOfTask.of(task).some((id) => chosen.has(assignments.resourceId.get(id)))) &&
    (from == null || (schedule.finish(task) ?? from) > from) &&
    (to == null || (schedule.start(task) ?? to) < to);
  return Array.from(tasks.ids().filter((task) => tasks.levellingDelay.get(task) > 0 && isWithin(task)));
}

function unresolvedOf(
  ledger: Ledger,
  excesses: readonly Excess[],
  overloads: readonly Overload[],
): Unresolved[] {
  const { plan } = ledger;
  const nameOf = (resource: ResourceId): string => quoted(plan.resources.name.get(resource));
  const amount = (units: number): number => Number(units.toFixed(2));
  const unresolved = excesses.slice(0, MOST_UNRESOLVED).map(({ task, resource, neededUnits, mostUnits }) => ({
    resourceId: resource,
    taskIds: [task],
    message: `${describeTask(plan, task)} needs ${amount(neededUnits)} of ${nameOf(resource)}, but there are never more than ${amount(mostUnits)}.`,
  }));
  const explained = new Set(excesses.map(({ task, resource }) => `${task} ${resource}`));
  for (const overload of overloads) {
    if (unresolved.length === MOST_UNRESOLVED) break;
    const { resource, start } = overload;
    const taskIds = tasksBehind(ledger, overload);
    if (taskIds.every((task) => explained.has(`${task} ${resource}`))) continue;
    const names = taskIds.slice(0, TASKS_NAMED).map((task) => describeTask(plan, task));
    const others = taskIds.length > TASKS_NAMED ? ` and ${taskIds.length - TASKS_NAMED} more` : '';
    const message = `${nameOf(resource)} stays overloaded from ${formatInstant(start).slice(0, 10)}, as levelling cannot move ${names.join(', ')}${others} far enough.`;
    unresolved.push({ resourceId: resource, taskIds, message });
  }
  return unresolved;
}
