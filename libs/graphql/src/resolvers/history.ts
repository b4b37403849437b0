import type { Resolvers } from '../generated/resolver-types';
import { pageBounds } from '../refusals';

export const historyResolvers: Resolvers = {
  Project: {
    history: ({ id }, page, { projects }) => {
      const [from, to] = pageBounds(page);
      return projects.log(id).entries(from, to - from);
    },
    undoable: ({ id }, _, { projects, actor }) => projects.log(id).undoable(actor),
    redoable: ({ id }, _, { projects, actor }) => projects.log(id).redoable(actor),
  },
  HistoryEntry: {
    appliedAt: ({ appliedAt }) => appliedAt.toISOString(),
  },
  Subscription: {
    projectChanged: {
      subscribe: (_, { projectId }, { projects }) => projects.follow(projectId),
      resolve: (revision: number | null) => ({ revision }),
    },
  },
};
