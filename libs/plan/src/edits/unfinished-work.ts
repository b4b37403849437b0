import type { Instant } from '@longpole/calendar';
import type { TaskId, TaskKind } from '../facts/task';
import { PlanError } from '../plan-error';
import type { Batch } from './batch';
import { holdUntil } from './constraints';
import { doneDuration, hasFinished } from './duration';
import { obstacleOf } from './placing';
import type { TaskDates } from './task-dates';

/** These take their dates from elsewhere. */
const UNMOVABLE: readonly TaskKind[] = ['EXTERNAL', 'LEVEL_OF_EFFORT', 'WBS_SUMMARY'];

interface Move {
  task: TaskId;
  start: Instant;
  resume: Instant;
}

/** Where the work done on a task ends, and where the rest now begins. */
function progressLine(
  dates: TaskDates,
  task: TaskId,
  start: Instant,
  done: number,
): { stop: Instant; resume: Instant } {
  const workingTime = dates.workingTimeOf(task);
  const segments = dates.segments(task);
  let left = done;
  let stop = start;
  for (const segment of segments.length > 0 ? segments : [{ start, duration: Infinity }]) {
    if (left === 0) return { stop, resume: segment.start };
    stop = workingTime.add(segment.start, Math.min(left, segment.duration));
    if (left < segment.duration) break;
    left -= segment.duration;
  }
  return { stop, resume: stop };
}

/** The unfinished tasks that start before the status date. */
function movesFor(batch: Batch, statusDate: Instant): Move[] {
  const { tasks, outline } = batch.plan;
  const dates = batch.dates();
  return Array.from(outline.layout.order).flatMap((task) => {
    const start = dates.start(task);
    if (
      start === null ||
      start >= statusDate ||
      outline.isSummary(task) ||
      UNMOVABLE.includes(tasks.kind.get(task))
    )
      return [];
    if (!outline.isActive(task) || hasFinished(tasks, task) || tasks.percentComplete.get(task) === 100)
      return [];
    return { task, start, resume: dates.workingTimeOf(task).nextStart(statusDate) };
  });
}

function pauseStarted(
  batch: Batch,
  dates: TaskDates,
  { task, start, resume }: Move,
  statusDate: Instant,
): void {
  const { tasks } = batch.plan;
  const line = progressLine(dates, task, start, doneDuration(tasks, task));
  if (line.resume >= statusDate) return;
  if (!tasks.manual.get(task)) return batch.update('tasks', task, { stop: line.stop, resume });
  batch.warn(task, {
    one: 'was not moved, as it is manual and under way',
    many: 'were not moved, as they are manual and under way',
  });
}

function moveUnstarted(batch: Batch, { task, resume }: Move): void {
  if (!batch.plan.tasks.manual.get(task)) return holdUntil(batch, task, resume);
  batch.update('tasks', task, { manualStart: resume, manualFinish: null });
}

export function moveUnfinishedWork(batch: Batch): void {
  const { tasks, settings } = batch.plan;
  const { statusDate } = settings;
  batch.unseen.refuseIfSettingChanged('statusDate');
  if (statusDate === null)
    throw new PlanError('INVALID', 'The project has no status date to move unfinished work after.');
  // P6 never schedules unfinished work before its data date.
  if (settings.rules === 'PRIMAVERA_P6') return;
  const moves = movesFor(batch, statusDate);
  const dates = batch.dates();
  const unstarted = moves.filter(({ task }) => tasks.actualStart.get(task) === null);
  for (const move of moves)
    if (tasks.actualStart.get(move.task) !== null) pauseStarted(batch, dates, move, statusDate);

  // A task whose own constraint keeps it before the status date is left as it was.
  const takeBack = batch.savepoint();
  for (const move of unstarted) moveUnstarted(batch, move);
  const moved = batch.dates();
  const held = new Set(unstarted.filter(({ task }) => (moved.start(task) ?? statusDate) < statusDate));
  if (held.size === 0) return;
  takeBack();
  for (const move of unstarted) {
    if (!held.has(move)) moveUnstarted(batch, move);
    else {
      const one = `was not moved after the status date, as ${obstacleOf(batch, move.task, false)}`;
      batch.warn(move.task, {
        one,
        many: 'were not moved after the status date, because of their constraints',
      });
    }
  }
}
