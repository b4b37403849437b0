import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { expectNoSeriousViolation } from '../harness/axe';
import { boxOf, drag } from '../pages/box';
import { TaskGrid } from '../pages/task-grid';
import { Timeline } from '../pages/timeline';
import { openTour, ROOT, test } from './example';
import { middleOf, Touchscreen } from './touchscreen';

// One file, so that one worker builds the example.

test('the example in the manual is the one that runs', async ({ page }) => {
  const [manual, code] = await Promise.all(
    ['docs/embedding.md', 'examples/embedding/src/plan.ts'].map((path) => readFile(join(ROOT, path), 'utf8')),
  );
  expect(manual).toContain('```ts\n' + code + '```');

  await page.goto('/');
  const grid = new TaskGrid(page);
  const timeline = new Timeline(page);
  await expect(grid.names).toHaveText(['Shed', 'Pour the base', 'Raise the walls']);
  await expect.poll(() => timeline.linkCount()).toBe(1);
  await grid.click('Pour the base');
  await page.keyboard.type('Lay slabs\n');
  await expect(grid.names.nth(1)).toHaveText('Lay slabs');
  const day = (await boxOf(timeline.bar('Lay slabs'))).width / 3;
  await drag(page, timeline.bar('Lay slabs'), day, 0);
  await expect(grid.cell('Lay slabs', 'start')).toContainText('2027-03-02');
  await grid.toggle('Shed');
  await expect(grid.names).toHaveText(['Shed']);
});

test.describe('columns', () => {
  test('move by drag and by key, fit their content, and have a menu', async ({ page }) => {
    const { grid } = await openTour(page);
    const labels = grid.element.locator('lp-column-header .label');
    const order = async () => (await labels.allTextContents()).slice(1, 4);
    const [people, crew, trades] = await Promise.all(
      ['People', 'Crew', 'Trades'].map((label) => boxOf(grid.header(label))),
    );
    expect([people.x, people.right]).toEqual([crew.x, trades.right]);

    await drag(page, grid.header('Notes'), -230, 0);
    await expect.poll(order).toEqual(['Notes', 'Crew', 'Trades']);
    await expect(grid.element.locator('[aria-sort]')).toHaveCount(0);
    await grid.header('Notes').getByRole('button').focus();
    for (const expected of [
      ['Crew', 'Notes', 'Trades'],
      ['Crew', 'Trades', 'Notes'],
    ]) {
      await page.keyboard.press('Shift+ArrowRight');
      await expect.poll(order).toEqual(expected);
    }

    const overflow = () =>
      grid.cell('Room 101', 'notes').evaluate((cell) => cell.scrollWidth - cell.clientWidth);
    expect(await overflow()).toBeGreaterThan(0);
    await grid.header('Notes').locator('.grip').dblclick();
    await expect.poll(overflow).toBe(0);

    await grid.header('Crew').click({ button: 'right' });
    await expect(page.getByRole('menuitem')).toHaveText(['Hide column']);
    await page.keyboard.press('Enter');
    await expect(grid.header('Crew')).toHaveCount(0);
  });

  test('stay at either edge when frozen, and never cover the focused cell', async ({ page }) => {
    const { grid } = await openTour(page);
    const pane = await boxOf(grid.element);
    const box = (column: string) => boxOf(grid.cell('Room 101', column));
    expect((await box('cost')).right).toBe(pane.right);
    await grid.click('Room 101');
    for (let step = 0; step < 6; step++) await page.keyboard.press('ArrowRight');
    await expect.poll(async () => (await box('rating')).right).toBe((await box('cost')).x);
    await expect.poll(async () => (await box('name')).x).toBe(pane.x);
    const total = grid.element.locator('[data-total=cost]');
    await expect(total).toHaveText('326,400');
    expect((await boxOf(total)).right).toBe(pane.right);
    await grid.cell('Room 102', 'cost').click();
    await expect(grid.cell('Room 102', 'cost')).toHaveClass(/focused/);
  });
});

