import { expect, test } from '../harness/fixtures';
import { expectNoSeriousViolation } from '../harness/axe';
import { ProjectListPage } from '../pages/project-list-page';
import { ProjectPage } from '../pages/project-page';
import { SHIP } from './plans';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ page, longpole }) => {
    await page.emulateMedia({ colorScheme });
    const list = new ProjectListPage(page);
    await list.open();
    await expect(await list.confirm(await list.choose('ship.csv', SHIP))).toContainText('12 tasks');
    await expectNoSeriousViolation(page);

    const project = await ProjectPage.open(
      page,
      await longpole.createSample(),
      'panel=details&q=steel&sort=start',
    );
    await project.grid.click('Steel frame design');
    await expect(project.panel.getByRole('heading', { name: 'Steel frame design' })).toBeVisible();
    await project.press('Filter');
    await expectNoSeriousViolation(page);

    await project.press('Custom filter…');
    await expectNoSeriousViolation(page);
  });
}

test('the chosen theme is remembered', async ({ page }) => {
  await new ProjectListPage(page).open();
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
