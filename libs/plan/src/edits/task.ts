import { type Instant, parseDuration } from '@longpole/calendar';
import { needsDate, type TaskId } from '../facts/task';
import { PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import { setValues } from './custom-values';
import { resize } from './duration';
import type { EditArguments, TaskChanges } from './edit';
import { changeEndOfWork, changeStartOfWork } from './progress';
import { refuseSummary, refuseTask } from './refusals';
import { setPredecessors, setResources } from './typed-lists';

const PROGRESS = ['percentComplete', 'actualStart', 'actualFinish', 'remainingDurationMinutes'] as const;

export function updateTask(batch: Batch, { id, changes }: EditArguments['updateTask']): void {
  changeTasks(batch, [batch.resolve('tasks', id)], changes);
}

export function updateTasks(batch: Batch, { tasks, changes }: EditArguments['updateTasks']): void {
  changeTasks(batch, batch.resolveAll(tasks), changes);
}

/** Among many tasks, a summary passes over what it rolls up. Alone, it refuses that. */
export function changeTasks(batch: Batch, tasks: readonly TaskId[], changes: TaskChanges): void {
  const { manual, duration, durationMinutes, start, finish, predecessors, resources, values, ...others } = changes;
  const { outline, tasks: facts } = batch.plan;
  const unless = (rollsUp: (task: TaskId) => boolean, what: string): readonly TaskId[] => {
    if (tasks.length > 1) return tasks.filter((task) => !rollsUp(task));
    if (tasks.some(rollsUp)) refuseSummary(batch, tasks[0], what);
    return tasks;
  };
  const withOwnDates = (what: string): readonly TaskId[] =>
    unless((task) => outline.isSummary(task) && !facts.manual.get(task), what);

  if (manual !== undefined) batch.forEach(tasks, (task) => changeMode(batch, task, manual));
  batch.forEach(tasks, (task) => changePlainFields(batch, task, others));
  if (duration !== undefined || durationMinutes !== undefined) {
    batch.forEach(withOwnDates('duration'), (task) => changeDuration(batch, task, changes));
  }
  if (predecessors !== undefined) batch.forEach(tasks, (task) => setPredecessors(batch, task, predecessors));
  if (resources !== undefined) batch.forEach(tasks, (task) => setResources(batch, task, resources));
  if (values) setValues(batch, tasks, values);
  if (start !== undefined) batch.forEach(tasks, (task) => moveStart(batch, task, start));
  if (finish !== undefined) batch.forEach(withOwnDates('finish'), (task) => moveFinish(batch, task, finish));
  if (PROGRESS.every((field) => changes[field] === undefined)) return;
  const leaves = unless((task) => outline.isSummary(task), 'progress');
  batch.forEach(leaves, (task) => changeStartOfWork(batch, task, changes));
  batch.forEach(leaves, (task) => changeEndOfWork(batch, task, changes));
}

function changePlainFields(batch: Batch, task: TaskId, changes: Omit<TaskChanges, 'duration'>): void {
  const {
    percentComplete,
    actualStart,
    actualFinish,
    remainingDurationMinutes,
    calendarId,
    typeId,
    levellingDelayMinutes,
    ...plain
  } = changes;
  batch.update('tasks', task, {
    ...plain,
    ...(plain.constraintType && !needsDate(plain.constraintType) && { constraintDate: null }),
    ...(plain.secondConstraintType === null && { secondConstraintDate: null }),
    calendarId: batch.resolveOptional('calendars', calendarId),
    typeId: batch.resolveOptional('taskTypes', typeId),
    levellingDelay: levellingDelayMinutes,
  });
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
  batch.follow('tasks', task, { durationUnit: typed?.unit, elapsed: typed?.elapsed, estimated: typed?.estimated ?? false });
  resize(batch, task, minutes);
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
    const constraintType = finish === null ? 'AS_SOON_AS_POSSIBLE' : 'FINISH_NO_EARLIER_THAN';
    batch.update('tasks', task, { constraintType, constraintDate: finish });
    return;
  }
  const start = tasks.manualStart.get(task);
  if (start !== null && finish !== null) {
    if (finish < start) refuseTask(batch, task, 'cannot finish before it starts');
    const pauses = (tasks.segments.get(task) ?? []).reduce((sum, { gap }) => sum + gap, 0);
    const minutes = Math.max(0, batch.dates().workingTimeOf(task).between(start, finish) - pauses);
    resize(batch, task, minutes);
  }
  batch.update('tasks', task, { manualFinish: finish });
}
