import { inject, Injectable } from '@angular/core';
import { RequestError } from '../connection/request-error';
import { dataOf, queryProject } from '../connection/requests';
import * as api from '../generated/operations';
import { type Given, ServerChanges } from '../saving/server-changes';
import type { EditOrigin } from '../saving/tracked-edit';

const SESSION_PATIENCE_MS = 20_000;

async function sendToSession(method: 'POST' | 'DELETE', body?: object): Promise<void> {
  const request = { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const signal = AbortSignal.timeout(SESSION_PATIENCE_MS);
  const response = await fetch('session', { ...request, signal }).catch(() =>
    Promise.reject(RequestError.unreachable()),
  );
  if (response.ok) return;
  const { error } = await response
    .json()
    .catch(() => ({ error: `The server answered with status ${response.status}.` }));
  throw new RequestError(error, 'REFUSED');
}

/** Signing in, users, tokens and the members of projects. */
@Injectable({ providedIn: 'root' })
export class AccountApi {
  private readonly changes = inject(ServerChanges);
  private readonly calls = {
    viewer: inject(api.ViewerGQL),
    users: inject(api.UsersGQL),
    tokens: inject(api.TokensGQL),
    members: inject(api.MembersGQL),
  };

  signIn(name: string, password: string): Promise<void> {
    return sendToSession('POST', { name, password });
  }

  signOut(): Promise<void> {
    return sendToSession('DELETE');
  }

  /** Null on a server without accounts. */
  async viewer(signal?: AbortSignal): Promise<api.UserFactsFragment | null> {
    return (await dataOf(this.calls.viewer.fetch({ context: { fetchOptions: { signal } } }))).viewer;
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

  setMember(variables: Given<api.SetMemberMutationVariables>, origin: EditOrigin): Promise<unknown> {
    return this.changes.send(api.SetMemberDocument, variables, origin);
  }

  /** It refuses someone who is already a member with another role. */
  addMember(variables: Given<api.AddMemberMutationVariables>, origin: EditOrigin): Promise<unknown> {
    return this.changes.send(api.AddMemberDocument, variables, origin);
  }

  changePassword(
    variables: Given<api.ChangePasswordMutationVariables>,
    origin: EditOrigin,
  ): Promise<unknown> {
    return this.changes.sendSecret(api.ChangePasswordDocument, variables, origin);
  }

  /** Resolves to its secret. */
  async createToken(variables: Given<api.CreateTokenMutationVariables>, origin: EditOrigin): Promise<string> {
    return (
      await this.changes.sendSecret<api.CreateTokenMutation>(api.CreateTokenDocument, variables, origin)
    ).createToken.secret;
  }

  revokeToken(id: string, origin: EditOrigin): Promise<unknown> {
    return this.changes.send(api.RevokeTokenDocument, { id }, origin);
  }

  createUser(variables: Given<api.CreateUserMutationVariables>, origin: EditOrigin): Promise<unknown> {
    return this.changes.sendSecret(api.CreateUserDocument, variables, origin);
  }

  updateUser(variables: Given<api.UpdateUserMutationVariables>, origin: EditOrigin): Promise<unknown> {
    return this.changes.sendSecret(api.UpdateUserDocument, variables, origin);
  }

  deleteUser(name: string, origin: EditOrigin): Promise<unknown> {
    return this.changes.send(api.DeleteUserDocument, { name }, origin);
  }
}
