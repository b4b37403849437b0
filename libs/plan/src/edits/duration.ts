import type { Minutes } from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import type { Segment, TaskId, TaskTable } from '../facts/task';
import type { Plan } from '../plan';
import type { Batch } from './batch';
import { refuseTask } from './refusals';

/** The part of a task's duration that is done. */
export function doneDuration(tasks: TaskTable, task: TaskId): number {
  const duration = tasks.duration.get(task) ?? 0;
  const remaining =
    tasks.remainingDuration.get(task) ?? Math.round(duration * (1 - tasks.percentComplete.get(task) / 100));
  return Math.max(0, duration - remaining);
}

export const hasFinished = (tasks: TaskTable, task: TaskId): boolean => tasks.actualFinish.get(task) !== null;

/** Stores the segments that fit a new duration, and says so if some are gone. */
export function storeSegments(batch: Batch, task: TaskId, segments: Segment[] | null): void {
  if ((segments?.length ?? 1) < (batch.plan.tasks.segments.get(task)?.length ?? 1)) {
    batch.warn(task, {
      one: 'lost a split, as it now ends before it',
      many: 'lost a split, as they now end before it',
    });
  }
  batch.follow('tasks', task, { segments });
}

/** A split task grows and shrinks at its end. */
function segmentsFor(segments: readonly Segment[] | null, minutes: Minutes): Segment[] | null {
  const kept: Segment[] = [];
  let left = minutes;
  for (const segment of segments ?? []) {
    if (left <= 0) break;
    const duration = segment === segments?.at(-1) ? left : Math.min(left, segment.duration);
    kept.push({ ...segment, duration });
    left -= duration;
  }
  return kept.length > 1 ? kept : null;
}

/**
 * Sets a duration, and with it the segments, progress and manual finish that depend on it. Work is left
 * alone.
 */
export function setDuration(batch: Batch, task: TaskId, minutes: Minutes): void {
  const { tasks } = batch.plan;
  if (minutes === tasks.duration.get(task)) return;
  if (minutes < 0) refuseTask(batch, task, 'cannot have a negative duration');
  if (hasFinished(tasks, task)) refuseTask(batch, task, 'has finished; change its actual finish instead');
  const done = doneDuration(tasks, task);
  const isStarted = tasks.actualStart.get(task) !== null;
  if (isStarted && minutes < done)
    refuseTask(batch, task, 'cannot be shorter than the part that is done; lower its progress first');
  batch.update('tasks', task, { duration: minutes });
  storeSegments(batch, task, segmentsFor(tasks.segments.get(task), minutes));
  batch.follow('tasks', task, {
    remainingDuration: isStarted ? minutes - done : null,
    ...(isStarted && { percentComplete: minutes === 0 ? 0 : (100 * done) / minutes }),
    ...(tasks.manual.get(task) && tasks.manualStart.get(task) !== null && { manualFinish: null }),
  });
}

/** The assignments whose work takes time. One on a single segment follows that segment instead. */
export function labourOf({ assignments, assignmentsOfTask, resources }: Plan, task: TaskId): AssignmentId[] {
  return assignmentsOfTask
    .of(task)
    .filter(
      (id) =>
        resources.kind.get(assignments.resourceId.get(id)) === 'WORK' &&
        assignments.units.get(id) > 0 &&
        assignments.segment.get(id) === null,
    );
}

/** Working minutes from the task's start until this assignment is done. */
export function reachOf({ assignments }: Plan, assignment: AssignmentId): number {
  return (
    assignments.delay.get(assignment) +
    (assignments.work.get(assignment) - assignments.overtimeWork.get(assignment)) /
      assignments.pace(assignment)
  );
}

/**
 * Those who worked to the task's end still do, and nobody works past it: by more work or, if work is fixed,
 * more units.
 */
function fitWorkTo(batch: Batch, task: TaskId, minutes: Minutes): void {
  const { plan } = batch;
  const labour = labourOf(plan, task);
  const longest = Math.max(...labour.map((assignment) => reachOf(plan, assignment)));
  for (const assignment of labour) {
    const reach = reachOf(plan, assignment);
    if (reach < longest - 1 && reach <= minutes) continue;
    const { work, units, delay: formerDelay } = plan.assignments.row(assignment);
    const delay = Math.min(formerDelay, minutes);
    if (delay < formerDelay) {
      batch.warn(task, {
        one: 'is now shorter than the delay of an assignment, which was cut to fit',
        many: 'are now shorter than the delay of an assignment, which was cut to fit',
      });
    }
    const span = minutes - delay;
    const keepsWork = plan.tasks.effortType.get(task) === 'FIXED_WORK' && span > 0 && work > 0;
    batch.follow(
      'assignments',
      assignment,
      keepsWork ? { delay, units: work / span } : { delay, work: span * units },
    );
  }
}

/** Sets a duration, and the work with it. */
export function resize(batch: Batch, task: TaskId, minutes: Minutes): void {
  if (minutes === batch.plan.tasks.duration.get(task)) return;
  setDuration(batch, task, minutes);
  fitWorkTo(batch, task, minutes);
}
