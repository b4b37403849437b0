import { ApiClient } from '../harness/api-client';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { PASSWORD, startWithAccounts } from '../harness/team';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function signIn(page, name, password = PASSWORD) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}

async function openFromMenu(page, entry) {
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByText(entry, { exact: true }).click();
}

async function inspect(page, name) {
  await expectNoSeriousViolation(page);
  await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
}

test('an administrator adds a user and shares a project, and the user makes a token', async ({
  page,
  ownServer,
}) => {
  await startWithAccounts(ownServer);
  await page.goto(`${ownServer.url}/projects/1`);
  await signIn(page, 'ada', 'a wrong guess');
  await expect(page.getByRole('alert')).toHaveText('The name or the password is wrong.');
  await inspect(page, 'sign-in');
  await signIn(page, 'ada');
  await expect(page.getByRole('treegrid')).toBeVisible();

  await openFromMenu(page, 'Users');
  await page.getByLabel('Name', { exact: true }).fill('Ben');
  await page.getByLabel('First password').fill(PASSWORD);
  await press(page, 'Add user');
  await expect(page.getByRole('cell', { name: 'ben', exact: true })).toBeVisible();
  await page.getByLabel('ada is an administrator').click();
  await expect(page.locator('.toast')).toContainText('no administrator');
  await expect(page.getByLabel('ada is an administrator')).toBeChecked();
  await inspect(page, 'users');

  await page.goBack();
  await page.getByRole('link', { name: 'Members' }).click();
  await page.getByLabel('User', { exact: true }).fill('ben');
  await press(page, 'Add member');
  await expect(page.getByLabel('Role of ben')).toHaveValue('VIEWER');
  await page.getByLabel('Role of ada').selectOption('Editor');
  await expect(page.locator('.toast')).toContainText('no owner');
  await expect(page.getByLabel('Role of ada')).toHaveValue('OWNER');
  await inspect(page, 'members');

  await openFromMenu(page, 'Sign out');
  await page.waitForURL(/sign-in/);
  await page.goto(`${ownServer.url}/sign-in?next=https://elsewhere.example`);
  await signIn(page, 'ben');
  await expect(page.getByRole('heading', { name: 'Projects' })).toBeVisible();
  await openFromMenu(page, 'Tokens and password');
  await page.getByLabel('What it is for').fill('Weekly <b>report</b>');
  await press(page, 'Make a token');
  const program = new ApiClient(ownServer.url, {
    authorization: `Bearer ${await page.getByLabel('New token').inputValue()}`,
  });
  expect(await program.graphql('{ projects { role } }')).toEqual({ projects: [{ role: 'VIEWER' }] });
  await inspect(page, 'account');
  await press(page, 'Revoke Weekly <b>report</b>');
  await expect(page.getByRole('table')).toBeHidden();
  await expect(program.graphql('{ projects { role } }')).rejects.toThrow(/not signed in/);
});

test('the explorer runs a query, and neither it nor the app breaks the security policy or calls out', async ({
  page,
  longpole,
}) => {
  const complaints = [];
  page.on(
    'request',
    (request) =>
      /^(blob|data):/.test(request.url()) ||
      request.url().startsWith(longpole.url) ||
      complaints.push(request.url()),
  );
  page.on(
    'console',
    (message) => /Content Security Policy/i.test(message.text()) && complaints.push(message.text()),
  );
  await page.goto(`/projects/${await longpole.createSample()}`);
  await expect(page.getByRole('treegrid').getByRole('row').nth(5)).toBeVisible();
  await page.goto('/explorer');
  await expect(page.getByText('critical = true')).toBeVisible();
  await page.getByRole('button', { name: /Execute query/ }).click();
  await expect(page.getByRole('region', { name: 'Result Window' })).toContainText('"projects"');
  await page.screenshot({ path: test.info().outputPath('explorer.png') });
  expect(complaints).toEqual([]);
});
