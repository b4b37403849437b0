import { describeTask, type Facts, LIMITS, type TaskId } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';

/**
 * Since 2013, Project keeps a chain of finish-to-start links whole across its inactive tasks, by links that
 * it neither shows nor saves. They are added here as ordinary ones.
 */
export function bridgeInactiveTasks(facts: Facts, report: Report): void {
  const { tasks, links } = facts;
  if (!tasks.active.inUse) return;
  const predecessorsOf = new Map<TaskId, TaskId[]>();
  const linked = new Set<string>();
  for (const link of links.ids()) {
    const from = links.predecessorId.get(link);
    const to = links.successorId.get(link);
    linked.add(`${from}>${to}`);
    if (links.type.get(link) === 'FS' && !predecessorsOf.get(to)?.push(from)) predecessorsOf.set(to, [from]);
  }
  let steps = 0;
  for (const [successorId, direct] of predecessorsOf) {
    const reached = new Set(tasks.active.get(successorId) ? direct : []);
    for (const task of reached) {
      if (!tasks.active.get(task)) {
        for (const before of predecessorsOf.get(task) ?? []) reached.add(before);
        steps += predecessorsOf.get(task)?.length ?? 0;
      } else if (task !== successorId && !linked.has(`${task}>${successorId}`)) {
        links.add({ predecessorId: task, successorId });
        report.note(
          'guessed',
          "As in Project, tasks that follow an inactive one are linked to that one's predecessors",
          () => describeTask(facts, successorId),
        );
      }
    }
    if (steps > LIMITS.links)
      throw new Fault(null, 'Too many links run through inactive tasks. Delete those tasks in Project.');
  }
}
