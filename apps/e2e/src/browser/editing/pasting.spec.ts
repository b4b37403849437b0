import type { Page } from '@playwright/test';
import { expect, test } from '../../harness/fixtures';
import { applyEdits } from '../../operations/trial';
import { ProjectPage } from '../../pages/project-page';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const PLAN = `ID,Name,Outline Level,Duration,Start,Predecessors,Resource Names,Zone
1,Survey,1,1d,2027-01-04,,,
2,Shell,1,,,,,
3,Dig,2,2d,,1,"""Smith, John""",North
4,Pour,2,3d,,3SS+1d,,
5,Paint,1,1d,,4,,`;
const COLUMNS =
  'split=1100&columns=number,name,duration,predecessors,resource,constraint,constraintDate,%231';

async function paste(page: Page, text: string) {
  await page.evaluate((lines) => navigator.clipboard.writeText(lines), text);
  await page.keyboard.press('Control+v');
}

for (const key of ['Control+c', 'Control+x']) {
  test(`after ${key}, a deleted phase is pasted back whole`, async ({ page, longpole }) => {
    const project = await ProjectPage.open(page, await longpole.import('plan.csv', PLAN), COLUMNS);
    const { grid } = project;
    await grid.click('Shell');
    await project.keys(key, 'Delete');
    await expect(grid.names).toHaveText(['Survey', 'Paint']);
    await grid.click('Survey');
    await project.keys('Control+v');
    await expect.poll(() => grid.outline()).toEqual(['Survey', 'Shell', '.Dig', '.Pour', 'Paint']);
    await expect(grid.column('predecessors')).toHaveText(['', '', '1', '3SS+1d', '4']);
    await expect(grid.row('Dig')).toContainText(/Smith, John.*North/);
  });
}

test('a constraint that is pasted over cells is kept', async ({ page, longpole }) => {
  const { grid } = await ProjectPage.open(page, await longpole.import('plan.csv', PLAN), COLUMNS);
  await grid.cell('Paint', 'constraint').click();
  await paste(page, 'Must start on\t2027-02-01');
  await expect(grid.cell('Paint', 'constraintDate')).toHaveText('1 Feb 2027');
  await expect(grid.cell('Paint', 'constraint')).toHaveText('Must start on');
});

test('a link that is typed while a colleague adds a row does not go to another task', async ({
  page,
  longpole,
}) => {
  const id = await longpole.import('plan.csv', PLAN);
  const project = await ProjectPage.open(page, id, COLUMNS);
  await project.grid.cell('Paint', 'predecessors').click();
  await project.keys('3');
  await applyEdits(longpole, id, [{ createTask: { task: { name: 'Permit' }, place: { beforeId: '1' } } }]);
  await expect(project.grid.names.first()).toHaveText('Permit');
  await project.keys('Enter');
  await expect(page.getByText('Row 3 was "Dig" (3), which is now row 4').first()).toBeVisible();
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('cells, pastes and searches read numbers as German writes them', async ({ page, longpole }) => {
    const project = await ProjectPage.open(page, await longpole.import('plan.csv', PLAN), COLUMNS);
    const { grid } = project;
    const type = async (column: string, text: string) => {
      await grid.cell('Paint', column).click();
      await page.keyboard.type(text);
      await project.keys('Tab', 'Escape');
    };
    await type('duration', '1.250d');
    await expect(grid.cell('Paint', 'duration')).toHaveText('1250d');
    await type('resource', 'Kran[12,5%], Sand[1.250]');
    await expect(grid.cell('Paint', 'resource')).toHaveText('Kran[12,5%], Sand[125000%]');
    await expect(page.locator('lp-timeline')).toContainText('Kran[12,5%]');

    await grid.click('Paint');
    await paste(page, 'Task\tDuration (days)\tDepends on\nClean\t1,5\t1FS+1,5d');
    await expect(grid.cell('Clean', 'predecessors')).toHaveText('1FS+1,5d');
    await expect(grid.cell('Clean', 'duration')).toHaveText('1,5d');
    await expect(page.getByText('Pasted 1 task and 1 link.')).toBeVisible();

    await page.getByRole('searchbox').fill('duration = 1.250d or duration = 1,5d');
    await expect(grid.names).toHaveText(['Paint', 'Clean']);
    await expect(page).toHaveURL(/1\.5d/);
    await page.reload();
    await expect(page.getByRole('searchbox')).toHaveValue('duration = 1250d or duration = 1,5d');
    await grid.click('Paint');
    await project.keys('Control+z');
    await expect(grid.names).toHaveText(['Paint']);
  });
});
