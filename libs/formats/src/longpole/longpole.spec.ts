import { readFileSync } from 'node:fs';
import { imported, refusal } from '../testing/imported';

/** Never edit it: every later release must open it as it is. */
const VERSION_1 = JSON.stringify(JSON.parse(readFileSync(`${__dirname}/version-1.json`, 'utf8')));

it('opens a file of version 1', async () => {
  const { outline, dates, fields, plan, report } = await imported('shed.json', VERSION_1);
  expect([outline, fields('A'), plan.tasks.nextId, report]).toEqual([
    ['Shell', '  Dig', 'Roof'],
    { Zone: 'North' },
    6,
    '',
  ]);
  expect([dates('A'), dates('B')]).toEqual([
    '2027-01-04T08:00 2027-01-06T12:00',
    '2027-01-11T08:00 2027-01-11T12:00',
  ]);
});

it('reports a fact that only a later release knows', async () => {
  expect((await imported('shed.json', VERSION_1.replace('"key":"B"', '"mood":"good"'))).report).toMatch(
    /does not know "tasks.mood"/,
  );
});

it.each([
  ['"version":1', '"version":2', /version 2.*Upgrade/],
  ['"duration":240', '"duration":"4h"', /tasks.rows\[0\]: duration cannot be "4h"/],
  ['"id":4', '"id":2', /tasks.rows\[2\]: .*id 2, as has rows\[1\]/],
  ['"successorId":1', '"successorId":3', /task 3, which does not exist/],
  ['"exceptions":[', '"exceptions":[null,', /wrong shape/],
  ['}]}}]}', '', /cut short/],
])('refuses %s as %s', async (from, to, message) => {
  expect(await refusal('shed.json', VERSION_1.replace(from, to))).toMatch(message);
});

it('does not ask for an upgrade when the version is only misspelt', async () => {
  const text = JSON.stringify({ format: 'longpole', version: '1', projects: [{}] });
  await expect(imported('plan.json', text)).rejects.toThrow('must be a number');
});
