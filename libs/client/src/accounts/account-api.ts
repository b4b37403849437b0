import { inject, Injectable } from '@angular/core';
import { RequestError } from '../connection/request-error';
import { dataOf, queryProject } from '../connection/requests';
import * as api from '../generated/operations';

async function sendToSession(method: 'POST' | 'DELETE', body?: object): Promise<void> {
  const request = { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch('session', request).catch(() => Promise.reject(RequestError.unreachable()));
  if (response.ok) return;
  const { error } = await response.json().catch(() => ({ error: `The server answered with status ${response.status}.` }));
  throw new RequestError(error, 'REFUSED');
}

/** Signing in, users, tokens and the members of projects. */
@Injectable({ providedIn: 'root' })
export class AccountApi {
  private readonly calls = {
    viewer: inject(api.ViewerGQL),
    users: inject(api.UsersGQL),
    tokens: inject(api.TokensGQL),
    members: inject(api.MembersGQL),
    setMember: inject(api.SetMemberGQL),
    changePassword: inject(api.ChangePasswordGQL),
    createToken: inject(api.CreateTokenGQL),
    revokeToken: inject(api.RevokeTokenGQL),
    createUser: inject(api.CreateUserGQL),
    updateUser: inject(api.UpdateUserGQL),
    deleteUser: inject(api.DeleteUserGQL),
  };

  signIn(name: string, password: string): Promise<void> {
    return sendToSession('POST', { name, password });
  }

  signOut(): Promise<void> {
    return sendToSession('DELETE');
  }

  /** Null on a server without accounts. */
  async viewer(): Promise<api.UserFactsFragment | null> {
    return (await dataOf(this.calls.viewer.fetch())).viewer;
  }

  async users(): Promise<api.UserFactsFragment[]> {
    return (await dataOf(this.calls.users.fetch())).users;
  }

  async tokens(): Promise<api.TokensQuery['tokens']> {
    return (await dataOf(this.calls.tokens.fetch())).tokens;
  }

  members(projectId: string): Promise<NonNullable<api.MembersQuery['project']>> {
    return queryProject(this.calls.members, { projectId });
  }

  async setMember(variables: api.SetMemberMutationVariables): Promise<void> {
    await dataOf(this.calls.setMember.mutate({ variables }));
  }

  async changePassword(variables: api.ChangePasswordMutationVariables): Promise<void> {
    await dataOf(this.calls.changePassword.mutate({ variables }));
  }

  /** Resolves to its secret. */
  async createToken(variables: api.CreateTokenMutationVariables): Promise<string> {
    return (await dataOf(this.calls.createToken.mutate({ variables }))).createToken.secret;
  }

  async revokeToken(id: string): Promise<void> {
    await dataOf(this.calls.revokeToken.mutate({ variables: { id } }));
  }

  async createUser(variables: api.CreateUserMutationVariables): Promise<void> {
    await dataOf(this.calls.createUser.mutate({ variables }));
  }

  async updateUser(variables: api.UpdateUserMutationVariables): Promise<void> {
    await dataOf(this.calls.updateUser.mutate({ variables }));
  }

  async deleteUser(name: string): Promise<void> {
    await dataOf(this.calls.deleteUser.mutate({ variables: { name } }));
  }
}
