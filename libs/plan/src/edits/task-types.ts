import { PlanError } from '../plan-error';
import type { Batch } from './batch';
import type { EditArguments } from './edit';

export function createTaskType(batch: Batch, { taskType, tempId }: EditArguments['createTaskType']): void {
  if (!taskType.name?.trim()) throw new PlanError('INVALID', 'A task type needs a name.');
  batch.announce('taskTypes', batch.add('taskTypes', taskType), tempId);
}

export function updateTaskType(batch: Batch, { id, changes }: EditArguments['updateTaskType']): void {
  batch.update('taskTypes', batch.resolve('taskTypes', id), changes);
}

export function deleteTaskType(batch: Batch, { id }: EditArguments['deleteTaskType']): void {
  batch.remove('taskTypes', batch.resolve('taskTypes', id));
}
