import { expect } from '@playwright/test';
import { expectNoSeriousViolation } from '../harness/axe';
import { planOf, times } from '../browser/plans';
import { PASSWORD, setMember } from '../harness/team';
import { ProjectPage } from '../pages/project-page';
import { test } from './office';

const notesOf = async (office, id = 1) => (await office.ask(`task(id: ${id}) { notes }`)).task?.notes;

test('a new row that is typed with no network stays, and what follows goes to it', async ({
  office,
  context,
}) => {
  const { project } = office;
  await office.visit();
  await office.click('Dig');
  await project.keys('Control+Enter', 'Shore up');
  await context.setOffline(true);
  await project.keys('Tab');
  await expect(office.tray).toContainText('1 change waiting');
  await project.keys('20d', 'Enter');
  await expect(office.tray).toContainText('2 changes waiting');
  await expect(project.grid.cell('Shore up', 'duration')).toHaveText('20d');
  await expectNoSeriousViolation(office.page);
  await context.setOffline(false);
  await expect.poll(() => office.tasks()).toEqual(['Dig 4d', 'Shore up 20d', 'Pour 2d', 'Lift 2d']);
  await expect(office.tray).toHaveCount(0);
});

test('a new task and its duration are both sent by the page that follows a reload', async ({
  office,
  page,
}) => {
  await office.visit();
  await office.click('Dig');
  office.network.fault = 'replies withheld';
  await office.project.keys('Control+Enter', 'Shore up', 'Tab', '20d', 'Enter');
  await office.network.withheld();
  office.network.fault = null;
  await page.reload();
  await expect.poll(() => office.tasks()).toEqual(['Dig 4d', 'Shore up 20d', 'Pour 2d', 'Lift 2d']);
});

test('when a new task is refused, what is typed next does not go to its neighbour', async ({
  office,
  context,
}) => {
  const { project, tray } = office;
  await office.visit();
  await office.click('Dig');
  await context.setOffline(true);
  await project.keys('Control+Enter', 'Shore up', 'Tab');
  await office.edit({ deleteTask: 1 });
  await context.setOffline(false);
  await expect(tray).toContainText('has been deleted');
  await project.keys('20d', 'Enter');
  await office.click('Lift');
  await expect(tray).toContainText(/Shore up.*20d.*No task was chosen/);
  expect(await office.tasks()).toEqual(['Pour 2d', 'Lift 2d']);
});

test('keys that are typed on a row which has not loaded wait for it', async ({ office, page }) => {
  const { project } = office;
  office.projectId = await office.api.import(
    'buoys.csv',
    planOf(times(900, (number) => `Buoy ${number},1,1d,2047-01-07,`)),
  );
  await office.visit();
  await office.click('Buoy 1');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/graphql', (route) => released.then(() => route.continue()).catch(() => undefined));
  await project.keys('Control+ArrowDown', 'Beacom');
  await page.keyboard.press('Backspace');
  await project.keys('n', 'Tab', '3d', 'Tab');
  await expect(project.grid.element).toContainText('Waiting for the row');
  release();
  await expect
    .poll(async () => (await office.ask('task(id: 900) { name duration }')).task)
    .toEqual({ name: 'Beacon', duration: '3d' });
});

test('text that is refused outlives the panel, and is there when the panel is opened again', async ({
  office,
  page,
}) => {
  const { project, tray } = office;
  await office.visit('?panel=details');
  await office.click('Dig');
  const deadline = project.panel.getByRole('textbox', { name: 'Deadline' });
  await deadline.fill('next friday');
  await office.click('Close the panel');
  await expect(tray).toContainText(/Deadline of “Dig”.*next friday.*is not a date/);
  await expect(page).not.toHaveURL(/panel=/);
  await page.reload();
  await expect(tray).toContainText('next friday');
  await office.click('Dig', 'Details');
  await expect(deadline).toHaveValue('next friday');
  await expect(tray).toHaveCount(0);
  await deadline.fill('11 Jan');
  await project.keys('Tab');
  await expect(project.panel.getByRole('alert')).toHaveCount(0);
  await expect
    .poll(async () => (await office.ask('task(id: 1) { deadline }')).task.deadline)
    .toBe('2047-01-11T17:00');
});

test('notes that a colleague has saved meanwhile are kept, and can be saved over theirs', async ({
  office,
}) => {
  const { project, tray } = office;
  await office.visit('?panel=details');
  await office.click('Dig');
  await project.panel.getByRole('textbox', { name: 'Notes' }).fill('Mine');
  await office.edit({ updateTask: { id: 1, changes: { notes: 'Theirs' } } });
  await office.click('Close the panel');
  await expect(tray).toContainText(/Mine.*Someone has changed the notes.*That was you, in another tab/);
  expect(await notesOf(office)).toBe('Theirs');
  await office.click('Save mine anyway');
  await expect.poll(() => notesOf(office)).toBe('Mine');
});

