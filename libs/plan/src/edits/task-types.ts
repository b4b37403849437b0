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
  const { tasks } = batch.plan;
  const type = batch.resolve('taskTypes', id);
  for (const task of tasks.ids()) if (tasks.typeId.get(task) === type) batch.follow('tasks', task, { typeId: null });
  batch.remove('taskTypes', type);
}
