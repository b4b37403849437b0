import { readFileSync } from 'node:fs';
import { type Longpole, seeded } from '@longpole/e2e';
import { ProjectApi } from '../api';
import { makePlan, toCsv } from '../reference-plan';
import { duration, printTable } from '../table';
import { median, timed, timedEach } from '../timing';
import { withServer } from '../with-server';

const TASKS = 100_000;
const RESOURCES = 1000;
const TRIES = 21;

/** The app's own query. */
const HISTOGRAM = /query Histogram[^]*?fragment UsageBucket[^}]*}/.exec(
  readFileSync('libs/client/src/resources/usage.graphql', 'utf8'),
)?.[0] as string;
const LEVEL = 'query($id: ID!) { project(id: $id) { levelling { delays overloadCountBefore } } }';
const TOTALS = `query($id: ID!, $buckets: BucketsInput!) {
  project(id: $id) { workMinutes overloads(limit: 0) { totalCount } usage(buckets: $buckets) { load { total } } } }`;

type Line = [job: string, milliseconds: number, target: number];

const dayText = (days: number): string => new Date(Date.UTC(2027, 0, 4 + days)).toISOString().slice(0, 10);

/** The reference plan, with one of the resources on each task. */
function largePlan(): string {
  const plan = makePlan('tree', TASKS);
  const pick = seeded(11);
  const [header, ...lines] = toCsv(plan).trim().split('\n');
  return [
    `${header},Resource Names`,
    ...lines.map((line, task) => `${line},${plan.length[task] ? `Crew ${1 + pick(RESOURCES)}` : ''}`),
  ].join('\n');
}

/** 120 tasks that each take a share of four crews, so tightly that the search never stops early. */
function smallPlan(): string {
  const pick = seeded(13);
  const lines = Array.from({ length: 120 }, (_, task) => {
    const links = task < 10 ? [] : [...new Set([1 + pick(task), 1 + pick(task)])];
    const crews = [1, 2, 3, 4].map((crew) => `Crew ${crew}[${4 * (1 + pick(10))}%]`);
    return `${task + 1},Job ${task + 1},1,${1 + pick(10)}d,${task === 0 ? dayText(0) : ''},"${links}","${crews}"`;
  });
  return ['ID,Name,Outline Level,Duration,Start,Predecessors,Resource Names', ...lines].join('\n');
}

async function measureHistogram(server: Longpole, projectId: string): Promise<Line[]> {
  const api = new ProjectApi(server, projectId);
  const tries = Array.from({ length: TRIES }, (_, at) => at);
  const screen = (at: number, resourceIds: string[] | null): Promise<unknown> =>
    server.graphql(HISTOGRAM, {
      projectId,
      resourceIds,
      buckets: { from: dayText(3 * at), to: dayText(3 * at + 120), unit: 'DAY' },
    });
  const afterEdits = async (idsOf: (at: number) => string[] | null): Promise<number> => {
    const times: number[] = [];
    for (const at of tries) {
      await api.edit({ updateTask: { id: '4', changes: { duration: `${at + 1}d` } } });
      times.push(await timed(() => screen(at, idsOf(at))));
    }
    return median(times);
  };
  return [
    ['Histogram of 120 days, one resource, after an edit', await afterEdits((at) => [String(at + 1)]), 100],
    ['The same, all 1,000 resources together, after an edit', await afterEdits(() => null), 100],
    [
      'The same, all together, while scrolling',
      median(await timedEach(tries, (at) => screen(at, null))),
      100,
    ],
  ];
}

/** Throws unless the levelled plan has no overload and all of its work. */
async function measureLevelling(server: Longpole, id: string, job: string, target: number): Promise<Line> {
  let found = { delays: '', overloadCountBefore: 0 };
  const time = await timed(async () => {
    found = (await server.graphql<{ project: { levelling: typeof found } }>(LEVEL, { id })).project.levelling;
    await new ProjectApi(server, id).edit({ applyLevelling: { delays: found.delays } });
  });
  type Totals = {
    workMinutes: number;
    overloads: { totalCount: number };
    usage: { load: { total: number } };
  };
  const buckets = { from: '2027-01-01', to: '2127-01-01', unit: 'YEAR' };
  const { workMinutes, overloads, usage } = (
    await server.graphql<{ project: Totals }>(TOTALS, { id, buckets })
  ).project;
  if (overloads.totalCount > 0 || Math.abs(usage.load.total - workMinutes) > 1)
    throw new Error(`${job}: overloads remain, or work was lost.`);
  return [`${job} (${found.overloadCountBefore.toLocaleString('en')} overloads)`, time, target];
}

export function benchResources(): Promise<void> {
  return withServer(async (server) => {
    await server.start();
    const large = await server.import('large.csv', largePlan());
    const lines = [
      ...(await measureHistogram(server, large)),
      await measureLevelling(server, large, 'Level and apply, 100,000 tasks', 30_000),
      await measureLevelling(
        server,
        await server.import('small.csv', smallPlan()),
        'Level and apply, 120 tasks',
        5000,
      ),
    ];
    printTable(
      'Resources',
      ['Job', 'Time', 'Target'],
      lines.map(([job, ...times]) => [job, ...times.map(duration)]),
    );
  });
}
