import { test } from '../faults/office';
import { expect } from '../harness/fixtures';
import { setMember } from '../harness/team';
import { follow, joinAs, signInAs, signOut } from './visitor';

const ALL = ['Dig', 'Pour', 'Lift'];

test("the next person gets none of the last one's searches or copied tasks, and their author keeps them", async ({
  office,
  page,
}) => {
  const { grid, searchBox, notice } = office.project;
  const { name } = await joinAs(office, 'EDITOR');
  await setMember(office.api, office.projectId, 'cy', 'EDITOR');
  await office.visit();
  await searchBox.fill('Pour');
  await expect(grid.names).toHaveText(['Pour']);
  await office.click('Pour', 'More commands', 'Cut');
  await expect(notice).toContainText('Paste to move');
  await follow(page, 'Resources');
  await page.getByLabel('Find resources').fill('Cra');
  await signOut(page);

  await signInAs(page, 'cy');
  await office.visit('resources/sheet');
  await expect(page.getByLabel('Find resources')).toHaveValue('');
  await follow(page, 'Gantt');
  await expect(grid.names).toHaveText(ALL);
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await office.click('Lift', 'More commands', 'Paste');
  await expect(notice).toContainText('There is nothing to paste');
  await signOut(page);

  await signInAs(page, name);
  await office.visit();
  await expect(searchBox).toHaveValue('Pour');
});

test("Back after signing out does not lead the next person to the last one's search, but a link does", async ({
  office,
  page,
}) => {
  const { grid } = office.project;
  await joinAs(office, 'EDITOR');
  await setMember(office.api, office.projectId, 'cy', 'VIEWER');
  await office.visit('?q=Pour');
  await expect(grid.names).toHaveText(['Pour']);
  await follow(page, 'Costs');
  // A screen that is left before it has loaded makes no entry in the history, which is counted below.
  await page.waitForURL(/costs/);
  await follow(page, 'Gantt');
  await office.project.searchBox.fill('Lift');
  await expect(grid.names).toHaveText(['Lift']);
  await follow(page, 'Longpole');
  await expect(page.getByRole('heading', { name: 'Projects' })).toBeVisible();
  await signOut(page);
  await page.goBack();
  await expect(page).toHaveURL(/next=.*Lift/);
  await signInAs(page, 'cy');
  await expect(page.getByRole('heading', { name: 'Projects' })).toBeVisible();
  await page.evaluate(() => history.go(-3));
  await expect(grid.names).toHaveText(ALL);

  await signOut(page);
  await office.visit('?q=Dig');
  await signInAs(page, 'ada');
  await expect(grid.names).toHaveText(['Dig']);
});
