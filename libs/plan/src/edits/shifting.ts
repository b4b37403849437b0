import { dateText, type Instant } from '@longpole/calendar';
import type { TaskId } from '../facts/task';
import type { Batch } from './batch';
import { constraintsOn, endOf, storeConstraints, warnOfMovedConstraint } from './constraints';
import type { EditArguments } from './edit';
import { expectDate, moveStart, obstacleOf } from './placing';
import { refuseTask } from './refusals';

/** Moves the dates that pin the tasks below a summary, unless they have begun. */
function shiftBelow(batch: Batch, summary: TaskId, from: Instant, to: Instant): void {
  const { tasks, outline } = batch.plan;
  const dates = batch.dates();
  const movable = outline.subtree(summary).filter((task) => tasks.actualStart.get(task) === null);
  if (movable.every((task) => outline.isSummary(task)))
    refuseTask(batch, summary, 'cannot move, as all its tasks have started');
  const minutes = dates.workingTimeOf(summary).between(from, to);
  if (minutes === 0) return;
  for (const task of movable.filter((each) => each !== summary)) {
    const time = dates.workingTimeOf(task);
    const shifted = (date: Instant | null, isStart: boolean): Instant | null => {
      if (date === null) return null;
      return isStart ? time.nextStart(time.add(date, minutes)) : time.previousFinish(time.add(date, minutes));
    };
    batch.update('tasks', task, {
      manualStart: shifted(tasks.manualStart.get(task), true),
      manualFinish: shifted(tasks.manualFinish.get(task), tasks.duration.get(task) === 0),
    });
    const constraints = constraintsOn(tasks, task).map((former) => {
      const date = shifted(former.date, endOf(former.type) === 'start');
      if (date !== null && former.type !== 'START_NO_EARLIER_THAN')
        warnOfMovedConstraint(batch, task, former, date);
      return { ...former, date };
    });
    if (constraints.length > 0) storeConstraints(batch, task, constraints);
  }
}

/**
 * Moves a task to a new start, and a summary with all that pins its tasks. If it cannot move, nothing is
 * stored.
 */
export function shiftTask(batch: Batch, { id, start }: EditArguments['shiftTask']): void {
  const task = batch.resolve('tasks', id);
  const from = batch.dates().start(task);
  const takeBack = batch.savepoint();
  if (from !== null && batch.plan.outline.isSummary(task)) shiftBelow(batch, task, from, start);
  moveStart(batch, task, start);
  const dates = batch.dates();
  const slip = from === null ? 0 : dates.workingTimeOf(task).between(start, from);
  if (from === null || slip === 0 || dates.start(task) !== from)
    return expectDate(batch, task, 'start', start);
  takeBack();
  batch.warn(task, {
    one: `stays on ${dateText(from)}, as ${obstacleOf(batch, task, slip > 0)}`,
    many: 'stay where they are, because of their links or constraints',
  });
}
