import type { TaskId } from '../facts/task';
import { parseAssignments, parseLinks } from '../notation/reading';
import { PlanError, quoted } from '../plan-error';
import { assign, keepEffort, updateAssignment, workOf } from './assignments';
import type { Batch } from './batch';
import { link, updateDependency } from './dependencies';

// A cell of the grid that lists a task's links or resources. What it still lists keeps its id.

const LONGEST_LIST = 4000;

function checked(text: string | null): string {
  if (text && text.length > LONGEST_LIST) throw new PlanError('INVALID', 'A list may have at most 4,000 characters.');
  return text ?? '';
}

/** `12FS+2d, 14SS`, by outline number. */
export function setPredecessors(batch: Batch, task: TaskId, text: string | null): void {
  const { links, linksInto, outline } = batch.plan;
  const wanted = parseLinks(checked(text)).map(({ key, type, lag }) => {
    if (!/^\d+$/.test(key)) throw new PlanError('INVALID', `${quoted(key)} is not a link. Write one as 12, 12SS or 12FS+2d.`);
    const predecessor: TaskId | undefined = outline.layout.order[Number(key) - 1];
    if (!predecessor) throw new PlanError('NOT_FOUND', `There is no task number ${key}.`);
    return { predecessor, type, lag };
  });
  const unlisted = new Set(linksInto.of(task));
  const kept = wanted.map(({ predecessor, type }) => {
    const same = batch.plan.linksBetween(predecessor, task).find((id) => unlisted.has(id) && links.type.get(id) === type);
    unlisted.delete(same ?? 0);
    return same;
  });
  for (const id of unlisted) batch.remove('links', id);
  wanted.forEach(({ predecessor, type, lag }, at) => {
    const id = kept[at];
    if (id) updateDependency(batch, { id, changes: { lag } });
    else link(batch, predecessor, task, { type, lag });
  });
}

/** `Crane[50%], Riggers`. As in Project, a name that is not known makes a resource. */
export function setResources(batch: Batch, taskId: TaskId, text: string | null): void {
  const { assignments, assignmentsOfTask, resources } = batch.plan;
  const wanted = new Map<number, number>();
  for (const { name, units } of parseAssignments(checked(text))) {
    if (units === null)
      throw new PlanError('INVALID', `The units of ${quoted(name)} are not a number. Write them as Crane[50%].`);
    const known =
      resources.name.find(name) || resources.ids().find((id) => resources.name.get(id).toLowerCase() === name.toLowerCase());
    wanted.set(known ?? batch.add('resources', { name }), units);
  }
  const present = new Map(assignmentsOfTask.of(taskId).map((id) => [assignments.resourceId.get(id), id]));
  for (const [resourceId, id] of present) {
    const units = wanted.get(resourceId);
    // The text shows units rounded, and typing them back is no change.
    if (units !== undefined && Math.abs(units - assignments.units.get(id)) >= 0.005)
      updateAssignment(batch, { id, changes: { units } });
  }
  const formerWork = workOf(batch.plan, taskId);
  for (const [resourceId, id] of present) if (!wanted.has(resourceId)) batch.remove('assignments', id);
  const added = [...wanted].filter(([resourceId]) => !present.has(resourceId));
  for (const [resourceId, units] of added) assign(batch, taskId, resourceId, { units });
  if (added.length > 0 || assignmentsOfTask.count(taskId) < present.size) keepEffort(batch, taskId, formerWork);
}
