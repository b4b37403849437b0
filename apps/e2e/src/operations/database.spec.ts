import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { SHED } from '../api/plans';
import { expect, test } from '../harness/fixtures';
import { Longpole, runLongpole } from '../harness/longpole';
import { follow, socketOf } from '../harness/socket';
import { PASSWORD, startWithAccounts } from '../harness/team';

const PLAN = `revision start finish updatedAt settings { start } history { appliedAt } importReport { importedAt }
  rows(limit: 1000) { rows { task { name notes start finish deadline percentComplete predecessorText resourceText } } }`;

const read = async (caller, id, fields = PLAN) =>
  (await caller.graphql(`{ project(id: ${id}) { ${fields} } }`)).project;
const update = (caller, id, changes) =>
  caller.request(
    `mutation($changes: TaskChanges!) { updateTask(projectId: ${id}, id: 2, changes: $changes) { __typename } }`,
    {
      changes,
    },
  );

async function run(url, ...statements) {
  const client = new pg.Client(url);
  await client.connect();
  for (const statement of statements) await client.query(statement);
  await client.end();
}

async function withAnother(work) {
  const server = new Longpole();
  await work(server).finally(() => server.dispose());
}

test("results do not depend on the database's settings", async ({ ownServer }) => {
  const { url } = (await ownServer.start()).database;
  const settings = [
    "TimeZone = 'Pacific/Auckland'",
    "DateStyle = 'German, DMY'",
    'IntervalStyle = sql_standard',
    'extra_float_digits = -12',
    'bytea_output = escape',
    'client_encoding = LATIN1',
    'standard_conforming_strings = off',
    'default_transaction_isolation = serializable',
  ];
  await run(url, 'CREATE DATABASE odd', ...settings.map((setting) => `ALTER DATABASE odd SET ${setting}`));
  const env = { DATABASE_URL: `${url.replace(/postgres$/, 'odd')}?options=-c%20search_path%3Dnowhere` };
  await withAnother(async (server) => {
    const began = Date.now();
    const id = await (await server.start([], env)).import('shed.csv', SHED);
    const changes = { notes: 'Łódź \\ 東京 🏗', deadline: '2027-02-03T17:00', percentComplete: 33.333333333 };
    await update(server, id, changes);
    const before = await read(server, id);
    expect(before).toMatchObject({ revision: 1, start: '2027-01-04T08:00' });
    for (const moment of [before.updatedAt, before.history[0].appliedAt, before.importReport.importedAt]) {
      expect(Date.parse(moment)).toBeGreaterThanOrEqual(began);
      expect(Date.parse(moment)).toBeLessThanOrEqual(Date.now());
    }
    await server.stop();
    expect(await read(await server.start([], env), id)).toEqual(before);
    await server.stop();

    const file = join(ownServer.dataFolder, 'odd.backup');
    expect([runLongpole(['backup', file], env).stderr, server.run(['restore', file]).stderr]).toEqual([
      '',
      '',
    ]);
    expect(await read(await server.start(), id)).toEqual(before);
  });
});

test('an encoding that cannot hold all text is refused at the start', async ({ longpole }) => {
  const { url } = longpole.database;
  for (const encoding of ['LATIN1', 'SQL_ASCII']) {
    await run(url, `CREATE DATABASE "${encoding}" ENCODING '${encoding}' TEMPLATE template0`);
    expect(
      runLongpole(['serve', '--port', '0'], { DATABASE_URL: url.replace(/postgres$/, encoding) }),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^The database's encoding is ${encoding}, .*UTF8.*\n$`),
    });
  }
});

test('while the database is away nothing false is said, and afterwards all goes on', async ({
  ownServer,
}) => {
  await startWithAccounts(ownServer);
  await withAnother(async (server) => {
    await server.start(['--auth'], { DATABASE_URL: ownServer.database.url, LONGPOLE_LOG_LEVEL: 'silent' });
    const ada = await server.signIn('ada', PASSWORD);
    const id = await ada.import('shed.csv', SHED);
    const next = follow(socketOf(ada), id);
    await next();

    const { pid } = ownServer.database;
    // The first server would start the database again at once, so it is held still.
    process.kill(ownServer.pid, 'SIGSTOP');
    try {
      process.kill(pid, 'SIGINT');
      await expect.poll(async () => (await server.fetch('/ready')).status).toBe(503);
      expect((await update(ada, id, { name: 'Lost' })).errors).toEqual([
        { message: 'The database cannot be reached. Try again.', extensions: { code: 'UNAVAILABLE' } },
      ]);
      expect((await ada.upload('shed.csv', SHED)).status).toBe(503);
      expect((await server.post('/session', { name: 'ada', password: PASSWORD })).status).toBe(503);
      await expect(follow(socketOf(ada), id)()).rejects.toMatchObject({ code: 1013 });
    } finally {
      process.kill(ownServer.pid, 'SIGCONT');
    }
    await expect.poll(async () => (await server.fetch('/ready')).status, { timeout: 30_000 }).toBe(200);
    expect([(await update(ada, id, { name: 'Kept' })).errors, await next()]).toEqual([undefined, 1]);
  });
});

