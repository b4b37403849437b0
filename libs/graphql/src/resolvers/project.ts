import type { Resolvers } from '../generated/resolver-types';
import { handleOf, opened } from '../models';

export const projectResolvers: Resolvers = {
  Query: {
    projects: async (_, __, { projects }) => (await projects.list()).map((summary) => handleOf(projects, summary)),
    project: async (_, { id }, { projects }) => {
      const summary = await projects.find(id);
      return summary && handleOf(projects, summary);
    },
  },
  Mutation: {
    createProject: async (_, { name, start }, { projects }) => handleOf(projects, await projects.create(name, start)),
    createSampleProject: async (_, __, { projects }) => handleOf(projects, await projects.createSample()),
    deleteProject: (_, { id }, { projects }) => projects.delete(id),
  },
  Project: {
    updatedAt: ({ updatedAt }) => updatedAt.toISOString(),
    settings: opened(({ plan: { settings } }) => ({ ...settings, allowedLinkTypes: [...settings.allowedLinkTypes] })),
  },
};
