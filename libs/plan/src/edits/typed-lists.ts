import { formatLag } from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import type { ResourceId } from '../facts/resource';
import type { TaskId } from '../facts/task';
import { leadingName, parseAssignments, parseLinks } from '../notation/reading';
import { plainName, resourceNamesOf } from '../notation/resource-names';
import { shownUnits } from '../notation/writing';
import type { Plan } from '../plan';
import { PlanError, quoted } from '../plan-error';
import { assign, keepEffort, updateAssignment, workOf } from './assignments';
import type { Batch } from './batch';
import { link, updateDependency } from './dependencies';

// A cell of the grid that lists a task's links or resources. What it still lists keeps its id.

const LONGEST_LIST = 4000;

function checked(text: string | null): string {
  if (text && text.length > LONGEST_LIST)
    throw new PlanError('INVALID', 'A list may have at most 4,000 characters.');
  return text ?? '';
}

/** `12FS+2d, 14SS`, by outline number. */
export function setPredecessors(batch: Batch, task: TaskId, text: string | null): void {
  const { links, linksInto, outline, settings } = batch.plan;
  const wanted = parseLinks(checked(text)).map(({ key, type, lag }) => {
    if (!/^\d+$/.test(key))
      throw new PlanError('INVALID', `${quoted(key)} is not a link. Write one as 12, 12SS or 12FS+2d.`);
    const predecessor: TaskId | undefined = outline.layout.order[Number(key) - 1];
    if (!predecessor) throw new PlanError('NOT_FOUND', `There is no task number ${key}.`);
    return { predecessor, type, lag };
  });
  const unlisted = new Set(linksInto.of(task));
  const kept = wanted.map(({ predecessor, type }) => {
    const same = batch.plan
      .linksBetween(predecessor, task)
      .find((id) => unlisted.has(id) && links.type.get(id) === type);
    unlisted.delete(same ?? 0);
    return same;
  });
  for (const id of unlisted) batch.remove('links', id);
  wanted.forEach(({ predecessor, type, lag }, at) => {
    const id = kept[at];
    if (!id) link(batch, predecessor, task, { type, lag });
    // The text shows a lag rounded, and typing it back is no change.
    else if (lag !== formatLag(links.lagOf(id), settings)) updateDependency(batch, { id, changes: { lag } });
  });
}

/** `Crane[50%], Riggers`. As in Project, a name that is not known makes a resource. */
export function setResources(batch: Batch, taskId: TaskId, text: string | null): void {
  const { plan } = batch;
  const { assignments, assignmentsOfTask, resources } = plan;
  const listed = parseAssignments(checked(text), knownNames(plan, taskId)).map(({ name, units }) => {
    if (units !== null) return { name, units };
    throw new PlanError(
      'INVALID',
      `The units of ${quoted(name)} are not a number. Write them as Crane[50%].`,
    );
  });
  const resourceOf = (id: AssignmentId): ResourceId => assignments.resourceId.get(id);
  const isShownAs = (id: AssignmentId, units: number): boolean =>
    Math.abs(units - shownUnits(resources.kind.get(resourceOf(id)), assignments.units.get(id))) <
    Number.EPSILON * 100;

  // Names repeat, so a name means the resource that the task already has before any other.
  const unlisted = new Set(assignmentsOfTask.of(taskId));
  const claim = (name: string, units?: number): AssignmentId | undefined => {
    const found = [...unlisted].find(
      (id) =>
        plainName(resources.name.get(resourceOf(id))) === plainName(name) &&
        (units === undefined || isShownAs(id, units)),
    );
    unlisted.delete(found ?? 0);
    return found;
  };
  const kept = listed
    .map(({ name, units }) => claim(name, units))
    .map((id, at) => id ?? claim(listed[at].name));

  const taken = new Set(kept.flatMap((id) => (id ? resourceOf(id) : [])));
  const added = new Map<ResourceId, number>();
  listed.forEach(({ name, units }, at) => {
    const id = kept[at];
    if (!id) {
      const resourceId = resourceNamed(batch, name, taken);
      if (!taken.has(resourceId)) added.set(resourceId, units);
    } else if (!isShownAs(id, units)) {
      // The text shows units rounded, and typing them back is no change.
      updateAssignment(batch, { id, changes: { units } });
    }
  });
  const formerWork = workOf(plan, taskId);
  for (const id of unlisted) batch.remove('assignments', id);
  for (const [resourceId, units] of added) assign(batch, taskId, resourceId, { units });
  if (added.size + unlisted.size > 0) keepEffort(batch, taskId, formerWork);
}

/**
 * Finds the names that hold a comma or a bracket, such as `Smith, John`. The task's own resources come first.
 */
function knownNames(
  { assignments, assignmentsOfTask, resources }: Plan,
  task: TaskId,
): (text: string) => string | undefined {
  const own = assignmentsOfTask.of(task).map((id) => resources.name.get(assignments.resourceId.get(id)));
  own.sort((a, b) => b.length - a.length);
  const { awkward, called } = resourceNamesOf(resources);
  return (text) => {
    const at = own.findIndex((name) => leadingName(text, name));
    if (at >= 0) return leadingName(text, own.splice(at, 1)[0]);
    const name = awkward.find((each) => leadingName(text, each));
    const parts = name?.split(',') ?? [];
    if (name && parts.length > 1 && parts.every((part) => called(part).length > 0)) {
      const advice = 'Put it in quotation marks for one, or part the names with a semicolon';
      throw new PlanError('INVALID', `${quoted(name)} could be one resource or ${parts.length}. ${advice}.`);
    }
    return name && leadingName(text, name);
  };
}

/** `taken` are the resources that the task keeps. */
function resourceNamed(batch: Batch, name: string, taken: ReadonlySet<ResourceId>): ResourceId {
  const { resources } = batch.plan;
  const alike = resourceNamesOf(resources).called(name);
  const exact = alike.filter((id) => resources.name.get(id) === name);
  const namesakes = exact.length > 0 ? exact : alike;
  const free = namesakes.filter((id) => !taken.has(id));
  if (free.length > 1) {
    const advice = 'Choose one from the list of resources, or give them different names';
    throw new PlanError('INVALID', `${namesakes.length} resources are called ${quoted(name)}. ${advice}.`);
  }
  if (namesakes.length > 0) return free[0] ?? namesakes[0];
  batch.warnThat(`There was no resource ${quoted(name)}, so it was added.`);
  return batch.add('resources', { name });
}
