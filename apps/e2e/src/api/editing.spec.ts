import { expect, test } from '../harness/fixtures';
import { applyEdits } from '../operations/trial';

const HOUSE = `ID,Name,Outline Level,Duration,Start,Predecessors,Resource Names
1,Ground,1,,,,
2,Dig,2,2d,2027-01-04,,Digger
3,Pour,2,1d,,2,
4,Frame,1,3d,,3,
5,Roof,1,2d,,4,
6,Paint frame,1,1d,,,`;

const marks = (...ids) => ({ marks: ids.map((id) => ({ id })) });

async function house(server) {
  const id = await server.import('house.csv', HOUSE);
  const read = async (fields) => (await server.graphql(`{ project(id: ${id}) { ${fields} } }`)).project;
  const tasks = async (fields) =>
    (await read(`rows { rows { task { ${fields} } } }`)).rows.rows.map(({ task }) =>
      Object.values(task).join(' ').trim(),
    );
  return { id, read, tasks, edit: (...edits) => applyEdits(server, id, edits) };
}

test('a selection is indented, outdented, linked and unlinked', async ({ longpole }) => {
  const { tasks, edit } = await house(longpole);
  await edit({ indentTasks: { selection: marks(5, 6) } });
  expect(await tasks('wbs predecessorText')).toEqual(['1', '1.1', '1.2 2', '2 3', '2.1', '2.2']);
  await edit({ outdentTasks: { selection: marks(5) } });
  expect((await tasks('wbs')).slice(3)).toEqual(['2', '3', '3.1']);
  await edit(
    { unlinkTasks: { selection: marks(3) } },
    { linkTasks: { selection: marks(6, 4, 2), type: 'SS' } },
  );
  expect(await tasks('predecessorText')).toEqual(['', '4SS', '', '6SS', '', '']);
  expect((await edit({ moveTasks: { selection: marks(1), place: { parentId: 2 } } })).message).toMatch(
    /own subtree/,
  );
});

test('one change applies to all that a search matches, as one step', async ({ longpole }) => {
  const { id, tasks, read, edit } = await house(longpole);
  await edit({
    updateTasks: { selection: { view: { search: 'frame' }, matches: true }, changes: { duration: '1w' } },
  });
  expect((await tasks('duration')).slice(3)).toEqual(['1w', '2d', '1w']);
  expect((await read('undoable { summary }')).undoable.summary).toBe('Changed the duration of 2 tasks');
  await longpole.graphql(`mutation { undo(projectId: ${id}) { __typename } }`);
  expect((await tasks('duration')).slice(3)).toEqual(['3d', '2d', '1d']);
});

test('a subtree is copied to another project with its inner links, resources and flags', async ({
  longpole,
}) => {
  const from = await house(longpole);
  await from.edit({ createMarker: { marker: { name: 'Permit', taskId: 2, start: '2027-01-05T08:00' } } });
  const { createProject } = await longpole.graphql('mutation { createProject(name: "Empty") { id } }');
  await applyEdits(longpole, createProject.id, [
    { copyTasks: { selection: marks(1), fromProjectId: from.id } },
  ]);
  const { project } = await longpole.graphql(
    `{ project(id: ${createProject.id}) { rows { rows { task { name predecessorText resourceText flags { name } } } } } }`,
  );
  expect(project.rows.rows.map(({ task }) => task)).toMatchObject([
    { name: 'Ground' },
    { name: 'Dig', resourceText: 'Digger', flags: [{ name: 'Permit' }] },
    { name: 'Pour', predecessorText: '2' },
  ]);
});

test('edits of different fields both apply, and a stale edit of the same field is a conflict', async ({
  longpole,
}) => {
  const { id, tasks } = await house(longpole);
  const fromStart = async (clientId, changes) =>
    (
      await longpole.graphql(`mutation { applyEdits(projectId: ${id}, baseRevision: 0, clientId: "${clientId}",
      edits: { updateTask: { id: 4, changes: { ${changes} } } }) { __typename } }`)
    ).applyEdits.__typename;
  expect(await fromStart('one', 'name: "Timber"')).toBe('EditApplied');
  expect(await fromStart('two', 'duration: "4d"')).toBe('EditApplied');
  expect(await fromStart('two', 'name: "Steel"')).toBe('EditConflict');
  expect(await fromStart('one', 'name: "Oak"')).toBe('EditApplied');
  expect((await tasks('name duration'))[3]).toBe('Oak 4d');
});

test('the links that are banned are just those that would be refused', async ({ longpole }) => {
  const { id, read } = await house(longpole);
  const all = ['1', '2', '3', '4', '5', '6'];
  const isRefused = async (predecessorId, successorId) => {
    const edits = `{ addDependency: { dependency: { predecessorId: ${predecessorId}, successorId: ${successorId}, type: SS } } }`;
    const { applyEdits } = await longpole.graphql(
      `mutation { applyEdits(projectId: ${id}, dryRun: true, edits: ${edits}) { __typename } }`,
    );
    return applyEdits.__typename === 'DependencyCycle';
  };
  for (const task of all) {
    const others = all.filter((other) => other !== task);
    const refused = { predecessors: [], successors: [] };
    for (const other of others) {
      if (await isRefused(other, task)) refused.predecessors.push(other);
      if (await isRefused(task, other)) refused.successors.push(other);
    }
    expect(
      (await read(`task(id: ${task}) { linkBans(among: [${others}]) { predecessors successors } }`)).task
        .linkBans,
    ).toEqual(refused);
  }
});

test('a marker repeats, and a task rolls up onto its summary', async ({ longpole }) => {
  const { read, edit } = await house(longpole);
  const recurrence = { frequency: 'WEEKLY', weekdays: [4] };
  await edit(
    {
      createMarker: {
        marker: {
          name: 'Review',
          start: '2027-01-04T14:00',
          finish: '2027-01-04T16:00',
          recurrence,
          until: '2027-01-22',
        },
      },
    },
    { updateTask: { id: 3, changes: { rollUp: true } } },
  );
  expect(
    await read(
      'markers { occurrences(from: "2027-01-10", to: "2027-03-01") { finish } } task(id: 1) { rolledUp { name } }',
    ),
  ).toEqual({
    markers: [{ occurrences: [{ finish: '2027-01-15T16:00' }, { finish: '2027-01-22T16:00' }] }],
    task: { rolledUp: [{ name: 'Pour' }] },
  });
  expect((await edit({ updateTask: { id: 3, changes: { colour: 'url(x)' } } })).message).toMatch(/#rrggbb/);
});
