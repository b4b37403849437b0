import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from '../harness/fixtures';
import { runLongpole } from '../harness/longpole';
import { BAD_FILES, SHED } from './plans';

const PROJECTS =
  '{ projects { id name revision taskCount start finish rows(limit: 10) { rows { task { name start finish } } } } }';
const RENAME = 'mutation($id: ID!) { updateTask(projectId: $id, id: "2", changes: { name: "Dig deeper" }) { __typename } }';

test('a first start has the sample, and all survives a restart in another zone, and a kill', async ({ ownServer }) => {
  await ownServer.start([], { TZ: 'Pacific/Auckland' });
  expect((await fetch(`${ownServer.url}/health`)).status).toBe(200);
  expect((await ownServer.graphql(PROJECTS)).projects).toEqual([expect.objectContaining({ revision: 0 })]);
  await ownServer.graphql(RENAME, { id: await ownServer.import('shed.csv', SHED) });
  const before = await ownServer.graphql(PROJECTS);
  expect(before.projects[0]).toMatchObject({ revision: 1, start: '2027-01-04T08:00', finish: '2027-01-13T17:00' });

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
  expect((await ownServer.graphql('{ projects { taskCount } }')).projects).toEqual([{ taskCount: 500 }, { taskCount: 6 }]);
});

test('a taken port, a folder in use and a public address each get one sentence', ({ longpole }) => {
  const refusals = [
    [['--port', new URL(longpole.url).port], /^Cannot listen on port \d+: something else is using it\..*\n$/],
    [['--port', '0', '--data', longpole.dataFolder], /^Another Longpole is using .*\n$/],
    [['--host', '0.0.0.0'], /^Longpole has no accounts.*\n$/],
  ];
  for (const [args, sentence] of refusals) {
    expect(runLongpole(['serve', ...args])).toMatchObject({ status: 1, stderr: expect.stringMatching(sentence) });
  }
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
