import type { Segment, TaskId } from '../facts/task';
import { quoted } from '../plan-error';
import type { Batch } from './batch';
import { resize } from './duration';
import type { EditArguments, Ref } from './edit';
import { piecesOf, storePieces } from './pieces';
import { expectDate, moveStart } from './placing';
import { refuseSummary, refuseTask } from './refusals';
import type { DatedSegment } from './task-dates';

interface SplitTask {
  task: TaskId;
  pieces: DatedSegment[];
  /** A copy to alter and save. */
  segments: Segment[];
}

function open(batch: Batch, id: Ref): SplitTask {
  const task = batch.resolve('tasks', id);
  refuseSummary(batch, task, 'span');
  if (batch.plan.tasks.actualFinish.get(task) !== null)
    refuseTask(batch, task, 'has finished, so its segments cannot change');
  const pieces = piecesOf(batch, task);
  storePieces(batch, task, pieces);
  const whole = { gap: 0, duration: pieces[0].duration, label: null };
  return { task, pieces, segments: [...(batch.plan.tasks.segments.get(task) ?? [whole])] };
}

function save(batch: Batch, { task, segments }: SplitTask): void {
  const { tasks } = batch.plan;
  // The new segments go in first, so that a shorter duration finds none to cut off.
  batch.update('tasks', task, { segments: segments.length > 1 ? segments : null });
  resize(
    batch,
    task,
    segments.reduce((sum, { duration }) => sum + duration, 0),
  );
  if (tasks.manualStart.get(task) !== null) batch.update('tasks', task, { manualFinish: null });
}

/** Keeps assignments on their segments when those after `index` move up or down by one. */
function renumberAssignments(batch: Batch, task: TaskId, index: number, step: 1 | -1): void {
  const { assignments, assignmentsOfTask } = batch.plan;
  for (const id of assignmentsOfTask.of(task)) {
    const segment = assignments.segment.get(id);
    if (segment === null || segment < index) continue;
    if (segment > index) batch.follow('assignments', id, { segment: segment + step });
    else if (step === 1)
      batch.add('assignments', {
        ...assignments.row(id),
        segment: index + 1,
        extraQuantity: 0,
        fixedCost: 0,
      });
  }
}

/** A resource on both of two segments that merge would do the work twice, so its second assignment goes. */
function dropDoubleAssignments(batch: Batch, task: TaskId, index: number): void {
  const { assignments, assignmentsOfTask, resources } = batch.plan;
  const on = (segment: number): number[] =>
    assignmentsOfTask.of(task).filter((id) => assignments.segment.get(id) === segment);
  const present = new Set(on(index).map((id) => assignments.resourceId.get(id)));
  for (const id of on(index + 1).filter((each) => present.has(assignments.resourceId.get(each)))) {
    batch.warn(task, {
      one: `had ${quoted(resources.name.get(assignments.resourceId.get(id)))} on both segments, and keeps the first assignment`,
      many: 'had a resource on both segments, and keep its first assignment',
    });
    batch.remove('assignments', id);
  }
}

export function splitTask(batch: Batch, { id, at, resume }: EditArguments['splitTask']): void {
  const split = open(batch, id);
  const { task, pieces, segments } = split;
  batch.unseen.refuseIfMayHaveMoved(task);
  const workingTime = batch.dates().workingTimeOf(task);
  const index = pieces.findIndex(({ start, finish }) => start < at && at < finish);
  const before = index < 0 ? 0 : workingTime.between(pieces[index].start, at);
  if (before <= 0 || before >= segments[index].duration)
    refuseTask(batch, task, 'can be split only with work on both sides of the split');
  if (resume != null && resume < at) refuseTask(batch, task, 'cannot resume before it is split');
  const gap = resume == null ? batch.plan.settings.minutesPerDay : workingTime.between(at, resume);
  segments.splice(
    index,
    1,
    { ...segments[index], duration: before },
    { gap, duration: segments[index].duration - before, label: null },
  );
  renumberAssignments(batch, task, index, 1);
  save(batch, split);
}

export function updateSegment(batch: Batch, { id, index, changes }: EditArguments['updateSegment']): void {
  const split = open(batch, id);
  const { task, pieces, segments } = split;
  if (segments.length < 2 || !segments[index]) refuseTask(batch, task, 'has no such segment');
  const { start, durationMinutes, label = segments[index].label } = changes;
  if (durationMinutes != null && durationMinutes < 1)
    refuseTask(batch, task, 'cannot have a segment shorter than a minute');
  let { gap } = segments[index];
  if (start != null && index > 0)
    gap = batch
      .dates()
      .workingTimeOf(task)
      .between(pieces[index - 1].finish, start);
  if (gap < 0) refuseTask(batch, task, 'cannot start a segment before the previous one ends');
  segments[index] = { gap, duration: durationMinutes ?? segments[index].duration, label };
  save(batch, split);
  if (start == null || index > 0) return;
  moveStart(batch, task, start);
  expectDate(batch, task, 'start', start);
}

export function mergeSegments(batch: Batch, { id, index }: EditArguments['mergeSegments']): void {
  const split = open(batch, id);
  const first = split.segments[index];
  const second = split.segments[index + 1];
  if (!first || !second) refuseTask(batch, split.task, 'has no such segments to merge');
  split.segments.splice(index, 2, {
    gap: first.gap,
    duration: first.duration + second.duration,
    label: first.label ?? second.label,
  });
  // A task in one piece has no segment to carry a label.
  const kept = split.segments.length > 1 ? split.segments[index].label : null;
  const lost = [first.label, second.label].filter((label) => label !== null && label !== kept) as string[];
  if (lost.length > 0) {
    batch.warn(split.task, {
      one: `lost the segment label ${lost.map(quoted).join(' and ')}`,
      many: 'lost a segment label',
    });
  }
  dropDoubleAssignments(batch, split.task, index);
  renumberAssignments(batch, split.task, index, -1);
  save(batch, split);
}
