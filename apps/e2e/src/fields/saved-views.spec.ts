import { changeTask } from '../browser/plans';
import { expectNoSeriousViolation } from '../harness/axe';
import { expect, test } from '../harness/fixtures';
import { applyEdits } from '../operations/trial';
import { openSite, TASKS } from './site';

test('the built-in views choose their rows', async ({ page, longpole }) => {
  await page.clock.setFixedTime('2027-01-11T09:00');
  const { id, project, grid } = await openSite(page, longpole);
  await changeTask(longpole, id, 3, { deadline: '2027-01-05T17:00' });
  await applyEdits(longpole, id, [{ updateProject: { statusDate: '2027-01-04T08:00' } }]);
  for (const [view, names] of Object.entries({
    Late: ['Groundworks', 'Drain north'],
    Milestones: ['Handover'],
    Critical: ['Groundworks', 'Dig north', 'Drain north', 'Handover'],
    'Next three weeks': ['Groundworks', 'Drain north', 'Handover'],
    'By resource': [
      'Resource: Digger',
      'Dig north',
      'Dig south',
      'Resource: Labourer',
      'Drain north',
      'Resource: none',
      'Handover',
    ],
    'All tasks': TASKS,
  })) {
    await project.command('Views', view);
    await expect(grid.names).toHaveText(names);
  }
});

test('named filters combine, a saved view outlasts a renaming, and the last view returns', async ({
  page,
  longpole,
}) => {
  const { id, project, grid, dialog } = await openSite(page, longpole, { columns: 'name,#1,#2' });
  for (const [field, text, name] of [
    ['Zone', 'north', 'Northern'],
    ['Name', 'dig', 'Digging'],
  ]) {
    await grid.filter(field).fill(text);
    await expect(project.statusBar).toContainText('1 filter');
    await project.command('Filter', 'Name the present filter…');
    await project.submit('Keep', { Name: name });
    await expect(project.statusBar).not.toContainText('1 filter');
  }
  await expect(grid.names).toHaveText(['Groundworks', 'Dig north']);
  await project.tick('Filter', 'Digging');
  const northern = ['Groundworks', 'Dig north', 'Drain north'];
  await expect(grid.names).toHaveText(northern);

  await project.command('Views', 'Save this view…');
  await dialog.getByLabel('Share with everyone').check();
  await project.submit('Save', { Name: 'North site' });
  await expect(dialog).toHaveCount(0);
  await applyEdits(longpole, id, [{ updateCustomField: { id: '1', changes: { name: 'Sector' } } }]);
  await page.goto(`/projects/${id}`);
  await expect(grid.names).toHaveText(northern);

  await page.goto(`/projects/${id}?q=handover`);
  await expect(grid.names).toHaveText(['Handover']);
  await project.press('Views');
  await expect(dialog.getByRole('heading')).toHaveText(['Shared']);
  await expectNoSeriousViolation(page);
  await project.press('North site');
  await expect(grid.names).toHaveText(northern);
  await expect(grid.header('Sector')).toBeVisible();
  await expect(grid.header('Start')).toHaveCount(0);

  await project.command('Views', 'Change North site');
  await dialog.getByLabel('Share with everyone').uncheck();
  await project.submit('Save');
  await expect(dialog).toHaveCount(0);
  await project.press('Views');
  await expect(dialog.getByRole('heading')).toHaveText(['Private']);
  await project.press('Change North site');
  await project.submit('Delete');
  await expect(dialog).toHaveCount(0);
  expect(await longpole.graphql(`{ project(id: "${id}") { savedViews { id } } }`)).toEqual({
    project: { savedViews: [] },
  });
});
