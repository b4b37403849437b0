import { readFileSync } from 'node:fs';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { applyEdits } from '../operations/trial';

const SHEET = `ID,Name,Duration,Start,Resource Names,Area,Zone
1,Dig north,5d,2027-01-28,Digger,30,North
2,Dig south,1d,2027-01-04,Digger,12.5,South
3,Cure south,3d,2027-02-01,Labourer[50%],1000,South`;

const lines = (page) =>
  page
    .getByRole('row')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent.trim()).join('|')),
    );

test('a pivot table follows its choices, the chart’s filter and edits, and exports', async ({
  page,
  longpole,
}) => {
  const id = await longpole.import('site.csv', SHEET);
  await page.goto(`/projects/${id}?q=south`);
  await page.getByRole('link', { name: 'Pivot' }).click();
  await expect
    .poll(() => lines(page))
    .toEqual(['Resources|Jan 2027|Feb 2027|Total', 'Digger|8h||8h', 'Labourer||12h|12h', 'Total|8h|12h|20h']);
  await page.getByLabel("Only tasks in the chart's filter").uncheck();
  await expect.poll(() => lines(page)).toContain('Digger|24h|24h|48h');
  await expectNoSeriousViolation(page);

  await page.getByLabel('Measure').selectOption('Area');
  await page.getByRole('button', { name: 'Remove Dates' }).click();
  await page.getByLabel('Add to rows').selectOption('Zone');
  await expect(page.getByRole('button', { name: 'Remove Zone' })).toBeVisible();
  await page.reload();
  await expect
    .poll(() => lines(page))
    .toEqual([
      'Resources|Zone|Total',
      'Digger|North|30',
      'South|12.5',
      'Labourer|South|1,000',
      'Total|1,042.5',
    ]);
  await applyEdits(longpole, id, [{ deleteTask: 3 }]);
  await expect.poll(() => lines(page)).toContain('Total|42.5');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Digger,South,12.5\r\n');
});
