import { type Change, clipOf, inverseOf, type Plan, PlanError, ROOT, type TaskId } from '@longpole/plan';
import { TrimmedError } from '@longpole/store';
import type { SelectionSpec } from '@longpole/view';
import type { OpenProject } from './open-project';
import type { Projects } from './projects';

/**
 * Some tasks as they were at an earlier revision, in the form that `copyTasks` takes. They may have been
 * deleted since.
 */
export async function pastClip(
  projects: Projects,
  id: string,
  selection: SelectionSpec,
  revision: number,
): Promise<{ source: Plan; tasks: TaskId[] }> {
  const project = await projects.open(id);
  if (revision < 0 || revision > project.revision) {
    throw new PlanError('NOT_FOUND', 'The project never was as this copy has it. Copy the tasks again.');
  }
  let since: Change[] = [];
  // Others may commit while the log is read. Once it has caught up, nothing waits, so no one sees the plan
  // wound back.
  for (let reached = revision; reached < project.revision; await project.reach(reached)) {
    const latest = project.revision;
    since = since.concat(await projects.log(project.id).changesBetween(reached, latest).catch(refuseTrimmed));
    reached = latest;
  }
  replay(project, inverseOf(since));
  try {
    const source = clipOf(project.plan, project.schedule, project.select(selection).tasks);
    return { source, tasks: source.outline.children.of(ROOT) };
  } finally {
    replay(project, since);
  }
}

function replay({ plan, schedule }: OpenProject, changes: readonly Change[]): void {
  for (const change of changes) plan.apply(change);
  schedule.refresh();
}

function refuseTrimmed(error: unknown): never {
  if (!(error instanceof TrimmedError)) throw error;
  throw new PlanError('NOT_FOUND', 'The tasks were copied too many changes ago. Copy them again.');
}
