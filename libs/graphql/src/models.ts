import type { Column, TableName } from '@longpole/plan';
import type { OpenProject, Projects, ProjectSummary } from '@longpole/projects';
import type { Selection } from '@longpole/view';

/** A project that is opened only if a field needs more than its summary. */
export interface ProjectHandle extends ProjectSummary {
  open(): Promise<OpenProject>;
}

/** A task, link, resource or other row of an open project. */
export interface Item {
  project: OpenProject;
  id: number;
}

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
export function fact<Value>(column: (plan: OpenProject['plan']) => Column<Value>): (item: Item) => Value {
  return ({ project, id }) => column(project.plan).get(id);
}

export function optionalItem(project: OpenProject, id: number | null | undefined): Item | null {
  return id ? { project, id } : null;
}

export function itemsOf(project: OpenProject, ids: Iterable<number>): Item[] {
  return Array.from(ids, (id) => ({ project, id }));
}

/** The row that a caller's id names, if there is one. */
export function findItem(project: OpenProject, table: TableName, id: string): Item | null {
  return /^\d{1,9}$/.test(id) && project.plan[table].has(Number(id)) ? { project, id: Number(id) } : null;
}
