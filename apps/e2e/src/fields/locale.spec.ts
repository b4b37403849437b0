import { expect, test } from '../harness/fixtures';
import { ProjectPage } from '../pages/project-page';

const PLAN = 'ID,Name,Duration,Start,Resource Names\n1,Dig,5d,2047-01-07,Ada\n2,Pour,60d,2047-01-07,';

for (const [locale, shown, typed, firstWeek] of [
  ['en-US', 'Jan 11, 2047', '1/14/47', /Jan 6$/],
  ['de-DE', '11.01.2047', '14.1.47', /7\. Jan/],
]) {
  test.describe(locale, () => {
    test.use({ locale });

    test('dates are shown and typed, and weeks begin, as the locale has them', async ({ page, longpole }) => {
      const id = await longpole.import('plan.csv', PLAN);
      await page.goto(`/projects/${id}/resources/usage`);
      await expect(page.getByRole('columnheader', { name: firstWeek })).toBeVisible();

      const project = await ProjectPage.open(page, id);
      await expect(project.grid.cell('Dig', 'finish')).toHaveText(shown);
      await project.grid.cell('Dig', 'start').click();
      await project.keys(typed, 'Enter');
      await expect(project.grid.cell('Dig', 'finish')).toHaveText(shown.replace('11', '18'));
    });
  });
}
