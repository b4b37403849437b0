import type { Instant } from '@longpole/calendar';
import { ROOT } from '@longpole/plan';
import type { Resolvers } from '../generated/resolver-types';
import { fact, itemsOf, opened, optionalItem } from '../models';

const MOST_ROLLED_UP = 100;
const MOST_OCCURRENCES = 1000;

export const appearanceResolvers: Resolvers = {
  Project: {
    taskTypes: opened((project) => itemsOf(project, project.plan.taskTypes.ids())),
    markers: opened((project) => itemsOf(project, project.plan.markersOfTask.of(ROOT))),
  },
  Task: {
    type: ({ project, id }) => optionalItem(project, project.plan.tasks.typeId.get(id)),
    rolledUp: ({ project, id }) => itemsOf(project, project.plan.outline.rolledUpOnto(id, MOST_ROLLED_UP)),
    flags: ({ project, id }) => itemsOf(project, project.plan.markersOfTask.of(id)),
  },
  TaskType: {
    name: fact(({ taskTypes }) => taskTypes.name),
    colour: fact(({ taskTypes }) => taskTypes.colour),
    barStyle: fact(({ taskTypes }) => taskTypes.barStyle),
  },
  Marker: {
    name: fact(({ markers }) => markers.name),
    task: ({ project, id }) => optionalItem(project, project.plan.markers.taskId.get(id)),
    start: ({ project, id }) => project.plan.markers.start.get(id) as Instant,
    finish: fact(({ markers }) => markers.finish),
    colour: fact(({ markers }) => markers.colour),
    recurrence: fact(({ markers }) => markers.recurrence),
    until: fact(({ markers }) => markers.until),
    occurrences: ({ project, id }, { from, to }) =>
      project.plan.markers.occurrences(id, from, to).slice(0, MOST_OCCURRENCES),
  },
};
