import { expect, test } from '../harness/fixtures';
import { openSite, TASKS } from './site';

interface Listed {
  project: { fields: { header: string; label: string; type: string }[] };
}

type Counted = { project: Record<'all' | 'searched' | 'filtered', { totalCount: number }> };

const COUNTS = `query ($id: ID!, $sort: [SortInput!], $search: String, $filter: FilterInput) {
  project(id: $id) {
    all: rows(view: { sort: $sort }) { totalCount }
    searched: rows(view: { search: $search, treeMode: FLAT }) { totalCount }
    filtered: rows(view: { filter: $filter, treeMode: FLAT }) { totalCount }
  }
}`;

/** A sheet has these among its usual columns, under headers that are not their labels. */
const SHEET_HEADERS: Record<string, string> = { Resources: 'Resource Names' };

test('every column can be searched, filtered, sorted and exported by the name on its header', async ({
  page,
  longpole,
}) => {
  const { id, project, dialog } = await openSite(page, longpole);
  const listed = await longpole.graphql<Listed>(`{ project(id: ${id}) { fields { header label type } } }`);
  const { fields } = listed.project;
  await project.press('Columns');
  // The menu offers every column but the tree's, which is always shown.
  const offered = dialog.locator('label.option');
  await expect(offered).toHaveCount(fields.length - 1);
  const tree = await project.grid.header('Task').innerText();
  const headers = [tree, ...(await offered.allInnerTexts())].map((text) => text.trim());
  expect(headers.toSorted()).toEqual(fields.map(({ header }) => header).sort());

  for (const { header, label, type } of fields) {
    const isYesOrNo = type === 'BOOLEAN';
    const counted = await longpole.graphql<Counted>(COUNTS, {
      id,
      sort: [{ field: header }],
      search: `[${header}] ${isYesOrNo ? '= yes' : 'is not empty'}`,
      filter: {
        field: header,
        ...(isYesOrNo ? { operator: 'EQUAL', values: ['no'] } : { operator: 'EMPTY' }),
      },
    });
    const { all, searched, filtered } = counted.project;
    expect([all.totalCount, searched.totalCount + filtered.totalCount], header).toEqual([
      TASKS.length,
      TASKS.length,
    ]);

    const exported = (extension: string) =>
      longpole.fetch(`/export/${id}.${extension}?columns=${encodeURIComponent(header)}`);
    const [headings] = (await (await exported('csv')).text()).toLowerCase().split('\r\n');
    expect(headings.split(','), header).toContain((SHEET_HEADERS[label] ?? label).toLowerCase());
    expect((await exported('svg')).status, header).toBe(200);
  }
});

test('a column that the app knows only from the server is shown, typed into and filtered', async ({
  page,
  longpole,
}) => {
  const query = { columns: 'name,priority,rollUp,fixedCost,taskType,lateFinish', split: '1000' };
  const { project, grid, cell } = await openSite(page, longpole, query);
  await expect(cell('Dig north', 'priority')).toHaveText('500');
  await expect(cell('Handover', 'lateFinish')).toHaveText('12 Jan 2027');
  await cell('Dig north', 'priority').click();
  await project.keys('1001', 'Enter');
  await expect(grid.message).toContainText('is not a number from 0 to 1000');
  await project.keys('Escape', '900', 'Enter');
  await cell('Dig north', 'fixedCost').click();
  await project.keys('1250.5', 'Enter');
  await project.settled();
  await page.reload();
  await expect(cell('Dig north', 'priority')).toHaveText('900');
  await expect(cell('Dig north', 'fixedCost')).toHaveText('1,250.50');
  await expect(cell('Dig north', 'rollUp')).toHaveText('No');
  await project.searchBox.fill('priority > 500 and Task contains dig');
  await expect(grid.names).toHaveText(['Groundworks', 'Dig north']);
});
