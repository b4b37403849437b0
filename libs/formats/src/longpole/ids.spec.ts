import { readFileSync } from 'node:fs';
import { TABLE_NAMES } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import { samplePlan } from '../examples/sample-plan';
import { importFile } from '../import-file';
import { exported, imported, refusal } from '../testing/imported';

const BIG_ID = readFileSync(`${__dirname}/big-id.json`, 'utf8');
const FAR = 2_000_000_000;

const highestNextId = (plan) => Math.max(...TABLE_NAMES.map((name) => plan[name].nextId));

it('gives a task with a huge id a small one, and says so', async () => {
  const { plan, outline, report } = await imported('big-id.json', BIG_ID);
  expect([outline, highestNextId(plan)]).toEqual([['A'], 2]);
  expect(report).toMatch(/given afresh.*: tasks\./);
});

it('keeps every reference when all ids are huge', async () => {
  const plan = samplePlan();
  const text = String(await exported([{ plan, schedule: new Schedule(plan) }], 'json'));
  const far = JSON.stringify(
    JSON.parse(text, (field, value) => (/^id$|Id$/.test(field) && value ? value + FAR : value)),
  );
  const { projects } = await imported('far.json', far);
  expect(String(await exported(projects, 'json'))).toBe(text);
});

it('keeps a formula on the field that it names by id', async () => {
  const file = JSON.parse(BIG_ID);
  const rows = [
    { id: FAR, name: 'Qty', type: 'NUMBER' },
    { id: FAR + 1, name: 'Twice', type: 'NUMBER', formula: `[#${FAR}] * 2` },
  ];
  file.projects[0].customFields = { rows };
  expect((await imported('far.json', JSON.stringify(file))).plan.customFields.formula.get(2)).toBe(
    '[#1] * 2',
  );
});

it('bounds the unused ids of a whole file, however many projects share them', async () => {
  const file = JSON.parse(BIG_ID.replace(/50000000/, '90000'));
  file.projects = Array(50).fill(file.projects[0]);
  const { projects } = await importFile('many.json', Buffer.from(JSON.stringify(file)));
  expect(projects.map(({ plan }) => plan.tasks.nextId)).toEqual([90_001, ...Array(49).fill(2)]);
});

it('refuses a reference that a new id would make good', async () => {
  const file = JSON.parse(BIG_ID);
  file.projects[0].markers = { rows: [{ id: 1, name: 'Lost', taskId: 1 }] };
  expect(await refusal('lost.json', JSON.stringify(file))).toMatch(
    /markers: A taskId is 1, but no row of tasks has that id/,
  );
});

it.each([
  ['a next id', 'a.json', BIG_ID.replace(/50000000/, '1').replace(/"tasks": ?\{/, `$&"nextId":${FAR},`)],
  ['a sheet', 'a.csv', `ID,Name,Predecessors\n${FAR},A,\n${FAR + 1},B,${FAR}`],
  [
    'a widget',
    'a.json',
    JSON.stringify({ data: [{ id: FAR, text: 'A', start_date: '2027-01-04', duration: 1 }], links: [] }),
  ],
  [
    'Project XML',
    'a.xml',
    `<Project xmlns="http://schemas.microsoft.com/project"><StartDate>2027-01-04T08:00:00</StartDate>
    <Calendars><Calendar><UID>${FAR}</UID><Name>C</Name></Calendar></Calendars>
    <Tasks><Task><UID>${FAR}</UID><ID>${FAR}</ID><Name>A</Name><OutlineLevel>1</OutlineLevel></Task></Tasks>
    <Resources><Resource><UID>${FAR}</UID><ID>${FAR}</ID><Name>R</Name></Resource></Resources>
    <Assignments><Assignment><UID>${FAR}</UID><TaskUID>${FAR}</TaskUID><ResourceUID>${FAR}</ResourceUID></Assignment></Assignments>
    </Project>`,
  ],
  [
    'an XER',
    'a.xer',
    [
      'ERMHDR\t19.12',
      `%T\tPROJECT\n%F\tproj_id\tproj_short_name\tplan_start_date\n%R\t${FAR}\tP\t2027-01-04 08:00`,
      `%T\tTASK\n%F\ttask_id\tproj_id\ttask_code\ttask_name\n%R\t${FAR}\t${FAR}\tA1\tA\n%E\n`,
    ].join('\n'),
  ],
])('spends no room on a huge id in %s', async (_, name, content) => {
  const { plan, outline } = await imported(name, content);
  expect(outline[0]).toBe('A');
  expect(highestNextId(plan)).toBeLessThan(5);
});
