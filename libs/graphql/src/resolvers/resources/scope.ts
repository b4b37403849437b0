import { PlanError, quoted, type ResourceId } from '@longpole/plan';
import type { OpenProject } from '@longpole/projects';
import { Ledger, type TaskScope } from '@longpole/resources';
import type { ViewSpec } from '@longpole/view';
import { findItem } from '../../models';

export const ledgerOf = ({ plan, schedule }: OpenProject): Ledger => Ledger.of(plan, schedule);

/** All, if none are named. */
export function resourcesOf(
  project: OpenProject,
  ids: readonly string[] | null | undefined,
): Iterable<ResourceId> {
  if (!ids) return project.plan.resources.ids();
  return new Set(
    ids.map((id) => {
      const resource = findItem(project, 'resources', id);
      if (!resource) throw new PlanError('NOT_FOUND', `There is no resource ${quoted(id)}.`);
      return resource.id;
    }),
  );
}

/** A page of resources asks with the same view for each. */
const LATEST_SCOPES = new WeakMap<ViewSpec, { project: OpenProject; scope: TaskScope }>();

/** The view's matches, open or not. */
export function scopeOf(project: OpenProject, view: ViewSpec | null | undefined): TaskScope {
  if (!view) return null;
  const latest = LATEST_SCOPES.get(view);
  if (latest?.project === project) return latest.scope;
  const isIn = new Uint8Array(project.plan.tasks.nextId);
  for (const task of project.views.open(view).matchingTasks()) isIn[task] = 1;
  const scope: TaskScope = (task) => isIn[task] === 1;
  LATEST_SCOPES.set(view, { project, scope });
  return scope;
}
