import type { Facts, Plan, TaskFacts, TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { ImportChoices } from './choices';
import type { Report } from './report';
import type { TextFile } from './text-file';

export interface ScheduledPlan {
  plan: Plan;
  schedule: Schedule;
}

/** One project as a reader found it, not yet checked. */
export interface Draft {
  facts: Facts;
  /** Which of a format's dialects it was in. */
  dialect?: string;
  /** Where the file defines a task: `line 12`, `row 14`. */
  placeOf(task: TaskId): string;
  /** In place of `Plan.fromNew`. */
  toPlan?(): Plan;
  /** For a tool that allows loops: takes a link out of this one, and says whether it could. */
  breakLoop?(plan: Plan, loop: readonly TaskId[]): boolean;
  /** The part of reading that needs calendars or computed dates. It may change the plan. */
  settle(project: ScheduledPlan): void;
}

export interface Format {
  name: string;
  recognises(file: TextFile): boolean;
  read(file: TextFile, report: Report, choices: ImportChoices): Draft[] | Promise<Draft[]>;
}

export function amendTask(plan: Plan, task: TaskId, after: Partial<TaskFacts>): void {
  const before: Record<string, unknown> = {};
  for (const field in after) before[field] = plan.tasks.columns.get(field)?.get(task);
  plan.apply({ table: 'tasks', id: task, before, after });
}
