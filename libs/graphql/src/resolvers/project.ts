import { AccountError } from '@longpole/accounts';
import type { ProjectSummary, Provenance } from '@longpole/projects';
import type { Context } from '../context';
import type { Resolvers } from '../generated/resolver-types';
import { handleOf, opened, type ProjectHandle } from '../models';

/** A repeated request must not open the project to a caller who has been taken off it since. */
async function created(
  { projects, accounts, caller }: Context,
  request: Provenance['request'],
  create: (provenance: Provenance) => Promise<ProjectSummary>,
): Promise<ProjectHandle> {
  const summary = await create({ ownerId: caller.userId, request });
  if (
    !caller.roleIn(summary.id) &&
    !(await accounts.members.of(summary.id)).some(({ user }) => user.id === caller.userId)
  ) {
    throw new AccountError('NOT_FOUND', 'That project was made, but you are no longer a member of it.');
  }
  return handleOf(projects, summary);
}

export const projectResolvers: Resolvers = {
  Query: {
    projects: async (_, __, { projects, caller }) =>
      (await projects.list())
        .filter(({ id }) => caller.roleIn(id))
        .map((summary) => handleOf(projects, summary)),
    project: async (_, { id }, { projects }) => {
      const summary = await projects.find(id);
      return summary && handleOf(projects, summary);
    },
  },
  Mutation: {
    createProject: (_, { name, start, requestId }, context) =>
      created(context, context.caller.request('createProject', requestId), (from) =>
        context.projects.create(name, start, from),
      ),
    createSampleProject: (_, { requestId }, context) =>
      created(context, context.caller.request('createSampleProject', requestId), (from) =>
        context.projects.createSample(from),
      ),
    deleteProject: (_, { id }, { projects }) => projects.delete(id),
  },
  Project: {
    updatedAt: ({ updatedAt }) => updatedAt.toISOString(),
    importReport: async ({ id }, _, { projects }) => {
      const report = await projects.importReport(id);
      return report && { ...report, importedAt: report.importedAt.toISOString() };
    },
    settings: opened(({ plan: { settings } }) => ({
      ...settings,
      allowedLinkTypes: [...settings.allowedLinkTypes],
    })),
  },
};
