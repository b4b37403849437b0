import type { Page } from '@playwright/test';
import { test } from '../faults/office';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect } from '../harness/fixtures';
import { setMember } from '../harness/team';
import { blockSockets, endSession, follow, joinAs, signInAs } from './visitor';

const heading = (page: Page, name: string) => page.getByRole('heading', { name });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const picture = (page: Page, name: string) =>
  page.screenshot({ path: test.info().outputPath(`${name}.png`) });

test('a removed member loses every screen, and has it back when added again', async ({ office, page }) => {
  const { name } = await joinAs(office, 'EDITOR');
  for (const screen of ['', 'resources/board', 'pivot', 'members']) {
    const listening = page
      .waitForEvent('websocket')
      .then((socket) =>
        socket.waitForEvent('framereceived', ({ payload }) => payload.includes('projectChanged')),
      );
    await office.visit(screen);
    await listening;
    await expect(heading(page, 'Site')).toBeVisible();
    if (screen === '') await office.click('More commands', 'Project settings…');
    await setMember(office.api, office.projectId, name, null);
    await expect(heading(page, 'You are no longer a member')).toBeVisible();
    expect(await office.screenText()).not.toMatch(/Site|Dig|Crane|Members|deleted/);
    await expect(page).not.toHaveTitle(/Site/);
    await picture(page, 'removed');
    await setMember(office.api, office.projectId, name, 'EDITOR');
    await expect(heading(page, 'Site')).toBeVisible();
  }
});

test('a deleted project says so, and a later visit does not guess', async ({ office, page }) => {
  await office.visit('resources/sheet');
  await expect(page.getByRole('row', { name: 'Crane' })).toBeVisible();
  await office.edit({ createResource: { resource: { name: 'Digger' } } });
  await expect(page.getByRole('row', { name: 'Digger' })).toBeVisible();
  await office.api.graphql(`mutation { deleteProject(id: ${office.projectId}) }`);
  await expect(heading(page, 'This project has been deleted')).toBeVisible();
  await expectNoSeriousViolation(page);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('There is no such project, or you are not a member');
});

for (const sockets of ['open', 'blocked']) {
  test(`a new role takes effect without a reload, with WebSockets ${sockets}`, async ({ office, page }) => {
    if (sockets === 'blocked') await blockSockets(page);
    const { name } = await joinAs(office, 'VIEWER');
    await office.visit();
    await expect(page.getByText('View only')).toBeVisible();
    await setMember(office.api, office.projectId, name, 'EDITOR');
    await expect(office.project.notice).toHaveText('You are now an editor of this project.');
    await office.click('Tracking', 'Save a baseline…');
    await office.project.dialog.getByLabel('Name').fill('Tender');
    await setMember(office.api, office.projectId, name, 'VIEWER');
    await expect(office.project.notice).toContainText('You are now a viewer');
    await expect(office.project.dialog).toHaveCount(0);
    await expect(button(page, 'Add task')).toHaveCount(0);
    await expect(office.tray).toContainText('Tender');

    await follow(page, 'Members');
    await expect(page.getByRole('cell', { name: 'Viewer' })).toBeVisible();
    await setMember(office.api, office.projectId, name, 'OWNER');
    await expect(button(page, 'Add member')).toBeVisible();
    await setMember(office.api, office.projectId, name, null);
    await expect(page.getByRole('alert')).toContainText(
      sockets === 'open' ? 'no longer a member' : 'or you are not a member',
    );
    await expect(heading(page, 'Site')).toHaveCount(0);
  });
}

test('what is half typed in a cell outlasts a demotion and a removal', async ({ office, page }) => {
  const { name } = await joinAs(office, 'EDITOR');
  await office.visit();
  for (const role of ['VIEWER', null]) {
    await setMember(office.api, office.projectId, name, 'EDITOR');
    await expect(button(page, 'Add task')).toBeVisible();
    await office.click(role ? 'Dig' : 'Pour');
    await office.project.keys(`Typed as ${role}`);
    await setMember(office.api, office.projectId, name, role);
    await expect(button(page, 'Add task')).toHaveCount(0);
    await expect.poll(() => office.screenText()).toContain(`Typed as ${role}`);
    await page.keyboard.press('Escape');
  }
  expect(await office.tasks()).toEqual(['Dig 4d', 'Pour 2d', 'Lift 2d']);
});

test('an ended session reaches every page, and Sign in leads back to it', async ({ office, page }) => {
  await blockSockets(page);
  const { name } = await joinAs(office, 'OWNER');
  for (const path of ['/', '/account', '/users', 'members', 'resources/usage', '?q=Pour']) {
    await office.visit(path);
    await expect(button(page, `Account: ${name}`)).toBeVisible();
    const { pathname } = new URL(page.url());
    await page.request.delete('/session');
    await expect(heading(page, 'Your session has ended')).toBeVisible();
    expect(await office.screenText()).not.toMatch(/Site|Pour|Crane/);
    await button(page, 'Sign in').click();
    await signInAs(page, name);
    expect(new URL(page.url()).pathname).toBe(pathname);
  }
  await expect(office.project.grid.names).toHaveText(['Pour']);
});

