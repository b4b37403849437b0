import type { Credential, Role } from '@longpole/accounts';
import type { Resolvers, Token } from '../generated/resolver-types';

function tokenOf({ id, name, createdAt, lastUsedAt, expiresAt }: Credential): Token {
  return {
    id,
    name,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString(),
    expiresAt: expiresAt?.toISOString(),
  };
}

export const accountResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { caller }) =>
      caller.userId
        ? { id: caller.userId, name: caller.name, isAdministrator: caller.isAdministrator }
        : null,
    users: (_, __, { accounts }) => accounts.users.list(),
    tokens: async (_, __, { accounts, caller }) =>
      (await accounts.credentials.tokensOf(caller.requireAccount().userId)).map(tokenOf),
  },
  Project: {
    // The caller of `createProject` was identified before there was a role to find.
    role: ({ id }, _, { caller }): Role => caller.roleIn(id) ?? 'OWNER',
    members: ({ id }, _, { accounts }) => accounts.members.of(id),
  },
  Mutation: {
    setMember: async (_, { projectId, user, role, requestId }, { accounts, projects, caller }) => {
      const { id } = await projects.require(projectId);
      await accounts.members.set(id, user, role ?? null, caller.request(`setMember ${id}`, requestId));
      return accounts.members.of(id);
    },
    addMember: async (_, { projectId, user, role, requestId }, { accounts, projects, caller }) => {
      const { id } = await projects.require(projectId);
      await accounts.members.add(id, user, role, caller.request(`addMember ${id}`, requestId));
      return accounts.members.of(id);
    },
    changePassword: (_, { current, password, requestId }, { accounts, caller }) =>
      accounts
        .changePassword(caller, current, password, caller.request('changePassword', requestId))
        .then(() => true),
    createToken: async (_, { name, days, requestId }, { accounts, caller }) => {
      const { userId } = caller.requireAccount();
      const request = caller.request('createToken', requestId);
      const { credential, secret } = await accounts.credentials.createToken(
        userId,
        name,
        days ?? null,
        request,
      );
      return { token: tokenOf(credential), secret };
    },
    revokeToken: (_, { id }, { accounts, caller }) =>
      accounts.credentials.revoke(caller.requireAccount().userId, id),
    createUser: (_, { name, password, isAdministrator, requestId }, { accounts, caller }) =>
      accounts.users.add(name, password, isAdministrator, caller.request('createUser', requestId)),
    updateUser: (_, { name, requestId, ...changes }, { accounts, caller }) =>
      accounts.users.update(name, changes, undefined, caller.request('updateUser', requestId)),
    deleteUser: (_, { name, requestId }, { accounts, caller }) =>
      accounts.users.remove(name, caller.request('deleteUser', requestId)),
  },
};
