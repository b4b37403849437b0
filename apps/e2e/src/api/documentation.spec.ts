import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '../harness/fixtures';
import { socketOf } from '../harness/socket';

test('the examples in docs/api.md give the answers that it shows', async ({ ownServer }) => {
  await ownServer.start();
  const socket = socketOf(ownServer);
  const blocks = [...readFileSync('docs/api.md', 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
    ([, kind, text]) => ({
      kind,
      text,
    }),
  );
  expect(blocks.length).toBeGreaterThan(10);
  for (const [at, { kind, text }] of blocks.entries()) {
    if (kind === 'sh')
      execSync(`set -e\n${text.replaceAll('localhost:4000', ownServer.url)}`, {
        cwd: ownServer.dataFolder,
        stdio: 'pipe',
      });
    if (kind !== 'graphql') continue;
    const reply = text.startsWith('subscription')
      ? (await socket.iterate({ query: text }).next()).value
      : await ownServer.request(text);
    expect(reply, text).toEqual({ data: JSON.parse(blocks[at + 1].text) });
  }
  await socket.dispose();
  expect(
    (await ownServer.graphql('{ projects { name } }')).projects.filter(({ name }) => name === 'Shed'),
  ).toHaveLength(2);
});
