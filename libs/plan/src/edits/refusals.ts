import type { TaskId } from '../facts/task';
import { describeTask, PlanError } from '../plan-error';
import type { Batch } from './batch';

/** `reason` follows the task's name. */
export function refuseTask({ plan }: Batch, task: TaskId, reason: string): never {
  throw new PlanError('INVALID', `${describeTask(plan, task)} ${reason}.`, [task]);
}

export function refuseSummary(batch: Batch, task: TaskId, what: string): void {
  if (batch.plan.outline.isSummary(task)) refuseTask(batch, task, `is a summary, so its ${what} comes from the tasks below it`);
}
