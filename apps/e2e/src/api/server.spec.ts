import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get, request } from 'node:http';
import { join } from 'node:path';
import pg from 'pg';
import { expect, test } from '../harness/fixtures';
import { runLongpole } from '../harness/longpole';
import { BAD_FILES, SHED } from './plans';

const PROJECTS =
  '{ projects { id name revision taskCount start finish rows(limit: 10) { rows { task { name start finish } } } } }';
const RENAME =
  'mutation($id: ID!) { updateTask(projectId: $id, id: "2", changes: { name: "Dig deeper" }) { __typename } }';

test('a first start has the sample, and all survives a restart in another zone, and a kill', async ({
  ownServer,
}) => {
  await ownServer.start([], { TZ: 'Pacific/Auckland' });
  expect((await fetch(`${ownServer.url}/health`)).status).toBe(200);
  expect((await ownServer.graphql(PROJECTS)).projects).toEqual([expect.objectContaining({ revision: 0 })]);
  await ownServer.graphql(RENAME, { id: await ownServer.import('shed.csv', SHED) });
  const before = await ownServer.graphql(PROJECTS);
  expect(before.projects[0]).toMatchObject({
    revision: 1,
    start: '2027-01-04T08:00',
    finish: '2027-01-13T17:00',
  });

  for (const signal of ['SIGTERM', 'SIGKILL']) {
    await ownServer.stop(signal);
    await ownServer.start([], { TZ: 'America/Los_Angeles' });
    expect(await ownServer.graphql(PROJECTS)).toEqual(before);
  }
});

test('files and demos on the command line are imported once', async ({ ownServer }) => {
  mkdirSync(ownServer.dataFolder, { recursive: true });
  const file = join(ownServer.dataFolder, 'shed.csv');
  writeFileSync(file, SHED);
  await ownServer.start([file, '--demo', '500']);
  await ownServer.stop();
  await ownServer.start([file, '--demo', '500']);
  expect((await ownServer.graphql('{ projects { taskCount } }')).projects).toEqual([
    { taskCount: 500 },
    { taskCount: 6 },
  ]);
});

test('a taken port, a folder in use and an unreachable database each get one sentence', ({ longpole }) => {
  const closedPort = 'postgresql://longpole@127.0.0.1:1/postgres';
  const refusals = [
    [
      ['--port', new URL(longpole.url).port],
      {},
      /^Cannot listen on port \d+ .*something else is using it.*\n$/,
    ],
    [['--port', '0', '--data', longpole.dataFolder], {}, /^Another Longpole is using .*\n$/],
    [['--port', '0'], { DATABASE_URL: closedPort }, /^Cannot use the database: .*ECONNREFUSED.*\n$/],
  ];
  for (const [args, env, sentence] of refusals) {
    expect(runLongpole(['serve', ...args], env)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(sentence),
    });
  }
});

test('a database from a newer release is left alone', async ({ ownServer }) => {
  await ownServer.start();
  const database = new pg.Client(ownServer.database.url);
  await database.connect();
  await database.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('', '', '2099_later', now())`,
  );
  await database.end();
  await ownServer.stop();
  expect(ownServer.run(['serve', '--port', '0'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^The database is from a newer Longpole.*\n$/),
  });
});

test('it logs as JSON, counts requests, and finishes one under way when told to stop', async ({
  ownServer,
}) => {
  await ownServer.start([], { LONGPOLE_LOG_LEVEL: 'debug' });
  expect((await ownServer.fetch('/ready')).status).toBe(200);
  await ownServer.graphql(PROJECTS);
  const metrics = await (await ownServer.fetch('/metrics')).text();
  expect(metrics).toContain('longpole_request_duration_seconds_count{route="graphql",status="200"} 1');
  expect(metrics).toContain('longpole_open_projects 1');

  const upload = request(`${ownServer.url}/import?name=shed.csv`, {
    method: 'POST',
    headers: { expect: '100-continue' },
  });
  upload.flushHeaders();
  await once(upload, 'continue');
  const stopped = ownServer.stop();
  await expect.poll(() => ownServer.log).toContain('"stopping"');
  const [response] = await once(upload.end(SHED), 'response');
  expect(response.resume().statusCode).toBe(201);
  await stopped;
  const lines = ownServer.log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ level: 'debug', path: '/graphql', status: 200, user: 'local' }),
  );
});

test('projects leave memory past the budget, and old history leaves the log', async ({ ownServer }) => {
  await ownServer.start(['--memory-budget', '1', '--history', '10']);
  for (let made = 0; made < 8; made++) await ownServer.import('shed.csv', SHED);
  const { projects } = await ownServer.graphql(PROJECTS);
  expect(projects.map(({ rows }) => rows.rows.length > 0)).toEqual(Array(9).fill(true));
  expect(await (await ownServer.fetch('/metrics')).text()).toMatch(/^longpole_open_projects [1-5]$/m);

  const [{ id }] = projects;
  const rename = (name, baseRevision) =>
    ownServer.graphql(
      `mutation($base: Int) { applyEdits(projectId: ${id}, baseRevision: $base,
      edits: { updateTask: { id: 2, changes: { name: "${name}" } } }) { __typename } }`,
      { base: baseRevision },
    );
  for (let edit = 1; edit <= 15; edit++) await rename(`Dig ${edit}`, null);
  const { project } = await ownServer.graphql(`{ project(id: ${id}) { history { revision } } }`);
  expect(project.history.map(({ revision }) => revision)).toEqual([15, 14, 13, 12, 11, 10, 9, 8, 7, 6]);
  expect((await rename('Stale', 2)).applyEdits.__typename).toBe('EditConflict');
});

test('an import answers with its projects and report', async ({ longpole }) => {
  const response = await longpole.upload('shed.csv', SHED);
  expect(response.status).toBe(201);
  expect(await response.json()).toMatchObject({
    projects: [{ name: 'shed', taskCount: 6, dependencyCount: 5 }],
    warnings: expect.any(Array),
  });
});

test('a bad file is refused with its cause, and nothing of it is stored', async ({ longpole }) => {
  const before = await longpole.graphql('{ projects { id } }');
  for (const { name, body, cause } of BAD_FILES) {
    const response = await longpole.upload(name, body);
    expect([response.status, (await response.json()).error]).toEqual([422, expect.stringMatching(cause)]);
  }
  expect(await longpole.graphql('{ projects { id } }')).toEqual(before);
});

const statusWith = (url, headers) =>
  new Promise((answered, failed) =>
    get(url, { headers }, (response) => answered(response.resume().statusCode)).on('error', failed),
  );

test('foreign origins and host names are refused', async ({ longpole }) => {
  const health = `${longpole.url}/health`;
  expect(await statusWith(health, { origin: longpole.url })).toBe(200);
  expect(await statusWith(health, { origin: 'http://elsewhere.example' })).toBe(403);
  expect(await statusWith(health, { host: 'elsewhere.example' })).toBe(403);
});

test('a listed origin may call the API, and every answer has the security headers', async ({ ownServer }) => {
  await ownServer.start(['--cors-origin', 'https://planner.example']);
  const ask = (origin) =>
    ownServer.fetch('/graphql', {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'POST' },
    });
  expect((await ask('https://planner.example')).headers.get('access-control-allow-origin')).toBe(
    'https://planner.example',
  );
  expect((await ask('https://planner.example.net')).status).toBe(403);
  const { headers } = await ownServer.fetch('/');
  expect(headers.get('content-security-policy')).toContain("default-src 'self'");
  expect(headers.get('x-content-type-options')).toBe('nosniff');
});
