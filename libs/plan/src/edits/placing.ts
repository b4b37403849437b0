import { dateText, type Instant, startOfDay } from '@longpole/calendar';
import type { TaskId } from '../facts/task';
import type { Batch } from './batch';
import { constraintsOn, constraintText, type End, isLimit, pinEnd } from './constraints';
import { resize } from './duration';
import { refuseTask } from './refusals';

/** What keeps a task from a date, given whether it ends up later or earlier. The words follow "as". */
export function obstacleOf({ plan }: Batch, task: TaskId, isLater: boolean): string {
  if (isLater) return 'it waits for other tasks or dates';
  const limit = constraintsOn(plan.tasks, task).find(({ type }) => isLimit(type) || type.startsWith('MUST'));
  return limit
    ? `it has the constraint ${constraintText(limit)}`
    : 'its links, duration or other dates put it there';
}

/** Warns if the task's end is not where it was asked to be. */
export function warnIfElsewhere(batch: Batch, task: TaskId, end: End, asked: Instant): void {
  const dates = batch.dates();
  const actual = batch.plan.tasks.has(task) ? dates[end](task) : null;
  if (actual === null) return;
  const slip = dates.workingTimeOf(task).between(asked, actual);
  if (slip === 0 && (end === 'finish' || startOfDay(actual) === startOfDay(asked))) return;
  const cause = slip === 0 ? 'it does not work then' : obstacleOf(batch, task, slip > 0);
  const pin = constraintsOn(batch.plan.tasks, task).find(
    ({ type, date }) => date === asked && type.endsWith('EARLIER_THAN'),
  );
  const kept = pin ? `. It keeps the constraint ${constraintText(pin)}` : '';
  batch.warn(task, {
    one: `${end === 'start' ? 'starts' : 'finishes'} on ${dateText(actual)}, not on ${dateText(asked)}, as ${cause}${kept}`,
    many: `do not ${end} when asked, because of their links, constraints or calendars`,
  });
}

/** Later edits of the batch may yet clear the way, so the date is compared when all are done. */
export function expectDate(batch: Batch, task: TaskId, end: End, asked: Instant | null): void {
  batch.atEnd(`${end} ${task}`, () => asked !== null && warnIfElsewhere(batch, task, end, asked));
}

export const pausesOf = ({ plan }: Batch, task: TaskId): number =>
  (plan.tasks.segments.get(task) ?? []).reduce((sum, { gap }) => sum + gap, 0);

export function moveStart(batch: Batch, task: TaskId, start: Instant | null): void {
  const { tasks } = batch.plan;
  if (tasks.actualStart.get(task) !== null)
    refuseTask(batch, task, 'has started; change its actual start instead');
  if (!tasks.manual.get(task)) return pinEnd(batch, task, 'start', start);
  batch.update('tasks', task, {
    manualStart: start,
    ...(tasks.duration.get(task) !== null && { manualFinish: null }),
  });
}

/** Gives a task the duration that takes it from one date to another. */
export function stretch(batch: Batch, task: TaskId, start: Instant, finish: Instant): void {
  if (finish < start) refuseTask(batch, task, 'cannot finish before it starts');
  resize(
    batch,
    task,
    Math.max(0, batch.dates().workingTimeOf(task).between(start, finish) - pausesOf(batch, task)),
  );
}

export function moveFinish(batch: Batch, task: TaskId, finish: Instant | null): void {
  const { tasks } = batch.plan;
  if (!tasks.manual.get(task)) return pinEnd(batch, task, 'finish', finish);
  const start = tasks.actualStart.get(task) ?? tasks.manualStart.get(task);
  if (start !== null && finish !== null) stretch(batch, task, start, finish);
  batch.update('tasks', task, { manualFinish: finish });
}
