import { formatInstant, parseInstant } from '@longpole/calendar';
import { applyEdits, newProjectFacts, Plan } from '@longpole/plan';
import { scheduleOf } from '../digest';

/** `01-04T08:00` in 2027. */
export const at = (text) => parseInstant(`2027-${text}`);
const short = (instant) => instant && formatInstant(instant).slice(5);

/**
 * A plan that starts on Monday 2027-01-04, with no database: `desk({ pour: '2d' })` has one task, with id 1.
 */
export function desk(durations: Record<string, string> = {}) {
  const plan = Plan.fromNew(newProjectFacts('Test', at('01-04T08:00')));
  const schedule = scheduleOf(plan);
  const edit = (kind, details = {}) => applyEdits(plan, schedule, [{ kind, ...details }]).created[0]?.id;
  for (const [name, duration] of Object.entries(durations)) edit('createTask', { task: { name, duration } });
  return {
    plan,
    schedule,
    edit,
    update: (id, changes) => edit('updateTask', { id, changes }),
    link: (predecessorId, successorId, more = {}) =>
      edit('addDependency', { dependency: { predecessorId, successorId, ...more } }),
    names: () =>
      Array.from(
        plan.outline.layout.order,
        (task) => `${plan.outline.wbs(task)} ${plan.tasks.name.get(task)}`,
      ),
    span: (task) => `${short(schedule.start(task))} ${short(schedule.finish(task))}`,
    segments: (task) =>
      schedule
        .segments(task)
        .map(({ start, finish, label }) => `${short(start)} ${short(finish)} ${label ?? ''}`.trim()),
  };
}
