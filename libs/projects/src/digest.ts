import { type Plan, ROOT } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import type { NewProject, ScheduleDigest } from '@longpole/store';

export function scheduleOf(plan: Plan): Schedule {
  const schedule = new Schedule(plan);
  schedule.refresh();
  return schedule;
}

export function digestOf(schedule: Schedule): ScheduleDigest {
  return {
    start: schedule.projectStart,
    finish: schedule.projectFinish,
    percentComplete: schedule.percentComplete(ROOT) ?? 0,
  };
}

export function newProject(plan: Plan, schedule = scheduleOf(plan)): NewProject {
  return { facts: plan, digest: digestOf(schedule) };
}
