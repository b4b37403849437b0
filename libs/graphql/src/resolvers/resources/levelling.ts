import type { TaskId } from '@longpole/plan';
import type { LevellingProgress, LevellingProposal, MovedTask, OpenProject } from '@longpole/projects';
import type {
  Resolvers,
  ResolversParentTypes,
  SubscriptionLevellingArgs,
} from '../../generated/resolver-types';
import type { Context } from '../../context';
import { findItem, itemsOf } from '../../models';

const TASKS_LISTED = 100;

/** The project may have moved on while the worker ran, so what has been deleted since is left out. */
function described(
  project: OpenProject,
  { preview, unresolved, ...totals }: LevellingProposal,
): ResolversParentTypes['Levelling'] {
  const exists = (task: TaskId): boolean => project.plan.tasks.has(task);
  const withTasks = (moved: MovedTask[]): ResolversParentTypes['MovedTask'][] =>
    moved
      .filter(({ taskId }) => exists(taskId))
      .map(({ taskId, ...dates }) => ({ ...dates, task: { project, id: taskId } }));
  return {
    ...totals,
    preview: {
      ...preview,
      moved: withTasks(preview.moved),
      missedDeadlines: withTasks(preview.missedDeadlines),
    },
    unresolved: unresolved.map(({ message, resourceId, taskIds }) => ({
      message,
      resource: findItem(project, 'resources', String(resourceId)),
      tasks: itemsOf(project, taskIds.filter(exists).slice(0, TASKS_LISTED)),
    })),
  };
}

export const levellingResolvers: Resolvers = {
  Project: {
    levelling: async ({ id }, { options }, { projects, signal }) => {
      const proposal = await projects.levelling.propose(id, options ?? {}, { signal });
      return described(await projects.open(String(id)), proposal);
    },
  },
  Subscription: {
    levelling: {
      subscribe: async (_, { projectId, options }, { projects }) =>
        projects.levelling.follow((await projects.open(projectId)).id, options ?? {}),
      resolve: async (
        news: LevellingProgress | Error,
        { projectId }: SubscriptionLevellingArgs,
        { projects }: Context,
      ) => {
        if (news instanceof Error) throw news;
        const { percentDone, proposal } = news;
        return { percentDone, levelling: proposal && described(await projects.open(projectId), proposal) };
      },
    },
  },
};
