import { expect, test } from '../harness/fixtures';
import { Longpole } from '../harness/longpole';
import { follow, socketOf } from '../harness/socket';
import { addUser, PASSWORD, setMember, startWithAccounts } from '../harness/team';

const mutate = async (caller, mutation) => (await caller.graphql(`mutation { answer: ${mutation} }`)).answer;

function watch(caller, id) {
  const query = `subscription { projectChanged(projectId: ${id}, explainEnd: true) { revision role end } }`;
  const events = socketOf(caller).iterate({ query });
  return async () => {
    const { value } = await events.next();
    return value?.data?.projectChanged ?? value?.errors;
  };
}

test('a change of access reaches a subscription on another replica, with its cause', async ({
  ownServer,
}) => {
  const ada = await startWithAccounts(ownServer);
  await addUser(ada, 'ben');
  const replica = new Longpole();
  try {
    await replica.start(['--auth'], { DATABASE_URL: ownServer.database.url });
    const watching = async () => {
      const ben = await replica.signIn('ben', PASSWORD);
      const id = await ada.createSample();
      await setMember(ada, id, 'ben', 'EDITOR');
      const next = watch(ben, id);
      expect(await next()).toEqual({ revision: 0, role: 'EDITOR', end: null });
      return { ben, id, next };
    };

    const { ben, id, next } = await watching();
    await setMember(ada, id, 'ben', 'VIEWER');
    expect(await next()).toEqual({ revision: 0, role: 'VIEWER', end: null });
    await mutate(ada, 'updateUser(name: "ben", isAdministrator: true) { name }');
    expect((await next()).role).toBe('OWNER');
    await mutate(ada, 'updateUser(name: "ben", isAdministrator: false) { name }');
    expect((await next()).role).toBe('VIEWER');
    await setMember(ada, id, 'ben', null);
    expect([await next(), await next()]).toEqual([{ revision: null, role: null, end: 'REMOVED' }, undefined]);
    expect(await watch(ben, id)()).toEqual(await watch(ben, 999)());

    const endings = [
      ['DELETED', ({ id }) => mutate(ada, `deleteProject(id: ${id})`)],
      ['SIGNED_OUT', ({ ben }) => ben.fetch('/session', { method: 'DELETE' })],
      ['SIGNED_OUT', () => mutate(ada, `updateUser(name: "ben", password: "${PASSWORD}") { name }`)],
      ['SIGNED_OUT', () => mutate(ada, 'deleteUser(name: "ben")')],
    ];
    for (const [end, bringAbout] of endings) {
      const watched = await watching();
      await bringAbout(watched);
      expect(await watched.next()).toEqual({ revision: null, role: null, end });
    }
    expect((await ben.fetch('/session', { method: 'DELETE' })).status).toBe(204);
  } finally {
    await replica.dispose();
  }
});

test('the rate limit neither ends a subscription nor passes for an ended session', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer, ['--rate-limit', '10']);
  const ben = await addUser(ada, 'ben');
  const id = await ada.createSample();
  await setMember(ada, id, 'ben', 'VIEWER');
  const next = follow(socketOf(ben), id);
  await next();
  while (!(await ben.request('{ viewer { name } }')).errors);
  await mutate(ada, `updateTask(projectId: ${id}, id: 3, changes: { name: "Heard" }) { __typename }`);
  expect(await next()).toBe(1);
  await expect(follow(socketOf(ben), id)()).rejects.toMatchObject({ code: 1013 });
});

test('a new account with an old name inherits nothing, and a new password lifts the lock', async ({
  ownServer,
}) => {
  const ada = await startWithAccounts(ownServer);
  const former = await addUser(ada, 'ben');
  const id = await ada.createSample();
  await setMember(ada, id, 'ben', 'EDITOR');
  const rename = `applyEdits(projectId: ${id}, requestId: "r", edits: { updateTask: { id: 3, changes: { name: "Mine" } } }) {
    ... on EditApplied { revision } }`;
  const create = 'createProject(name: "Own", requestId: "r") { id }';
  await mutate(former, rename);
  const made = await mutate(former, create);
  await mutate(former, `saveView(projectId: ${id}, name: "Private", definition: "") { id }`);
  await mutate(former, 'createToken(name: "Feed") { secret }');
  const signIn = async (password) => (await ownServer.post('/session', { name: 'ben', password })).status;
  const lock = async () => {
    await Promise.all(Array.from({ length: 10 }, () => signIn('a wrong guess')));
    expect(await signIn(PASSWORD)).toBe(429);
  };
  await lock();

  await mutate(ada, 'deleteUser(name: "ben")');
  const ben = await addUser(ada, 'ben');
  expect(await ben.graphql('{ projects { id } tokens { id } }')).toEqual({ projects: [], tokens: [] });
  expect((await former.request('{ viewer { name } }')).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  await setMember(ada, id, 'ben', 'EDITOR');
  const { project } = await ben.graphql(
    `{ project(id: ${id}) { savedViews { id } undoable { revision } history { actor } } }`,
  );
  expect(project).toEqual({ savedViews: [], undoable: null, history: [{ actor: 'ben' }] });
  expect(await mutate(ben, rename)).toEqual({ revision: 2 });
  expect(await mutate(ben, create)).not.toEqual(made);

  await lock();
  expect(ownServer.run(['user', 'password', 'ben'], 'a newer password\n').status).toBe(0);
  expect(await signIn('a newer password')).toBe(204);
});
