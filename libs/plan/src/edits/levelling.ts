import type { TaskId } from '../facts/task';
import { PlanError } from '../plan-error';
import type { Batch } from './batch';
import type { EditArguments } from './edit';

// Delays travel as one text, so that those of a million tasks fit in a request and are one edit: for each
// task in id order, the step from the previous id and the minutes, in base 36, as `3:13c,1:0`.

const RADIX = 36;
const ENTRY = /^([\da-z]{1,6}):([\da-z]{1,6})$/;

export function packDelays(delays: ReadonlyMap<TaskId, number>): string {
  const tasks = Int32Array.from(delays.keys()).sort();
  const entryOf = (task: TaskId, at: number): string =>
    `${(task - (tasks[at - 1] ?? 0)).toString(RADIX)}:${delays.get(task)?.toString(RADIX)}`;
  return Array.from(tasks, entryOf).join(',');
}

export function applyLevelling(batch: Batch, { delays }: EditArguments['applyLevelling']): void {
  batch.unseen.refuseIfLoadChanged();
  let task = 0;
  for (const entry of delays === '' ? [] : delays.split(',')) {
    const [, step, minutes] = ENTRY.exec(entry) ?? [];
    if (!step || step === '0')
      throw new PlanError(
        'INVALID',
        'These are not the delays of a levelling. Pass them on just as they were given.',
      );
    task = batch.resolve('tasks', task + parseInt(step, RADIX));
    batch.update('tasks', task, { levellingDelay: parseInt(minutes, RADIX), levellingDelayElapsed: true });
  }
}

export function clearLevelling(batch: Batch): void {
  const { tasks, assignments } = batch.plan;
  for (const id of tasks.ids())
    if (tasks.levellingDelay.get(id) !== 0) batch.update('tasks', id, { levellingDelay: 0 });
  for (const id of assignments.ids())
    if (assignments.levellingDelay.get(id) !== 0) batch.update('assignments', id, { levellingDelay: 0 });
}
