import { follow, joinAs } from '../accounts/visitor';
import { test as officeTest } from '../faults/office';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { setMember } from '../harness/team';
import { ProjectListPage } from '../pages/project-list-page';
import { ProjectPage } from '../pages/project-page';
import { planOf, SHIP, times } from './plans';

const PHASES = planOf(
  times(90, (phase) => [`Phase ${phase},1,,,`, `Weld ${phase}x,2,1d,2027-01-04,`]).flat(),
);

test('clearing a search keeps the task in hand in sight, even under a closed row', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(page, await longpole.import('phases.csv', PHASES), 'open=1');
  const { grid, searchBox } = project;
  await searchBox.fill('Weld 70x');
  await expect(grid.names).toHaveText(['Phase 70', 'Weld 70x']);
  await grid.click('Weld 70x');
  await project.keys('Weld seam');
  await project.press('Clear the search');
  await expect(grid.row('Phase 71')).toBeInViewport();
  await expect(grid.row('Weld seam')).toBeInViewport();
  await expect(grid.row('Weld 71x')).toHaveCount(0);

  // This one has stopped matching by the time that the search is rubbed out.
  await searchBox.fill('Weld 30x');
  await expect(grid.names).toHaveText(['Phase 30', 'Weld 30x']);
  await grid.click('Weld 30x');
  await project.keys('Rivet', 'Tab');
  await project.settled();
  await searchBox.fill('Weld 30');
  await expect(grid.row('Rivet')).toHaveCount(0);
  await searchBox.fill('');
  await expect(grid.row('Rivet')).toBeInViewport();
});

test('the chart keeps its view and place by link, by Back and by way of the list', async ({
  page,
  longpole,
}) => {
  const id = await longpole.import('Returning.csv', PHASES);
  const project = await ProjectPage.open(page, id, 'panel=details');
  await project.goTo('Weld 60x');
  for (const [away, back] of [
    ['Usage', 'Gantt'],
    ['Pivot', null],
    ['Longpole', 'Returning'],
  ] as const) {
    await follow(page, away);
    await expect(project.grid.element).toHaveCount(0);
    await (back ? follow(page, back) : page.goBack());
    await expect(project.grid.row('Weld 60x')).toBeInViewport();
    await expect(project.panel.getByRole('heading', { name: 'Weld 60x' })).toBeVisible();
  }

  await project.searchBox.fill('Weld 77x');
  await expect(project.grid.names).toHaveText(['Phase 77', 'Weld 77x']);
  await follow(page, 'Pivot');
  await expect(page.getByText('The chart is filtered by “Weld 77x”')).toBeVisible();
  await page.getByLabel('Measure').selectOption('Number of tasks');
  await follow(page, 'Gantt');
  await expect(project.searchBox).toHaveValue('Weld 77x');
  await follow(page, 'Pivot');
  await expect(page.getByLabel('Measure').getByRole('option', { name: 'Work', exact: true })).toBeAttached();
  await expect(page.getByLabel('Measure')).toHaveValue('');
});

test('a view that was remembered before there were keys for each user still opens', async ({
  page,
  longpole,
}) => {
  const id = await longpole.import('ship.csv', SHIP);
  await page.goto('/');
  await page.evaluate(
    (key) => localStorage.setItem(key, '{"version":1,"parameters":{"q":"keel"}}'),
    `longpole.view.${id}`,
  );
  await expect((await ProjectPage.open(page, id)).grid.names).toHaveText(['Hull', 'Lay keel']);
});

officeTest(
  'the screens of resources keep their choices by link, by Back and through a reload',
  async ({ office, page }) => {
    await office.edit(
      ...times(150, (number) => ({
        createResource: { resource: { name: `Welder ${String(number).padStart(3, '0')}` } },
      })),
      ...['Sand', 'Stone'].map((name) => ({ createResource: { resource: { name, kind: 'MATERIAL' } } })),
    );
    const search = page.getByLabel('Find resources');
    const range = page.locator('.range');
    const boardRows = page.getByRole('list', { name: 'Resources and their bookings' });
    const scale = page.locator('lp-time-header');
    await office.visit('resources/board');
    await search.fill('Welder');
    await page.getByLabel('Find tasks').fill('Po');
    await office.click('Zoom out');
    await expect(boardRows.getByRole('listitem', { name: 'Crane' })).toHaveCount(0);
    await boardRows.evaluate((list) => list.scrollTo(0, 3500));
    await expect(boardRows.getByRole('listitem', { name: 'Welder 105' })).toBeInViewport();
    const dates = await scale.textContent();

    await follow(page, 'Resources');
    await expect(page.getByRole('row', { name: 'Crane' })).toBeVisible();
    await search.fill('Weld');
    await office.click('Name');
    await expect(page.getByRole('row', { name: 'Crane' })).toHaveCount(0);
    await page.locator('.scroller').evaluate((list) => list.scrollTo(0, 3200));
    await expect(page.getByRole('row', { name: 'Welder 105' })).toBeInViewport();

    await follow(page, 'Usage');
    await page.getByLabel('Hours shown').selectOption('Free');
    await page.getByLabel('Overloaded only').check();
    await office.click('Day', 'Later');
    await expect(range).not.toContainText(/^7 Jan/);
    const days = await range.textContent();
    await follow(page, 'Costs');
    await page.getByLabel('Material').selectOption('Stone');

    await page.goBack();
    await expect(range).toHaveText(days ?? '');
    await expect(page.getByLabel('Hours shown')).toHaveValue('Free');
    await expect(page.getByLabel('Overloaded only')).toBeChecked();
    await follow(page, 'Resources');
    await expect(search).toHaveValue('Weld');
    await expect(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'ascending');
    await expect(page.getByRole('row', { name: 'Welder 105' })).toBeInViewport();
    await follow(page, 'Board');
    await page.reload();
    await expect(search).toHaveValue('Welder');
    await expect(page.getByLabel('Find tasks')).toHaveValue('Po');
    await expect(scale).toHaveText(dates ?? '');
    await expect(boardRows.getByRole('listitem', { name: 'Welder 105' })).toBeInViewport();
    await follow(page, 'Costs');
    await expect(page.getByLabel('Material').locator(':checked')).toHaveText('Stone');
  },
);

officeTest(
  "an import's report is read in full on its card, and again by a viewer",
  async ({ office, page }) => {
    const list = new ProjectListPage(page);
    const sheet = ['ID,Name,Duration', ...times(13, (number) => `1,Task ${number},1d`)].join('\n');
    const items = page
      .getByRole('list', { name: 'Rows that repeat an ID got a new one' })
      .getByRole('listitem');
    await list.open();
    const card = await list.confirm(await list.choose('Repeats.csv', sheet));
    await card.getByRole('button', { name: 'Show all' }).click();
    await expect(items).toHaveCount(12);
    await page.screenshot({ path: test.info().outputPath('card.png') });
    await card.getByRole('link', { name: 'Open Repeats' }).click();
    await page.waitForURL(/projects/);
    const { pathname } = new URL(page.url());

    const { name } = await joinAs(office, 'VIEWER');
    await setMember(office.api, pathname.split('/')[2], name, 'VIEWER');
    await expect(page.getByRole('button', { name: `Account: ${name}` })).toBeVisible();
    await office.visit(pathname);
    await office.click('Import report', 'Show all');
    await expect(office.project.dialog).toContainText('Repeats.csv was imported as');
    await expect(items).toHaveCount(12);
    await expectNoSeriousViolation(page);
    await page.screenshot({ path: test.info().outputPath('report.png') });
  },
);
