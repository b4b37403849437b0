import { checkOptions, type ProjectChange } from '@longpole/projects';
import type { Context } from '../context';
import type { Resolvers } from '../generated/resolver-types';
import { pageBounds } from '../refusals';

function sessionOf({ caller }: Context, { sessionId }: { sessionId?: string | null }): string | null {
  checkOptions({ sessionId });
  return caller.undoSession(sessionId);
}

/** A caller who reads only `revision` would take any last event for a deletion, so it gets no other. */
function withQuietEnd(changes: AsyncIterableIterator<ProjectChange>): AsyncIterable<ProjectChange> {
  const close = async (): Promise<IteratorResult<ProjectChange>> =>
    (await changes.return?.()) ?? { done: true, value: undefined };
  const next = async (): Promise<IteratorResult<ProjectChange>> => {
    const event = await changes.next();
    return !event.done && event.value.end && event.value.end !== 'DELETED' ? close() : event;
  };
  return { [Symbol.asyncIterator]: () => ({ next, return: close }) };
}

export const historyResolvers: Resolvers = {
  Project: {
    history: ({ id }, page, { projects }) => {
      const [from, to] = pageBounds(page);
      return projects.log(id).entries(from, to - from);
    },
    undoable: ({ id }, args, context) =>
      context.projects.log(id).undoable(context.actor, sessionOf(context, args)),
    redoable: ({ id }, args, context) =>
      context.projects.log(id).redoable(context.actor, sessionOf(context, args)),
  },
  HistoryEntry: {
    appliedAt: ({ appliedAt }) => appliedAt.toISOString(),
  },
  Subscription: {
    projectChanged: {
      subscribe: async (_, { projectId, explainEnd }, context) => {
        const changes = await context.projects.follow(projectId, context);
        return explainEnd ? changes : withQuietEnd(changes);
      },
      resolve: (change: ProjectChange) => change,
    },
  },
};
