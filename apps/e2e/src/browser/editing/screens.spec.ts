import { expect, test } from '../../harness/fixtures';
import { expectNoSeriousViolation } from '../../harness/axe';
import { ProjectPage } from '../../pages/project-page';
import { planOf, SHIP } from '../plans';

test('the panel edits a task, and its picker finds one in a closed branch', async ({ page, longpole }) => {
  const project = await ProjectPage.open(
    page,
    await longpole.import('ship.csv', SHIP),
    'open=1,1&panel=details&slack=on',
  );
  const { grid, panel, timeline } = project;
  const type = async (label: string, text: string) => {
    await panel.getByRole('textbox', { name: label, exact: true }).fill(text);
    await project.keys('Tab');
  };
  await grid.click('Launch');
  await panel.getByRole('combobox', { name: 'Add a predecessor' }).fill('prime');
  await panel.getByRole('option', { name: 'Prime séa pump' }).click();
  await type('Lag of the link with Prime séa pump', '2w');
  await expect(grid.cell('Launch', 'predecessors')).toContainText('8FS+2w');
  await panel.getByRole('combobox', { name: 'Add a successor' }).fill('2');
  await project.keys('Enter');
  await expect(panel.getByRole('alert')).toContainText(/Launch.*Lay keel|Lay keel.*Launch/);

  await grid.click('Plate hull');
  await expect(panel.getByRole('heading', { name: 'Plate hull' })).toBeVisible();
  await type('Deadline', 'some day');
  await expect(panel.getByRole('alert')).toContainText('“some day” is not a date');
  await expectNoSeriousViolation(page);
  await type('Deadline', '29 Jan');
  await type('Notes', 'Grade A steel');
  await type('Split on', '14 Jan');
  await type('Label of part 2', 'Port side');
  await panel.getByRole('radio', { name: 'Purple' }).click();
  await panel.getByRole('combobox', { name: 'Roll up' }).selectOption('Yes');
  await expect(timeline.drawing('Hull').getByTitle('Plate hull')).toHaveCSS(
    'background-color',
    'rgb(142, 92, 217)',
  );
  await page.reload();
  await expect(panel.getByRole('textbox', { name: 'Notes' })).toHaveValue('Grade A steel');
  await expect(timeline.bar('Plate hull').locator('.piece')).toHaveText(['', 'Port side']);
  await expect(timeline.drawing('Plate hull').locator('.deadline')).toHaveAttribute(
    'title',
    /29 Jan 2027, 17:00/,
  );
});

test('settings, a calendar and a task type are edited in their dialogs', async ({ page, longpole }) => {
  const id = await longpole.import('day.csv', planOf(['Dig,1,5d,2027-01-04,', 'Sweep,1,1d,,']));
  const project = await ProjectPage.open(page, id, 'columns=start,finish,taskType&slack=on');
  const { grid, dialog, timeline } = project;
  const open = async (item: string) => {
    await project.press('More commands');
    await project.choose(item);
  };
  await open('Project settings…');
  await project.submit('Save', { Start: '11 Jan 2027' });
  await expect(grid.cell('Dig', 'finish')).toHaveText('15 Jan 2027');
  await expect(timeline.drawing('Sweep').locator('.slack')).toHaveAttribute('title', /15 Jan/);

  await open('Calendars…');
  await project.submit('Save', { Saturday: 'mornings' });
  await expect(dialog.getByRole('alert')).toContainText('Saturday: “mornings” is not a shift');
  await project.press('Add a special day');
  await project.press('Add a week');
  await expectNoSeriousViolation(page);
  await project.press('Remove Summer hours');
  await expect(dialog.getByRole('textbox', { name: 'Saturday' })).toHaveCount(1);
  await project.submit('Save', { Saturday: '8-16', 'First day': '2027-01-12' });
  await expect(grid.cell('Dig', 'finish')).toHaveText('16 Jan 2027');

  await open('Task types…');
  await project.submit('Add', { 'Name of a new type': 'Earthwork' });
  await dialog.getByRole('combobox', { name: 'Bar' }).selectOption('Hatched');
  await expectNoSeriousViolation(page);
  await project.press('Done');
  await grid.cell('Dig', 'taskType').click();
  await project.keys('e', 'Enter');
  await expect(timeline.drawing('Dig')).toHaveAttribute('data-look', 'hatched');

  await project.tick('Chart', 'Week numbers');
  await expect(timeline.upperTicks.filter({ hasText: 'W2 · 11 Jan' })).toBeVisible();
});

test('axe finds nothing serious in an editor, the menus, the other dialogs or the history', async ({
  page,
  longpole,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const project = await ProjectPage.open(
    page,
    await longpole.import('ship.csv', SHIP),
    'panel=history&checkboxes=on',
  );
  const check = async (role: 'menu' | 'dialog') => {
    await expect(page.getByRole(role)).toBeVisible();
    await expectNoSeriousViolation(page);
    await project.keys('Escape');
    await expect(page.getByRole(role)).toHaveCount(0);
  };
  await project.grid.click('Lay keel');
  await project.keys('Keel', 'Tab', 'Tab', 'never', 'Enter');
  await expect(project.panel.getByRole('listitem')).toHaveCount(1);
  await expectNoSeriousViolation(page);
  await project.keys('Escape', 'Shift+F10');
  await check('menu');
  for (const keys of ['F1', 'Control+e']) {
    await project.keys(keys);
    await check('dialog');
  }
  await project.press('Chart');
  await check('dialog');
  await project.press('More commands');
  await project.choose('Project settings…');
  await check('dialog');
});
