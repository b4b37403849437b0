import type { TaskId } from '../facts/task';
import type { Batch } from './batch';
import { refuseTask } from './refusals';
import type { DatedSegment } from './task-dates';

/** A task's segments as they are scheduled; one, if it is not split. */
export function piecesOf(batch: Batch, task: TaskId): DatedSegment[] {
  const dates = batch.dates();
  const start = dates.start(task);
  const finish = dates.finish(task);
  if (start === null || finish === null) refuseTask(batch, task, 'has no dates yet');
  const segments = dates.segments(task);
  return segments.length > 0
    ? [...segments]
    : [{ start, finish, duration: dates.duration(task) ?? 0, label: null }];
}

/** Records dated pieces as the task's segments, which then hold any pause that `stop` and `resume` made. */
export function storePieces(batch: Batch, task: TaskId, pieces: DatedSegment[]): void {
  const workingTime = batch.dates().workingTimeOf(task);
  const segments = pieces.map(({ start, duration, label }, at) => ({
    gap: at === 0 ? 0 : workingTime.between(pieces[at - 1].finish, start),
    duration,
    label,
  }));
  batch.update('tasks', task, { segments: segments.length > 1 ? segments : null, stop: null, resume: null });
}
