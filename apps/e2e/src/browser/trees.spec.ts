import { expect, test } from '../harness/fixtures';
import { boxOf } from '../pages/box';
import { ProjectPage } from '../pages/project-page';
import { changeTask, editTask, planOf, SHIP, SHIP_NAMES, times } from './plans';

test('a match five levels down is shown with its ancestors, and clearing restores the expansion', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP), 'open=1');
  const { grid } = project;
  await grid.toggle('Hull');
  await project.searchBox.fill('SEA');
  await expect(grid.names).toHaveText(['Machinery', 'Engine room', 'Cooling', 'Pumps', 'Prime séa pump']);
  await expect(grid.element.locator('.dimmed')).toHaveCount(4);
  await project.press('Clear the search');
  await expect(grid.names).toHaveText(['Hull', 'Lay keel', 'Plate hull', 'Machinery', 'Launch']);
});

test('a summary that matches brings its whole subtree, with descendants chosen', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP), 'open=1&q=cooling');
  await expect(project.grid.names).toHaveText(['Machinery', 'Engine room', 'Cooling']);
  await project.tick('Filter', 'With ancestors and descendants');
  await expect(project.grid.names).toHaveText(SHIP_NAMES.slice(3, 10));
});

test('open rows and the focused row outlast a sort, an edit and a reload', async ({ page, longpole }) => {
  const decks = times(6, (deck) => [
    `Deck ${deck},1,,,`,
    ...times(60, (cabin) => `Cabin ${deck}-${cabin},2,1d,2027-01-04,`),
  ]);
  const id = await longpole.import('decks.csv', planOf(decks.flat()));
  const project = await ProjectPage.open(page, id, 'open=1');
  const { grid } = project;
  await grid.toggle('Deck 2');
  await project.goTo('Cabin 5-50');
  const expectSamePlace = async (rowIndex: number, rowsShown: number) => {
    await expect(grid.row('Cabin 5-50')).toHaveAttribute('aria-rowindex', String(rowIndex + 2));
    await expect(grid.selectedNames).toHaveText(['Cabin 5-50']);
    await expect(project.statusBar).toContainText(`${rowsShown} rows shown`);
    await expect(grid.row('Cabin 5-50')).toBeInViewport({ ratio: 0.4 });
  };

  await grid.header('Task').click();
  await grid.header('Task').click();
  await expectSamePlace(13, 126);

  await editTask(longpole, id, 6 * 61 - 60, (deck6) => ({ deleteTask: deck6 }));
  await expectSamePlace(12, 125);
  await changeTask(longpole, id, 4 * 61 + 51, { duration: '9d' });
  await expect(grid.cell('Cabin 5-50', 'duration')).toHaveText('9d');

  const edited = await boxOf(grid.row('Cabin 5-50'));
  await page.reload();
  await expectSamePlace(12, 125);
  expect(await boxOf(grid.row('Cabin 5-50'))).toEqual(edited);
});

test('expanding, collapsing and expanding before the first reply shows each child once', async ({
  page,
  longpole,
}) => {
  const { grid } = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP), 'open=1');
  const held: (() => Promise<void>)[] = [];
  await page.route('**/graphql', (route) =>
    route.request().postDataJSON().operationName === 'Rows'
      ? void held.push(() => route.continue())
      : route.continue(),
  );
  for (const expanded of ['true', 'false', 'true']) {
    await grid.toggle('Hull');
    await expect(grid.row('Hull')).toHaveAttribute('aria-expanded', expanded);
  }
  await expect.poll(() => held.length).toBe(3);
  for (const release of held.reverse()) await release();
  await expect(grid.names).toHaveText(['Hull', 'Lay keel', 'Plate hull', 'Machinery', 'Launch']);
});

test('a link heads toward a far task, meets a closed ancestor, or is a stub', async ({ page, longpole }) => {
  const rows = [
    'Order,1,5d,2027-01-04,',
    'Bystander,1,20d,2027-01-04,',
    'Works,1,,,',
    ...times(500, (n) => `Job ${n},2,1d,2027-01-04,`),
    'Install,2,5d,,1FS+5d',
  ];
  const project = await ProjectPage.open(page, await longpole.import('far.csv', planOf(rows)));
  const { grid, timeline } = project;
  const reach = () => timeline.links.evaluate((path) => path.getBoundingClientRect().bottom);
  const order = await boxOf(grid.row('Order'));
  expect(await reach()).toBeGreaterThan((await boxOf(timeline.element)).bottom);

  await grid.toggle('Works');
  await expect(timeline.links).toHaveClass('indirect');
  const works = await boxOf(grid.row('Works'));
  expect(await reach()).toBeGreaterThan(works.y);
  expect(await reach()).toBeLessThan(works.bottom);

  await project.searchBox.fill('order OR bystander');
  await expect(timeline.links).toHaveClass('stub');
  expect(await reach()).toBeLessThan(order.bottom);
});
