import { startWithAccounts, surviveCrashes, WRITERS, writeThroughReplicas } from '@longpole/e2e';
import { duration, printTable } from '../table';
import { percentile } from '../timing';
import { withServer } from '../with-server';
import { CLIENTS, type Latencies, measureBesideImport, measureLoad } from './load';

const ROUNDS = 50;
const EDITS_EACH = 50;

function describe({ ms, errors }: Latencies): string {
  const [median, high, slowest] = [50, 95, 100].map((percent) => duration(percentile(ms, percent)));
  return `${ms.length} requests, ${errors.length} errors${errors[0] ? ` (${errors[0]})` : ''}; median ${median}, 95th percentile ${high}, slowest ${slowest}`;
}

export async function benchLoad(): Promise<void> {
  const load = await withServer(async (server) => measureLoad(await startWithAccounts(server)));
  const beside = await withServer(async (server) => measureBesideImport(await server.start()));
  printTable(
    'Under load',
    ['Trial', 'Result'],
    [
      [`${CLIENTS} clients on 100,000 tasks`, describe(load)],
      ['A small project, while a million tasks import', describe(beside)],
    ],
  );
}

/** Each trial throws if it finds anything lost, partial, doubled or unequal. */
export async function benchFailures(): Promise<void> {
  const { batches, imports, retried } = await withServer((server) => surviveCrashes(server, ROUNDS));
  const { applied, refused } = await withServer(async (server) =>
    writeThroughReplicas(await server.start(), EDITS_EACH),
  );
  printTable(
    'Failures and replicas',
    ['Trial', 'Result'],
    [
      [
        `${ROUNDS} kills`,
        `${batches} batches and ${imports} imports, ${retried} of them cut off and sent again; each is there once and whole`,
      ],
      [
        `Two replicas, ${WRITERS} writers`,
        `${applied} edits applied and ${refused} refused; both equal a fresh load`,
      ],
    ],
  );
}
