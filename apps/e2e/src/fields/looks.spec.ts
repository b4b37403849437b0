import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { applyEdits } from '../operations/trial';
import { boxOf, drag } from '../pages/box';
import { openSite } from './site';

test('columns are renamed, fitted, frozen and spanned, cells merged, and it all outlasts a reload', async ({
  page,
  longpole,
}) => {
  const query = { columns: 'name,#1,start,#2,finish,duration', split: '1000' };
  const { project, grid, dialog, cell, headerMenu } = await openSite(page, longpole, query);
  await headerMenu('Area', 'Rename…');
  await project.submit('Rename', { Header: 'm²' });
  await headerMenu('Start', 'Spanning header…');
  await dialog.getByLabel('Finish').check();
  await project.submit('Apply', { Header: 'Planned' });
  await headerMenu('Duration', 'Freeze left');
  await headerMenu('Zone', 'Fit to content');
  await headerMenu('Zone', 'Merge equal neighbours');
  await cell('Dig south', 'start').click();
  await cell('Dig south', 'finish').click({ modifiers: ['Shift'] });
  await cell('Dig south', 'finish').click({ button: 'right' });
  await project.choose('Merge cells');
  await cell('Groundworks', 'name').click({ button: 'right' });
  await project.choose('Show as a heading');
  await project.tick('Rows', 'Compact');
  await expect(page).toHaveURL(/density=compact/);

  await page.reload();
  await expect(grid.row('Handover').getByRole('gridcell')).toHaveText([
    /Handover/,
    '0d',
    'Both',
    /Jan/,
    /Jan/,
    '0',
  ]);
  await expect(grid.header('m²')).toBeVisible();
  await expect(grid.header('Planned')).toBeVisible();
  await expect(cell('Dig north', 'duration')).toHaveAttribute('data-frozen', 'left');
  await expect(cell('Dig north', '#1')).toHaveClass(/merged/);
  await expect(cell('Dig south', 'start')).toHaveAttribute('aria-colspan', '2');
  await expect(grid.row('Groundworks').getByRole('gridcell')).toHaveCount(1);
  expect((await boxOf(grid.header('Zone'))).width).toBeLessThan(100);
  expect((await boxOf(grid.row('Handover'))).height).toBe(24);
  await expectNoSeriousViolation(page);

  await cell('Dig south', 'start').click({ button: 'right' });
  await project.choose('Split cells');
  await expect(cell('Dig south', 'finish')).toHaveText('4 Jan 2027');
});

test('a column is dragged to another place and frozen right, and long text wraps', async ({
  page,
  longpole,
}) => {
  const fields = [
    { name: 'Remark', type: 'LONG_TEXT' },
    { name: 'Checked', type: 'DATE' },
  ];
  const { project, grid, cell, headerMenu } = await openSite(
    page,
    longpole,
    { columns: 'name,#1,#3,#4', split: '1000' },
    fields,
  );
  await cell('Dig north', '#3').dblclick();
  await project.keys('Rock at 2 m', 'Shift+Enter', 'Hire a breaker', 'Tab', 'F2');
  await grid.element.getByLabel('Pick a date').fill('2027-01-06');
  await project.keys('Enter');
  await project.settled();
  const [remark, zone] = await Promise.all(['Remark', 'Zone'].map((label) => boxOf(grid.header(label))));
  await drag(page, grid.header('Remark'), zone.x - (remark.x + remark.width / 2) + 10, 0);
  await expect(page).toHaveURL(/columns=name,%233,%231/);
  await headerMenu('Zone', 'Freeze right');
  const unwrapped = await boxOf(grid.row('Dig north'));
  await project.tick('Rows', 'Wrap text');
  await expect(page).toHaveURL(/wrap/i);

  await page.reload();
  await expect(grid.row('Dig north').getByRole('gridcell')).toHaveText([
    /Dig north/,
    /Rock at 2 m\s+Hire a breaker/,
    '6 Jan 2027',
    'North',
  ]);
  await expect(cell('Dig north', '#1')).toHaveAttribute('data-frozen', 'right');
  expect((await boxOf(grid.row('Dig north'))).height).toBeGreaterThan(unwrapped.height);
});

test('totals follow the filter, and colour rules follow edits and a renaming', async ({ page, longpole }) => {
  const { id, project, grid, dialog, cell } = await openSite(page, longpole, { columns: 'name,#1,#2' });
  await applyEdits(longpole, id, [{ updateCustomField: { id: '2', changes: { aggregate: 'SUM' } } }]);
  await project.tick('Rows', 'Totals row');
  const totals = grid.element.getByRole('row').last();
  await expect(totals).toContainText('1,042.5');
  await project.searchBox.fill('north');
  await expect(totals).toHaveText(/Total\s*42.5/);

  await project.command('Rows', 'Colour rules…');
  await dialog.getByLabel('What it colours').selectOption('Zone');
  await project.submit('Apply', { Search: 'Area > much' });
  await expect(dialog.locator('mark')).toHaveText('much');
  await expectNoSeriousViolation(page);
  await dialog.getByLabel('Search').fill('Area > 20');
  await project.press('Add a rule');
  const second = dialog.getByRole('group', { name: 'Rule 2' });
  await second.getByLabel('Search').fill('drain');
  await second.getByLabel('What it colours').selectOption('The bar');
  await second.getByLabel('Colour', { exact: true }).selectOption('Purple');
  await project.submit('Apply');
  await expect(cell('Dig north', '#1')).toHaveClass(/filled/);
  await expect(cell('Drain north', '#1')).not.toHaveClass(/filled/);
  await expect(page.locator('lp-timeline [style*="#8e5cd9"]')).toHaveCount(1);

  await applyEdits(longpole, id, [{ updateCustomField: { id: '2', changes: { name: 'Surface' } } }]);
  await expect(grid.header('Surface')).toBeVisible();
  await cell('Drain north', '#2').click();
  await project.keys('25', 'Enter');
  await expect(cell('Drain north', '#1')).toHaveClass(/filled/);
  await project.command('Rows', 'Colour rules…');
  await expect(dialog.getByLabel('Search').first()).toHaveValue('Surface > 20');
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  test('every button is on the screen', async ({ page, longpole }) => {
    const { grid } = await openSite(page, longpole);
    await expect(page.getByRole('button', { name: 'Level' })).toBeVisible();
    const edges = await page
      .locator('lp-app-bar button, .toolbar button')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(820);
    await page.getByRole('button', { name: 'Views' }).tap();
    await page.getByRole('button', { name: 'Milestones' }).tap();
    await expect(grid.names).toHaveText(['Handover']);
  });
});
