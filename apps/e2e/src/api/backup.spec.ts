import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../harness/fixtures';
import { Longpole } from '../harness/longpole';
import { PASSWORD, startWithAccounts } from '../harness/team';

const EVERYTHING = `{ projects { id name revision members { role user { name } } history { actor summary }
  rows(limit: 1000) { rows { task { id name notes start finish predecessorText resourceText } } } } }`;

test('a backup of a running server restores whole, with its accounts and its undo', async ({ ownServer }) => {
  const ada = await startWithAccounts(ownServer, ['--demo', '20000']);
  const id = await ada.createSample();
  const notes = 'a line that ends a table:\n\\.\n\ttab 🏗';
  await ada.graphql(
    `mutation($notes: String) { updateTask(projectId: ${id}, id: 3, changes: { notes: $notes }) { __typename } }`,
    { notes },
  );
  await ada.graphql(`mutation { deleteProject(id: ${await ada.createSample()}) }`);
  const file = join(ownServer.dataFolder, 'monday.backup');
  expect(ownServer.run(['backup', file])).toMatchObject({ status: 0, stderr: '' });
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(ownServer.run(['restore', file])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^That database is already in use.*\n$/),
  });

  const copy = new Longpole();
  try {
    const spoilt = join(ownServer.dataFolder, 'spoilt.backup');
    const bytes = readFileSync(file);
    for (const [content, sentence] of [
      ['ID,Name\n', /^That is not a Longpole backup.\n$/],
      [bytes.subarray(0, bytes.length - 5), /^The backup is damaged .* nothing was restored.\n$/],
    ]) {
      writeFileSync(spoilt, content);
      expect(copy.run(['restore', spoilt])).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(sentence),
      });
    }
    expect(copy.run(['restore', file])).toMatchObject({ status: 0, stderr: '' });
    const again = await (await copy.start(['--auth'])).signIn('ada', PASSWORD);
    expect(await again.graphql(EVERYTHING)).toEqual(await ada.graphql(EVERYTHING));
    expect((await again.graphql(`mutation { undo(projectId: ${id}) { __typename } }`)).undo.__typename).toBe(
      'EditApplied',
    );
    expect(Number(await again.createSample())).toBe(Number(id) + 2);
  } finally {
    await copy.dispose();
  }
});
