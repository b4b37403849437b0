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
    viewer: (_, __, { caller }) => (caller.userId ? caller : null),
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
    setMember: async (_, { projectId, user, role }, { accounts, projects }) => {
      const { id } = await projects.require(projectId);
      await accounts.members.set(id, user, role ?? null);
      return accounts.members.of(id);
    },
    changePassword: (_, { current, password }, { accounts, caller }) =>
      accounts.changePassword(caller, current, password).then(() => true),
    createToken: async (_, { name, days }, { accounts, caller }) => {
      const { credential, secret } = await accounts.credentials.createToken(caller.requireAccount().userId, name, days ?? null);
      return { token: tokenOf(credential), secret };
    },
    revokeToken: (_, { id }, { accounts, caller }) => accounts.credentials.revoke(caller.requireAccount().userId, id),
    createUser: (_, { name, password, isAdministrator }, { accounts }) => accounts.users.add(name, password, isAdministrator),
    updateUser: (_, { name, ...changes }, { accounts }) => accounts.users.update(name, changes),
    deleteUser: (_, { name }, { accounts }) => accounts.users.remove(name).then(() => true),
  },
};
