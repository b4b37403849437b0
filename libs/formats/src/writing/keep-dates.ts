import type { Period } from '@longpole/calendar';
import type { TaskFacts, TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import { amendTask, type ScheduledPlan } from '../reading/format';

/** The facts that fix a task on these dates. */
export type Pin = (dates: Period, task: TaskId, copy: ScheduledPlan) => Partial<TaskFacts>;

/** After these, all that still differ are pinned at once. */
const CAREFUL_ROUNDS = 12;

export const manually: Pin = ({ start, finish }) => ({
  manual: true,
  manualStart: start,
  manualFinish: finish,
});

/**
 * For a copy that has lost some of what gave the original its dates: holds back the tasks that would start
 * earlier, and pins those that would move otherwise. It begins with the tasks whose predecessors are right,
 * as that may mend the rest.
 */
export function keepDates(copy: ScheduledPlan, original: Schedule, pin: Pin): ScheduledPlan {
  const { plan, schedule } = copy;
  const { tasks, links, linksInto, outline } = plan;
  const differs = (task: TaskId): boolean =>
    schedule.start(task) !== original.start(task) || schedule.finish(task) !== original.finish(task);
  const leaves = new Set(
    tasks.ids().filter((task) => !outline.isSummary(task) && original.start(task) !== null),
  );
  for (let round = 0; round <= CAREFUL_ROUNDS + 2; round++) {
    const moved = new Set([...leaves].filter(differs));
    const first = [...moved].filter(
      (task) => !linksInto.of(task).some((link) => moved.has(links.predecessorId.get(link))),
    );
    if (moved.size === 0) break;
    const amendments = (round < CAREFUL_ROUNDS && first.length > 0 ? first : [...moved]).map(
      (task): [TaskId, Partial<TaskFacts>] => {
        const dates = { start: original.start(task) as number, finish: original.finish(task) as number };
        const isFree =
          tasks.constraintType.get(task) === 'AS_SOON_AS_POSSIBLE' && tasks.actualStart.get(task) === null;
        if (isFree && (schedule.start(task) ?? Infinity) < dates.start) {
          return [task, { constraintType: 'START_NO_EARLIER_THAN', constraintDate: dates.start }];
        }
        leaves.delete(task);
        return [task, pin(dates, task, copy)];
      },
    );
    for (const [task, facts] of amendments) amendTask(plan, task, facts);
    schedule.refresh();
  }
  return copy;
}
