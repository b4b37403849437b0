import type { ApiClient } from './api-client';
import type { Longpole } from './longpole';

export const PASSWORD = 'correct horse battery';

/** Starts a server with accounts, whose administrator is `ada`. */
export async function startWithAccounts(server: Longpole, args: string[] = []): Promise<ApiClient> {
  await server.start(['--auth', ...args]);
  const { status, stderr } = server.run(['user', 'add', 'ada'], `${PASSWORD}\n`);
  if (status !== 0) throw new Error(stderr);
  return server.signIn('ada', PASSWORD);
}

export async function addUser(administrator: ApiClient, name: string): Promise<ApiClient> {
  await administrator.graphql(`mutation { createUser(name: "${name}", password: "${PASSWORD}") { name } }`);
  return administrator.signIn(name, PASSWORD);
}

export function setMember(
  owner: ApiClient,
  projectId: string,
  user: string,
  role: string | null,
): Promise<unknown> {
  return owner.graphql(
    `mutation { setMember(projectId: ${projectId}, user: "${user}", role: ${role}) { role } }`,
  );
}
