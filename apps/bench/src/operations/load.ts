import { setTimeout as pause } from 'node:timers/promises';
import { addUser, type ApiClient, applyEdits, type Longpole, seeded, setMember } from '@longpole/e2e';
import { ProjectApi } from '../api';
import { makePlan, toCsv } from '../reference-plan';
import { timed } from '../timing';

export interface Latencies {
  ms: number[];
  errors: string[];
}

export const CLIENTS = 200;
export const MEAN_PAUSE_MS = 3000;
export const EDIT_EVERY = 10;

const USERS = 20;
const DURATION_MS = 60_000;
/** What the app asks for to fill a screen. */
const SCREEN_ROWS = 60;
const VIEWS = [{}, {}, { search: 'turbine' }, { sort: [{ field: 'name' }] }];

async function record({ ms, errors }: Latencies, request: () => Promise<unknown>): Promise<void> {
  await timed(request).then(
    (took) => ms.push(took),
    (error: Error) => errors.push(error.message),
  );
}

/**
 * Signed-in clients who each page through a view, pause as a person would, and now and then change a
 * duration.
 */
export async function measureLoad(administrator: ApiClient): Promise<Latencies> {
  const plan = makePlan('tree', 100_000);
  const projectId = await administrator.import('reference.csv', toCsv(plan));
  const users: ApiClient[] = [];
  for (let user = 0; user < USERS; user++) {
    users.push(await addUser(administrator, `user${user}`));
    await setMember(administrator, projectId, `user${user}`, 'EDITOR');
  }
  const sizes = await Promise.all(
    VIEWS.map(async (view) => (await new ProjectApi(administrator, projectId).page(view)).totalCount),
  );

  const latencies: Latencies = { ms: [], errors: [] };
  const end = performance.now() + DURATION_MS;
  const work = async (client: number): Promise<void> => {
    const pick = seeded(client * 7919 + 1);
    const caller = users[client % USERS];
    const view = client % VIEWS.length;
    const edit = async (task: number): Promise<void> => {
      const { message } = await applyEdits(caller, projectId, [
        { updateTask: { id: task + 1, changes: { duration: `${1 + pick(10)}d` } } },
      ]);
      if (message) throw new Error(message);
    };
    for (await pause(pick(MEAN_PAUSE_MS)); performance.now() < end; await pause(pick(2 * MEAN_PAUSE_MS))) {
      const task = pick(plan.size);
      if (pick(EDIT_EVERY) === 0 && plan.length[task] > 0) await record(latencies, () => edit(task));
      else
        await record(latencies, () =>
          new ProjectApi(caller, projectId).page(VIEWS[view], pick(sizes[view]), SCREEN_ROWS),
        );
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, (_, client) => work(client)));
  return latencies;
}

/** Reads and edits the sample ten times a second, for as long as a million tasks take to import. */
export async function measureBesideImport(server: Longpole): Promise<Latencies> {
  const small = new ProjectApi(server, await server.createSample());
  const csv = new TextEncoder().encode(toCsv(makePlan('tree', 1_000_000)));
  await small.page({});
  const latencies: Latencies = { ms: [], errors: [] };
  let isImporting = true;
  const importing = server.import('reference.csv', csv).finally(() => (isImporting = false));
  for (let count = 1; isImporting; count++, await pause(100)) {
    await record(latencies, () =>
      count % 5 === 0
        ? small.edit({ updateTask: { id: 3, changes: { name: `Name ${count}` } } })
        : small.page({}, 0, SCREEN_ROWS),
    );
  }
  await importing;
  return latencies;
}
