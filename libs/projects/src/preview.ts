import type { Instant } from '@longpole/calendar';
import { type AppliedBatch, applyEdits, type Edit, type Plan, type TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';

const TASKS_LISTED = 20;
const NO_DATE = 2 ** 31 - 1;

export interface MovedTask {
  taskId: TaskId;
  start: Instant | null;
  finish: Instant | null;
}

export interface Preview {
  movedCount: number;
  moved: MovedTask[];
  finishBefore: Instant;
  finish: Instant;
  missedDeadlineCount: number;
  missedDeadlines: MovedTask[];
  warnings: string[];
}

/** What the edits would do to the tasks that exist now. The plan is left as it was. */
export function previewEdits(
  plan: Plan,
  schedule: Schedule,
  edits: readonly Edit[],
  apply = (all: readonly Edit[]): AppliedBatch => applyEdits(plan, schedule, all),
): Preview {
  const { order } = plan.outline.layout;
  const startOf = (task: TaskId): number => schedule.start(task) ?? NO_DATE;
  const finishOf = (task: TaskId): number => schedule.finish(task) ?? NO_DATE;
  const isLate = (task: TaskId): boolean =>
    (schedule.finish(task) ?? -Infinity) > (plan.tasks.deadline.get(task) ?? Infinity);
  const before = {
    starts: order.map(startOf),
    finishes: order.map(finishOf),
    late: new Set(order.filter(isLate)),
  };
  const finishBefore = schedule.projectFinish;

  const batch = apply(edits);
  try {
    const hasMoved = (task: TaskId, at: number): boolean =>
      startOf(task) !== before.starts[at] || finishOf(task) !== before.finishes[at];
    const moved = order.filter((task, at) => plan.tasks.has(task) && hasMoved(task, at));
    const missed = order.filter((task) => plan.tasks.has(task) && isLate(task) && !before.late.has(task));
    const listed = (tasks: Int32Array): MovedTask[] =>
      Array.from(tasks.subarray(0, TASKS_LISTED), (taskId) => ({
        taskId,
        start: schedule.start(taskId),
        finish: schedule.finish(taskId),
      }));
    return {
      movedCount: moved.length,
      moved: listed(moved),
      finishBefore,
      finish: schedule.projectFinish,
      missedDeadlineCount: missed.length,
      missedDeadlines: listed(missed),
      warnings: batch.warnings,
    };
  } finally {
    batch.rollBack();
  }
}
