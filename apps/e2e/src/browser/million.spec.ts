import type { Page, Request } from '@playwright/test';
import { expect, test } from '../harness/fixtures';
import { boxOf, drag } from '../pages/box';
import { ProjectPage } from '../pages/project-page';
import { planOf, times } from './plans';

const MOST_ELEMENTS = 2500;
const MOST_REPLY_BYTES = 150_000;

let million: string;

test.beforeAll(async ({ longpole }) => {
  test.setTimeout(240_000);
  const rows = [
    ['Fleet,1,,,'],
    times(100_000, (n) => `Boat ${n},2,1d,${n === 1 ? '2027-01-04' : ''},`),
    [`Regatta,1,0d,,"${times(10_000, (n) => n + 1)}"`],
    times(899_997, (n) => `Buoy ${n},1,2d,,`),
    ['The last,1,1d,,'],
  ];
  million = await longpole.import('million.csv', planOf(rows.flat()));
});

test.afterAll(({ longpole }) =>
  longpole.graphql('mutation ($id: ID!) { deleteProject(id: $id) }', { id: million }),
);

/** Work is measured in what is sent and drawn, which unlike time does not depend on the machine. */
function watchCost(page: Page) {
  const requests: Request[] = [];
  let rows = 0;
  page.on('requestfinished', (request) => {
    if (request.method() === 'POST' && request.postDataJSON().operationName === 'Rows') {
      rows += request.postDataJSON().variables.limit;
      requests.push(request);
    }
  });
  return async (mostRows: number) => {
    // Replies are read only now, since one that comes as the test ends cannot be.
    const sizes = requests.map(async (request) => (await (await request.response())?.body())?.length ?? 0);
    expect(sizes.length).toBeGreaterThan(0);
    expect(rows).toBeLessThanOrEqual(mostRows);
    expect(Math.max(...(await Promise.all(sizes)))).toBeLessThan(MOST_REPLY_BYTES);
    expect(await page.locator('*').count()).toBeLessThan(MOST_ELEMENTS);
  };
}

test('the scrollbar and End reach the whole last row, and Up moves one row', async ({ page }) => {
  const { grid } = await ProjectPage.open(page, million);
  const expectLittleCost = watchCost(page);
  await expect(grid.element).toHaveAttribute('aria-rowcount', '1000002');
  const expectLastRowWhole = async () =>
    expect((await boxOf(grid.row('The last'))).bottom).toBeCloseTo((await boxOf(grid.element)).bottom, 0);

  await drag(page, page.getByRole('scrollbar', { name: 'Rows' }).locator('.thumb'), 0, 740);
  await expectLastRowWhole();
  await page.keyboard.press('End');
  await expect(grid.selectedNames).toHaveText(['The last']);
  await expectLastRowWhole();
  await page.keyboard.press('Control+Home');
  await expect(grid.selectedNames).toHaveText(['Fleet']);
  await page.keyboard.press('Control+End');
  await expect(grid.selectedNames).toHaveText(['The last']);
  await expectLastRowWhole();
  await page.keyboard.press('ArrowUp');
  await expect(grid.selectedNames).toHaveText(['Buoy 899997']);
  await expectLittleCost(3000);
});

test('the wheel moves by true rows, with placeholders until they arrive', async ({ page }) => {
  const { grid } = await ProjectPage.open(page, million, 'row=500000');
  await expect(grid.names.first()).toHaveText('Buoy 399999');
  await grid.element.hover();
  await page.mouse.wheel(0, 3 * 28);
  await expect(grid.names.first()).toHaveText('Buoy 400002');

  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/graphql', (route) => released.then(() => route.continue()));
  await page.mouse.wheel(0, 1000 * 28);
  await expect(grid.rows.first()).toHaveAttribute('aria-busy', 'true');
  release();
  await expect(grid.names.first()).toHaveText('Buoy 401002');
});

test('a row with 100,000 children opens with a hundred of them', async ({ page }) => {
  const { grid } = await ProjectPage.open(page, million, 'open=1');
  const expectLittleCost = watchCost(page);
  await grid.toggle('Fleet');
  await expect(grid.names.nth(1)).toHaveText('Boat 1');
  await expectLittleCost(100);
});

test('the links of a milestone with 10,000 predecessors are bundled', async ({ page }) => {
  const project = await ProjectPage.open(page, million);
  const expectLittleCost = watchCost(page);
  await project.goTo('100002');
  await expect(project.timeline.drawing('Regatta').getByTitle('9,988 more predecessors')).toBeVisible();
  await expect.poll(() => project.timeline.linkCount()).toBe(12);
  await expectLittleCost(250);
});

test('a search reaches rows that were never loaded', async ({ page }) => {
  const project = await ProjectPage.open(page, million);
  await project.searchBox.fill('"Boat 98765"');
  await expect(project.grid.names).toHaveText(['Fleet', 'Boat 98765']);
});