test('an edit that an ended session stopped is saved once for its author, and shown to no one else', async ({
  office,
  page,
}) => {
  const { name, api } = await joinAs(office, 'EDITOR');
  await setMember(office.api, office.projectId, 'ben', 'EDITOR');
  await office.visit('?q=Dig&panel=details');
  await office.click('Dig');
  await office.project.panel.getByRole('textbox', { name: 'Notes' }).fill('Mind the cable');
  const { revision } = await office.ask<{ revision: number }>('revision');
  await endSession(api);
  await expect(heading(page, 'Your session has ended')).toBeVisible();
  await expect(office.tray).toContainText('Mind the cable');
  await picture(page, 'ended');

  await button(page, 'Sign in').click();
  await expect(page.getByLabel('Password')).toBeVisible();
  expect(await office.screenText()).not.toContain('Mind the cable');
  await signInAs(page, 'ben');
  await expect(heading(page, 'Projects')).toBeVisible();
  await office.visit();
  await expect(office.project.grid.names).toHaveText(['Dig', 'Pour', 'Lift']);
  await expect(office.tray).toHaveCount(0);
  expect(await office.ask('revision')).toEqual({ revision });

  await page.request.delete('/session');
  await button(page, 'Sign out').click();
  await page.waitForURL(/sign-in$/);
  await signInAs(page, name);
  const saved = { revision: revision + 1, task: { notes: 'Mind the cable' } };
  await expect.poll(() => office.ask('revision task(id: 1) { notes }')).toEqual(saved);
  await expect(office.tray).toHaveCount(0);
});

test("a page gives way when someone else signs in, and saves nothing in the newcomer's name", async ({
  office,
  page,
}) => {
  await joinAs(office, 'EDITOR');
  await office.visit('?panel=details&task=1');
  await office.project.panel.getByRole('textbox', { name: 'Notes' }).fill('Half a thought');
  const before = await office.ask('revision');
  await office.signIn(office.api);
  await expect(button(page, 'Account: ada')).toBeVisible();
  await expect(heading(page, 'Projects')).toBeVisible();
  expect(await office.screenText()).not.toContain('Half a thought');
  expect(await office.ask('revision')).toEqual(before);
});

test('the page opens although the first question of who is signed in fails', async ({ office, page }) => {
  await page.route('**/graphql', (route) => route.abort());
  await office.visit();
  await expect(page.getByRole('alert')).toContainText('The server cannot be reached');
  await page.unroute('**/graphql');
  await expect(button(page, 'Account: ada')).toBeVisible();
  await expect(office.project.grid.row('Dig')).toBeVisible();
});

test('no screen offers a viewer a change, or an editor what is for owners and administrators', async ({
  office,
  page,
}) => {
  const { panel } = office.project;
  const { name } = await joinAs(office, 'VIEWER');
  await office.visit('?panel=details');
  await office.click('Dig');
  await expect(panel.getByRole('heading', { name: 'Flags' })).toBeVisible();
  await expect(panel.getByRole('button', { name: /…$/ })).toHaveCount(0);
  await expect(panel.getByRole('radio')).toHaveCount(0);
  await expect(page.getByRole('group', { name: 'Edit' }).or(button(page, 'Level resources'))).toHaveCount(0);
  await panel.getByRole('heading', { name: 'Flags' }).scrollIntoViewIfNeeded();
  await picture(page, 'viewer');

  await follow(page, 'Board');
  const unassigned = page.getByRole('complementary', { name: 'Unassigned tasks' });
  await expect(unassigned).toContainText('Pour');
  await expect(unassigned.getByRole('button')).toHaveCount(0);
  await expect(button(page, 'New booking').or(page.getByRole('switch'))).toHaveCount(0);
  await picture(page, 'board');

  await office.visit('/users');
  await expect(page.getByRole('row', { name: 'ada Yes' })).toBeVisible();
  await expect(page.getByRole('main').locator('button, input')).toHaveCount(0);

  await setMember(office.api, office.projectId, name, 'EDITOR');
  await office.visit('/');
  await expect(page.getByRole('link', { name: 'Site' })).toBeVisible();
  await expect(button(page, 'Delete Site')).toHaveCount(0);
  await setMember(office.api, office.projectId, name, 'OWNER');
  await expect(button(page, 'Delete Site')).toHaveCount(1);
  await setMember(office.api, office.projectId, name, null);
  await expect(heading(page, 'No projects yet')).toBeVisible();
});
