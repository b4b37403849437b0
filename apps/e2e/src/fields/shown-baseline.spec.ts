import { readFileSync } from 'node:fs';
import { expect, test } from '../harness/fixtures';
import { applyEdits } from '../operations/trial';

const SHEET = 'ID,Name,Duration,Start\n1,Dig,2d,2027-01-04\n2,Paint,1d,2027-01-04';

test('exports and the pivot use the baseline on the chart, and the pivot says that it is filtered', async ({
  page,
  longpole,
}) => {
  const id = await longpole.import('site.csv', SHEET);
  await applyEdits(longpole, id, [
    { saveBaseline: { name: 'Tender' } },
    { updateTask: { id: 1, changes: { duration: '4d' } } },
    { saveBaseline: { name: 'Contract' } },
  ]);
  await page.goto(`/projects/${id}?baseline=2&q=dig`);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('button', { name: 'Syncfusion' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download' }).click();
  const written = readFileSync(await (await download).path(), 'utf8');
  expect(written).toMatch(/"BaselineEndDate": ?"2027-01-07T17:00/);
  expect(written).toContain('Paint');

  await page.getByRole('link', { name: 'Pivot' }).click();
  await expect(page.getByText('The chart is filtered by “dig”')).toBeVisible();
  await page.getByLabel('Measure').selectOption('Baseline duration');
  await expect(page.getByRole('row').last()).toHaveText(/32h\s*$/);
  await page.getByLabel("Only tasks in the chart's filter").uncheck();
  await expect(page.getByRole('row').last()).toHaveText(/40h\s*$/);
});
