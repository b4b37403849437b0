import { Plan, PlanError } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import type { Draft, ScheduledPlan } from './format';
import { Fault } from './import-error';

const NAMED_PLACES = 8;
/** Each costs a pass over the plan. */
const MOST_BROKEN_LOOPS = 50;

/** Checks and schedules what a reader found. */
export function scheduled(draft: Draft): ScheduledPlan {
  try {
    const plan = draft.toPlan?.() ?? Plan.fromNew(draft.facts);
    const project = { plan, schedule: firstSchedule(plan, draft) };
    draft.settle(project);
    project.schedule.refresh();
    return project;
  } catch (error) {
    if (!(error instanceof PlanError)) throw error;
    const places = error.taskIds.slice(0, NAMED_PLACES).map((task) => draft.placeOf(task));
    throw new Fault(places.join(', ') + (error.taskIds.length > NAMED_PLACES ? ', …' : ''), error.message);
  }
}

function firstSchedule(plan: Plan, draft: Draft): Schedule {
  const schedule = new Schedule(plan);
  for (let broken = 0; ; broken++) {
    try {
      schedule.refresh();
      return schedule;
    } catch (error) {
      const isLoop = error instanceof PlanError && error.kind === 'CYCLE';
      if (!isLoop || broken === MOST_BROKEN_LOOPS || !draft.breakLoop?.(plan, error.taskIds)) throw error;
    }
  }
}
