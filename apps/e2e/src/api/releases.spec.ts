import { readdirSync, readFileSync } from 'node:fs';
import { buildClientSchema, buildSchema, findBreakingChanges, getIntrospectionQuery } from 'graphql';
import { expect, test } from '../harness/fixtures';
import { PASSWORD } from '../harness/team';

// Each folder was written by keep-release.ts when that version was released, and is never written again.
const RELEASES = 'apps/e2e/releases';

for (const version of readdirSync(RELEASES)) {
  const read = (name) => readFileSync(`${RELEASES}/${version}/${name}`, 'utf8');

  test(`the schema breaks nothing in that of ${version}`, async ({ longpole }) => {
    const schema = buildClientSchema(await longpole.graphql(getIntrospectionQuery()));
    expect(findBreakingChanges(buildSchema(read('schema.graphql')), schema)).toEqual([]);
  });

  test(`a database written by ${version} opens whole, and its edits can still be undone`, async ({
    ownServer,
  }) => {
    expect(ownServer.run(['restore', `${RELEASES}/${version}/database.backup`])).toMatchObject({
      status: 0,
      stderr: '',
    });
    const ada = await (await ownServer.start(['--auth'])).signIn('ada', PASSWORD);
    for (const { query, data } of JSON.parse(read('answers.json')))
      expect(await ada.graphql(query)).toEqual(data);
  });
}