test('notes for a task that is deleted under the editor are kept, and go to no other task', async ({
  office,
}) => {
  const { project, tray } = office;
  await office.visit('?panel=details');
  await office.click('Dig');
  await project.panel.getByRole('textbox', { name: 'Notes' }).fill('Mind the gas main');
  await office.edit({ deleteTask: 1 });
  await expect(tray).toContainText(/Notes of “Dig”.*Mind the gas main.*has been deleted/);
  await expect(project.notice).toContainText('Someone has deleted “Dig”');
  expect(await notesOf(office, 2)).toBeNull();
});

test('a request that hangs is called unconfirmed, and is settled by asking again', async ({ office }) => {
  await office.visit();
  await office.click('Dig');
  office.network.fault = 'replies withheld';
  await office.project.keys('Control+Enter', 'Shore up', 'Tab');
  await expect(office.tray).toContainText('The server has not answered');
  office.network.fault = null;
  await expect(office.tray).toHaveCount(0);
  await expect(office.project.grid.names).toHaveText(['Dig', 'Shore up', 'Pour', 'Lift']);
});

test('what was saved otherwise than it was asked for is said', async ({ office }) => {
  await office.visit();
  await office.project.grid.cell('Pour', 'start').click();
  await office.project.keys('8 Jan 2047', 'Enter');
  await expect(office.tray).toContainText(/Saved.*Pour/);
});

test('a typed start keeps a finish-no-later-than constraint, and the panel shows and clears the second', async ({
  office,
}) => {
  const { panel } = office.project;
  await office.edit({
    updateTask: {
      id: 3,
      changes: { constraintType: 'FINISH_NO_LATER_THAN', constraintDate: '2047-01-25T17:00' },
    },
  });
  await office.visit('?panel=details');
  await office.click('Lift');
  await panel.getByRole('textbox', { name: 'Start', exact: true }).fill('14 Jan 2047');
  await office.project.keys('Tab');
  const second = panel.getByRole('textbox', { name: 'Also start no earlier than' });
  await expect(second).toHaveValue('14 Jan 2047');
  await second.fill('');
  await office.project.keys('Tab');
  await expect(office.project.grid.cell('Lift', 'start')).toHaveText('7 Jan 2047');
  await expect(panel.getByRole('textbox', { name: 'Constraint date' })).toHaveValue('25 Jan 2047');
});

test('an edit that waited is not saved in the name of whoever has signed in since', async ({ office }) => {
  await setMember(office.api, office.projectId, 'ben', 'EDITOR');
  const ben = await office.api.signIn('ben', PASSWORD);
  await office.visit();
  await office.click('Dig');
  office.network.fault = 'writes blocked';
  await office.project.keys('Excavate', 'Tab');
  await expect(office.tray).toBeVisible();
  // The page would notice the newcomer by itself within seconds, and the server must not depend on that.
  await office.page.route('**/graphql', (route) =>
    route.request().postData()?.includes('query Viewer') ? undefined : route.fallback(),
  );
  await office.signIn(ben);
  office.network.fault = null;
  await expect(office.tray).toContainText('Your session has ended');
  expect(await office.tasks()).toContain('Dig 4d');
});

test('a name that is typed in a picker and never chosen is kept, and says which project it is from', async ({
  office,
  page,
}) => {
  const { project, tray } = office;
  await office.visit('?panel=details');
  await office.click('Dig');
  await project.panel.getByRole('combobox', { name: 'Add a predecessor' }).fill('Survey');
  await project.panel.getByRole('combobox', { name: 'Assign a resource' }).fill('Tower crane');
  await office.click('Pour');
  await expect(tray).toContainText(/Resource for “Dig”.*Tower crane.*predecessor of “Dig”.*Survey/);
  await expect(tray.getByRole('link')).toHaveCount(0);
  await page.getByTitle('All projects').click();
  await expect(tray.getByRole('link', { name: 'Site' })).toHaveCount(2);
});

test('commands that wait name their tasks, and signing out asks first', async ({ office, page }) => {
  await office.visit();
  office.network.fault = 'writes blocked';
  await office.click('Dig', 'Delete task', 'Lift', 'Indent');
  await expect(office.tray).toContainText(/Delete “Dig”.*Indent “Lift”/);
  await office.click('Account: ada', 'Sign out');
  await expect(page.getByRole('dialog', { name: 'Sign out with changes waiting?' })).toBeVisible();
  await office.click('Cancel');
  office.network.fault = null;
  await expect.poll(() => office.tasks()).toEqual(['Pour 2d', 'Lift 2d']);
});

test('with no accounts, undo takes back only what this browser did', async ({ longpole, browser }) => {
  const id = await longpole.import('two.csv', planOf(['Dig,1,1d,,', 'Pour,1,1d,,']));
  const openPage = async () => ProjectPage.open(await browser.newPage({ baseURL: longpole.url }), id);
  const ann = await openPage();
  const bob = await openPage();
  await ann.grid.click('Dig');
  await ann.keys('Excavate', 'Tab');
  await bob.grid.click('Pour');
  await bob.keys('Cast', 'Tab');
  await expect(ann.grid.names).toHaveText(['Excavate', 'Cast']);
  await ann.keys('Control+z');
  await expect(bob.grid.names).toHaveText(['Dig', 'Cast']);
  for (const { grid } of [ann, bob]) await grid.element.page().close();
});
