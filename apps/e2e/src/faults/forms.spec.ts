import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { setMember } from '../harness/team';
import { ProjectListPage } from '../pages/project-list-page';
import { test } from './office';

const calendarsOf = async (office) =>
  (await office.ask('calendars { name }')).calendars.map(({ name }) => name);

async function openCalendars(office) {
  await office.click('More commands', 'Calendars…');
  await expect(office.project.dialog.getByLabel('Monday')).toBeVisible();
  return office.project.dialog;
}

/** Whether the project's calendar has working time on each of those days. */
function worksOn(office, ...days) {
  const worksOnDay = async (day) =>
    (
      await office.ask(
        `calendar { minutes: workingMinutesBetween(from: "${day}T00:00", to: "${day}T23:59") }`,
      )
    ).calendar.minutes > 0;
  return Promise.all(days.map(worksOnDay));
}

test('the resource dialog keeps leave that a colleague added meanwhile', async ({ office }) => {
  const { dialog } = office.project;
  await office.visit('resources/sheet');
  await office.click('Availability, deliveries and rates', 'Add a range');
  const theirs = { from: '2047-02-04', to: '2047-02-08', effect: 'SET', units: 0 };
  await office.edit({ updateResource: { id: 1, changes: { availability: [theirs] } } });
  await office.click('Save');
  await expect(dialog.getByRole('alert')).toContainText('The form now holds their changes');
  await expect(dialog.getByLabel('First day')).toHaveCount(2);
  await office.click('Save');
  await expect(dialog).toHaveCount(0);
  const { resource } = await office.ask('resource(id: 1) { availability { from } }');
  expect(resource.availability.map(({ from }) => from.slice(0, 10))).toEqual(['2047-02-04', '2047-01-07']);
});

test('Cancel drops the changes to every calendar, and Save keeps them all as one step', async ({
  office,
}) => {
  await office.visit();
  for (const [button, names] of [
    ['Cancel', ['Standard']],
    ['Save', ['Days', 'Nights']],
  ]) {
    const dialog = await openCalendars(office);
    await dialog.getByLabel('Name', { exact: true }).fill('Days');
    await office.click('New');
    await expect(dialog.getByLabel('Name', { exact: true })).toHaveValue('New calendar');
    await dialog.getByLabel('Name', { exact: true }).fill('Nights');
    await dialog.getByLabel('Calendar', { exact: true }).selectOption('Days');
    await office.click(button);
    await expect(dialog).toHaveCount(0);
    expect(await calendarsOf(office)).toEqual(names);
  }
  await office.click('Undo');
  await expect.poll(() => calendarsOf(office)).toEqual(['Standard']);
});

test('a calendar can be saved after a colleague has saved it, with the holidays of both', async ({
  office,
}) => {
  await office.visit();
  const dialog = await openCalendars(office);
  await office.click('Add a special day');
  await dialog.getByLabel('First day').fill('2047-03-04');
  await office.edit({
    updateCalendar: { id: 1, changes: { exceptions: [{ from: '2047-03-05', to: '2047-03-05' }] } },
  });
  await office.click('Save');
  await expect(dialog.getByRole('alert')).toContainText('save again');
  await office.click('Save');
  await expect(dialog).toHaveCount(0);
  expect(await worksOn(office, '2047-03-04', '2047-03-05', '2047-03-06')).toEqual([false, false, true]);
});

test('a yearly holiday of three days is three days each year, and three days once when it no longer repeats', async ({
  office,
}) => {
  await office.visit();
  const dialog = await openCalendars(office);
  await office.click('Add a special day');
  await dialog.getByLabel('First day').fill('2047-03-04');
  await dialog.getByLabel('Last day').fill('2047-03-06');
  await dialog.getByLabel('Repeats').selectOption('Every day');
  await office.click('Save');
  await expect(dialog.getByRole('alert')).toContainText('longer than the time between its repeats');
  await dialog.getByLabel('Repeats').selectOption('Yearly, by date');
  await dialog.getByLabel('Saturday').fill('9-5');
  await office.project.keys('Tab');
  await expect(dialog.getByLabel('Saturday')).toHaveValue('09:00–17:00');
  await office.click('Save');
  await expect(dialog).toHaveCount(0);
  const days = ['2047-03-06', '2047-03-07', '2048-03-04', '2048-03-06', '2048-03-09'];
  expect(await worksOn(office, ...days)).toEqual([false, true, false, false, true]);

  await openCalendars(office);
  await expect(dialog.getByLabel('Last day')).toHaveValue('2047-03-06');
  await dialog.getByLabel('Repeats').selectOption('Never');
  await office.click('Save');
  await expect(dialog).toHaveCount(0);
  expect(await worksOn(office, ...days)).toEqual([false, true, true, true, true]);
});

test('a stray click or one Escape does not close a form that holds changes', async ({ office, page }) => {
  const { dialog } = office.project;
  await office.visit();
  await office.click('More commands', 'Project settings…');
  await dialog.getByLabel('Name').fill('Slipway');
  await page.mouse.click(5, 5);
  await expect(dialog.getByRole('alert')).toContainText('not saved yet');
  await dialog.getByLabel('Name').fill('Slipway 2');
  await page.keyboard.press('Escape');
  await expect(dialog.getByRole('alert')).toContainText('not saved yet');
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
  await expect(office.tray).toHaveCount(0);
});

