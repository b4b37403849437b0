import { getIntrospectionQuery } from 'graphql';
import { expect, test } from '../harness/fixtures';

const times = (count, part) => Array.from({ length: count }, (_, at) => part(at)).join(' ');
const nested = (depth, field, leaf) => `${`${field} { `.repeat(depth)}${leaf}${' }'.repeat(depth)}`;

test('each limit on a query is refused by name', async ({ longpole }) => {
  const inProject = (id) => (fields) => `{ project(id: ${id}) { ${fields} } }`;
  const project = inProject(await longpole.createSample());
  const doubling = times(40, (at) => `fragment F${at} on Task { ...F${at + 1} ...F${at + 1} }`);
  const siblings = (inner) => `siblings(limit: 1000) { tasks { ${inner} } }`;
  const excesses = [
    [project(`task(id: 5) { ${nested(30, 'parent', 'name')} }`), /depth of at most 25, not 33/],
    [`{ ${nested(30_000, 'a', 'b')} }`, /depth of at most 25/],
    [project(times(201, (at) => `a${at}: name`)), /at most 200 aliases/],
    [project('name '.repeat(20_000)), /at most 2,000 fields/],
    [`${project('task(id: 5) { ...F0 }')} ${doubling} fragment F40 on Task { name }`, /at most 2,000 fields/],
    [project('name '.repeat(200_001)), /at most 200,000 tokens/],
    [
      project(
        `rows(limit: 1000) { rows { task { ${Array(8)
          .fill(siblings)
          .reduce((inner, wrap) => wrap(inner), 'name')} } } }`,
      ),
      /cost at most 1,000,000/,
    ],
    [project('rows(limit: 1001) { totalCount }'), /at most 1,000/],
    [`{ projects { id } } #${'x'.repeat(17 * 2 ** 20)}`, /limit of 16 MiB/],
  ];
  for (const [query, limit] of excesses) {
    const { errors } = await longpole.request(query);
    expect(errors[0]).toMatchObject({
      message: expect.stringMatching(limit),
      extensions: { code: 'LIMIT_EXCEEDED' },
    });
  }
});

test('real use is within them', async ({ longpole }) => {
  const id = await longpole.createSample();
  const outline = ['name', 1, 2, 3, 4].reduce((inner) => `name children { tasks { ${inner} } }`);
  expect(
    (await longpole.request(`{ project(id: ${id}) { rows(limit: 1000) { rows { task { ${outline} } } } } }`))
      .errors,
  ).toBeUndefined();
  expect((await longpole.request(getIntrospectionQuery())).errors).toBeUndefined();
});

test('a batch past its limit changes nothing', async ({ longpole }) => {
  const id = await longpole.createSample();
  const query = `mutation($edits: [EditInput!]!) { applyEdits(projectId: ${id}, edits: $edits) { ... on EditError { message } } }`;
  const { applyEdits } = await longpole.graphql(query, {
    edits: Array(10_001).fill({ createTask: { task: { name: 'More' } } }),
  });
  expect(applyEdits.message).toBe('A batch may hold at most 10,000 edits.');
});

test('too many requests are told when to come back', async ({ ownServer }) => {
  await ownServer.start(['--rate-limit', '3']);
  const statuses = [];
  for (let sent = 0; sent < 3; sent++)
    statuses.push((await ownServer.post('/graphql', { query: '{ projects { id } }' })).status);
  const refused = await ownServer.post('/graphql', { query: '{ projects { id } }' });
  expect([...statuses, refused.status]).toEqual([200, 200, 200, 429]);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await refused.json()).errors[0].message).toBe(
    'The rate limit is 3 requests a minute for each user.',
  );
  expect((await ownServer.fetch('/health')).status).toBe(200);
});
