import { expect, test } from '../harness/fixtures';
import { boxOf, drag } from '../pages/box';
import { ProjectPage } from '../pages/project-page';
import { planOf, SHIP } from './plans';

test('the timeline zooms from years to hours, and fits the project again', async ({ page, longpole }) => {
  const project = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP));
  const { grid, timeline } = project;
  const fitted = await boxOf(timeline.bar('Plate hull'));
  await grid.click('Lay keel');
  for (let step = 0; step < 11; step++) await page.keyboard.press('Alt+-');
  await expect(timeline.lowerTicks.filter({ hasText: '2028' })).toBeVisible();
  await project.press('Fit to project');
  await expect.poll(() => boxOf(timeline.bar('Plate hull'))).toEqual(fitted);
  for (let step = 0; step < 9; step++) await project.press('Zoom in');
  await expect(timeline.lowerTicks.filter({ hasText: '09:00' })).toBeVisible();
  await expect(timeline.upperTicks.filter({ hasText: 'Mon 4 Jan 2027' })).toBeVisible();

  await timeline.drawing('Lift engine').getByTitle('Scroll to its bar').click();
  await expect(timeline.bar('Lift engine')).toBeInViewport();
  await grid.click('Plate hull');
  await project.press('Zoom to the focused task');
  await expect(timeline.bar('Plate hull')).toBeInViewport({ ratio: 1 });
});

test('Ctrl and the wheel zoom about the pointer', async ({ page, longpole }) => {
  const { timeline } = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP));
  const before = await boxOf(timeline.bar('Plate hull'));
  await page.mouse.move(before.x, before.y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -120);
  await expect
    .poll(async () => (await boxOf(timeline.bar('Plate hull'))).width)
    .toBeGreaterThan(before.width * 1.5);
  expect(Math.abs((await boxOf(timeline.bar('Plate hull'))).x - before.x)).toBeLessThan(10);
});

test('a task of one day fills its day, and the weekend is shaded', async ({ page, longpole }) => {
  const id = await longpole.import('day.csv', planOf(['Dig,1,1d,2027-01-04,']));
  const { grid, timeline } = await ProjectPage.open(page, id, 'time=2027-01-04T00:00,50');
  await expect(grid.row('Dig')).toContainText(/4 Jan 2027\s+4 Jan 2027/);
  const tickX = async (label: string) => (await boxOf(timeline.lowerTicks.getByText(label))).x;
  expect(await boxOf(timeline.bar('Dig'))).toMatchObject({ x: await tickX('Mon 4'), width: 50 });
  expect(await boxOf(timeline.timeOff.first())).toMatchObject({ x: await tickX('Sat 9'), width: 100 });
});

for (const timezoneId of ['Europe/Berlin', 'Australia/Sydney', 'America/Sao_Paulo', 'Asia/Shanghai']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('dates are the same, and each day is shown once and equally wide', async ({ page, longpole }) => {
      const id = await longpole.import('spring.csv', planOf(['Refit,1,15d,2027-03-22,']));
      const { grid, timeline } = await ProjectPage.open(page, id, 'time=2027-03-22T00:00,30');
      await expect(grid.cell('Refit', 'finish')).toHaveText('9 Apr 2027');
      await expect(timeline.bar('Refit')).toHaveAttribute(
        'title',
        /Mon 22 Mar 2027, 08:00 – Fri 9 Apr 2027, 17:00/,
      );
      const ticks = await timeline.lowerTicks.evaluateAll((all) =>
        all.map((tick) => [tick.textContent?.trim(), tick.getBoundingClientRect().width]),
      );
      const days = [22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 1, 2, 3, 4, 5, 6, 7, 8, 9];
      expect(ticks.slice(0, days.length)).toEqual(days.map((day) => [String(day), 30]));
      expect((await boxOf(timeline.bar('Refit'))).width).toBe(days.length * 30);
    });
  });
}

test('the keyboard moves, selects, closes and opens rows', async ({ page, longpole }) => {
  const { grid, panel } = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP));
  await grid.element.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(grid.row('Lay keel')).toHaveCount(0);
  await page.keyboard.press('Space');
  await expect(grid.row('Lay keel')).toHaveAttribute('aria-level', '2');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Shift+ArrowDown');
  await grid.click('Launch', 'Control');
  await expect(grid.selectedNames).toHaveText(['Lay keel', 'Plate hull', 'Launch']);
  await page.keyboard.press('Alt+Enter');
  await expect(panel.getByRole('heading', { name: 'Launch' })).toBeVisible();
});

test('columns can be chosen and resized, the splitter moved, and all of it outlasts a reload', async ({
  page,
  longpole,
}) => {
  const project = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP));
  const { grid } = project;
  const column = await boxOf(grid.header('Task'));
  await project.tick('Columns', 'Free slack', 'Late finish');
  await expect(grid.header('Late finish')).toBeInViewport({ ratio: 0.9 });
  await expect(grid.header('Task')).toBeInViewport({ ratio: 0.9 });
  await drag(page, grid.header('Task').locator('.grip'), -60, 0);
  await expect.poll(async () => (await boxOf(grid.header('Task'))).width).toBe(column.width - 60);
  const pane = await boxOf(grid.element);
  await drag(page, page.getByRole('separator', { name: 'Width of the grid' }), 200, 0);
  await expect(page).toHaveURL(new RegExp(`split=${pane.width + 200}`));
  await page.reload();
  await expect(grid.cell('Lift engine', 'freeSlack')).toHaveText('2d');
  await expect(grid.cell('Lift engine', 'lateFinish')).toHaveText('28 Jan 2027');
  expect((await boxOf(grid.header('Task'))).width).toBe(column.width - 60);
  expect((await boxOf(grid.element)).width).toBe(pane.width + 200);
});