test('after a conflict a form says so, and a second Save replaces only what its user changed', async ({
  office,
}) => {
  const { project } = office;
  await office.visit();
  await project.timeline.element.getByText('Audit').dblclick();
  await project.dialog.getByLabel('Name').fill('Survey');
  await office.edit({ updateMarker: { id: 1, changes: { name: 'Theirs', start: '2047-01-10T08:00' } } });
  await office.click('Save');
  await expect(project.dialog.getByRole('alert')).toContainText('again to replace');
  await office.click('Save');
  await expect(project.dialog).toHaveCount(0);
  expect((await office.ask('markers { name start }')).markers).toEqual([
    { name: 'Survey', start: '2047-01-10T08:00' },
  ]);
});

test('Change many tasks asks before it clears a field, even of a double click', async ({ office }) => {
  const { dialog } = office.project;
  await office.visit();
  await office.click('Dig', 'More commands', 'Change many tasks…');
  await dialog.getByLabel('Field').selectOption('name');
  await dialog.getByRole('button', { name: 'Apply' }).dblclick({ delay: 60 });
  await expect(dialog.getByRole('alert')).toContainText('clears the field');
  expect(await office.tasks()).toContain('Dig 4d');
  await office.click('Clear them all');
  await expect.poll(() => office.tasks()).toContain(' 4d');
});

test('a year that no plan can have is refused in words', async ({ office }) => {
  const { dialog } = office.project;
  await office.visit();
  await office.click('Tracking', 'Set the status date…');
  await dialog.getByLabel('Status date').fill('0027-01-08');
  await office.click('Set');
  await expect(dialog.getByRole('alert')).toContainText('1900');
  await expect(dialog.getByRole('alert')).not.toContainText(/Variable|LocalDateTime|\$/);
});

test('a levelling is out of date after an edit by the same client too', async ({ office }) => {
  const { revision, levelling } = await office.ask('revision levelling { delays }');
  const apply = async (edit) => {
    const mutation = `mutation ($edit: EditInput!) {
      applyEdits(projectId: ${office.projectId}, edits: [$edit], baseRevision: ${revision}, clientId: "one") { __typename }
    }`;
    return (await office.api.graphql(mutation, { edit })).applyEdits.__typename;
  };
  expect(await apply({ updateTask: { id: 1, changes: { duration: '9d' } } })).toBe('EditApplied');
  expect(await apply({ applyLevelling: levelling })).toBe('EditConflict');
});

test('Add member does not change the role of someone who is one already', async ({ office, page }) => {
  await setMember(office.api, office.projectId, 'ben', 'EDITOR');
  await office.visit('members');
  await page.getByLabel('User', { exact: true }).fill('ben');
  await office.click('Add member');
  await expect(page.getByRole('alert')).toContainText('already');
  await expect(page.getByLabel('Role of ben')).toHaveValue('EDITOR');
});

test('a file that is chosen again after a reload settles its import, and is not imported twice', async ({
  office,
  page,
}, testInfo) => {
  const path = testInfo.outputPath(`${office.tag}.csv`);
  writeFileSync(path, 'Name,Duration\nDig,2d\n');
  const importIt = async () => {
    await page.getByLabel('File to import').setInputFiles(path);
    await office.click('Import');
  };
  const list = new ProjectListPage(page);
  const count = async () =>
    (await office.api.graphql('{ projects { name } }')).projects.filter(({ name }) => name === office.tag)
      .length;
  await list.open();
  office.network.fault = 'replies withheld';
  await importIt();
  await office.network.withheld();
  office.network.fault = null;
  await page.reload();
  await expect(office.tray).toContainText('Not confirmed');
  await importIt();
  await expect(page.getByText('Imported as')).toBeVisible();
  await expect(office.tray).toHaveCount(0);
  expect(await count()).toBe(1);
});

test('a dialog that was asked for with no network opens once the network is back', async ({
  office,
  context,
}) => {
  await office.visit();
  await office.click('More commands');
  await expect(office.page.getByRole('menu')).toBeVisible();
  await context.setOffline(true);
  await office.click('Project settings…');
  await expect(office.project.notice).toContainText('cannot be reached');
  await context.setOffline(false);
  await office.click('More commands', 'Project settings…');
  await expect(office.project.dialog).toBeVisible();
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('forms and the resource sheet read numbers as they are written there', async ({ office, page }) => {
    await office.visit();
    await office.click('More commands', 'Project settings…');
    await office.project.submit('Save', { 'Hours in a day': '7,5' });
    await expect
      .poll(async () => (await office.ask('settings { minutesPerDay }')).settings.minutesPerDay)
      .toBe(450);
    await office.visit('resources/sheet');
    await page.getByLabel('Cost per use').fill('1.250');
    await office.click('Availability, deliveries and rates');
    await office.project.submit('Save', { 'Overtime rate': '1.080,5' });
    await expect
      .poll(async () => (await office.ask('resource(id: 1) { costPerUse overtimeRate }')).resource)
      .toEqual({ costPerUse: 1250, overtimeRate: 1080.5 });
  });
});
