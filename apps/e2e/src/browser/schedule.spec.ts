import { expect, test } from '../harness/fixtures';
import { boxOf } from '../pages/box';
import { ProjectPage } from '../pages/project-page';
import { changeTask, planOf, SHIP } from './plans';

test('the panel lists links, and explains a date by lighting its chain', async ({ page, longpole }) => {
  const project = await ProjectPage.open(page, await longpole.import('ship.csv', SHIP));
  const { grid, timeline, panel } = project;
  await grid.click('Launch');
  await project.press('Details');
  await expect(panel.getByRole('list', { name: 'Predecessors' }).locator('.option')).toHaveText([
    /Pump 10\s*driving/,
    /Pump 9/,
    /Lift engine/,
  ]);

  await project.press('Why these dates?');
  const chain = ['Launch', 'Pump 10', 'Prime séa pump', 'Plate hull', 'Lay keel'];
  await expect(panel.getByRole('listitem').locator('strong')).toHaveText(chain);
  await expect(panel.getByRole('listitem').first()).toContainText('Pump 10');
  await expect(timeline.litLabels).toContainText(chain.toReversed());
  await expect.poll(() => timeline.linkCount('.lit')).toBe(4);

  await panel.getByRole('button', { name: 'Plate hull' }).click();
  await expect(grid.selectedNames).toHaveText(['Plate hull']);
  await expect(panel.getByRole('listitem')).toHaveCount(5);
  await grid.click('Lift engine');
  await expect(panel.getByRole('listitem').locator('strong')).toHaveText([
    'Lift engine',
    'Plate hull',
    'Lay keel',
  ]);
});

test('a missed deadline is listed, and marked on its row and bar', async ({ page, longpole }) => {
  const id = await longpole.import('ship.csv', SHIP);
  await changeTask(longpole, id, 9, { deadline: '2027-01-26T17:00' });
  const project = await ProjectPage.open(page, id, 'open=1');
  await project.press('Conflicts 1');
  await project.panel.getByRole('button', { name: 'Pump 10' }).click();
  await expect(project.grid.row('Pump 10').getByRole('img')).toHaveAccessibleName(/deadline/);
  await expect(project.timeline.drawing('Pump 10').locator('.deadline.missed')).toBeVisible();
});

test('a saved baseline stays put while the task slips', async ({ page, longpole }) => {
  const id = await longpole.import('ship.csv', SHIP);
  const project = await ProjectPage.open(page, id, 'columns=finishVariance&time=2027-01-04T00:00,20');
  await project.command('Tracking', 'Save a baseline…');
  await project.submit('Save', { Name: 'Contract' });
  const baseline = project.timeline.drawing('Plate hull').locator('.baseline');
  const saved = await boxOf(baseline);
  await changeTask(longpole, id, 2, { duration: '7d' });
  await expect(project.grid.cell('Plate hull', 'finishVariance')).toHaveText('+2d');
  expect(await boxOf(baseline)).toEqual(saved);
  expect((await boxOf(project.timeline.bar('Plate hull'))).x).toBe(saved.x + 2 * 20);
  await project.tick('Tracking', 'None');
  await expect(baseline).toHaveCount(0);
});

test('unfinished work moves after the status date, splitting its task', async ({ page, longpole }) => {
  const id = await longpole.import('half.csv', planOf(['Paint,1,4d,2027-01-04,']));
  await changeTask(longpole, id, 1, { percentComplete: 50 });
  const project = await ProjectPage.open(page, id);
  await project.command('Tracking', 'Set the status date…');
  await project.submit('Set', { 'Status date': '2027-01-08' });
  await expect(project.timeline.element.getByText('Status date')).toHaveAttribute(
    'title',
    'Fri 8 Jan 2027, 17:00',
  );
  await project.command('Tracking', 'Move unfinished work…');
  await project.submit('Move');
  await expect(project.grid.cell('Paint', 'finish')).toHaveText('12 Jan 2027');
  await expect(project.timeline.bar('Paint').locator('.piece')).toHaveCount(2);
});
