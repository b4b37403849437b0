import { checkOptions } from '@longpole/projects';
import type { Context } from '../context';
import type { Resolvers } from '../generated/resolver-types';
import { pageBounds } from '../refusals';

function sessionOf({ caller }: Context, { sessionId }: { sessionId?: string | null }): string | null {
  checkOptions({ sessionId });
  return caller.undoSession(sessionId);
}

export const historyResolvers: Resolvers = {
  Project: {
    history: ({ id }, page, { projects }) => {
      const [from, to] = pageBounds(page);
      return projects.log(id).entries(from, to - from);
    },
    undoable: ({ id }, args, context) => context.projects.log(id).undoable(context.actor, sessionOf(context, args)),
    redoable: ({ id }, args, context) => context.projects.log(id).redoable(context.actor, sessionOf(context, args)),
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