test('a write for which PostgreSQL has no room is refused as such, and changes nothing', async ({
  ownServer,
}) => {
  const id = await (await ownServer.start([], { LONGPOLE_LOG_LEVEL: 'silent' })).import('shed.csv', SHED);
  const before = await read(ownServer, id);
  await run(
    ownServer.database.url,
    `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'`,
    ...['Batch', 'Task', 'SavedView'].map(
      (table) => `CREATE TRIGGER no_room BEFORE INSERT ON "${table}" EXECUTE FUNCTION no_room()`,
    ),
  );
  const full = {
    message: expect.stringMatching(/^The server's disk is full/),
    extensions: { code: 'DISK_FULL' },
  };
  expect((await update(ownServer, id, { name: 'Lost' })).errors).toMatchObject([full]);
  const saveView = `mutation { saveView(projectId: ${id}, name: "Lost", definition: "") { id } }`;
  expect((await ownServer.request(saveView)).errors).toMatchObject([full]);
  const upload = await ownServer.upload('shed.csv', SHED);
  expect([upload.status, await upload.json()]).toEqual([507, { error: full.message }]);
  expect(await read(ownServer, id)).toEqual(before);

  await run(ownServer.database.url, 'DROP FUNCTION no_room CASCADE');
  expect((await update(ownServer, id, { name: 'Kept' })).errors).toBeUndefined();
});

test('on a disk that really fills, each refusal says so, and all works again once there is room', async ({
  ownServer,
}) => {
  const disk = ownServer.dataFolder;
  test.skip(
    spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=150m', 'tmpfs', disk]).status !== 0,
    'It takes the right to mount.',
  );
  try {
    mkdirSync(join(disk, 'tmp'));
    await ownServer.start([], { TMPDIR: join(disk, 'tmp'), LONGPOLE_LOG_LEVEL: 'silent' });
    const large = [
      'Name,Notes',
      ...Array.from({ length: 100 }, (_, at) => `Task ${at},${'note '.repeat(5000)}`),
    ].join('\n');
    const id = await ownServer.import('large.csv', large);
    expect(() => writeFileSync(join(disk, 'ballast'), Buffer.alloc(150 * 2 ** 20))).toThrow(/ENOSPC/);

    for (const response of [
      await ownServer.upload('large.csv', large),
      await ownServer.fetch(`/export/${id}.csv`),
    ]) {
      expect([response.status, (await response.json()).error]).toEqual([
        507,
        expect.stringMatching(/disk is full/),
      ]);
    }
    expect(ownServer.run(['backup', join(disk, 'full.backup')]).stderr).toMatch(
      /^Cannot .*disk is full.*\n$/,
    );
    const notes = Array.from({ length: 40_000 }, (_, at) => Math.sin(at)).join('');
    // What each refused edit logs soon leaves PostgreSQL no room for its write-ahead log, which stops it.
    for (let tries = 0; tries < 10; tries++) {
      expect((await update(ownServer, id, { notes })).errors).toMatchObject([
        { message: expect.stringMatching(/disk is full/) },
      ]);
    }

    rmSync(join(disk, 'ballast'));
    await expect
      .poll(async () => (await update(ownServer, id, { name: 'Kept' })).errors, { timeout: 30_000 })
      .toBeUndefined();
    expect(await read(ownServer, id, 'revision task(id: 2) { name }')).toEqual({
      revision: 1,
      task: { name: 'Kept' },
    });
    expect((await ownServer.upload('large.csv', large)).status).toBe(201);
  } finally {
    await ownServer.stop();
    spawnSync('umount', ['--lazy', disk]);
  }
});

test('a backup with huge ids restores as the same plan with small ones, and its history says so', async ({
  ownServer,
}) => {
  await ownServer.start();
  await update(ownServer, 1, { name: 'Edited' });
  const fields = PLAN.slice(PLAN.indexOf('rows'));
  const before = await read(ownServer, 1, fields);
  const client = new pg.Client(ownServer.database.url);
  await client.connect();
  const { rows } =
    await client.query(`SELECT table_name AS model, column_name AS field FROM information_schema.columns
    WHERE table_schema = 'public' AND data_type = 'integer' AND column_name ~ '^id$|Id$'
      AND column_name NOT IN ('projectId', 'userId', 'importReportId') AND (table_name, column_name) <> ('Project', 'id')`);
  for (const { model, field } of rows)
    await client.query(`UPDATE "${model}" SET "${field}" = "${field}" + 2e9 WHERE "${field}" > 0`);
  await client.end();
  const file = join(ownServer.dataFolder, 'far.backup');
  ownServer.run(['backup', file]);

  await withAnother(async (server) => {
    expect(server.run(['restore', file]).stderr).toBe('');
    expect(await read(await server.start(), 1, fields)).toEqual(before);
    expect(await read(server, 1, 'undoable { revision } history(limit: 1) { summary }')).toEqual({
      undoable: null,
      history: [{ summary: expect.stringMatching(/^Gave ids afresh/) }],
    });
  });
});
