import { expect, test } from '../harness/fixtures';
import type { Longpole } from '../harness/longpole';
import { applyEdits } from '../operations/trial';
import { openSite } from './site';

interface Rows {
  project: { rows: { rows: { task: { originalDurationMinutes: number | null } }[] } };
}

async function originalDurations(longpole: Longpole, id: string) {
  const query = `{ project(id: ${id}) { rows { rows { task { originalDurationMinutes } } } } }`;
  return (await longpole.graphql<Rows>(query)).project.rows.rows.map(
    ({ task }) => task.originalDurationMinutes,
  );
}

test('an original duration is typed in a cell and in the panel, searched for and exported', async ({
  page,
  longpole,
}) => {
  const query = { columns: 'name,duration,originalDuration', panel: 'details' };
  const { id, project, grid, cell } = await openSite(page, longpole, query);
  const exported = async (extension: string) => (await longpole.fetch(`/export/${id}.${extension}`)).text();
  expect(await exported('csv')).not.toContain('Original duration');

  await cell('Dig north', 'originalDuration').click();
  await project.keys('4d', 'Enter');
  await expect(project.panel.getByRole('heading', { name: 'Drain north' })).toBeVisible();
  await project.panel.getByRole('textbox', { name: 'Original duration' }).fill('4h');
  await project.keys('Enter');
  await expect(cell('Drain north', 'originalDuration')).toHaveText('0.5d');
  await project.settled();
  await expect(cell('Dig north', 'duration')).toHaveText('5d');
  const expected = [null, 1920, 240, null, null];
  expect(await originalDurations(longpole, id)).toEqual(expected);

  await project.searchBox.fill('original duration > 1d');
  await expect(grid.names).toHaveText(['Groundworks', 'Dig north']);
  expect(await exported('csv')).toMatch(
    /,Original duration,Zone,Area\r\n.*\r\n.*Dig north.*,4d,North,30\r\n/,
  );
  expect(
    await originalDurations(longpole, await longpole.import('site.json', await exported('json'))),
  ).toEqual(expected);
});

test('an original duration is pasted and emptied, and cannot be negative', async ({ longpole }) => {
  const id = await longpole.import('one.csv', 'Name,Duration\nDig,1d');
  const paste = (...lines: string[][]) => applyEdits(longpole, id, [{ pasteTasks: { lines } }]);
  await paste(['Name', 'Duration', 'Original duration'], ['Pour', '3d', '2d']);
  // With no other column of durations, this heading means the duration, as it does in a file.
  await paste(['Name', 'Original duration'], ['Strip', '2d']);
  expect(await originalDurations(longpole, id)).toEqual([null, 960, null]);

  const update = (minutes: number | null) =>
    longpole.graphql(`mutation {
      updateTask(projectId: ${id}, id: 2, changes: { originalDurationMinutes: ${minutes} }) { ... on InvalidEdit { message } }
    }`);
  expect(await update(-1)).toEqual({ updateTask: { message: '"Pour" has a negative original duration.' } });
  await update(null);
  expect(await originalDurations(longpole, id)).toEqual([null, null, null]);
});
