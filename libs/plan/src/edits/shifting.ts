import type { Instant } from '@longpole/calendar';
import type { TaskId } from '../facts/task';
import type { Batch } from './batch';
import type { EditArguments } from './edit';
import { refuseTask } from './refusals';
import { moveStart } from './task';

/** Moves a task to a new start. A summary takes along the dates that pin the tasks below it, unless they have begun. */
export function shiftTask(batch: Batch, { id, start }: EditArguments['shiftTask']): void {
  const { tasks, outline } = batch.plan;
  const top = batch.resolve('tasks', id);
  const dates = batch.dates();
  const from = dates.start(top);
  if (from !== null && outline.isSummary(top)) {
    const movable = outline.subtree(top).filter((task) => tasks.actualStart.get(task) === null);
    if (movable.every((task) => outline.isSummary(task))) refuseTask(batch, top, 'cannot move, as all its tasks have started');
    const minutes = dates.workingTimeOf(top).between(from, start);
    const shifted = (task: TaskId, date: Instant | null, isStart: boolean): Instant | null => {
      if (date === null || minutes === 0) return date;
      const time = dates.workingTimeOf(task);
      const moved = time.add(date, minutes);
      return isStart ? time.nextStart(moved) : time.previousFinish(moved);
    };
    for (const task of movable.slice(1)) {
      batch.update('tasks', task, {
        manualStart: shifted(task, tasks.manualStart.get(task), true),
        manualFinish: shifted(task, tasks.manualFinish.get(task), tasks.duration.get(task) === 0),
        constraintDate: shifted(task, tasks.constraintDate.get(task), tasks.constraintType.get(task).includes('START')),
      });
    }
  }
  moveStart(batch, top, start);
}
