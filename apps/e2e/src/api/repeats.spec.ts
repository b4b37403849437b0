import { ApiClient } from '../harness/api-client';
import { expect, test } from '../harness/fixtures';
import { addUser, PASSWORD, setMember, startWithAccounts } from '../harness/team';
import { SHED } from './plans';

const RESULT = '{ __typename ... on EditApplied { revision created { id } warnings } }';

const send = async (caller, mutation) => (await caller.graphql(`mutation { answer: ${mutation} }`)).answer;
const refusalOf = async (caller, mutation) => {
  const [{ message, extensions }] = (await caller.request(`mutation { ${mutation} }`)).errors;
  return `${extensions.code}: ${message}`;
};
const read = async (caller, id, fields) =>
  (await caller.graphql(`{ project(id: ${id}) { ${fields} } }`)).project;
const rename = (id, task, name, options) =>
  `applyEdits(projectId: ${id}, ${options}, edits: { updateTask: { id: ${task}, changes: { name: "${name}" } } }) ${RESULT}`;

/** Sends it twice at once and once more after, and expects one answer. */
async function sendThrice(caller, mutation) {
  const [first, second] = await Promise.all([send(caller, mutation), send(caller, mutation)]);
  expect([second, await send(caller, mutation)]).toEqual([first, first]);
  return first;
}

test('a repeated undo or redo takes one step', async ({ longpole }) => {
  const id = await longpole.import('shed.csv', SHED);
  for (const name of ['One', 'Two']) await send(longpole, rename(id, 2, name, `requestId: "${name}"`));
  await sendThrice(longpole, `undo(projectId: ${id}, requestId: "back") ${RESULT}`);
  expect(await read(longpole, id, 'revision task(id: 2) { name }')).toEqual({
    revision: 3,
    task: { name: 'One' },
  });
  await sendThrice(longpole, `redo(projectId: ${id}, requestId: "forth") ${RESULT}`);
  expect(await read(longpole, id, 'revision task(id: 2) { name }')).toEqual({
    revision: 4,
    task: { name: 'Two' },
  });
});

test('without accounts each browser has its own undo, which outlives a restart', async ({ ownServer }) => {
  const id = await (await ownServer.start()).import('shed.csv', SHED);
  await send(ownServer, rename(id, 2, 'Left', 'sessionId: "left"'));
  await send(ownServer, rename(id, 3, 'Right', 'sessionId: "right"'));
  await ownServer.stop();
  await ownServer.start();
  const steps = (session) =>
    read(ownServer, id, `undoable${session} { revision } redoable${session} { revision }`);
  expect(await steps('')).toEqual({ undoable: { revision: 2 }, redoable: null });
  await send(ownServer, `undo(projectId: ${id}, sessionId: "left") ${RESULT}`);
  expect(await steps('(sessionId: "left")')).toEqual({ undoable: null, redoable: { revision: 3 } });
  expect(await steps('(sessionId: "right")')).toEqual({ undoable: { revision: 2 }, redoable: null });
  expect((await send(ownServer, `redo(projectId: ${id}, sessionId: "right") ${RESULT}`)).__typename).toBe(
    'NotFound',
  );
});

test('a repeated request makes one project or view, and a stale save of a view is refused', async ({
  longpole,
}) => {
  await sendThrice(longpole, 'createSampleProject(requestId: "once") { id }');
  const create = 'createProject(name: "Once", requestId: "once") { id name }';
  const { id, name } = await sendThrice(longpole, create);
  expect([name, await read(longpole, id, 'importReport { format }')]).toEqual([
    'Once',
    { importReport: null },
  ]);

  const save = (more) =>
    `saveView(projectId: ${id}, name: "Late", shared: true, ${more}) { id version definition }`;
  const view = await sendThrice(longpole, save('definition: "a", requestId: "new"'));
  const saved = await sendThrice(
    longpole,
    save(`definition: "b", id: ${view.id}, baseVersion: 1, requestId: "change"`),
  );
  expect(await refusalOf(longpole, save(`definition: "c", id: ${view.id}, baseVersion: 1`))).toBe(
    'CONFLICT: The view "Late" has been saved again since you opened it.',
  );
  expect((await read(longpole, id, 'savedViews { id version definition }')).savedViews).toEqual([saved]);

  await send(longpole, `deleteProject(id: ${id})`);
  expect(await refusalOf(longpole, create)).toBe(
    'NOT_FOUND: That project was made, and has been deleted since.',
  );
});

