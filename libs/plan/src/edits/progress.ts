import type { Instant } from '@longpole/calendar';
import type { TaskId } from '../facts/task';
import type { Batch } from './batch';
import { doneDuration, resize } from './duration';
import type { TaskChanges } from './edit';
import { refuseTask } from './refusals';
import { piecesOf, storePieces } from './pieces';

/** Lets a finished task take more time. */
export function reopen(batch: Batch, task: TaskId): void {
  batch.follow('tasks', task, { actualFinish: null });
}

/** What sets a task going, or takes that back. */
export function changeStartOfWork(batch: Batch, task: TaskId, changes: TaskChanges): void {
  const { percentComplete, actualStart, actualFinish, remainingDurationMinutes: remaining } = changes;
  if (actualStart === null) setPercentComplete(batch, task, 0);
  if (percentComplete !== undefined && percentComplete !== 100)
    setPercentComplete(batch, task, percentComplete ?? 0);
  if (actualStart != null)
    batch.update('tasks', task, { actualStart, actualFinish: actualFinish ?? undefined });
  if (remaining == null) return;
  if (remaining < 0) refuseTask(batch, task, 'cannot have a negative remaining duration');
  if (remaining > 0) reopen(batch, task);
  resize(batch, task, doneDuration(batch.plan.tasks, task) + remaining);
}

/** What finishes a task, or takes that back. It needs the dates that `changeStartOfWork` leads to. */
export function changeEndOfWork(batch: Batch, task: TaskId, changes: TaskChanges): void {
  const { percentComplete, actualFinish, remainingDurationMinutes: remaining } = changes;
  const { tasks } = batch.plan;
  if (actualFinish != null) finishAt(batch, task, actualFinish);
  else if (percentComplete === 100 || (remaining === 0 && tasks.actualStart.get(task) !== null))
    setPercentComplete(batch, task, 100);
  else if (actualFinish === null && tasks.actualFinish.get(task) !== null)
    setPercentComplete(batch, task, 99);
}

function setPercentComplete(batch: Batch, task: TaskId, percentComplete: number): void {
  const { tasks, assignments, assignmentsOfTask, settings } = batch.plan;
  if (percentComplete < 0 || percentComplete > 100)
    refuseTask(batch, task, 'must be from 0 to 100 percent complete');
  const isStarted = percentComplete > 0;
  const isFinished = percentComplete === 100;
  const pieces = isStarted ? piecesOf(batch, task) : [];
  // A pause after the work done so far must stay where it is as that work grows past it.
  if (pieces.length > 1 && settings.rules === 'MICROSOFT_PROJECT') storePieces(batch, task, pieces);
  // In P6 a pause is a suspension that was entered. Under Project's rules it marks the progress, if there is
  // any.
  const keepsPause =
    isStarted && !isFinished && (settings.rules === 'PRIMAVERA_P6' || doneDuration(tasks, task) === 0);
  batch.update('tasks', task, { percentComplete });
  batch.follow('tasks', task, {
    remainingDuration: null,
    actualStart: isStarted ? (tasks.actualStart.get(task) ?? pieces[0].start) : null,
    actualFinish: isFinished ? (tasks.actualFinish.get(task) ?? pieces[pieces.length - 1].finish) : null,
    ...(!keepsPause && { stop: null, resume: null }),
  });
  for (const assignment of assignmentsOfTask.of(task)) {
    batch.follow('assignments', assignment, {
      actualWork: (assignments.work.get(assignment) * percentComplete) / 100,
      ...(!isStarted && { actualStart: null }),
      ...(!isFinished && { actualFinish: null }),
    });
  }
}

/** The duration becomes what the task really took. */
function finishAt(batch: Batch, task: TaskId, actualFinish: Instant): void {
  const { tasks } = batch.plan;
  const pieces = piecesOf(batch, task);
  const isMoment = tasks.duration.get(task) === 0;
  const actualStart =
    tasks.actualStart.get(task) ?? (isMoment ? actualFinish : Math.min(pieces[0].start, actualFinish));
  if (actualFinish < actualStart) refuseTask(batch, task, 'cannot finish before its actual start');
  const workingTime = batch.dates().workingTimeOf(task);
  const pauses = pieces
    .slice(1)
    .reduce(
      (sum, { start }, at) =>
        sum + Math.max(0, workingTime.between(pieces[at].finish, Math.min(start, actualFinish))),
      0,
    );
  const minutes = workingTime.between(actualStart, actualFinish) - pauses;
  if (pieces.length > 1) storePieces(batch, task, pieces);
  batch.follow('tasks', task, { actualStart: null, actualFinish: null });
  resize(batch, task, minutes);
  batch.update('tasks', task, { actualStart, actualFinish });
  setPercentComplete(batch, task, 100);
}
