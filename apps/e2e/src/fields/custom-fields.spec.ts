import { readFileSync } from 'node:fs';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { openSite, TASKS } from './site';

test('imported fields show, and a formula is added, with its mistake marked first', async ({
  page,
  longpole,
}) => {
  const { project, dialog, column, cell } = await openSite(page, longpole, { split: '1100' });
  await expect(column('#2')).toHaveText(['', '30', '12.5', '1,000', '0']);

  await project.command('Columns', 'Custom fields…');
  await dialog.getByLabel('Type').selectOption('Number');
  await dialog.getByLabel('Format').selectOption('0.00');
  await dialog.getByLabel('Roll-up').selectOption('Sum');
  await project.submit('Add', { Name: 'Rate', Formula: '60 / Aera' });
  await expect(dialog.locator('mark')).toHaveText('Aera');
  await expectNoSeriousViolation(page);
  await project.submit('Add', { Formula: '60 / Area' });
  await expect(column('#3').first()).toHaveText('6.86');
  await expect(cell('Handover', '#3').getByRole('img')).toHaveAccessibleName(/zero/);

  await cell('Dig north', '#2').click();
  await project.keys('20', 'Enter');
  await expect(cell('Dig north', '#3')).toHaveText('3.00');
});

test('a change of type counts what it would lose, and a deleted field breaks no view', async ({
  page,
  longpole,
}) => {
  const rules = JSON.stringify([{ test: '[#1] = South', target: 'row', colour: '#dc4a4a' }]);
  const { project, grid, dialog, column, headerMenu } = await openSite(page, longpole, {
    columns: 'name,#1,#2',
    sort: '-#1',
    rules,
  });
  const zones = ['Both', '', 'South', 'North', 'North'];
  await expect(column('#1')).toHaveText(zones);
  await headerMenu('Zone', 'Change this field…');
  await dialog.getByLabel('Type').selectOption('Date');
  await project.submit('Save');
  await expect(dialog.getByRole('alert')).toContainText('4 values would be lost');
  await project.submit('Change anyway');
  await expect(column('#1')).toHaveText(['', '', '', '', '']);
  await project.press('Undo');
  await expect(column('#1')).toHaveText(zones);

  await headerMenu('Zone', 'Change this field…');
  await project.submit('Delete');
  await project.submit('Delete anyway');
  await expect(grid.names).toHaveText(TASKS);
  await page.goto(
    `${page.url().split('?')[0]}?${new URLSearchParams({ columns: 'name,#1,#2', group: '#1', rules })}`,
  );
  await expect(column('#2')).toHaveText(['', '30', '12.5', '1,000', '0']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('each type has its editor, in the grid, in the panel and for many tasks', async ({ page, longpole }) => {
  const choices = [{ name: 'Low' }, { name: 'High', icon: '▲' }];
  const { id, project, grid, dialog, column, cell } = await openSite(
    page,
    longpole,
    { columns: 'name,#3,#4,#5,#6,#7,#8,#9', split: '1300' },
    [
      { name: 'Risk', type: 'CHOICE', choices },
      { name: 'Tags', type: 'CHOICES', choices },
      { name: 'Signed', type: 'BOOLEAN' },
      { name: 'Window', type: 'DATE_RANGE' },
      { name: 'Cure', type: 'DURATION', format: 'h' },
      { name: 'Drawing', type: 'LINK' },
      { name: 'Share', type: 'PERCENT', most: '100' },
    ],
  );
  await cell('Dig north', '#3').dblclick();
  await grid.editor.selectOption('High');
  await project.keys('Tab', 'F2');
  await grid.element.getByRole('checkbox', { name: 'Low' }).check();
  await grid.element.getByRole('checkbox', { name: 'High' }).check();
  await project.keys(
    'Tab',
    'Space',
    'Tab',
    '4 Jan to 8 Jan',
    'Tab',
    '2d',
    'Tab',
    'https://example.com/a',
    'Tab',
    '120',
    'Enter',
  );
  await expect(cell('Dig north', '#9')).toHaveAttribute('aria-invalid', 'true');
  await expect(grid.row('Dig north').getByRole('gridcell')).toContainText([
    '▲ High',
    'Low, ▲ High',
    '4 Jan 2027 – 8 Jan 2027',
    '16h',
  ]);
  await expect(cell('Dig north', '#5').getByRole('checkbox')).toBeChecked();
  await expect(cell('Dig north', '#8').getByRole('link')).toHaveAttribute('href', 'https://example.com/a');
  await cell('Dig south', '#8').click();
  await project.keys('javascript:void(0)', 'Enter');
  await expect(cell('Dig south', '#8')).toHaveAttribute('aria-invalid', 'true');
  await expect(cell('Dig south', '#8').getByRole('link')).toHaveCount(0);

  await cell('Drain north', '#3').click();
  await cell('Drain north', '#4').click({ modifiers: ['Shift'] });
  await project.keys('Control+d');
  await expect(grid.row('Drain north').getByRole('gridcell')).toContainText(['▲ High', 'Low, ▲ High']);
  await project.keys('Control+c');
  await cell('Dig south', '#3').click();
  await project.keys('Control+v');
  await expect(grid.row('Dig south').getByRole('gridcell')).toContainText(['▲ High', 'Low, ▲ High']);

  await project.keys('Control+e');
  await dialog.getByLabel('Field').selectOption('Cure');
  await dialog.getByLabel('Every task in the view').check();
  await project.submit('Apply', { 'New value': '3h' });
  await expect(column('#7').last()).toHaveText('3h');
  await project.settled();
  await page.goto(`/projects/${id}?columns=name,%233&panel=details`);
  await grid.click('Dig south');
  await expect(project.panel.getByLabel('Cure')).toHaveValue('3h');
  await project.panel.getByLabel('Risk').selectOption('Low');
  await expect(cell('Dig south', '#3')).toHaveText('Low');
  await expectNoSeriousViolation(page);
});

test('choices are listed, renamed and reordered, and their values follow', async ({ page, longpole }) => {
  const { project, dialog, column, headerMenu } = await openSite(page, longpole, {
    columns: 'name,#1',
    sort: '#1',
  });
  await headerMenu('Zone', 'Change this field…');
  await dialog.getByLabel('Type').selectOption('One choice');
  for (const name of ['North', 'South', 'Both']) {
    await project.press('Add a choice');
    await expect(dialog.getByLabel(/^Choice \d/).last()).toHaveValue('');
    await dialog
      .getByLabel(/^Choice \d/)
      .last()
      .fill(name);
  }
  await project.submit('Save');
  await expect(dialog).toHaveCount(0);
  await expect(column('#1')).toHaveText(['Both', '', 'North', 'North', 'South']);

  await headerMenu('Zone', 'Change this field…');
  await dialog.getByLabel('Choice 2').fill('Quay');
  await dialog.getByLabel('Icon 2').fill('★');
  await dialog.getByRole('button', { name: 'Move up' }).nth(1).click();
  await project.submit('Save');
  await expect(column('#1')).toHaveText(['Both', '', '★ Quay', 'North', 'North']);
});

test('a picture of the chart can have a custom column', async ({ page, longpole }) => {
  const { project, dialog } = await openSite(page, longpole);
  await project.press('Export');
  await dialog.getByRole('button', { name: 'SVG' }).click();
  await dialog.getByLabel('Zone').check();
  const download = page.waitForEvent('download');
  await dialog.locator('[type=submit]').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('>Both<');
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('numbers are shown, typed and filtered with a decimal comma', async ({ page, longpole }) => {
    const { project, grid, column, cell } = await openSite(page, longpole, { columns: 'name,#2,duration' });
    await expect(column('#2')).toHaveText(['', '30', '12,5', '1.000', '0']);
    await cell('Dig north', '#2').click();
    await project.keys('1.250,125', 'Tab', '1,5d', 'Enter');
    await project.settled();
    await expect(grid.row('Dig north').getByRole('gridcell')).toContainText(['1.250,125', '1,5d']);
    await grid.filter('Area').fill('12,5');
    await project.keys('Enter');
    await expect(grid.names).toHaveText(['Groundworks', 'Drain north']);
    await expect(grid.filter('Area')).toHaveValue('12,5');
  });
});
