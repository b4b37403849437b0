import type { Resolvers } from '../generated/resolver-types';
import { itemsOf, opened } from '../models';
import { pageBounds } from '../refusals';

export const selectionResolvers: Resolvers = {
  Project: {
    selection: opened((project, { selection }) => ({ project, selection: project.select(selection) })),
  },
  Selection: {
    tasks: ({ project, selection: { tasks } }, page) => ({
      totalCount: tasks.length,
      tasks: itemsOf(project, tasks.slice(...pageBounds(page))),
    }),
    states: ({ selection }, { taskIds }) =>
      taskIds
        .slice(...pageBounds({ offset: 0, limit: taskIds.length }))
        .map((id) => selection.stateOf(Number(id))),
  },
};
