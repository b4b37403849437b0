// Keeps what this version promises, for releases.spec.ts to hold every later one to: its schema, a database
// that it wrote, and what it answers about that database. Run `npx nx run e2e:keep-release` once, when the
// version is released.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  type GraphQLObjectType,
  type IntrospectionQuery,
  isLeafType,
  isRequiredArgument,
  printSchema,
} from 'graphql';
import { EVERY_KIND_OF_FACT } from './src/api/every-fact';
import { Longpole } from './src/harness/longpole';
import { addUser, setMember, startWithAccounts } from './src/harness/team';
import { applyEdits } from './src/operations/trial';

/** What is not stored, and may be worded or extended differently later. */
const UNSTORED = new Set(['fields', 'explanation', 'conflicts', 'updatedAt', 'links', 'levelling']);

/**
 * Every field that needs no argument. A task is written out only on its row, and any other item only once on
 * a path.
 */
function allOf(type: GraphQLObjectType, path: string[] = []): string {
  if (
    'id' in type.getFields() &&
    (path.includes(type.name) || (type.name === 'Task' && path.at(-1) !== 'Row'))
  )
    return 'id';
  const fields = Object.values(type.getFields()).filter(
    ({ name, args }) => !UNSTORED.has(name) && !args.some(isRequiredArgument),
  );
  const written = fields.map(({ name, type: wrapped }) => {
    const inner = getNamedType(wrapped) as GraphQLObjectType;
    if (isLeafType(inner)) return name;
    return `${name} { ${path.includes('Task') && 'id' in inner.getFields() && path.length > 4 ? 'id' : allOf(inner, [...path, type.name])} }`;
  });
  return written.join(' ');
}

const folder = `apps/e2e/releases/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
const server = new Longpole();
try {
  const ada = await startWithAccounts(server);
  await addUser(ada, 'ben');
  await ada.graphql(
    'mutation { createProject(name: "Shed", start: "2027-01-04T08:00") { id } createToken(name: "Reports") { secret } }',
  );
  await ada.graphql('mutation { saveView(projectId: 2, name: "Weekly", definition: "{}") { id } }');
  await setMember(ada, '2', 'ben', 'EDITOR');
  for (const edits of [EVERY_KIND_OF_FACT, [{ deleteTask: 1 }]]) {
    const { message } = await applyEdits(ada, '2', edits);
    if (message) throw new Error(message);
  }
  await ada.graphql('mutation { undo(projectId: 2) { __typename } }');

  const schema = buildClientSchema(await ada.graphql<IntrospectionQuery>(getIntrospectionQuery()));
  const names = '{ project(id: 2) { revision rows { rows { task { id name start finish } } } } }';
  const step = (verb: string): string => `mutation { ${verb}(projectId: 2) { __typename } }`;
  const queries = [
    `{ project(id: 2) { ${allOf(schema.getType('Project') as GraphQLObjectType)} } }`,
    '{ project(id: 2) { rows { rows { task { values(fields: ["Risk", "Fee", "Late"]) { text items } } } } } }',
    '{ users { name isAdministrator } tokens { name createdAt } project(id: 1) { name taskCount start finish percentComplete } }',
    ...[step('redo'), names, step('undo'), names, step('undo'), names],
  ];

  mkdirSync(folder, { recursive: true });
  if (server.run(['backup', `${folder}/database.backup`]).status !== 0) throw new Error('The backup failed.');
  const answers: string[] = [];
  for (const query of queries) answers.push(JSON.stringify({ query, data: await ada.graphql(query) }));
  writeFileSync(`${folder}/answers.json`, `[\n${answers.join(',\n')}\n]\n`);
  writeFileSync(
    `${folder}/schema.graphql`,
    `${printSchema(schema)
      .replace(/^ *"""[^]*?"""\n/gm, '')
      .replace(/\n\n(?= )/g, '\n')}\n`,
  );
} finally {
  await server.dispose();
}
