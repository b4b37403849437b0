import { expect, test } from '../harness/fixtures';
import { ProjectPage } from '../pages/project-page';
import { SHIP, SHIP_NAMES } from './plans';

let ship: string;

test.beforeAll(async ({ longpole }) => {
  ship = await longpole.import('ship.csv', SHIP);
});

test('a mistake in a search is pointed at, and the rows stay', async ({ page }) => {
  const project = await ProjectPage.open(page, ship);
  await project.searchBox.fill('duration > soon');
  await expect(page.getByRole('search').getByRole('alert').locator('mark')).toHaveText('soon');
  await expect(project.grid.names).toHaveText(SHIP_NAMES);
  await project.searchBox.fill('duration > 4d and resource = Crane');
  await expect(project.grid.names).toHaveText(['Hull', 'Lay keel']);
  await project.searchBox.fill('no such words');
  await project.press('Show all tasks');
  await expect(project.grid.names).toHaveText(SHIP_NAMES);
  await expect(project.searchBox).toBeEmpty();
});

test('a marking search steps through its matches, opening the way to each', async ({ page }) => {
  const project = await ProjectPage.open(page, ship, 'open=1');
  await project.tick('Search options', 'Mark the matches');
  await project.searchBox.fill('engine');
  await project.searchBox.press('Enter');
  await expect(project.grid.selectedNames).toHaveText(['Engine room']);
  await expect(project.grid.element.locator('.marked .name')).toHaveText(['Engine room', 'Lift engine']);
  await expect(page.getByRole('search')).toContainText('1 of 2');
  await project.press('Previous match');
  await expect(project.grid.selectedNames).toHaveText(['Lift engine']);
  await expect(project.grid.names).toHaveText(['Hull', 'Machinery', 'Engine room', 'Lift engine', 'Launch']);
});

test('a search selects its matches, in the chosen columns', async ({ page }) => {
  const project = await ProjectPage.open(page, ship);
  await project.tick('Search options', 'Select the matches', 'Resources');
  await project.searchBox.fill('crane');
  await expect(project.grid.selectedNames).toHaveText(['Lay keel', 'Lift engine']);
  await expect(page).toHaveURL(/q=crane/);
  await page.reload();
  await expect(project.grid.selectedNames).toHaveText(['Lay keel', 'Lift engine']);
});

test('the filter row filters by type, and can be switched off without being lost', async ({ page }) => {
  const project = await ProjectPage.open(page, ship, 'tree=LEAVES');
  const { grid } = project;
  await grid.filter('Name').fill('pump');
  await expect(grid.names).toHaveText(['Prime séa pump', 'Pump 10', 'Pump 9']);
  await grid.filter('Duration').fill('2d');
  await grid.filter('Duration').press('Enter');
  await expect(grid.names).toHaveText(['Pump 10', 'Pump 9']);
  await grid.element.getByLabel('Finish operator').selectOption('is before');
  await grid.filter('Finish').fill('2027-01-28');
  await expect(grid.names).toHaveText(['Pump 9']);
  await project.tick('Filter', 'Apply filters');
  await expect(grid.names).toHaveText(SHIP_NAMES);
  await project.tick('Filter', 'Apply filters');
  await expect(grid.names).toHaveText(['Pump 9']);
  await grid.filter('Duration').fill('long');
  await grid.filter('Duration').press('Enter');
  await expect(project.statusBar.getByRole('alert')).toContainText('long');
  await project.command('Filter', 'Clear all filters');
  await expect(grid.names).toHaveText(SHIP_NAMES);
  await expect(grid.filter('Name')).toBeEmpty();
});

test('a custom filter nests its conditions', async ({ page }) => {
  const project = await ProjectPage.open(page, ship, 'tree=LEAVES');
  await project.command('Filter', 'Custom filter…');
  await project.dialog.getByLabel('Name filter').fill('e');
  await project.dialog.getByRole('button', { name: 'Group' }).click();
  await expect(project.dialog.getByLabel('How the conditions combine')).toHaveCount(2);
  const nested = project.dialog.getByRole('group').last();
  await nested.getByLabel('How the conditions combine').selectOption('none');
  await nested.getByLabel('Field').selectOption('Resources');
  await nested.getByLabel('Resources filter').fill('Crane');
  await project.press('Apply');
  await expect(project.grid.names).toHaveText(['Plate hull', 'Prime séa pump']);
});

test('headers sort within each parent, by several columns with Shift', async ({ page }) => {
  const { grid, statusBar } = await ProjectPage.open(page, ship);
  const pumps = grid.names.filter({ hasText: /pump\b/i });
  await grid.header('Task').click();
  await expect(pumps).toHaveText(['Prime séa pump', 'Pump 9', 'Pump 10']);
  await grid.header('Start').click();
  await grid.header('Start').click();
  await grid.header('Duration').click({ modifiers: ['Shift'] });
  await expect(pumps).toHaveText(['Pump 9', 'Pump 10', 'Prime séa pump']);
  await statusBar.getByRole('button', { name: 'Sorted by Start ↓, Duration' }).click();
  await expect(grid.names).toHaveText(SHIP_NAMES);
});

test('groups have counts and totals, and close', async ({ page }) => {
  const project = await ProjectPage.open(page, ship);
  const { grid } = project;
  await project.tick('Group', 'Resources');
  await expect(grid.row('Resource: Fitters').locator('.badge')).toHaveText('3');
  await expect(grid.cell('Resource: Fitters', 'duration')).toHaveText('6d');
  await grid.toggle('Resource: Fitters');
  await expect(grid.row('Pump 9')).toHaveCount(0);
  await project.tick('Group', 'Critical');
  await expect(grid.names.filter({ hasText: 'Critical' }).first()).toBeVisible();
});

test('the outline closes to a level or narrows to a subtree, and "go to" finds what is outside it', async ({
  page,
}) => {
  const project = await ProjectPage.open(page, ship);
  const { grid } = project;
  await project.command('Outline', 'Level 2');
  await expect(grid.names).toHaveText([
    'Hull',
    'Lay keel',
    'Plate hull',
    'Machinery',
    'Engine room',
    'Lift engine',
    'Launch',
  ]);
  await grid.click('Hull');
  await project.command('Outline', 'Show only this subtree');
  await expect(grid.names).toHaveText(['Lay keel', 'Plate hull']);
  await project.goTo('pump 9');
  await expect(grid.selectedNames).toHaveText(['Pump 9']);
  await project.command('Outline', 'Collapse all');
  await expect(grid.names).toHaveText(['Hull', 'Machinery', 'Launch']);
  await expect(grid.selectedNames).toHaveText(['Machinery']);
});
