import { describeTask, type Facts, type TaskId } from '@longpole/plan';
import type { Report } from '../reading/report';

/** 1 for each task that has children. */
export function summariesOf({ tasks }: Facts): Uint8Array {
  const isSummary = new Uint8Array(tasks.nextId);
  for (let task = 1; task < tasks.nextId; task++) isSummary[tasks.parentId.get(task)] = 1;
  return isSummary;
}

/**
 * Gives tasks that state no duration an estimated day, and assignments their work. Among dated tasks, one
 * with neither a date nor a link was on no day for its owner, and stays so.
 */
export function fillBlanks(facts: Facts, isSummary: Uint8Array, hasDates: boolean, report: Report): void {
  const { tasks, links, assignments, settings } = facts;
  let linked: Set<TaskId> | undefined;
  for (let task = 1; task < tasks.nextId; task++) {
    if (tasks.duration.get(task) !== null || isSummary[task]) continue;
    linked ??= new Set(
      [...links.ids()].flatMap((link) => [links.predecessorId.get(link), links.successorId.get(link)]),
    );
    const name = (): string => describeTask(facts, task);
    if (hasDates && tasks.constraintDate.get(task) === null && !linked.has(task)) {
      report.note('guessed', 'Tasks with no date, duration or link are left unscheduled', name);
    } else {
      tasks.update(task, { duration: settings.minutesPerDay, estimated: true });
      report.note('guessed', 'Tasks with no duration last an estimated day', name);
    }
  }
  for (const id of assignments.ids()) {
    const task = assignments.taskId.get(id);
    if (!tasks.elapsed.get(task))
      assignments.work.set(id, assignments.units.get(id) * (tasks.duration.get(task) ?? 0));
  }
}
