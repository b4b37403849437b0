import pg from 'pg';
import { ApiClient } from '../harness/api-client';
import { expect, test } from '../harness/fixtures';
import { follow, socketOf } from '../harness/socket';
import { addUser, PASSWORD, setMember, startWithAccounts } from '../harness/team';

const VIEWER = '{ viewer { name isAdministrator } }';
const codeOf = async (caller, query = VIEWER) => (await caller.request(query)).errors?.[0].extensions.code;
const rename = (caller, id, name) =>
  caller.graphql(
    `mutation { updateTask(projectId: ${id}, id: 3, changes: { name: "${name}" }) { __typename } }`,
  );

test('the first user is an administrator, and gets the projects made without accounts', async ({
  ownServer,
}) => {
  await ownServer.start();
  await ownServer.createSample();
  expect(await ownServer.graphql(VIEWER)).toEqual({ viewer: null });
  await ownServer.stop();

  expect(ownServer.run(['user', 'add', 'Ada'], 'short\n')).toMatchObject({
    status: 1,
    stderr: 'A password must have 10 to 1,000 characters.\n',
  });
  expect(ownServer.run(['user', 'add', 'Ada'], `${PASSWORD}\n`).stdout).toBe(
    'Added the administrator ada.\n',
  );
  await ownServer.start(['--auth']);
  expect(ownServer.run(['user', 'remove', 'ada']).stderr).toMatch(/no administrator/);
  expect(await codeOf(ownServer)).toBe('UNAUTHENTICATED');
  const ada = await ownServer.signIn(' ADA ', PASSWORD);
  const owned = { members: [{ role: 'OWNER', user: { name: 'ada' } }] };
  expect((await ada.graphql('{ projects { members { role user { name } } } }')).projects).toEqual([
    owned,
    owned,
  ]);
});

test('sessions and tokens are stored hashed, and end at once', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer);
  const cookie = (await ownServer.post('/session', { name: 'ada', password: PASSWORD })).headers.get(
    'set-cookie',
  );
  expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);

  const { createToken } = await ada.graphql(
    'mutation { createToken(name: "Reports") { secret token { id } } }',
  );
  const program = new ApiClient(ownServer.url, { authorization: `Bearer ${createToken.secret}` });
  expect((await program.graphql(VIEWER)).viewer.name).toBe('ada');
  expect((await ada.graphql('{ tokens { lastUsedAt } }')).tokens).toEqual([
    { lastUsedAt: expect.any(String) },
  ]);

  const database = new pg.Client(ownServer.database.url);
  await database.connect();
  const stored = JSON.stringify(
    (await database.query('SELECT * FROM "User" u JOIN "Credential" ON "userId" = u.id')).rows,
  );
  expect(stored).toContain('scrypt$');
  for (const secret of [PASSWORD, createToken.secret, ada.headers.cookie.split('=')[1]])
    expect(stored).not.toContain(secret);

  const other = await ownServer.signIn('ada', PASSWORD);
  expect(
    await codeOf(ada, 'mutation { changePassword(current: "a wrong guess", password: "a newer password") }'),
  ).toBe('BAD_USER_INPUT');
  await ada.graphql(`mutation { changePassword(current: "${PASSWORD}", password: "a newer password") }`);
  expect([await codeOf(ada), await codeOf(other), await codeOf(program)]).toEqual([
    undefined,
    'UNAUTHENTICATED',
    undefined,
  ]);

  await ada.graphql(`mutation { revokeToken(id: ${createToken.token.id}) }`);
  expect(await codeOf(program)).toBe('UNAUTHENTICATED');
  await ada.fetch('/session', { method: 'DELETE' });
  expect(await codeOf(ada)).toBe('UNAUTHENTICATED');

  const expiring = await ownServer.signIn('ada', 'a newer password');
  await database.query('UPDATE "Credential" SET "expiresAt" = now()');
  await database.end();
  expect(await codeOf(expiring)).toBe('UNAUTHENTICATED');
});

test('wrong passwords are throttled, and say nothing of which names exist', async ({ ownServer }) => {
  await addUser(await startWithAccounts(ownServer), 'ben');
  const signIn = (name, password) => ownServer.post('/session', { name, password });
  expect(await (await signIn('nobody', PASSWORD)).json()).toEqual(
    await (await signIn('ada', 'a wrong guess')).json(),
  );
  const tries = await Promise.all(Array.from({ length: 12 }, () => signIn('ada', 'a wrong guess')));
  expect(tries.map(({ status }) => status).sort()).toEqual([...Array(9).fill(401), 429, 429, 429]);
  expect((await signIn('ada', PASSWORD)).status).toBe(429);
  expect((await signIn('ben', PASSWORD)).status).toBe(204);
});

test('each user has their own undo, and a project keeps an owner', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer);
  const ben = await addUser(ada, 'ben');
  const cho = await addUser(ada, 'cho');
  const id = await ben.createSample();
  await setMember(ben, id, 'cho', 'EDITOR');
  await expect(setMember(ben, id, 'ben', 'VIEWER')).rejects.toThrow(/no owner/);
  const undo = async (caller) =>
    (await caller.graphql(`mutation { undo(projectId: ${id}) { __typename } }`)).undo.__typename;

  await rename(ben, id, 'By Ben');
  expect(await undo(cho)).toBe('NotFound');
  await rename(cho, id, 'By Cho');
  expect([await undo(ben), await undo(cho), await undo(ben)]).toEqual([
    'EditConflict',
    'EditApplied',
    'EditApplied',
  ]);
  const { project } = await cho.graphql(`{ project(id: ${id}) { role history { actor } } }`);
  expect([project.role, ...project.history.map(({ actor }) => actor)]).toEqual([
    'EDITOR',
    'ben',
    'cho',
    'cho',
    'ben',
  ]);

  await ada.graphql('mutation { deleteUser(name: "ben") }');
  const { members } = (await cho.graphql(`{ project(id: ${id}) { members { role user { name } } } }`))
    .project;
  expect(members.map(({ user, role }) => `${user.name} ${role}`)).toEqual(['ada OWNER', 'cho EDITOR']);
});

test('a subscription ends when its user is taken off the project', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer);
  const ben = await addUser(ada, 'ben');
  const id = await ada.createSample();
  await setMember(ada, id, 'ben', 'VIEWER');
  const { createToken } = await ben.graphql('mutation { createToken(name: "Feed", days: 1) { secret } }');
  const socket = socketOf(ownServer, { authorization: `Bearer ${createToken.secret}` });
  const next = follow(socket, id);
  expect(await next()).toBe(0);
  await rename(ada, id, 'Seen');
  expect(await next()).toBe(1);
  await setMember(ada, id, 'ben', null);
  await rename(ada, id, 'Unseen');
  expect(await next()).toBeUndefined();
  await socket.dispose();

  const foreign = socketOf(new ApiClient(ada.url, { ...ada.headers, origin: 'http://elsewhere.example' }));
  await expect(follow(foreign, id)()).rejects.toMatchObject({ message: expect.stringContaining('403') });
});
