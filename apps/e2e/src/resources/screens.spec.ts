import type { Page } from '@playwright/test';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { createYard, tasksOf } from './yard';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });

test('the sheet edits a resource, and usage and cost follow', async ({ page, longpole }) => {
  await page.goto(`/projects/${await createYard(longpole)}/resources/sheet`);
  const ada = page.getByRole('row', { name: 'Ada' });
  await expect(ada).toContainText('Overloaded');
  await ada.getByLabel('Rate', { exact: true }).fill('60.25');
  await page.keyboard.press('Enter');
  await expect(ada).toContainText('€2,410.00');
  await ada.getByLabel('Units').fill('-1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Changes to look at' })).toContainText('“-1” is less than 0');
  await page.keyboard.press('Escape');
  await expect(ada.getByLabel('Units')).toHaveValue('1');

  await ada.getByRole('button', { name: 'Availability' }).click();
  await button(page, 'Add a range').click();
  await page.getByLabel('Effect').selectOption('More by');
  await page.getByLabel('Repeat').selectOption('Every Monday');
  await page.getByLabel('Last day').fill('2047-01-01');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('ends before it begins');
  await page.getByLabel('Last day').fill('2047-12-31');
  await button(page, 'Save').click();
  await expect(ada).toContainText('1 range');

  await link(page, 'Usage').click();
  await button(page, 'Day').click();
  await expect(page.getByRole('row', { name: 'Ada' }).getByRole('cell').first()).toHaveText('16h');
  await expect(page.getByRole('list', { name: 'Overloads' })).toContainText(
    /Ada\s*needs 2 of 1\s*8 Jan 2047/,
  );
  await link(page, 'Costs').click();
  await expect(page.getByRole('region', { name: 'Cost' })).toContainText('€2,509.99');
});

test('levelling is previewed, applied, undone in one step and cleared', async ({ page, longpole }) => {
  const id = await createYard(longpole);
  const grind = async () => (await tasksOf(longpole, id))[1];
  await page.goto(`/projects/${id}/resources/usage`);
  await button(page, 'Level resources').click();
  await button(page, 'Preview').click();
  await expect(page.getByRole('status', { name: 'Preview' })).toContainText('1 → 0');
  expect(await grind()).toBe('Grind Ada 07 08');
  await button(page, 'Apply').click();
  await expect(page.getByText('No one is overloaded.')).toBeVisible();
  expect(await grind()).toBe('Grind Ada 10 11');
  await button(page, 'Undo').click();
  await expect.poll(grind).toBe('Grind Ada 07 08');
  await button(page, 'Redo').click();
  await expect.poll(grind).toBe('Grind Ada 10 11');
  await button(page, 'Level resources').click();
  await button(page, 'Clear levelling').click();
  await expect.poll(grind).toBe('Grind Ada 07 08');
});

test('axe finds nothing serious on the screens of resources', async ({ page, longpole }) => {
  await page.goto(`/projects/${await createYard(longpole)}/resources/board`);
  for (const [screen, text] of [
    ['Board', 'Weld'],
    ['Resources', '€2,000.00'],
    ['Costs', '€2,099.99'],
    ['Usage', 'needs 2 of 1'],
  ]) {
    await link(page, screen).click();
    await expect(page.getByText(text)).toBeVisible();
    await expectNoSeriousViolation(page);
  }
  await page.emulateMedia({ colorScheme: 'dark' });
  await button(page, 'Level resources').click();
  await button(page, 'Preview').click();
  await expect(button(page, 'Apply')).toBeVisible();
  await expectNoSeriousViolation(page);
});

test('the histogram lies under its bars, and an overload leads to its tasks and their assignments', async ({
  page,
  longpole,
}) => {
  const id = await createYard(longpole);
  await page.goto(`/projects/${id}`);
  await button(page, 'Histogram').click();
  const histogram = page.getByRole('region', { name: 'Resource histogram' });
  await histogram.getByRole('checkbox', { name: 'Ada' }).check();
  const monday = histogram.getByRole('button', { name: '7 Jan 2047: 16h of 8h, overloaded by 8h' });
  const weld = page.locator('lp-row-bar .bar').first();
  expect(Math.abs((await monday.boundingBox()).x - (await weld.boundingBox()).x)).toBeLessThan(2);

  await monday.click();
  await expect(histogram.getByRole('list', { name: 'Overloads' }).getByRole('button')).toHaveText([
    /Weld/,
    /Grind/,
  ]);
  await histogram.getByRole('button', { name: 'Grind' }).click();
  await button(page, 'Details').click();
  const assignments = page.getByRole('group', { name: 'Assignments' });
  await assignments.getByRole('button', { name: 'Remove Ada' }).click();
  await expect(histogram).toContainText('No one is overloaded.');
  await assignments.getByRole('combobox', { name: 'Assign a resource' }).fill('be');
  await assignments.getByRole('option', { name: 'Ben' }).click();
  await assignments.getByLabel('Extra hours').fill('4');
  await page.keyboard.press('Enter');
  await expect(assignments.getByRole('group', { name: 'Ben' })).toContainText('€800.00');
  await expectNoSeriousViolation(page);
});

test('a project of bookings opens on the board, and its Gantt chart is a click away', async ({
  page,
  longpole,
}) => {
  await page.goto(`/projects/${await createYard(longpole, { opensOn: 'BOARD' })}`);
  await expect(page).toHaveURL(/resources\/board$/);
  await link(page, 'Gantt').click();
  await expect(page.getByRole('treegrid')).toContainText('Weld');
  await expect(link(page, 'Gantt')).toHaveAttribute('aria-current', 'page');
});
