import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { SHED, UNCLEAR } from './plans';

async function openExport(page: Page, format: string) {
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('button', { name: format, exact: true }).click();
  return page.getByRole('dialog', { name: `Export: ${format}` });
}

test('a sheet is previewed, asks what it cannot tell, and takes corrections', async ({ page }) => {
  await page.goto('/');
  await page
    .getByLabel('File to import')
    .setInputFiles({ name: 'Site.csv', mimeType: 'text/csv', buffer: Buffer.from(UNCLEAR) });
  const card = page.getByRole('region', { name: 'Import of Site.csv' });
  const confirm = card.getByRole('button', { name: 'Import' });
  await expect(card.getByRole('alert')).toContainText('could be 2027-03-04 or 2027-04-03');
  await expect(confirm).toBeDisabled();
  await expect(card.getByLabel('Read Dauer as')).toHaveValue('duration');

  await card.getByLabel('Date order').selectOption('dmy');
  await card.getByLabel('Read Zone as').selectOption('name');
  await expect(card.getByLabel('Read Was as')).toHaveValue('custom');
  await expect(card.getByLabel('First tasks').getByRole('row').nth(1)).toHaveText(
    /North\s*2d\s*4 Mar 2027\s*5 Mar 2027/,
  );
  await expectNoSeriousViolation(page);
  await confirm.click();
  await expect(card).toContainText('2 tasks');
  await expect(card).toContainText('"Was" as text');
});

test("the export menu writes the current view, and one resource's calendar", async ({ page, longpole }) => {
  await page.goto(`/projects/${await longpole.import('Shed.csv', SHED)}?q=roof`);
  const download = async () => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    return [file.suggestedFilename(), readFileSync(await file.path(), 'utf8')];
  };
  await (await openExport(page, 'CSV')).getByLabel('The current view').check();
  expect(await download()).toEqual(['Shed.csv', expect.stringMatching(/1,Shed.*\r\n4,Roof.*\r\n$/)]);

  await (await openExport(page, 'Calendar')).getByLabel('Whose work').selectOption({ label: 'Ben' });
  expect((await download())[1].match(/SUMMARY:.*/g)).toEqual(['SUMMARY:=SUM(A1)']);
});

test('the page options reach the print view, which shows text as text, and a refusal stays in the dialog', async ({
  page,
  longpole,
}) => {
  await page.goto(`/projects/${await longpole.import('Shed.csv', SHED)}`);
  const pdf = await openExport(page, 'PDF');
  await pdf.getByLabel('From').fill('2027-02-01');
  await pdf.getByLabel('To', { exact: true }).fill('2027-01-01');
  await pdf.getByLabel('Header').fill('<i>Issue</i> of {project}');
  await pdf.getByRole('button', { name: 'Download' }).click();
  await expect(pdf.getByRole('alert')).toContainText('would end before it begins');
  await expectNoSeriousViolation(page);
  await pdf.getByRole('button', { name: 'Cancel' }).click();

  const print = await openExport(page, 'Print view');
  await print.getByLabel('Pages across').fill('2');
  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    print.getByRole('button', { name: 'Open' }).click(),
  ]);
  await expect(tab.getByText('<i>Issue</i> of Shed')).toHaveCount(2);
  await expect(tab.getByText('Dig <b>deep</b>')).toHaveCount(2);
  await expect(tab.getByText(/Page 2 of 2/)).toBeVisible();
});
