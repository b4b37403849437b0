import type {
  AssignmentId,
  BaselineId,
  CalendarId,
  Column,
  CustomFieldId,
  IdIn,
  LinkId,
  MarkerId,
  ResourceId,
  TableName,
  TaskId,
  TaskTypeId,
} from '@longpole/plan';
import type { OpenProject, Projects, ProjectSummary } from '@longpole/projects';
import type { Selection } from '@longpole/view';

/** A project that is opened only if a field needs more than its summary. */
export interface ProjectHandle extends ProjectSummary {
  open(): Promise<OpenProject>;
}

/** A task, link, resource or other row of an open project. */
export interface Item<Id extends number = number> {
  project: OpenProject;
  id: Id;
}

export type TaskItem = Item<TaskId>;
export type DependencyItem = Item<LinkId>;
export type ResourceItem = Item<ResourceId>;
export type AssignmentItem = Item<AssignmentId>;
export type CalendarItem = Item<CalendarId>;
export type BaselineItem = Item<BaselineId>;
export type TaskTypeItem = Item<TaskTypeId>;
export type MarkerItem = Item<MarkerId>;
export type CustomFieldItem = Item<CustomFieldId>;

export interface OpenSelection {
  project: OpenProject;
  selection: Selection;
}

export function handleOf(projects: Projects, summary: ProjectSummary): ProjectHandle {
  let opening: Promise<OpenProject> | undefined;
  return { ...summary, open: () => (opening ??= projects.open(summary)) };
}

/** A resolver for a field of `Project` that reads its plan. */
export function opened<Args, Result>(
  read: (project: OpenProject, args: Args) => Result,
): (handle: ProjectHandle, args: Args) => Promise<Result> {
  return async (handle, args) => read(await handle.open(), args);
}

/** A resolver that gives a stored fact as it is. */
export function fact<Value, Id extends number>(
  column: (plan: OpenProject['plan']) => Column<Value, Id>,
): (item: Item<Id>) => Value {
  return ({ project, id }) => column(project.plan).get(id);
}

export function optionalItem<Id extends number>(
  project: OpenProject,
  id: Id | null | undefined,
): Item<Id> | null {
  return id ? { project, id } : null;
}

export function itemsOf<Id extends number>(project: OpenProject, ids: Iterable<Id>): Item<Id>[] {
  return Array.from(ids, (id) => ({ project, id }));
}

/** The row that a caller's id names, if there is one. */
export function findItem<Name extends TableName>(
  project: OpenProject,
  table: Name,
  id: string,
): Item<IdIn<Name>> | null {
  return /^\d{1,9}$/.test(id) && project.plan[table].has(Number(id))
    ? { project, id: Number(id) as IdIn<Name> }
    : null;
}
