import { deepStrictEqual, strictEqual } from 'node:assert';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import type { Longpole } from '../harness/longpole';
import { applyEdits, chainCsv, persistently, readWhole, seeded } from './trial';

export interface CrashResults {
  batches: number;
  imports: number;
  /** Requests that a kill cut off, and that were sent again. */
  retried: number;
}

const WRITERS = 4;
const IMPORTED_TASKS = 5000;
/** A killed database must be seen to fail, but that need not fill the output. */
const QUIET = { LONGPOLE_LOG_LEVEL: 'silent' };

/** Three changes, so that half a batch would show. */
const batchNamed = (name: string): object[] => [
  { createTask: { tempId: 'first', task: { name: `${name} first` } } },
  { createTask: { tempId: 'second', task: { name: `${name} second` } } },
  { addDependency: { dependency: { predecessorId: 'first', successorId: 'second' } } },
];

/** All its processes at once, as a power cut would. */
async function killDatabase({ database }: Longpole): Promise<void> {
  const client = new pg.Client(database.url).on('error', () => undefined);
  await client.connect();
  const { rows } = await client.query<{ pid: number }>(
    'SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()',
  );
  await client.end();
  process.kill(database.pid, 'SIGKILL');
  for (const { pid } of rows)
    await Promise.resolve(pid)
      .then((each) => process.kill(each, 'SIGKILL'))
      .catch(() => undefined);
}

async function checkBatches(server: Longpole, projectId: string, acknowledged: string[]): Promise<void> {
  const { revision, tasks } = await readWhole(server, projectId);
  strictEqual(revision, acknowledged.length, 'Each batch made one revision');
  deepStrictEqual(
    tasks.map(({ name }) => name).sort(),
    acknowledged.flatMap((name) => [`${name} first`, `${name} second`]).sort(),
  );
  tasks.forEach(({ name, predecessorText }, at) =>
    strictEqual(predecessorText, name.endsWith('second') ? String(at) : ''),
  );
}

/** Counted in the tables themselves, where rows of a project that was never made would show too. */
async function checkImports(server: Longpole, editedId: string, imported: string[]): Promise<void> {
  const client = new pg.Client(server.database.url);
  await client.connect();
  for (const [table, size] of Object.entries({ Task: IMPORTED_TASKS, Dependency: IMPORTED_TASKS - 1 })) {
    const { rows } = await client.query(
      `SELECT "projectId"::text AS id, count(*)::int AS size FROM "${table}" WHERE "projectId" >= $1 GROUP BY "projectId" ORDER BY "projectId"`,
      [Number(editedId) + 1],
    );
    deepStrictEqual(
      rows,
      imported.map((id) => ({ id, size })),
    );
  }
  await client.end();
}

/**
 * Kills the server and PostgreSQL by turns while clients edit and import. Throws if anything is lost, partial
 * or doubled.
 */
export async function surviveCrashes(server: Longpole, rounds: number): Promise<CrashResults> {
  const pick = seeded(50);
  await server.start([], QUIET);
  const created = await server.graphql<{ createProject: { id: string } }>(
    'mutation { createProject(name: "Crashes") { id } }',
  );
  const projectId = created.createProject.id;
  const [acknowledged, imported]: string[][] = [[], []];
  let retried = 0;
  let isOver = false;
  const untilAnswered = <Result>(attempt: () => Promise<Result>): Promise<Result> =>
    persistently(attempt, () => retried++);

  const write = async (writer: number): Promise<void> => {
    for (let count = 0; !isOver; count++) {
      const name = `${writer}.${count}`;
      strictEqual(
        (await untilAnswered(() => applyEdits(server, projectId, batchNamed(name), name))).__typename,
        'EditApplied',
      );
      acknowledged.push(name);
    }
  };
  const upload = async (): Promise<string> => {
    const headers = { 'Idempotency-Key': String(imported.length) };
    const response = await server.fetch('/import?name=chain.csv', {
      method: 'POST',
      headers,
      body: chainCsv(IMPORTED_TASKS),
    });
    strictEqual(response.status, 201);
    return ((await response.json()) as { projects: { id: string }[] }).projects[0].id;
  };
  const keepImporting = async (): Promise<void> => {
    while (!isOver) imported.push(await untilAnswered(upload));
  };
  const keepKilling = async (): Promise<void> => {
    for (let round = 0; round < rounds; round++) {
      await pause(200 + pick(2500));
      if (round % 2 === 0) await server.stop('SIGKILL').then(() => server.start([], QUIET));
      else await killDatabase(server);
      await persistently(async () => strictEqual((await server.fetch('/ready')).status, 200));
    }
  };
  await Promise.all([
    keepKilling().finally(() => (isOver = true)),
    keepImporting(),
    ...Array.from({ length: WRITERS }, (_, writer) => write(writer)),
  ]);

  await checkBatches(server, projectId, acknowledged);
  await server.stop();
  await server.start();
  await checkBatches(server, projectId, acknowledged);
  await checkImports(server, projectId, imported);
  return { batches: acknowledged.length, imports: imported.length, retried };
}
