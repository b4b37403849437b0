import pg from 'pg';
import { expect, test } from '../harness/fixtures';
import { follow, socketOf } from '../harness/socket';
import { surviveCrashes } from './crashes';
import { withReplica, writeThroughReplicas } from './replicas';
import { applyEdits, persistently, readWhole } from './trial';

const rename = (server, id, name) =>
  applyEdits(server, id, [{ updateTask: { id: 3, changes: { name } } }], name);

test('kills of the server and the database lose nothing and double nothing', async ({ ownServer }) => {
  const { batches, imports, retried } = await surviveCrashes(ownServer, 4);
  expect(Math.min(batches, imports, retried)).toBeGreaterThan(0);
});

test('two replicas under 20 writers end equal to each other and to a fresh load', async ({ ownServer }) => {
  const { applied } = await writeThroughReplicas(await ownServer.start(), 10);
  expect(applied).toBeGreaterThan(100);
});

test('news crosses replicas, even after every connection to the database is dropped', async ({
  ownServer,
}) => {
  const id = await (await ownServer.start([], { LONGPOLE_LOG_LEVEL: 'silent' })).createSample();
  await withReplica(ownServer, async (replica) => {
    const socket = socketOf(replica);
    const next = follow(socket, id);
    expect(await next()).toBe(0);
    await rename(ownServer, id, 'First');
    expect(await next()).toBe(1);

    const database = new pg.Client(ownServer.database.url);
    await database.connect();
    await database.query(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND datname = 'postgres'`,
    );
    await database.end();
    await persistently(() => rename(ownServer, id, 'Second'));
    expect(await next()).toBe(2);
    await ownServer.graphql(`mutation { deleteProject(id: ${id}) }`);
    expect(await next()).toBeNull();
    await socket.dispose();
  });
});

test('a replica that has fallen behind the log reads the project afresh', async ({ ownServer }) => {
  const id = await (await ownServer.start(['--history', '10'])).createSample();
  await withReplica(ownServer, async (replica) => {
    await readWhole(replica, id);
    await applyEdits(ownServer, id, [{ deleteTask: 10 }]);
    for (let edit = 0; edit < 12; edit++) await rename(ownServer, id, `Name ${edit}`);
    expect(await readWhole(replica, id)).toEqual(await readWhole(ownServer, id));
  });
});
