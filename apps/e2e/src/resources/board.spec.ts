import type { Page } from '@playwright/test';
import { expect, test } from '../harness/fixtures';
import { applyEdits, createYard, tasksOf } from './yard';

const PIXELS_PER_DAY = 30;

async function openBoard(page: Page, id: string) {
  await page.goto(`/projects/${id}/resources/board`);
  const row = (name: string) => page.getByRole('listitem', { name, exact: true });
  const bar = (name: string) => page.getByRole('listitem').getByRole('button', { name });
  /** Points at a day of January on a row, by default at its middle. */
  const pointAt = async (name: string, day: number, share = 0.5) => {
    const track = await row(name).locator('.track').boundingBox();
    await page.mouse.move(track.x + (day - 7 + share) * PIXELS_PER_DAY, track.y + 16, { steps: 3 });
  };
  const drag = async (from: Parameters<typeof pointAt>, to: Parameters<typeof pointAt>) => {
    await pointAt(...from);
    await page.mouse.down();
    await pointAt(...to);
  };
  await expect(row('Ada')).toBeVisible();
  return { row, bar, pointAt, drag };
}

test('bookings are stacked, moved, reassigned, resized, copied, created and undone', async ({
  page,
  longpole,
}) => {
  const id = await createYard(longpole);
  const { row, bar, drag, pointAt } = await openBoard(page, id);
  expect((await bar('Grind').boundingBox()).y).toBeGreaterThan((await bar('Weld').boundingBox()).y + 20);
  const freeDays = Number(await row('Ben').locator('.free').textContent());

  await drag(['Ada', 7], ['Ben', 10]);
  await page.mouse.up();
  await expect(row('Ben').getByRole('button', { name: 'Weld, 10 Jan 2047 – 14 Jan 2047' })).toBeVisible();
  await expect(row('Ben').locator('.free')).toHaveText(String(freeDays - 3));

  await drag(['Ada', 8, 0.9], ['Ada', 10]);
  await page.mouse.up();
  await expect(bar('Grind, 7 Jan 2047 – 10 Jan 2047')).toBeVisible();

  await page.keyboard.down('Alt');
  await drag(['Ada', 7], ['Ada', 21]);
  await page.mouse.up();
  await page.keyboard.up('Alt');
  await expect(bar('Grind')).toHaveCount(2);

  await drag(['Ada', 14], ['Ada', 15]);
  await page.mouse.up();
  await page.getByRole('dialog').getByLabel('Name').fill('Inspect');
  await page.keyboard.press('Enter');
  await expect(bar('Inspect')).toBeVisible();

  await page.getByRole('complementary').getByRole('button', { name: 'Paint' }).hover();
  await page.mouse.down();
  await pointAt('Ben', 18);
  await page.mouse.up();
  await expect(bar('Paint')).toBeVisible();
  const tasks = [
    'Weld Ben 10 14',
    'Grind Ada 07 10',
    'Paint Ben 18 21',
    'Grind Ada 21 24',
    'Inspect Ada 14 15',
  ];
  expect(await tasksOf(longpole, id)).toEqual(tasks);

  await bar('Inspect').press('ArrowLeft');
  await bar('Inspect, 11 Jan 2047 – 14 Jan 2047').click();
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(bar('Inspect')).toBeHidden();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(bar('Inspect')).toBeVisible();
});

test('a drop on time off or a forbidden overlap is refused during the drag', async ({ page, longpole }) => {
  const id = await createYard(longpole, { bookingsMayOverlap: false });
  const before = await tasksOf(longpole, id);
  const { drag, pointAt } = await openBoard(page, id);
  const hint = page.locator('.ghost.refused');
  await drag(['Ada', 7], ['Ben', 15]);
  await expect(hint).toContainText('It runs into time off for Ben');
  await pointAt('Ben', 12);
  await expect(hint).toContainText('That is a day off for Ben');
  await pointAt('Ada', 8);
  await expect(hint).toContainText('It overlaps Grind');
  await page.mouse.up();
  await expect(page.locator('.toast')).toHaveText('It overlaps Grind.');
  expect(await tasksOf(longpole, id)).toEqual(before);
});

test('rows are paged, sorted and filtered by the server', async ({ page, longpole }) => {
  const id = await createYard(longpole);
  await applyEdits(
    longpole,
    id,
    Array.from({ length: 1500 }, (_, at) => ({ createResource: { resource: { name: `Crew ${at + 1}` } } })),
  );
  const { row } = await openBoard(page, id);
  await page
    .getByRole('list', { name: 'Resources and their bookings' })
    .evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(row('Crew 1500')).toBeInViewport();
  expect(await page.getByRole('listitem').count()).toBeLessThan(40);
  await page.getByLabel('Find resources').fill('crew 150');
  await page.getByRole('button', { name: 'Resource', exact: true }).dblclick();
  await expect(page.getByRole('listitem').locator('.name')).toHaveText([
    'Crew 1500',
    'Crew 1150',
    'Crew 150',
  ]);
});
