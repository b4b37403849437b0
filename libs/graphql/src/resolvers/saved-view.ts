import type { Resolvers } from '../generated/resolver-types';

export const savedViewResolvers: Resolvers = {
  Project: {
    savedViews: ({ id }, _, { projects, caller }) => projects.savedViews.list(id, caller),
  },
  Mutation: {
    saveView: async (_, { projectId, ...view }, { projects, caller }) =>
      projects.savedViews.save((await projects.require(projectId)).id, caller, view),
    deleteView: async (_, { projectId, id }, { projects, caller }) =>
      projects.savedViews.remove((await projects.require(projectId)).id, caller, id),
  },
};
