import { instantOf } from '@longpole/calendar';
import { type Facts, newProjectFacts, Plan, type TaskFacts, type TaskId } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import type { ViewSpec } from '../view-spec';
import { Views } from '../views';

export const DAY = 480;

export function projectOf(fill: (facts: Facts) => void) {
  const facts = newProjectFacts('Test', instantOf(2027, 1, 4, 8));
  fill(facts);
  const plan = Plan.fromNew(facts);
  const schedule = new Schedule(plan);
  const views = new Views(plan, schedule);
  return {
    plan,
    schedule,
    views,
    /** The rows, indented by level; a dimmed one is in brackets. */
    picture: (spec: ViewSpec) =>
      views
        .open(spec)
        .page(0, 1000)
        .rows.map(({ level, taskId, group, dimmed }) => {
          const text = group ? `${group.label}:` : plan.tasks.name.get(taskId as TaskId);
          return '  '.repeat(level - 1) + (dimmed ? `(${text})` : text);
        }),
    change(id: TaskId, after: Partial<TaskFacts>) {
      const before = Object.fromEntries(
        Object.entries(plan.tasks.row(id)).filter(([field]) => field in after),
      );
      plan.apply({ table: 'tasks', id, before, after });
    },
  };
}

/** Adds one-day tasks, whose indentation gives the outline. */
export function addOutline({ tasks }: Facts, lines: string[]): void {
  const path = [0];
  for (const line of lines) {
    const depth = line.search(/\S|$/) / 2;
    path[depth + 1] = tasks.add({ name: line.trim(), parentId: path[depth], duration: DAY });
  }
}
