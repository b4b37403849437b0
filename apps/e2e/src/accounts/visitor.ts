import type { Page } from '@playwright/test';
import type { Office } from '../faults/office';
import type { ApiClient } from '../harness/api-client';
import { addUser, PASSWORD, setMember } from '../harness/team';

/** Makes a new user a member of the office's project, and signs the browser in as them. */
export async function joinAs(office: Office, role: string): Promise<{ name: string; api: ApiClient }> {
  const name = `user-${office.tag}`;
  const api = await addUser(office.api, name);
  await setMember(office.api, office.projectId, name, role);
  await office.signIn(api);
  return { name, api };
}

export async function endSession(api: ApiClient) {
  await api.fetch('/session', { method: 'DELETE' });
}

export async function signInAs(page: Page, name: string) {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: `Account: ${name}` }).waitFor();
}

export async function signOut(page: Page) {
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Sign out' }).click();
  await page.waitForURL(/sign-in$/);
}

export function follow(page: Page, link: string) {
  return page.getByRole('link', { name: link, exact: true }).click();
}

export function blockSockets(page: Page) {
  return page.routeWebSocket(/graphql/, (socket) => socket.close());
}
