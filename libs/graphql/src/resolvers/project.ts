import type { Resolvers } from '../generated/resolver-types';
import { handleOf, opened } from '../models';

export const projectResolvers: Resolvers = {
  Query: {
    projects: async (_, __, { projects, caller }) =>
      (await projects.list()).filter(({ id }) => caller.roleIn(id)).map((summary) => handleOf(projects, summary)),
    project: async (_, { id }, { projects }) => {
      const summary = await projects.find(id);
      return summary && handleOf(projects, summary);
    },
  },
  Mutation: {
    createProject: async (_, { name, start }, { projects, caller }) =>
      handleOf(projects, await projects.create(name, start, { ownerId: caller.userId })),
    createSampleProject: async (_, __, { projects, caller }) =>
      handleOf(projects, await projects.createSample({ ownerId: caller.userId })),
    deleteProject: (_, { id }, { projects }) => projects.delete(id),
  },
  Project: {
    updatedAt: ({ updatedAt }) => updatedAt.toISOString(),
    settings: opened(({ plan: { settings } }) => ({ ...settings, allowedLinkTypes: [...settings.allowedLinkTypes] })),
  },
};
