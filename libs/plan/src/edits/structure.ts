import { ROOT, type TaskId } from '../facts/task';
import { describeTask, PlanError } from '../plan-error';
import type { Batch } from './batch';
import { link } from './dependencies';
import type { EditArguments, Ref } from './edit';
import { moveTo, removeSubtree } from './outline';
import { refuseTask } from './refusals';

// Edits of many tasks at once, as a planner's selection calls for.

/** In outline order, less those that come along with a selected ancestor. */
export function topsOf({ plan }: Pick<Batch, 'plan'>, tasks: readonly TaskId[]): TaskId[] {
  const { rank, descendantCount } = plan.outline.layout;
  let end = -1;
  return [...tasks]
    .sort((a, b) => rank[a] - rank[b])
    .filter((task) => {
      if (rank[task] <= end) return false;
      end = rank[task] + descendantCount[task];
      return true;
    });
}

function tops(batch: Batch, refs: readonly Ref[]): TaskId[] {
  return topsOf(batch, batch.resolveAll(refs));
}

export function deleteTasks(batch: Batch, { tasks }: EditArguments['deleteTasks']): void {
  for (const task of tops(batch, tasks)) removeSubtree(batch, task);
}

export function moveTasks(batch: Batch, { tasks, place }: EditArguments['moveTasks']): void {
  tops(batch, tasks).forEach((task, at, all) =>
    moveTo(batch, task, at === 0 ? place : { afterId: all[at - 1] }),
  );
}

/**
 * Links between the moved tasks and their new parent would be loops, and are dropped as Project drops them.
 */
function adopt(batch: Batch, parentId: TaskId, task: TaskId): void {
  const { plan } = batch;
  for (const below of plan.outline.subtree(task)) {
    for (const id of [...plan.linksBetween(parentId, below), ...plan.linksBetween(below, parentId)]) {
      batch.remove('links', id);
      batch.warn(below, {
        one: `lost its link with ${describeTask(plan, parentId)}, which is now its summary`,
        many: 'lost a link with the task that is now their summary',
      });
    }
  }
  moveTo(batch, task, { parentId });
}

export function indentTasks(batch: Batch, { tasks }: EditArguments['indentTasks']): void {
  for (const task of tops(batch, tasks)) {
    const above = batch.plan.outline.children.previous(task);
    if (!above) refuseTask(batch, task, 'has no task above it at its level to go under');
    adopt(batch, above, task);
  }
}

/** No row changes its number: as in Project, the siblings that followed a task become its children. */
export function outdentTasks(batch: Batch, { tasks }: EditArguments['outdentTasks']): void {
  const { outline } = batch.plan;
  const chosen = tops(batch, tasks);
  if (chosen.length > 0 && chosen.every((task) => outline.parent(task) === ROOT))
    refuseTask(batch, chosen[0], 'is at the top level already');
  for (const task of chosen.reverse().filter((id) => outline.parent(id) !== ROOT)) {
    while (outline.children.next(task)) adopt(batch, task, outline.children.next(task));
    moveTo(batch, task, { afterId: outline.parent(task) });
  }
}

/** Chains the tasks in the order given. A summary is passed over if some of its own tasks are given too. */
export function linkTasks(batch: Batch, { tasks: refs, type }: EditArguments['linkTasks']): void {
  const { plan } = batch;
  const tasks = batch.resolveAll(refs);
  const above = new Set<TaskId>();
  for (const task of tasks) {
    for (let up = plan.outline.parent(task); up !== ROOT && !above.has(up); up = plan.outline.parent(up))
      above.add(up);
  }
  const chain = tasks.filter((task) => !above.has(task));
  if (chain.length < 2) throw new PlanError('INVALID', 'Choose at least two tasks to link.');
  for (let at = 1; at < chain.length; at++) {
    if (plan.linksBetween(chain[at - 1], chain[at]).length === 0)
      link(batch, chain[at - 1], chain[at], { type });
  }
}

/** Removes the links among the tasks; or, of a single task, all its links. */
export function unlinkTasks(batch: Batch, { tasks: refs }: EditArguments['unlinkTasks']): void {
  const { links, linksInto, linksOutOf } = batch.plan;
  const tasks = new Set(batch.resolveAll(refs));
  for (const task of tasks) {
    const doomed =
      tasks.size === 1
        ? [...linksInto.of(task), ...linksOutOf.of(task)]
        : linksInto.of(task).filter((id) => tasks.has(links.predecessorId.get(id)));
    for (const id of doomed) batch.remove('links', id);
  }
}
