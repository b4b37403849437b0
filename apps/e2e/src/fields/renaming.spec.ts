import { expect, test } from '../harness/fixtures';
import { applyEdits } from '../operations/trial';
import { openSite } from './site';

const RULES = JSON.stringify([{ test: '= Area * 2 > 100', target: 'row', colour: '#dc4a4a' }]);
const WHERE = JSON.stringify({ resource: { operator: 'EQUAL', values: ['Digger'] } });
const SAVE =
  'mutation ($id: ID!, $text: String!) { saveView(projectId: $id, name: "Old", definition: $text) { id } }';
const RENAMINGS = [
  { updateCustomField: { id: '1', changes: { name: 'Sector' } } },
  { updateCustomField: { id: '2', changes: { name: 'Floor area' } } },
  { updateResource: { id: '1', changes: { name: 'Excavator' } } },
];

test('a search, a filter and a colour rule outlast a renaming, and say what is deleted', async ({
  page,
  longpole,
}) => {
  const { id, project, grid } = await openSite(page, longpole, {
    rules: RULES,
    where: WHERE,
    tree: 'LEAVES',
    sort: '#2',
  });
  const search = page.getByRole('searchbox');
  await search.fill('zone = South');
  await expect(page).toHaveURL(/q=%5B%231/);
  await expect(search).toHaveValue('zone = South');
  const address = page.url();

  await applyEdits(longpole, id, RENAMINGS);
  await expect(search).toHaveValue('Sector = South');
  await page.goto(address);
  await expect(search).toHaveValue('Sector = South');
  await expect(grid.filter('Resources')).toHaveValue('Excavator');
  await expect(grid.names).toHaveText(['Dig south']);
  await project.command('Rows', 'Colour rules…');
  await expect(project.dialog.getByLabel('Search')).toHaveValue('= [Floor area] * 2 > 100');
  await project.press('Cancel');

  await applyEdits(longpole, id, [{ deleteCustomField: '2' }]);
  await expect(project.notice).toContainText(
    'The field “Floor area” has been deleted, so this view is shown without its sorting.',
  );
  await expect(project.notice).toContainText('The colour rule “= [Floor area] * 2 > 100” is not applied.');
  await expect(grid.names).toHaveText(['Dig south']);
  await applyEdits(longpole, id, [{ deleteResource: '1' }]);
  await expect(project.statusBar).toContainText('The resource "Excavator" has been deleted.');
});

test('a view that was saved with names outlasts their change', async ({ page, longpole }) => {
  const { id, project, grid } = await openSite(page, longpole);
  const text = JSON.stringify({
    version: 1,
    parameters: { q: 'Zone = North', where: WHERE, tree: 'LEAVES' },
  });
  await longpole.graphql(SAVE, { id, text });
  await page.reload();
  const stored = () =>
    longpole.graphql('query ($id: ID!) { project(id: $id) { savedViews { definition } } }', { id });
  await expect.poll(async () => JSON.stringify(await stored())).toContain('[#1:Zone]');
  await applyEdits(longpole, id, RENAMINGS);
  await project.command('Views', 'Old');
  await expect(grid.names).toHaveText(['Dig north']);
  await expect(page.getByRole('searchbox')).toHaveValue('Sector = North');
});

test('a filter on a choice follows its renaming', async ({ page, longpole }) => {
  const fields = [{ name: 'Status', type: 'CHOICE', choices: [{ name: 'Open' }, { name: 'Shut' }] }];
  const { id, grid } = await openSite(page, longpole, { tree: 'LEAVES', columns: 'name,#3' }, fields);
  await applyEdits(longpole, id, [
    { updateTask: { id: '3', changes: { values: [{ field: 'Status', text: 'Open' }] } } },
  ]);
  await grid.filter('Status').selectOption('Open');
  await expect(grid.names).toHaveText(['Drain north']);
  await expect(page).toHaveURL(/%23%5BOpen/);
  const choices = [{ name: 'Shut' }, { name: 'Active', formerName: 'Open' }];
  await applyEdits(longpole, id, [{ updateCustomField: { id: '3', changes: { choices } } }]);
  await page.reload();
  await expect(grid.filter('Status')).toHaveValue('Active');
  await expect(grid.names).toHaveText(['Drain north']);
});
