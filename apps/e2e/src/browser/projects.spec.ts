import { expect, test } from '../harness/fixtures';
import { ProjectListPage } from '../pages/project-list-page';
import { ProjectPage } from '../pages/project-page';
import { planOf, SHIP, SHIP_NAMES } from './plans';

test('a dropped file is imported, reported on, and opened', async ({ page }) => {
  const list = new ProjectListPage(page);
  await list.open();
  const report = await list.confirm(await list.drop('Dropped.csv', SHIP));
  await expect(report).toContainText('12 tasks · 8 links · 3 resources');
  await expect(list.row('Dropped')).toContainText('4 Jan 2027');
  await report.getByRole('link', { name: 'Open Dropped' }).click();
  await expect(new ProjectPage(page).grid.names).toHaveText(SHIP_NAMES);
});

test('a bad file is refused with its place and cause', async ({ page }) => {
  const list = new ProjectListPage(page);
  await list.open();
  const report = await list.choose('Dangling.csv', planOf(['Paint hull,1,1d,2027-01-04,41']));
  await expect(report.getByRole('alert')).toContainText(/row 2.*Paint hull.*41/);
  await expect(list.row('Dangling')).toHaveCount(0);
});

test('the sample opens with bars, links and a critical path', async ({ page }) => {
  const project = new ProjectPage(page);
  await new ProjectListPage(page).open();
  await project.press('Open sample');
  await expect(project.timeline.bar('Topographic survey')).toBeVisible();
  await expect(project.timeline.element.getByText('Today')).toBeVisible();
  await project.grid.element.press('Control+End');
  await expect(project.timeline.element.locator('lp-row-bar.critical')).not.toHaveCount(0);
  await project.press('Critical path');
  await expect(project.timeline.element.locator('.critical')).toHaveCount(0);
  await expect(project.timeline.links).not.toHaveCount(0);
});

test('a new project takes its first task, shows its name as text, and can be deleted', async ({ page }) => {
  const list = new ProjectListPage(page);
  const project = new ProjectPage(page);
  await list.open();
  await project.press('New project');
  await project.submit('Create', { Name: 'Shed', Start: '2027-01-04' });
  await project.press('Add the first task');
  await page.keyboard.type('<b>Dig</b>');
  await project.keys('Tab', '3d', 'Tab');
  await expect(project.grid.cell('<b>Dig</b>', 'finish')).toHaveText('6 Jan 2027');

  const address = page.url();
  await page.getByRole('link', { name: 'Longpole' }).click();
  await project.press('Delete Shed');
  await project.submit('Delete');
  await expect(list.row('Shed')).toHaveCount(0);
  await page.goto(address);
  await expect(page.getByRole('alert')).toContainText('There is no such project');
});

test('a lost connection is shown, and caught up with', async ({ page, longpole }) => {
  const { grid, statusBar } = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP));
  await page.route('**/graphql', (route) => route.abort());
  await grid.toggle('Machinery');
  await expect(statusBar).toContainText('The server cannot be reached');
  await page.unroute('**/graphql');
  await expect(grid.names).toHaveText(['Hull', 'Lay keel', 'Plate hull', 'Machinery', 'Launch']);
  await expect(statusBar.getByRole('alert')).toHaveCount(0);
});
