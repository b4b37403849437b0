import type { Plan, TaskId } from '@longpole/plan';
import { checkLimit } from './limits';
import type { ViewSpec } from './view-spec';
import type { Views } from './views';

/** `SelectionInput` in the GraphQL schema describes each field. */
export interface SelectionSpec {
  view?: ViewSpec | null;
  rows?: { first: number; last: number } | null;
  matches?: boolean | null;
  marks?: readonly { id: string; selected?: boolean; subtree?: boolean }[] | null;
}

export type CheckState = 'NONE' | 'SOME' | 'ALL';

/** The tasks that a planner has picked, given as rules, so that they need never have been loaded. */
export class Selection {
  private readonly chosen = new Set<TaskId>();

  constructor(
    private readonly plan: Plan,
    views: Views,
    { view, rows, matches, marks }: SelectionSpec,
  ) {
    checkLimit('marks', marks?.length ?? 0);
    if (rows)
      this.set(
        views.open(view ?? {}).tasksOnRows(Math.min(rows.first, rows.last), Math.max(rows.first, rows.last)),
        true,
      );
    if (matches) this.set(views.open(view ?? {}).matchingTasks(), true);
    for (const { id, selected = true, subtree } of marks ?? []) {
      const task = Number(id);
      if (!plan.tasks.has(task)) continue;
      this.set(subtree ? this.subtreeOf(task) : [task], selected);
      // A summary that stayed would take the subtree along when it is moved or deleted.
      if (subtree && !selected) this.set(plan.outline.ancestors(task), false);
    }
  }

  /** In the order that they were picked. */
  get tasks(): TaskId[] {
    return [...this.chosen];
  }

  /** How much of the task's subtree is picked. A summary counts as whole when all below it is. */
  stateOf(task: TaskId): CheckState {
    if (!this.plan.tasks.has(task)) return 'NONE';
    const subtree = this.subtreeOf(task);
    if (subtree.every((each) => this.chosen.has(each) || this.plan.outline.isSummary(each))) return 'ALL';
    return subtree.some((each) => this.chosen.has(each)) ? 'SOME' : 'NONE';
  }

  private subtreeOf(task: TaskId): Int32Array {
    const { order, rank, descendantCount } = this.plan.outline.layout;
    return order.subarray(rank[task], rank[task] + 1 + descendantCount[task]);
  }

  private set(tasks: Iterable<TaskId>, selected: boolean): void {
    for (const task of tasks) {
      if (selected) this.chosen.add(task);
      else this.chosen.delete(task);
    }
  }
}
