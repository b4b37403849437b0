import { generateKeyBetween } from 'fractional-indexing';
import { ROOT, type TaskId } from '../facts/task';
import { PlanError } from '../plan-error';
import type { Batch } from './batch';
import type { EditArguments, Place } from './edit';
import { changeTasks } from './task';

interface Slot {
  parentId: TaskId;
  /** The siblings on either side, or 0. */
  previous: TaskId;
  next: TaskId;
}

function slotAt(batch: Batch, { parentId, afterId, beforeId }: Place): Slot {
  const { outline } = batch.plan;
  if ([parentId, afterId, beforeId].filter((ref) => ref != null).length > 1) {
    throw new PlanError('INVALID', 'A place takes one of parentId, afterId and beforeId, not several.');
  }
  if (afterId != null) {
    const previous = batch.resolve('tasks', afterId);
    return { parentId: outline.parent(previous), previous, next: outline.children.next(previous) };
  }
  if (beforeId != null) {
    const next = batch.resolve('tasks', beforeId);
    return { parentId: outline.parent(next), previous: outline.children.previous(next), next };
  }
  const parent = batch.resolveOptional('tasks', parentId) ?? ROOT;
  return { parentId: parent, previous: outline.children.last(parent), next: 0 };
}

function positionIn(batch: Batch, { previous, next }: Slot): string {
  const { tasks, outline } = batch.plan;
  const keyOf = (task: TaskId): string | null => (task ? tasks.position.get(task) : null);
  // Undo can bring a task back onto a key that a sibling has taken since; such twins make way.
  const twins: TaskId[] = [];
  let beyond = next;
  for (; beyond && keyOf(beyond) === keyOf(previous); beyond = outline.children.next(beyond))
    twins.push(beyond);
  let limit = keyOf(beyond);
  for (const twin of twins.reverse()) {
    limit = generateKeyBetween(keyOf(previous), limit);
    batch.follow('tasks', twin, { position: limit });
  }
  return generateKeyBetween(keyOf(previous), limit);
}

/** A task that gets its first child shows what it rolls up, in place of its own progress. */
function warnOfNewSummary(batch: Batch, task: TaskId): void {
  const { outline, tasks } = batch.plan;
  if (task === ROOT || outline.isSummary(task) || tasks.actualStart.get(task) === null) return;
  batch.warn(task, {
    one: 'is now a summary, so its own progress and actual dates no longer count',
    many: 'are now summaries, so their own progress and actual dates no longer count',
  });
}

/** The parent and position that put a new task in this place. */
export function locate(batch: Batch, place: Place): { parentId: TaskId; position: string } {
  const slot = slotAt(batch, place);
  warnOfNewSummary(batch, slot.parentId);
  return { parentId: slot.parentId, position: positionIn(batch, slot) };
}

export function createTask(batch: Batch, { task, place, tempId }: EditArguments['createTask']): void {
  const hasLength = task.duration !== undefined || task.durationMinutes !== undefined;
  const isMoment = task.kind?.endsWith('MILESTONE') === true;
  const id = batch.add('tasks', {
    ...locate(batch, place ?? {}),
    name: task.name,
    manual: task.manual,
    ...(isMoment
      ? { duration: 0 }
      : !task.manual && { duration: batch.plan.settings.minutesPerDay, estimated: !hasLength }),
  });
  changeTasks(batch, [id], task);
  batch.announce('tasks', id, tempId);
}

export function moveTask(batch: Batch, { id, place }: EditArguments['moveTask']): void {
  moveTo(batch, batch.resolve('tasks', id), place);
}

export function moveTo(batch: Batch, task: TaskId, place: Place): void {
  const slot = slotAt(batch, place);
  if (task === slot.previous || task === slot.next) return;
  warnOfNewSummary(batch, slot.parentId);
  const formerParent = batch.plan.outline.parent(task);
  batch.update('tasks', task, { parentId: slot.parentId, position: positionIn(batch, slot) });
  keepScheduled(batch, formerParent);
}

export function deleteTask(batch: Batch, { id }: EditArguments['deleteTask']): void {
  removeSubtree(batch, batch.resolve('tasks', id));
}

export function removeSubtree(batch: Batch, top: TaskId): void {
  const { plan } = batch;
  const formerParent = plan.outline.parent(top);
  // The lowest go first, so that the cascade never recurses down a deep outline.
  for (const task of plan.outline.subtree(top).reverse()) batch.remove('tasks', task);
  keepScheduled(batch, formerParent);
}

/** A summary that loses its last child is a task again, and needs a duration of its own. */
function keepScheduled(batch: Batch, task: TaskId): void {
  const { outline, tasks, settings } = batch.plan;
  if (task === ROOT || outline.isSummary(task) || tasks.kind.get(task) === 'WBS') return;
  if (tasks.duration.get(task) === null && !tasks.manual.get(task)) {
    batch.update('tasks', task, { duration: settings.minutesPerDay, estimated: true });
    batch.warn(task, {
      one: 'is no longer a summary, and was given a duration of one day',
      many: 'are no longer summaries, and were given a duration of one day',
    });
  }
}
