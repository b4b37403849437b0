import { expect, test } from '../harness/fixtures';
import { Longpole } from '../harness/longpole';
import { socketOf } from '../harness/socket';
import { addUser, setMember, startWithAccounts } from '../harness/team';
import { everyOperation } from './every-operation';
import { SHED } from './plans';

/** Each may do all that those before it may. */
const LADDER = ['signedOut', 'stranger', 'viewer', 'editor', 'owner', 'administrator'];

/**
 * The lowest that may, where that is not a viewer for a project's subscription or an editor for its mutation.
 */
const LOWEST = {
  stranger: [
    'projects',
    'viewer',
    'users',
    'tokens',
    'createProject',
    'createSampleProject',
    'changePassword',
    'createToken',
    'revokeToken',
  ],
  viewer: ['project', 'saveView', 'deleteView'],
  owner: ['deleteProject', 'setMember', 'addMember'],
  administrator: ['createUser', 'updateUser', 'deleteUser'],
};

function lowestFor({ kind, name, takes }) {
  const listed = Object.keys(LOWEST).find((who) => LOWEST[who].includes(name));
  if (!listed && !takes('projectId')) throw new Error(`This test does not say who may use ${name}.`);
  return listed ?? (kind === 'mutation' ? 'editor' : 'viewer');
}

function expectedOf(who, lowest) {
  if (LADDER.indexOf(who) >= LADDER.indexOf(lowest)) return 'allowed';
  if (who === 'signedOut') return 'signed out';
  return who === 'stranger' && lowest !== 'administrator' ? 'no such project' : 'forbidden';
}

async function overSocket(caller, operation) {
  const socket = socketOf(caller);
  try {
    return (await socket.iterate(operation).next()).value ?? {};
  } catch (failure) {
    return {
      errors: failure.code === 4403 ? [{ extensions: { code: 'UNAUTHENTICATED' } }] : [failure].flat(),
    };
  } finally {
    await Promise.resolve(socket.dispose()).catch(() => undefined);
  }
}

const overHttp = (caller, { query, variables }) => caller.request(query, variables);

function outcomeOf(name, { data, errors }) {
  const code = errors?.[0].extensions?.code;
  const message = errors?.[0].message ?? data?.answer?.message;
  if (code === 'UNAUTHENTICATED') return 'signed out';
  if (code === 'FORBIDDEN') return 'forbidden';
  if (/There is no project/.test(message) || (['project', 'deleteProject'].includes(name) && !data?.answer))
    return 'no such project';
  return !errors || ['NOT_FOUND', 'BAD_USER_INPUT'].includes(code) ? 'allowed' : `${code}: ${message}`;
}

const server = new Longpole();
const callers = { signedOut: server };
let operations;
/** A project that none but the administrator may see, with more items than the team's. */
let secret;

async function teamProject() {
  const id = await callers.owner.import('shed.csv', SHED);
  await setMember(callers.owner, id, 'editor', 'EDITOR');
  await setMember(callers.owner, id, 'viewer', 'VIEWER');
  return id;
}

const revisionOf = async (id) =>
  (await callers.administrator.graphql(`{ project(id: ${id}) { revision } }`)).project?.revision;

test.beforeAll(async () => {
  callers.administrator = await startWithAccounts(server);
  for (const who of LADDER.slice(1, -1)) callers[who] = await addUser(callers.administrator, who);
  operations = await everyOperation(callers.administrator);
  secret = await callers.administrator.createSample();
});

test.afterAll(() => server.dispose());

for (const who of LADDER) {
  test(`every operation, as ${who}`, async () => {
    const projectId = await teamProject();
    const last = operations.filter(({ name }) => name === 'deleteProject');
    const outcomes = {};
    const expected = {};
    for (const operation of [...operations.filter((each) => !last.includes(each)), ...last]) {
      const { kind, name } = operation;
      const call = operation.call(
        ['project', 'deleteProject'].includes(name) ? { id: projectId } : { projectId },
        '999',
      );
      const ways =
        kind === 'subscription'
          ? [overSocket]
          : name === 'deleteProject'
            ? [overHttp]
            : [overHttp, overSocket];
      for (const send of ways) {
        outcomes[`${name} ${send.name}`] = outcomeOf(name, await send(callers[who], call));
        expected[`${name} ${send.name}`] = expectedOf(who, lowestFor(operation));
      }
    }
    expect(outcomes).toEqual(expected);
    if (LADDER.indexOf(who) <= LADDER.indexOf('viewer')) expect(await revisionOf(projectId)).toBe(0);
  });

  test(`every route, as ${who}`, async () => {
    const id = await teamProject();
    const routes = [
      ['GET', '/health', 'signedOut'],
      ['GET', '/ready', 'signedOut'],
      ['GET', '/sign-in', 'signedOut'],
      ['GET', '/explorer/', 'signedOut'],
      ['GET', `/projects/${id}`, 'stranger'],
      ['POST', '/import?name=shed.csv', 'stranger'],
      ['POST', '/import/preview?name=shed.csv', 'stranger'],
      ['GET', `/export/${id}.csv`, 'viewer'],
      ['POST', `/export/${id}.csv`, 'viewer'],
      ['GET', `/export/${secret}.csv`, 'administrator'],
      ['GET', '/metrics', 'administrator'],
    ];
    for (const [method, path, lowest] of routes) {
      const body = path.startsWith('/import') ? SHED : undefined;
      const { status } = await callers[who].fetch(path, { method, body, redirect: 'manual' });
      const verdict = status < 300 ? 'allowed' : [302, 401, 403, 404].includes(status) ? 'refused' : status;
      expect(verdict, `${method} ${path}`).toBe(
        expectedOf(who, lowest) === 'allowed' ? 'allowed' : 'refused',
      );
    }
  });
}

test("another project's ids lead nowhere", async () => {
  const { owner, administrator } = callers;
  const projectId = await teamProject();
  const itsTask = '100';
  expect(
    (await administrator.graphql(`{ project(id: ${secret}) { task(id: ${itsTask}) { id } } }`)).project.task,
  ).not.toBeNull();
  expect((await owner.graphql('{ projects { id } }')).projects).not.toContainEqual({ id: secret });

  for (const operation of operations.filter(({ takes }) => takes('projectId'))) {
    const send = operation.kind === 'subscription' ? overSocket : overHttp;
    expect(
      outcomeOf(operation.name, await send(owner, operation.call({ projectId: secret }, itsTask))),
      operation.name,
    ).toBe('no such project');
    if (!operation.takes('id') || operation.name.endsWith('View')) continue;
    expect(
      (await send(owner, operation.call({ projectId }, itsTask))).data.answer.__typename,
      operation.name,
    ).toBe('NotFound');
  }
  const copy = { selection: { matches: true }, fromProjectId: secret };
  for (const [name, given] of Object.entries({
    copyTasks: copy,
    applyEdits: { edits: [{ copyTasks: copy }] },
  })) {
    const call = operations.find((each) => each.name === name).call({ projectId, ...given }, itsTask);
    expect(outcomeOf(name, await overHttp(owner, call))).toBe('no such project');
  }
  const { createToken } = await administrator.graphql(
    'mutation { createToken(name: "Own") { token { id } } }',
  );
  expect(await owner.graphql(`mutation { revokeToken(id: ${createToken.token.id}) }`)).toEqual({
    revokeToken: false,
  });
  expect([await revisionOf(secret), await revisionOf(projectId)]).toEqual([0, 0]);
});
