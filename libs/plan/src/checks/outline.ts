import type { TaskTable } from '../facts/task';
import type { Outline } from '../indexes/outline';
import { LIMITS } from '../limits';
import { describeTask, PlanError } from '../plan-error';

export function checkOutline(plan: { tasks: TaskTable; outline: Outline }): void {
  const { order, level, depth } = plan.outline.layout;
  if (order.length < plan.tasks.count) {
    let task = plan.tasks.ids().find((id) => level[id] === 0) as number;
    for (const seen = new Set<number>(); !seen.has(task); task = plan.outline.parent(task)) seen.add(task);
    throw new PlanError('INVALID', `${describeTask(plan, task)} is its own ancestor.`, [task]);
  }
  if (depth > LIMITS.outlineDepth) {
    const task = level.indexOf(LIMITS.outlineDepth + 1);
    const limit = LIMITS.outlineDepth.toLocaleString('en');
    throw new PlanError(
      'INVALID',
      `${describeTask(plan, task)} lies deeper than the limit of ${limit} outline levels.`,
      [task],
    );
  }
}
