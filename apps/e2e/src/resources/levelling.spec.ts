import { writeFileSync } from 'node:fs';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { HEADER } from '../api/plans';
import { expect, test } from '../harness/fixtures';
import { runLongpole } from '../harness/longpole';
import { createYard } from './yard';

const FOLLOW = `subscription ($id: ID!, $options: LevellingOptions) {
  levelling(projectId: $id, options: $options) { percentDone levelling { overloadCount } } }`;
const ASK = `query ($id: ID!, $options: LevellingOptions) {
  project(id: $id) { levelling(options: $options) { revision delayedCount overloadCount } } }`;

test('levelling reports progress, and ends when its caller unsubscribes or hangs up', async ({
  longpole,
}) => {
  const jobs = Array.from(
    { length: 1000 },
    (_, at) => `${at + 1},Job,1,${1 + (at % 7)}d,2027-01-04,,Crew[${30 + (at % 5) * 10}%]`,
  );
  const id = await longpole.import('jobs.csv', [`${HEADER},Resource Names`, ...jobs].join('\n'));
  const client = createClient({
    url: `${longpole.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
  });
  const heard: number[] = [];
  for await (const { data } of client.iterate<{ levelling: { percentDone: number } }>({
    query: FOLLOW,
    variables: { id, options: { budget: 1_000_000 } },
  })) {
    if (heard.push(data.levelling.percentDone) === 2) break;
  }
  await client.dispose();
  expect(heard).toEqual([0, 10]);

  // Left running, these would hold the project's turn for longer than a test may take.
  const body = JSON.stringify({ query: ASK, variables: { id, options: { budget: 1_000_000 } } });
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
    signal: AbortSignal.timeout(1000),
  };
  await Promise.allSettled(Array.from({ length: 50 }, () => longpole.fetch('/graphql', request)));
  expect(await longpole.graphql(ASK, { id, options: { budget: 0 } })).toMatchObject({
    project: { levelling: { overloadCount: 0 } },
  });
  expect(longpole.log).not.toContain('AbortError');
});

test('a proposal names its revision, and bad options are refused', async ({ longpole }) => {
  const id = await createYard(longpole);
  expect(await longpole.graphql(ASK, { id })).toEqual({
    project: { levelling: { revision: 1, delayedCount: 1, overloadCount: 0 } },
  });
  const { errors } = await longpole.request(ASK, { id, options: { from: '2047-02-01', to: '2047-01-01' } });
  expect(errors).toMatchObject([
    { message: 'A range must end after it begins.', extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test('the command line levels a file, and names what cannot be levelled', () => {
  const file = test.info().outputPath('lifts.csv');
  const rows = [
    '1,Lift,1,2d,2027-01-04,,Crane',
    '2,Unload,1,1d,2027-01-04,,Crane',
    '3,Haul,1,1d,2027-01-04,,Van[300%]',
  ];
  writeFileSync(file, [`${HEADER},Resource Names`, ...rows].join('\n'));
  const { stdout, stderr } = runLongpole(['schedule', file, '--level', '--costs', '--json']);
  expect(JSON.parse(stdout).tasks).toMatchObject([
    { start: '2027-01-04T08:00', workMinutes: 960 },
    { start: '2027-01-06T08:00' },
    { start: '2027-01-04T08:00' },
  ]);
  expect(stderr).toMatch(/unresolved: "Haul".* needs 3 of "Van"/);
  expect(runLongpole(['schedule', file, '--level-resource', 'Barge'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no resource "Barge".'),
  });
});
