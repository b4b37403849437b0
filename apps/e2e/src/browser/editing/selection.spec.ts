import type { Page } from '@playwright/test';
import { expect, test } from '../../harness/fixtures';
import { boxOf, carry, drag } from '../../pages/box';
import { ProjectPage } from '../../pages/project-page';
import { planOf, SHIP, times } from '../plans';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const ROW = 28;
const LONG = planOf([
  'Fleet,1,,,',
  ...times(1500, (number) => `Buoy ${number},2,1d,,`),
  'Depot,1,1d,2027-01-04,',
]);
const clipboardOf = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

test('rows are dragged to another place or parent, but not into themselves nor in a sorted view', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(
    page,
    await longpole.import('abc.csv', planOf(['A,1,3d,2027-01-04,', 'B,1,2d,,', 'C,1,1d,,'])),
  );
  const { grid } = project;
  await drag(page, grid.cell('C', 'name'), 0, -2.4 * ROW);
  await expect.poll(() => grid.outline()).toEqual(['C', 'A', 'B']);
  await drag(page, grid.cell('B', 'number'), 0, -2 * ROW);
  await expect.poll(() => grid.outline()).toEqual(['C', '.B', 'A']);
  await drag(page, grid.cell('C', 'name'), 0, ROW);
  await expect(project.notice).toContainText(/“C”|"C"/);
  await grid.header('Duration').getByRole('button').click();
  await expect(project.statusBar).toContainText('Sorted by');
  await project.settled();
  await drag(page, grid.cell('A', 'name'), 0, -2.4 * ROW);
  await expect(project.notice).toContainText('while the view is sorted');
  await page.getByTitle('Return to outline order').click();
  await expect.poll(() => grid.outline()).toEqual(['C', '.B', 'A']);
});

test('a range of cells is dragged out, copied, filled down and pasted over, each as one step', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(
    page,
    await longpole.import('abc.csv', planOf(['A,1,3d,2027-01-04,', 'B,1,2d,,', 'C,1,1d,,'])),
  );
  const durations = project.grid.column('duration');
  await drag(page, durations.first(), 0, 2 * ROW);
  await project.keys('Control+c');
  await expect.poll(() => clipboardOf(page)).toBe('3d\n2d\n1d');
  await project.keys('Control+d');
  await expect(durations).toHaveText(['3d', '3d', '3d']);
  await page.evaluate(() => navigator.clipboard.writeText('1w\r\n4h\r\n'));
  await project.keys('Control+v');
  await expect(durations).toHaveText(['1w', '4h', '3d']);
  await project.keys('Control+z', 'Control+z');
  await expect(durations).toHaveText(['3d', '2d', '1d']);
});

test('lines from a spreadsheet become nested, linked tasks, and go back indented', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(
    page,
    await longpole.import('a.csv', planOf(['A,1,1d,2027-01-04,'])),
    'columns=duration,predecessors',
  );
  const { grid } = project;
  await grid.click('A');
  const paste = async (text: string) => {
    await page.evaluate((lines) => navigator.clipboard.writeText(lines), text);
    await project.keys('Control+v');
  };
  await paste('Roof\t\n  Rafters\tsoon');
  await expect(project.notice).toContainText('Line 2, column "Duration": "Rafters" has "soon"');
  await paste(
    'ID\tTask Name\tDuration\tPredecessors\n7\tRoof\t9d\t\n8\t   Rafters\t2d\t\n9\t   =Tiles\t3d\t8FS+1d\n',
  );
  await expect.poll(() => grid.outline()).toEqual(['A', 'Roof', '.Rafters', '.=Tiles']);
  await expect(grid.selectedNames).toHaveText(['Roof']);
  await project.keys('Control+Shift+End', 'Control+c');
  await expect.poll(() => clipboardOf(page)).toBe("Roof\t6d\t\n  Rafters\t2d\t\n'  =Tiles\t3d\t3FS+1d");
});

test('a subtree is copied to another project with its inner links, and cut within its own', async ({
  page,
  longpole,
}) => {
  const ship = await longpole.import('ship.csv', SHIP);
  const project = await ProjectPage.open(page, ship, 'open=1');
  const { grid } = project;
  await grid.click('Hull');
  await project.keys('Control+c');
  await expect.poll(() => clipboardOf(page)).toContain('Hull');
  await ProjectPage.open(page, await longpole.import('a.csv', planOf(['A,1,1d,2027-01-04,'])));
  await grid.row('A').click({ button: 'right', position: { x: 100, y: 10 } });
  await project.choose('Paste');
  await expect.poll(() => grid.outline()).toEqual(['A', 'Hull', '.Lay keel', '.Plate hull']);
  await expect(grid.row('Plate hull')).toContainText(/3\s+Welders/);

  await grid.click('A');
  await project.keys('Control+x', 'ArrowDown', 'Control+v');
  await expect.poll(() => grid.outline()).toEqual(['Hull', '.Lay keel', '.Plate hull', 'A']);
});

test('ticks, ranges and matches cover rows that were never loaded', async ({ page, longpole }) => {
  const id = await longpole.import('long.csv', LONG);
  const project = await ProjectPage.open(page, id, 'checkboxes=on');
  const { grid, statusBar } = project;
  const count = async (search: string) => {
    const query =
      'query ($id: ID!, $search: String) { project(id: $id) { rows(view: { search: $search }) { matchCount } } }';
    return (await longpole.graphql<{ project: { rows: { matchCount: number } } }>(query, { id, search }))
      .project.rows.matchCount;
  };
  await grid.row('Fleet').getByRole('checkbox').click();
  await expect(grid.row('Buoy 2').getByRole('checkbox')).toBeChecked();
  await grid.row('Buoy 2').getByRole('checkbox').click();
  await expect(grid.row('Fleet').getByRole('checkbox')).toHaveAttribute('aria-checked', 'mixed');
  await expect(statusBar).toContainText('1,499 tasks ticked');
  await project.keys('Control+e');
  await project.submit('Apply', { 'New value': '2d' });
  await expect.poll(() => count('duration = 2d and summary = false')).toBe(1499);
  await project.tick('Chart', 'Checkboxes');

  await grid.cell('Buoy 2', 'duration').click();
  await project.keys('Control+Shift+ArrowDown', 'Control+d');
  await expect.poll(() => count('duration = 2d and summary = false')).toBe(1);

  await project.searchBox.fill('"Buoy 14"');
  await expect(statusBar).toContainText('111 matches');
  await project.press('More commands');
  await project.choose('Change many tasks…');
  await project.submit('Apply', { 'New value': '3d' });
  await expect.poll(() => count('duration = 3d and summary = false')).toBe(111);
});

test('a dragged row scrolls the grid at its edge, and Escape puts it back', async ({ page, longpole }) => {
  const project = await ProjectPage.open(page, await longpole.import('long.csv', LONG));
  const { grid } = project;
  const row = await boxOf(grid.row('Buoy 1'));
  const pane = await boxOf(grid.element);
  await carry(page, grid.cell('Buoy 1', 'name'), 0, pane.bottom - row.y);
  await expect(grid.row('Buoy 1')).toHaveCount(0);
  await project.keys('Escape');
  await page.mouse.up();
  await project.keys('Control+Home');
  await expect(grid.names.nth(1)).toHaveText('Buoy 1');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});
