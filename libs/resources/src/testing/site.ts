import { formatInstant, parseInstant } from '@longpole/calendar';
import { applyEdits, newProjectFacts, Plan, PlanError } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import { Ledger } from '../ledger';
import { level } from '../levelling/level';
import { Buckets } from '../usage/buckets';

/** `01-04` or `01-04T08:00` in 2027. */
export const at = (text) => parseInstant(`2027-${text}`);
export const short = (instant) => formatInstant(instant).slice(5);
export const days = (from, to) => new Buckets({ from: at(from), to: at(to), unit: 'DAY' });

/**
 * A plan that starts on Monday 2027-01-04. Tasks and resources get their ids from 1, in the order that they
 * are added.
 */
export function site() {
  const plan = Plan.fromNew(newProjectFacts('Test', at('01-04T08:00')));
  const schedule = new Schedule(plan);
  schedule.refresh();
  const edit = (kind, details = {}) => applyEdits(plan, schedule, [{ kind, ...details }]).created[0]?.id;
  return {
    plan,
    schedule,
    ledger: Ledger.of(plan, schedule),
    edit,
    /** An edit that may be refused. */
    attempt(kind, details) {
      try {
        edit(kind, details);
      } catch (error) {
        if (!(error instanceof PlanError)) throw error;
      }
    },
    resource: (name, more = {}) => edit('createResource', { resource: { name, ...more } }),
    task: (name, duration, more = {}, parentId = undefined) =>
      edit('createTask', { task: { name, duration, ...more }, place: { parentId } }),
    assign: (taskId, resourceId, assignment = {}) =>
      edit('addAssignment', { taskId, resourceId, assignment }),
    /** Levels the plan and applies the result. */
    level(options = {}) {
      const result = level(plan, schedule, options);
      edit('applyLevelling', { delays: result.delays });
      return result;
    },
    /** Each task's first day. */
    starts: () =>
      Object.fromEntries(
        Array.from(plan.tasks.ids(), (id) => [
          plan.tasks.name.get(id),
          short(schedule.start(id)).slice(0, 5),
        ]),
      ),
  };
}