test('changes to accounts are safe to repeat', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer);
  await sendThrice(ada, `createUser(name: "ben", password: "${PASSWORD}", requestId: "r") { name }`);
  await sendThrice(
    ada,
    `changePassword(current: "${PASSWORD}", password: "a newer password", requestId: "r")`,
  );

  const createToken = 'createToken(name: "Feed", requestId: "r") { secret token { id } }';
  const first = await send(ada, createToken);
  const second = await send(ada, createToken);
  expect((await ada.graphql('{ tokens { id } }')).tokens).toEqual([first.token]);
  const works = async ({ secret }) =>
    !(await new ApiClient(ada.url, { authorization: `Bearer ${secret}` }).request('{ viewer { name } }'))
      .errors;
  expect([await works(first), await works(second)]).toEqual([false, true]);

  const id = await ada.createSample();
  const add = (role) => `addMember(projectId: ${id}, user: "ben", role: ${role}) { role }`;
  await sendThrice(ada, add('EDITOR'));
  expect(await refusalOf(ada, add('VIEWER'))).toMatch(/ben is already an editor of this project/);

  expect(await sendThrice(ada, 'deleteUser(name: "ben", requestId: "r")')).toBe(true);
  expect(await send(ada, 'deleteUser(name: "ben")')).toBe(false);
  expect(await send(ada, `setMember(projectId: ${id}, user: "ben") { role }`)).toEqual([{ role: 'OWNER' }]);
});

test('a batch gets its first answer after its source or its role has gone', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer);
  const ben = await addUser(ada, 'ben');
  const create = 'createProject(name: "Own", requestId: "r") { id }';
  const { id } = await send(ben, create);
  const source = await ben.import('shed.csv', SHED);
  const paste = `applyEdits(projectId: ${id}, requestId: "r", sessionId: "ignored",
    edits: { copyTasks: { fromProjectId: ${source}, selection: { marks: [{ id: 2 }] } } }) ${RESULT}`;
  const answers = [await send(ben, paste), await send(ada, paste)];
  expect(await read(ben, id, 'undoable(sessionId: "another") { revision }')).toEqual({
    undoable: { revision: 1 },
  });
  await send(ben, `deleteProject(id: ${source})`);
  expect([await send(ben, paste), await send(ada, paste)]).toEqual(answers);

  await setMember(ben, id, 'ada', 'OWNER');
  const leave = `setMember(projectId: ${id}, user: "ben") { role }`;
  await send(ben, leave);
  expect([await send(ben, leave), await send(ben, paste)]).toEqual([[], answers[0]]);
  expect(await refusalOf(ben, create)).toMatch(/no longer a member/);
});

test("an import's report can be read again, with every item", async ({ longpole }) => {
  const rows = Array.from({ length: 14 }, (_, at) => `Task ${at},1d,2027-01-05,2027-02-26`);
  const answer = await (
    await longpole.upload('late.csv', ['Name,Duration,Start,Finish', ...rows].join('\n'))
  ).json();
  const fields = 'importReport { fileName format importedAt warnings { kind count message items } }';
  const { importReport } = await read(longpole, answer.projects[0].id, fields);
  expect(importReport).toMatchObject({ fileName: 'late.csv', format: 'CSV', warnings: answer.warnings });
  const { items } = importReport.warnings.find(({ message }) => message.endsWith('and 9 more.'));
  expect([items.length, items[13]]).toEqual([14, expect.stringContaining('Task 13')]);
});

test('a name that a message cuts in the middle of a character can be reported and edited', async ({
  longpole,
}) => {
  const name = `x${'🏗'.repeat(100)}`;
  const id = await longpole.import(
    'long.csv',
    `Name,Duration,Start,Finish\n${name},1d,2027-01-05,2027-02-26`,
  );
  const { importReport } = await read(longpole, id, 'importReport { warnings { items } }');
  expect(importReport.warnings.flatMap(({ items }) => items)).toContainEqual(expect.stringContaining('🏗…'));
  expect(await sendThrice(longpole, rename(id, 1, `${name}!`, 'requestId: "r"'))).toMatchObject({
    revision: 1,
  });
});
