import { type Instant, parseDuration } from '@longpole/calendar';
import { needsDate, type TaskId } from '../facts/task';
import { PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import { fitWorkTo, setDuration } from './duration';
import type { Edit, TaskChanges } from './edit';
import { changeProgress } from './progress';
import { refuseRolledUp, refuseTask } from './refusals';

export function updateTask(batch: Batch, { id, changes }: Edit<'updateTask'>): void {
  changeTask(batch, batch.resolve('tasks', id), changes);
}

export function changeTask(batch: Batch, task: TaskId, changes: TaskChanges): void {
  const { manual, duration, durationMinutes, start, finish, calendarId, levellingDelayMinutes, ...others } = changes;
  const { percentComplete, actualStart, actualFinish, remainingDurationMinutes, ...plain } = others;
  if (manual !== undefined) changeMode(batch, task, manual);
  batch.update('tasks', task, {
    ...plain,
    ...(plain.constraintType && !needsDate(plain.constraintType) && { constraintDate: null }),
    ...(plain.secondConstraintType === null && { secondConstraintDate: null }),
    calendarId: batch.resolveOptional('calendars', calendarId),
    levellingDelay: levellingDelayMinutes,
  });
  if (duration !== undefined || durationMinutes !== undefined) changeDuration(batch, task, changes);
  if (start !== undefined) moveStart(batch, task, start);
  if (finish !== undefined) moveFinish(batch, task, finish);
  changeProgress(batch, task, { percentComplete, actualStart, actualFinish, remainingDurationMinutes });
}

/** A task that turns manual stays where it is. */
function changeMode(batch: Batch, task: TaskId, manual: boolean | null): void {
  const { tasks, settings } = batch.plan;
  if (manual === tasks.manual.get(task)) return;
  if (manual) {
    const dates = batch.dates();
    const pinned = { manualStart: dates.start(task), manualFinish: dates.finish(task), duration: dates.duration(task) };
    batch.update('tasks', task, { manual, ...pinned });
  } else {
    const guess = tasks.duration.get(task) === null && { duration: settings.minutesPerDay, estimated: true };
    batch.update('tasks', task, { manual, manualStart: null, manualFinish: null, ...guess });
  }
}

function changeDuration(batch: Batch, task: TaskId, { duration: text, durationMinutes }: TaskChanges): void {
  const { tasks, settings } = batch.plan;
  refuseRolledUp(batch, task, 'duration');
  if (text != null && durationMinutes != null) refuseTask(batch, task, 'cannot take both duration and durationMinutes');
  const typed = text == null ? null : parseDuration(text, settings);
  if (text != null && !typed)
    throw new PlanError('INVALID', `${quoted(text)} is not a duration. Write one as 3d, 4h, 2w or 3ed.`);
  const minutes = typed?.minutes ?? durationMinutes ?? null;
  if (minutes === null) {
    if (!tasks.manual.get(task)) refuseTask(batch, task, 'needs a duration, as it is not manual');
    batch.update('tasks', task, {
      duration: null,
      segments: null,
      ...(tasks.manualStart.get(task) !== null && { manualFinish: null }),
    });
    return;
  }
  batch.update('tasks', task, { durationUnit: typed?.unit, elapsed: typed?.elapsed, estimated: typed?.estimated ?? false });
  setDuration(batch, task, minutes);
  fitWorkTo(batch, task, minutes);
}

export function moveStart(batch: Batch, task: TaskId, start: Instant | null): void {
  const { tasks } = batch.plan;
  if (tasks.actualStart.get(task) !== null) refuseTask(batch, task, 'has started; change its actual start instead');
  if (tasks.manual.get(task)) {
    batch.update('tasks', task, { manualStart: start, ...(tasks.duration.get(task) !== null && { manualFinish: null }) });
  } else {
    const constraintType = start === null ? 'AS_SOON_AS_POSSIBLE' : 'START_NO_EARLIER_THAN';
    batch.update('tasks', task, { constraintType, constraintDate: start });
  }
}

function moveFinish(batch: Batch, task: TaskId, finish: Instant | null): void {
  const { tasks } = batch.plan;
  if (tasks.actualFinish.get(task) !== null) refuseTask(batch, task, 'has finished; change its actual finish instead');
  if (!tasks.manual.get(task)) {
    refuseRolledUp(batch, task, 'finish');
    const constraintType = finish === null ? 'AS_SOON_AS_POSSIBLE' : 'FINISH_NO_EARLIER_THAN';
    batch.update('tasks', task, { constraintType, constraintDate: finish });
    return;
  }
  const start = tasks.manualStart.get(task);
  if (start !== null && finish !== null) {
    if (finish < start) refuseTask(batch, task, 'cannot finish before it starts');
    const pauses = (tasks.segments.get(task) ?? []).reduce((sum, { gap }) => sum + gap, 0);
    const minutes = Math.max(0, batch.dates().workingTimeOf(task).between(start, finish) - pauses);
    setDuration(batch, task, minutes);
    fitWorkTo(batch, task, minutes);
  }
  batch.update('tasks', task, { manualFinish: finish });
}
