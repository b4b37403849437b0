import { expect, test } from '../harness/fixtures';
import { addUser, setMember, startWithAccounts } from '../harness/team';

const SHEET = `ID,Name,Duration,Start,Area,Zone
1,Dig,2d,2027-01-04,30,=North
2,Pour,1d,2027-01-04,12.5,South
3,Cure,3d,2027-01-04,0,South`;

async function site(server) {
  const id = await server.import('site.csv', SHEET);
  const query = `mutation($edits: [EditInput!]!) { applyEdits(projectId: ${id}, edits: $edits) { ... on InvalidEdit { message position length } } }`;
  return {
    id,
    read: async (fields) => (await server.graphql(`{ project(id: ${id}) { ${fields} } }`)).project,
    edit: async (...edits) => (await server.graphql(query, { edits })).applyEdits,
  };
}

const formula = (name, text) => ({
  createCustomField: { field: { name, type: 'NUMBER', formula: text, aggregate: 'SUM' } },
});

test("a sheet's own columns feed formulas, totals, a pivot table and exports", async ({ longpole }) => {
  const { id, read, edit } = await site(longpole);
  expect(await edit(formula('Pace', 'days(duration) * 100 / area'))).toEqual({});
  const { rows, totals, pivot } = await read(`
    rows(view: { sort: { field: "pace", descending: true } }) { rows { task { name passes(searches: "zone = south") values(fields: "Pace") { number error } } } }
    totals(view: { search: "south" }) { count values(fields: ["Pace", "duration", "name"]) { text } }
    pivot(pivot: { rows: { field: "Zone" }, columns: { field: "finish", period: MONTH }, measure: "Area" }) { csv }`);
  expect(rows.rows.map(({ task }) => task)).toEqual([
    { name: 'Pour', passes: [true], values: [{ number: 8, error: null }] },
    { name: 'Dig', passes: [false], values: [{ number: expect.closeTo(6.67), error: null }] },
    { name: 'Cure', passes: [true], values: [{ number: null, error: 'Division by zero' }] },
  ]);
  expect(totals).toEqual({ count: 2, values: [{ text: '8' }, { text: '4d' }, { text: '' }] });
  expect(pivot.csv.trim().split('\r\n')).toEqual([
    'Zone,2027-01,Total',
    "'=North,30,30",
    'South,12.5,12.5',
    'Total,42.5,42.5',
  ]);
  expect(await (await longpole.fetch(`/export/${id}.csv`)).text()).toMatch(/,Pace\r\n.*\r\n.*Pour.*,8\r\n/);
});

test('a mistake or a loop is refused with its position, and a renaming follows into formulas', async ({
  longpole,
}) => {
  const { id, read, edit } = await site(longpole);
  expect(await edit(formula('Double', 'area * twice'))).toMatchObject({
    position: 7,
    length: 5,
    message: expect.stringContaining('no field "twice"'),
  });
  await edit(formula('Double', 'area * 2'), formula('More', '1 + double'));
  expect(await edit({ updateCustomField: { id: 3, changes: { formula: 'area + more' } } })).toEqual({
    message:
      'The formula of "Double", at character 8: The formulas go round in a loop: "Double" reads "More" reads "Double".',
    position: 7,
    length: 4,
  });
  expect((await edit({ deleteCustomField: 1 })).message).toMatch(/"Double" would break/);
  expect((await edit(formula('Total slack', '1'))).message).toMatch(/built-in/);

  await edit({ updateCustomField: { id: 1, changes: { name: 'Area [m²]' } } });
  expect(
    await read('customFields { formula } task(id: 1) { values(fields: "More") { text } }'),
  ).toMatchObject({
    customFields: [{}, {}, { formula: '[Area [m²]]] * 2' }, {}],
    task: { values: [{ text: '61' }] },
  });
  await longpole.graphql(`mutation { undo(projectId: ${id}) { __typename } }`);
  expect((await read('customFields { formula }')).customFields[2].formula).toBe('area * 2');
});

test('a private view is its own user’s, and a shared one takes an editor', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer);
  const ben = await addUser(ada, 'ben');
  await setMember(ada, '1', 'ben', 'VIEWER');
  const save = async (caller, args) =>
    (await caller.graphql(`mutation { saveView(projectId: 1, definition: "{}", ${args}) { id } }`)).saveView
      .id;
  const names = async (caller) =>
    (await caller.graphql('{ project(id: 1) { savedViews { name } } }')).project.savedViews.map(
      ({ name }) => name,
    );
  const secret = await save(ada, 'name: "Mine"');
  const shared = await save(ada, 'name: "Team", shared: true');
  await save(ben, 'name: "Ben’s"');
  expect([await names(ada), await names(ben)]).toEqual([
    ['Mine', 'Team'],
    ['Ben’s', 'Team'],
  ]);

  await expect(save(ben, 'name: "Ours", shared: true')).rejects.toThrow(/FORBIDDEN/);
  await expect(save(ben, `name: "Taken", id: ${shared}`)).rejects.toThrow(/FORBIDDEN/);
  await expect(save(ben, `name: "Taken", id: ${secret}`)).rejects.toThrow(/no such view/);
  await expect(ben.graphql(`mutation { deleteView(projectId: 1, id: ${shared}) }`)).rejects.toThrow(
    /FORBIDDEN/,
  );
  expect(
    await ada.graphql(`mutation { deleteView(projectId: ${await ada.createSample()}, id: ${shared}) }`),
  ).toEqual({
    deleteView: false,
  });
  await ada.graphql(`mutation { deleteView(projectId: 1, id: ${shared}) }`);
  expect(await names(ben)).toEqual(['Ben’s']);
});
