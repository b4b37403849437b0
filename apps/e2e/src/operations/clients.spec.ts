import { once } from 'node:events';
import { get, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { WebSocket } from 'ws';
import { SHED } from '../api/plans';
import { expect, test } from '../harness/fixtures';
import { follow, socketOf } from '../harness/socket';

const TWO_PROJECTS = [
  'ERMHDR\t19.12',
  '%T\tPROJECT\n%F\tproj_id\tproj_short_name\tplan_start_date\n%R\t1\tNorth\t2027-01-04 08:00\n%R\t2\tSouth\t2027-01-04 08:00',
  '%T\tTASK\n%F\ttask_id\tproj_id\ttask_code\ttask_name\n%R\t1\t1\tA1\tDig\n%R\t2\t2\tA1\tPour\n%E\n',
].join('\n');

/** Larger than all the buffers between the server and its caller. */
const LARGE = [
  'Name,Notes',
  ...Array.from({ length: 400 }, (_, at) => `Task ${at},${'note '.repeat(10_000)}`),
].join('\n');

test('paused downloads and uploads hold up no one, and are whole when they go on', async ({ longpole }) => {
  const path = `/export/${await longpole.import('large.csv', LARGE)}.json`;
  const downloads = await Promise.all(
    Array.from({ length: 8 }, async () => (await once(get(longpole.url + path), 'response'))[0]),
  );
  const uploads = Array.from({ length: 8 }, () =>
    request(`${longpole.url}/import?name=large.csv`, { method: 'POST' }),
  );
  await Promise.all(
    uploads.map((upload) => new Promise((sent) => upload.on('error', sent).write(LARGE.slice(0, 2e6), sent))),
  );

  expect((await longpole.upload('shed.csv', SHED)).status).toBe(201);
  const whole = Buffer.from(await (await longpole.fetch(path)).arrayBuffer());
  expect((await buffer(downloads[0])).equals(whole)).toBe(true);
  const [answer] = await once(uploads[0].end(LARGE.slice(2e6)), 'response');
  expect(JSON.parse(String(await buffer(answer))).projects).toMatchObject([{ taskCount: 400 }]);
  for (const paused of [...downloads, ...uploads]) paused.destroy();
});

test('a packed upload is unpacked, and a spoilt one is refused in words', async ({ longpole }) => {
  const send = (body) =>
    longpole.fetch('/import?name=shed.csv', {
      method: 'POST',
      headers: { 'content-encoding': 'gzip' },
      body,
    });
  expect((await send(gzipSync(SHED))).status).toBe(201);
  expect(await (await send(gzipSync(SHED).subarray(0, 40))).json()).toEqual({
    error: 'The file did not arrive whole. Send it again.',
  });
});

test('a repeated import makes nothing, while the first runs or after a project of it is deleted', async ({
  longpole,
}) => {
  const send = async () => {
    const response = await longpole.fetch('/import?name=two.xer', {
      method: 'POST',
      headers: { 'idempotency-key': 'k' },
      body: TWO_PROJECTS,
    });
    return { status: response.status, ...(await response.json()) };
  };
  const count = async () => (await longpole.graphql('{ projects { id } }')).projects.length;
  const before = await count();
  const [first, ...others] = await Promise.all([send(), send(), send()]);
  expect([first.status, others, await count()]).toEqual([201, [first, first], before + 2]);
  const [north, south] = first.projects;
  await longpole.graphql(`mutation { deleteProject(id: ${north.id}) }`);
  expect([await send(), await count()]).toEqual([first, before + 1]);
  const { project } = await longpole.graphql(`{ project(id: ${south.id}) { importReport { fileName } } }`);
  expect(project.importReport).toEqual({ fileName: 'two.xer' });
});

test('a mistake on a WebSocket gets an ordinary error, and the socket goes on', async ({ longpole }) => {
  const id = await longpole.import('shed.csv', SHED);
  const socket = socketOf(longpole);
  const next = follow(socket, id);
  await next();
  const mistakes = {
    'subscription { projectChanged(': 'GRAPHQL_PARSE_FAILED',
    '{ nothing }': 'GRAPHQL_VALIDATION_FAILED',
  };
  for (const [query, code] of Object.entries(mistakes)) {
    await expect(socket.iterate({ query }).next()).rejects.toMatchObject([
      { locations: [{ line: 1 }], extensions: { code } },
    ]);
  }
  await longpole.graphql(
    `mutation { updateTask(projectId: ${id}, id: 2, changes: { name: "Heard" }) { __typename } }`,
  );
  expect(await next()).toBe(1);
  await socket.dispose();
});

test('a socket that sends too much, or reads nothing, is closed alone', async ({ ownServer }) => {
  await ownServer.start();
  const open = async () => {
    const socket = new WebSocket(`${ownServer.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init' }));
    await once(socket, 'message');
    return socket.on('error', () => undefined);
  };
  const next = follow(socketOf(ownServer), '1');
  await next();

  const loud = await open();
  loud.send('x'.repeat(2 ** 21));
  expect((await once(loud, 'close'))[0]).toBe(1009);

  const deaf = await open();
  deaf.pause();
  const ping = JSON.stringify({ type: 'ping', payload: { text: 'x'.repeat(1e6) } });
  let sent = 0;
  while (sent < 200 && !(await new Promise((done) => deaf.send(ping, done)))) sent++;
  expect(sent).toBeLessThan(200);

  await ownServer.graphql(
    'mutation { updateTask(projectId: 1, id: 3, changes: { name: "Heard" }) { __typename } }',
  );
  expect([await next(), ownServer.log]).toEqual([1, '']);
});

test('a value of the wrong kind is refused in plain words', async ({ longpole }) => {
  const id = await longpole.import('shed.csv', SHED);
  const query = `mutation($edits: [EditInput!]!) { applyEdits(projectId: ${id}, edits: $edits) { __typename } }`;
  const refusals = [
    [
      { actualStart: '0027-01-04T08:00' },
      /^The value for "actual start" cannot be used\. Write a date as .* 1900 to 2999\.$/,
    ],
    [{ priority: 1.5 }, /^The value for "priority" must be a whole number\.$/],
    [{ priority: 1e12 }, /^The value for "priority" is too large\.$/],
    [{ percentComplete: 'half' }, /^The value for "percent complete" must be a number\.$/],
    [{ effortType: 'HARD' }, /^The value for "effort type" is not one of the choices\.$/],
  ];
  for (const [changes, words] of refusals) {
    const { errors } = await longpole.request(query, { edits: [{ updateTask: { id: 2, changes } }] });
    expect(errors).toMatchObject([
      { message: expect.stringMatching(words), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  }
});
