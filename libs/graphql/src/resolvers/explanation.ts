import type { Resolvers, ResolversParentTypes } from '../generated/resolver-types';
import { opened, optionalItem, type TaskItem } from '../models';
import { pageBounds } from '../refusals';

function conflictsOf(task: TaskItem): ResolversParentTypes['Conflict'][] {
  return task.project.schedule.conflictsOf(task.id).map((conflict) => ({ ...conflict, task }));
}

export const explanationResolvers: Resolvers = {
  Project: {
    conflicts: opened((project, page) => {
      const bounds = pageBounds(page);
      const all = project.schedule.conflictedTasks().flatMap((id) => conflictsOf({ project, id }));
      return { totalCount: all.length, conflicts: all.slice(...bounds) };
    }),
  },
  Task: {
    conflicts: conflictsOf,
    explanation: ({ project, id }, page) => {
      const [from, to] = pageBounds(page);
      const { totalCount, steps } = project.schedule.explain(id, from, to - from);
      return {
        totalCount,
        steps: steps.map(({ taskId, linkId, calendarId, ...step }) => ({
          ...step,
          task: { project, id: taskId },
          dependency: optionalItem(project, linkId),
          calendar: optionalItem(project, calendarId),
        })),
      };
    },
  },
};