test('cells hold links, errors, ticks and templates, and each has its editor', async ({ page }) => {
  const { grid } = await openTour(page);
  const tick = grid.cell('Room 102', 'approved').getByRole('checkbox');
  await tick.click();
  await expect(tick).toBeChecked();
  await page.keyboard.press('Space');
  await expect(tick).not.toBeChecked();

  await grid.cell('Room 102', 'notes').click();
  await page.keyboard.type('One');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('Two\n');
  await expect.poll(() => grid.cell('Room 102', 'notes').textContent()).toContain('One\nTwo');

  for (const [choice, text] of [
    ['Wiring, low voltage', 'Paint, Wiring, low voltage'],
    ['Paint', 'Wiring, low voltage'],
  ]) {
    await grid.cell('Room 102', 'trades').dblclick();
    await expect(page.getByRole('group', { name: 'Trades' }).getByRole('checkbox')).toHaveCount(3);
    await page.getByRole('group', { name: 'Trades' }).getByText(choice).click();
    await page.keyboard.press('Enter');
    await expect(grid.cell('Room 102', 'trades')).toHaveText(text);
  }

  await grid.cell('Room 101', 'notes').click();
  for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
  const [opened] = await Promise.all([page.context().waitForEvent('page'), page.keyboard.press('Alt+Enter')]);
  await expect(opened).toHaveURL('https://example.com/101');
  await opened.close();
  await expect(grid.cell('Room 102', 'drawing')).toHaveText('ftp://example.com/102');
  await expect(grid.cell('Room 102', 'drawing').getByRole('link')).toHaveCount(0);
  await expect(grid.column('rate').getByRole('img', { name: 'Division by zero' })).toHaveCount(1);

  for (const key of ['Tab', 'F2', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(grid.cell('Room 101', 'rating')).toHaveText('★★★★');
});

test('merged cells show their text once, also when partly scrolled out', async ({ page }) => {
  const { grid } = await openTour(page);
  const speaking = (column: string, text: string) =>
    grid.rows
      .filter({ has: page.locator(`[data-column=${column}]:not(.silent)`, { hasText: text }) })
      .locator('.name');
  await expect(speaking('crew', 'North').first()).toHaveText('Room 101');
  await expect(speaking('trades', 'One suite')).toHaveText(['Room 110']);
  expect((await boxOf(grid.cell('Room 111', 'trades'))).width).toBe(250);
  expect((await boxOf(grid.cell('Floor 1', 'name'))).width).toBe((await boxOf(grid.element)).width);

  await grid.cell('Room 111', 'trades').click();
  await page.keyboard.press('ArrowRight');
  await expect(grid.cell('Room 111', 'approved')).toHaveClass(/focused/);
  await page.mouse.wheel(0, 10.5 * 28);
  await expect(speaking('trades', 'One suite')).toHaveText(['Room 111']);
  await expect(speaking('crew', 'South').first()).toHaveText('Room 111');
});

test('rows take colours and grow to wrap, and the timeline follows', async ({ page }) => {
  const { grid, bar } = await openTour(page);
  await expect(grid.row('Room 103')).toHaveCSS('background-color', /^rgba\(220, 74, 74/);
  await expect(bar('Room 103').locator('.piece')).toHaveCSS('background-image', /rgb\(220, 74, 74\)/);
  await expect(grid.cell('Room 121', 'cost')).toHaveCSS('font-weight', '600');
  await page.getByLabel('Roomy').check();
  await expect(grid.row('Room 101')).toHaveCSS('height', '53px');
  await expect(grid.cell('Room 101', 'notes').locator('.text')).toHaveCSS('height', '34px');
  expect((await middleOf(bar('Room 108'))).y).toBeCloseTo((await middleOf(grid.row('Room 108'))).y, 0);
  await bar('Room 108').hover();
  await expect(page.locator('.tooltip')).toContainText('Room 108 begins 2027-03-22');

  await grid.click('Room 101');
  await page.keyboard.press('Control+End');
  await expect(grid.selectedNames).toHaveText(['Room 824']);
  expect((await boxOf(grid.row('Room 824'))).bottom).toBe((await boxOf(page.locator('lp-totals-row'))).y);
});

test('the host scrolls, selects, closes and filters', async ({ page }) => {
  const { grid } = await openTour(page);
  await page.getByRole('button', { name: 'Close floor 7' }).click();
  await expect(grid.element).toHaveAttribute('aria-rowcount', String(200 - 24 + 4));
  await page.getByRole('button', { name: 'Find room 720' }).click();
  await expect(grid.selectedNames).toHaveText(['Room 720']);
  await page.getByRole('button', { name: 'Corner rooms' }).click();
  await expect(grid.filter('Task')).toHaveValue('24');
  await expect(grid.names).toHaveText(
    [1, 2, 3, 4, 5, 6, 7, 8].flatMap((floor) => [`Floor ${floor}`, `Room ${floor}24`]),
  );
  await grid.filter('Task').fill('');
  await grid.header('Cost').click();
  await grid.header('Cost').click();
  await expect(grid.names.nth(1)).toHaveText('Room 124');
});

test('the host prevents an edit, a drag, a toggle and a selection', async ({ page }) => {
  const { grid, bar } = await openTour(page);
  await grid.click('Room 101');
  await page.getByLabel('Locked').check();
  const before = await boxOf(bar('Room 105'));
  await drag(page, bar('Room 105'), 80, 0);
  await grid.toggle('Floor 1');
  await grid.click('Room 102');
  await page.keyboard.type('x\n');
  // A change that does go through, to be sure that the page has caught up.
  await grid.header('Crew').click({ button: 'right' });
  await page.getByRole('menuitem').click();
  await expect(grid.header('Crew')).toHaveCount(0);
  await expect(grid.selectedNames).toHaveText(['Room 101']);
  expect(await boxOf(bar('Room 105'))).toEqual(before);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`with none of the app's styles it is accessible, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const { grid } = await openTour(page);
    await grid.cell('Room 104', 'trades').click({ button: 'right' });
    await expect(page.getByRole('menuitem')).toHaveText(['Approve', 'Hide column']);
    await expectNoSeriousViolation(page);
  });
}

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1180, height: 820 } });

  test('a finger pans, a flick glides on, and two fingers zoom', async ({ page }) => {
    const { grid, bar, topRow } = await openTour(page);
    const screen = await Touchscreen.of(page);
    const before = await boxOf(bar('Room 108'));
    await screen.swipe([
      { x: 860, y: 600, dx: -50, dy: 0 },
      { x: 960, y: 600, dx: 50, dy: 0 },
    ]);
    await expect.poll(async () => (await boxOf(bar('Room 108'))).width / before.width).toBeCloseTo(2, 1);

    await screen.swipe([{ x: 450, y: 600, dx: -150, dy: 0 }]);
    await expect.poll(() => grid.element.evaluate((pane) => pane.scrollLeft)).toBe(150);
    await screen.swipe([{ x: 1000, y: 600, dx: 0, dy: -150 }]);
    await expect.poll(topRow).toBe(5);
    await screen.swipe([{ x: 300, y: 600, dx: 0, dy: -150 }], { flick: true });
    await expect.poll(topRow).toBeGreaterThan(20);
  });

  test('a tap selects, two edit, a long press opens the menu, and only a selected bar moves', async ({
    page,
  }) => {
    const { grid, bar } = await openTour(page);
    const screen = await Touchscreen.of(page);
    const gap = async () => (await boxOf(bar('Room 106'))).x - (await boxOf(bar('Room 105'))).x;
    const gapBefore = await gap();
    const leftBefore = (await boxOf(bar('Room 105'))).x;
    await screen.swipe([{ ...(await middleOf(bar('Room 106'))), dx: 60, dy: 0 }]);
    await expect.poll(async () => (await boxOf(bar('Room 105'))).x - leftBefore).toBeCloseTo(60, -1);
    expect(Math.abs((await gap()) - gapBefore)).toBeLessThan(2);

    await screen.tap(await middleOf(bar('Room 106')));
    await expect(grid.selectedNames).toHaveText(['Room 106']);
    expect((await boxOf(bar('Room 106').locator('[data-grip=finish]'))).width).toBeGreaterThanOrEqual(24);
    await screen.swipe([{ ...(await middleOf(bar('Room 106'))), dx: 60, dy: 0 }]);
    await expect.poll(gap).toBeGreaterThan(gapBefore + 50);

    await screen.press(await middleOf(grid.cell('Room 104', 'notes')));
    await expect(page.getByRole('menu')).toBeVisible();
    await screen.lift(700);
    await screen.tap(await middleOf(page.getByRole('menuitem', { name: 'Approve' })));
    await expect(grid.cell('Room 104', 'approved').getByRole('checkbox')).toBeChecked();

    await screen.tap(await middleOf(grid.cell('Room 102', 'name')), 2);
    await expect(grid.editor).toHaveValue('Room 102');
    await expect(grid.editor).toBeFocused();
  });
});
