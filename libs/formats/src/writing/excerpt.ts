import { emptyFacts, type Facts, Plan, type Table, TABLE_NAMES, type TaskId } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import type { ScheduledPlan } from '../reading/format';
import { keepDates, manually } from './keep-dates';

const TASK_REFERENCES = ['taskId', 'predecessorId', 'successorId'];

/** A copy of the facts with the same ids, less the tasks that are not kept and all that refers to them. */
export function copyOf(source: Facts, isKept: (task: TaskId) => boolean = () => true): Facts {
  const facts = emptyFacts(source.settings);
  for (const name of TABLE_NAMES) {
    const [from, to]: Table[] = [source[name], facts[name]];
    const references = TASK_REFERENCES.flatMap((field) => from.columns.get(field) ?? []);
    const ids = from
      .ids()
      .filter((id) =>
        name === 'tasks'
          ? isKept(id)
          : references.every((column) => !column.get(id) || isKept(column.get(id) as TaskId)),
      );
    to.expect(from.nextId);
    for (const id of ids) to.insert(id);
    for (const [field, column] of from.columns) {
      const copy = to.columns.get(field);
      if (column.inUse) for (const id of ids) copy?.set(id, column.get(id));
    }
  }
  return facts;
}

export function scheduledCopy(facts: Facts): ScheduledPlan {
  const plan = new Plan(facts);
  const schedule = new Schedule(plan);
  schedule.refresh();
  return { plan, schedule };
}

/** Some tasks with their summaries, as a plan of their own in which each keeps its dates. */
export function excerpt(project: ScheduledPlan, tasks: readonly TaskId[]): ScheduledPlan {
  const { plan } = project;
  const kept = new Set<TaskId>();
  for (const task of tasks)
    for (let above = task; above && !kept.has(above); above = plan.outline.parent(above)) kept.add(above);
  if (kept.size === plan.tasks.count) return project;
  return keepDates(scheduledCopy(copyOf(plan, (task) => kept.has(task))), project.schedule, manually);
}
