import { durationText, storedFields } from '@longpole/plan';
import { BUILT_IN_FIELDS } from '@longpole/view';
import type { Resolvers, TaskResolvers } from '../generated/resolver-types';
import { findItem, opened, optionalItem, type TaskItem } from '../models';

/**
 * Every field whose declaration names it in the API. `declared-fields.spec.ts` holds the schema to their
 * types.
 */
const declaredResolvers: TaskResolvers = Object.fromEntries([
  ...BUILT_IN_FIELDS.flatMap(({ api }, place) =>
    api ? [[api, ({ project, id }: TaskItem) => project.views.fields.builtInValue(place, id)]] : [],
  ),
  ...storedFields.flatMap(({ declaration, apiName, column }) =>
    declaration ? [] : [[apiName, ({ project, id }: TaskItem) => project.plan.tasks[column].get(id)]],
  ),
]);

export const taskResolvers: Resolvers = {
  Project: {
    task: opened((project, { id }) => findItem(project, 'tasks', id)),
    taskByKey: opened((project, { key }) => optionalItem(project, project.plan.tasks.key.find(key))),
  },
  Task: {
    ...declaredResolvers,
    calendar: ({ project, id }) => optionalItem(project, project.plan.tasks.calendarId.get(id)),
    duration: ({ project, id }) => durationText(project.plan, id, project.schedule.duration(id)),
    segments: ({ project, id }) =>
      project.schedule.segments(id).map((segment) => ({ ...segment, durationMinutes: segment.duration })),
  },
};
