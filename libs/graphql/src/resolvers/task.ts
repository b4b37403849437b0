import { durationText } from '@longpole/plan';
import type { Resolvers } from '../generated/resolver-types';
import { fact, findItem, opened, optionalItem } from '../models';

export const taskResolvers: Resolvers = {
  Project: {
    task: opened((project, { id }) => findItem(project, 'tasks', id)),
    taskByKey: opened((project, { key }) => optionalItem(project, project.plan.tasks.key.find(key))),
  },
  Task: {
    key: fact(({ tasks }) => tasks.key),
    code: fact(({ tasks }) => tasks.code),
    name: fact(({ tasks }) => tasks.name),
    notes: fact(({ tasks }) => tasks.notes),
    kind: fact(({ tasks }) => tasks.kind),
    manual: fact(({ tasks }) => tasks.manual),
    active: fact(({ tasks }) => tasks.active),
    elapsed: fact(({ tasks }) => tasks.elapsed),
    estimated: fact(({ tasks }) => tasks.estimated),
    ignoresResourceCalendars: fact(({ tasks }) => tasks.ignoresResourceCalendars),
    constraintType: fact(({ tasks }) => tasks.constraintType),
    constraintDate: fact(({ tasks }) => tasks.constraintDate),
    secondConstraintType: fact(({ tasks }) => tasks.secondConstraintType),
    secondConstraintDate: fact(({ tasks }) => tasks.secondConstraintDate),
    deadline: fact(({ tasks }) => tasks.deadline),
    levellingDelayMinutes: fact(({ tasks }) => tasks.levellingDelay),
    priority: fact(({ tasks }) => tasks.priority),
    effortType: fact(({ tasks }) => tasks.effortType),
    effortDriven: fact(({ tasks }) => tasks.effortDriven),
    calendar: ({ project, id }) => optionalItem(project, project.plan.tasks.calendarId.get(id)),

    isSummary: ({ project, id }) => project.plan.outline.isSummary(id),
    isMilestone: ({ project, id }) => project.schedule.isMilestone(id),
    start: ({ project, id }) => project.schedule.start(id),
    finish: ({ project, id }) => project.schedule.finish(id),
    durationMinutes: ({ project, id }) => project.schedule.duration(id),
    duration: ({ project, id }) => durationText(project.plan, id, project.schedule.duration(id)),
    lateStart: ({ project, id }) => project.schedule.lateStart(id),
    lateFinish: ({ project, id }) => project.schedule.lateFinish(id),
    totalSlackMinutes: ({ project, id }) => project.schedule.totalSlack(id),
    freeSlackMinutes: ({ project, id }) => project.schedule.freeSlack(id),
    critical: ({ project, id }) => project.schedule.isCritical(id),
    percentComplete: ({ project, id }) => project.schedule.percentComplete(id) ?? 0,
    actualStart: ({ project, id }) => project.schedule.actualStart(id),
    actualFinish: ({ project, id }) => project.schedule.actualFinish(id),
    remainingDurationMinutes: ({ project, id }) => project.schedule.remainingDuration(id),
    segments: ({ project, id }) =>
      project.schedule.segments(id).map((segment) => ({ ...segment, durationMinutes: segment.duration })),
  },
};
