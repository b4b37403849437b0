import { expect, test } from '../harness/fixtures';
import { ProjectPage } from '../pages/project-page';

const TASKS = {
  'Clear the site': '2d',
  'Pour the base': '3d',
  'Order the kit': '1d',
  'Put up the walls': '4d',
  'Fit the roof': '2d',
  'Wire it': '3d',
  'Move in': '0d',
};

test('the tutorial gives the dates that it promises', async ({ page }) => {
  const project = new ProjectPage(page);
  const { grid, dialog, panel } = project;
  const enter = async (column: string, texts: Record<string, string>) => {
    for (const [task, text] of Object.entries(texts)) {
      await grid.cell(task, column).click();
      await project.keys(text, 'Tab');
      await project.settled();
    }
  };
  const expectToMoveIn = (day: number) =>
    expect(grid.cell('Move in', 'finish')).toHaveText(`${day} Jan 2027`);

  await page.goto('/');
  await project.press('New project');
  await project.submit('Create', { Name: 'Garden office', Start: '2027-01-04' });
  await expect(grid.element).toBeFocused();
  for (const [name, duration] of Object.entries(TASKS)) await project.keys(name, 'Tab', duration, 'Enter');
  await project.keys('Escape');
  await expectToMoveIn(4);
  await project.settled();

  await enter('predecessors', {
    'Pour the base': '1',
    'Put up the walls': '2FS+2d, 3FS+5d',
    'Fit the roof': '4',
    'Wire it': '4',
    'Move in': '5, 6',
  });
  await expectToMoveIn(21);
  await expect(grid.cell('Fit the roof', 'totalSlack')).toHaveText('1d');

  await project.press('More commands');
  await project.choose('Calendars…');
  await project.press('Add a special day');
  await project.submit('Save', { 'First day': '2027-01-14' });
  await expectToMoveIn(22);

  await enter('resource', { 'Fit the roof': 'Sam', 'Wire it': 'Sam' });
  for (const button of ['Level resources', 'Preview', 'Apply']) await project.press(button);
  await expectToMoveIn(26);

  await project.command('Tracking', 'Save a baseline…');
  await project.submit('Save');
  await expect(dialog).toHaveCount(0);
  await project.command('Tracking', 'Set the status date…');
  await project.submit('Set', { 'Status date': '2027-01-08' });
  await enter('percentComplete', { 'Clear the site': '100', 'Order the kit': '100' });
  await grid.click('Pour the base');
  await project.press('Details');
  for (const [name, text] of Object.entries({ 'Actual start': '7 Jan', Remaining: '2d' })) {
    await panel.getByRole('textbox', { name }).fill(text);
    await project.keys('Tab');
    await project.settled();
  }
  await project.command('Tracking', 'Move unfinished work…');
  await project.submit('Move');
  await expectToMoveIn(28);
  await grid.click('Move in');
  await expect(panel).toContainText(/Move in.*Finish variance\+?2d/);
});
