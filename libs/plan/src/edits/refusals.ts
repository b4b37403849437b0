import type { TaskId } from '../facts/task';
import { describeTask, PlanError } from '../plan-error';
import type { Batch } from './batch';
import type { TaskWarning } from './warnings';

/** `reason` follows the task's name. */
export function refuseTask({ plan }: Batch, task: TaskId, reason: string): never {
  throw new PlanError('INVALID', `${describeTask(plan, task)} ${reason}.`, [task]);
}

export function rollsUp(what: string): TaskWarning {
  return {
    one: `is a summary, so its ${what} comes from the tasks below it`,
    many: `are summaries, which roll up their ${what}`,
  };
}

export function refuseSummary(batch: Batch, task: TaskId, what: string): void {
  if (batch.plan.outline.isSummary(task)) refuseTask(batch, task, rollsUp(what).one);
}

/**
 * The tasks that can take a change. One that cannot is passed over with a warning, or refuses if it alone was
 * chosen.
 */
export function passOver(
  batch: Batch,
  tasks: readonly TaskId[],
  cannot: (task: TaskId) => boolean,
  { one, many }: TaskWarning,
  chosenCount = tasks.length,
): TaskId[] {
  const warning = { one: `was passed over, as it ${one}`, many: `were passed over, as they ${many}` };
  return tasks.filter((task) => {
    if (!cannot(task)) return true;
    if (chosenCount === 1) refuseTask(batch, task, one);
    batch.warn(task, warning);
    return false;
  });
}
