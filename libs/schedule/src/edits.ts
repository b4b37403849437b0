import { bearsOnDates, type Change, type Plan, REFERENCES_FROM, ROOT, type TaskId } from '@longpole/plan';

/** Past this many edited tasks, and a quarter of the plan, it is quicker to start afresh. */
const MANY = 1000;

/** What has changed in a plan since it was last scheduled. */
export class Edits {
  hasAny = true;
  affectsEverything = true;
  readonly tasks = new Set<TaskId>();

  constructor(private readonly plan: Plan) {
    plan.onChange((change) => this.note(change));
  }

  clear(): void {
    this.hasAny = this.affectsEverything = false;
    this.tasks.clear();
  }

  private note(change: Change): void {
    if (!bearsOnDates(change)) return;
    const { table } = change;
    this.hasAny = true;
    this.affectsEverything ||=
      table === 'settings' || table === 'calendars' || this.tasks.size > MANY + this.plan.tasks.count / 4;
    if (!this.affectsEverything) for (const task of this.tasksTouchedBy(change)) this.tasks.add(task);
  }

  private tasksTouchedBy({ table, id, before, after }: Change): TaskId[] {
    const { plan } = this;
    if (table === 'settings') return [];
    if (table === 'resources')
      return plan.assignmentsOfResource.of(id).map((assignment) => plan.assignments.taskId.get(assignment));
    if (table === 'tasks') {
      const concernsSummary = !before || !after || 'parentId' in after || 'manual' in after;
      return concernsSummary
        ? [id, plan.outline.parent(id), (before?.['parentId'] as TaskId | undefined) ?? ROOT]
        : [id];
    }
    // Saving a baseline moves no task.
    if (table === 'baselineTasks') return [];
    const references = REFERENCES_FROM[table].filter(({ to }) => to === 'tasks');
    const named = references.flatMap(({ field }) => [
      before?.[field],
      plan[table].columns.get(field)?.get(id),
    ]);
    return named.filter(Boolean) as TaskId[];
  }
}
