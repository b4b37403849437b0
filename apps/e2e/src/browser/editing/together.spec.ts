import { expect, test } from '../../harness/fixtures';
import { addUser, PASSWORD, setMember, startWithAccounts } from '../../harness/team';
import { ProjectPage } from '../../pages/project-page';
import { changeTask, planOf, SHIP, SHIP_NAMES, times } from '../plans';

test('two browsers follow each other, keep an open editor, and conflict only on the same field', async ({
  page,
  browser,
  longpole,
}) => {
  const id = await longpole.import(
    'buoys.csv',
    planOf(times(300, (number) => `Buoy ${number},1,1d,2027-01-04,`)),
  );
  const otherPage = await browser.newPage({ baseURL: longpole.url });
  const ann = await ProjectPage.open(page, id, 'row=200');
  const bob = await ProjectPage.open(otherPage, id, 'row=190');
  await ann.grid.click('Buoy 205');
  await ann.keys('Red buoy');

  await bob.grid.cell('Buoy 205', 'duration').click();
  await bob.keys('4d', 'Enter');
  await bob.grid.click('Buoy 192');
  await bob.keys('Insert', 'Beacon', 'Enter');
  await expect(ann.grid.row('Buoy 205')).toContainText(/206.*4d/);
  await expect(ann.grid.names.first()).toHaveText('Buoy 201');
  await expect(ann.grid.editor).toHaveValue('Red buoy');
  await ann.keys('Tab', '5d');
  await expect(bob.grid.cell('Red buoy', 'duration')).toHaveText('4d');

  await bob.grid.cell('Red buoy', 'duration').click();
  await bob.keys('6d', 'Enter');
  await expect(ann.grid.cell('Red buoy', 'duration')).toHaveText('6d');
  await ann.keys('Enter');
  await expect(ann.grid.message).toContainText('Someone has changed the duration');
  await expect(ann.grid.cell('Red buoy', 'duration')).toHaveText('5d');
  await ann.grid.cell('Red buoy', 'duration').dblclick();
  await ann.keys('Enter');
  await expect(bob.grid.cell('Red buoy', 'duration')).toHaveText('5d');
  await otherPage.close();
});

test('a restart of the server is shown, caught up with, and leaves undo working', async ({
  page,
  ownServer,
}) => {
  await ownServer.start();
  const id = await ownServer.import('ship.csv', SHIP);
  const project = new ProjectPage(page);
  const { grid, statusBar } = project;
  await page.goto(`${ownServer.url}/projects/${id}`);
  await grid.click('Launch');
  await project.keys('Float', 'Tab');
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveAttribute('title', /Float|Launch/);
  await ownServer.stop();
  await expect(statusBar).toContainText('The server cannot be reached');
  await ownServer.start();
  await changeTask(ownServer, id, 2, { name: 'Lay spine' });
  await expect(grid.row('Lay spine')).toBeVisible();
  await expect(statusBar.getByRole('alert')).toHaveCount(0);
  await project.keys('Control+z', 'Control+z');
  await expect(grid.row('Launch')).toBeVisible();
});

test('a viewer follows changes, and is offered no way to make one', async ({ page, ownServer }) => {
  const ada = await startWithAccounts(ownServer);
  const id = await ada.import('ship.csv', SHIP);
  await addUser(ada, 'vic');
  await setMember(ada, id, 'vic', 'VIEWER');
  await page.request.post(`${ownServer.url}/session`, { data: { name: 'vic', password: PASSWORD } });
  await page.goto(`${ownServer.url}/projects/${id}?panel=details`);
  const project = new ProjectPage(page);
  const { grid, panel, timeline } = project;
  await expect(page.getByText('View only')).toBeVisible();
  await grid.click('Lay keel');
  await project.keys('Keel', 'Delete', 'Insert');
  await expect(panel.getByRole('textbox', { name: 'Duration' })).not.toBeEditable();
  await expect(grid.editor).toHaveCount(0);
  await expect(timeline.element.locator('[data-grip=finish]')).toHaveCount(0);
  await ada.graphql(`mutation { createTask(projectId: ${id}, task: { name: "Trials" }) { __typename } }`);
  await expect(grid.names).toHaveText([...SHIP_NAMES, 'Trials']);
  await expect(project.notice).toHaveCount(0);
});
