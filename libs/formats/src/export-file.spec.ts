import { formatInstant } from '@longpole/calendar';
import { Plan, TABLE_NAMES } from '@longpole/plan';
import { samplePlan } from './examples/sample-plan';
import { amendTask, type ScheduledPlan } from './reading/format';
import { readTree } from './reading/xml';
import { at, exported, imported } from './testing/imported';
import { exportChoicesOf } from './writing/choices';
import { scheduledCopy } from './writing/excerpt';

const WIDGETS = ['dhtmlx.json', 'bryntum.json', 'svar.json', 'syncfusion.json'];
const DATA_FORMATS = ['xml', 'xer', 'xlsx', 'csv', 'tsv', 'json', ...WIDGETS];
const NAMES = ['=SUM(A1)', '<b>&amp;"x"</b>', "'-1; 基礎 _x0041_"];
const PLAN = [
  'ID,Name,Outline Level,Duration,Start,Predecessors,Notes,Zone,Area',
  `1,${NAMES[0]},1,,,,,,`,
  `2,"${NAMES[1].replaceAll('"', '""')}",2,5d,2027-01-04,,"+one\n<two>",@north,1.5`,
  `3,'${NAMES[2]},2,0d,,2,,,`,
  '4,Cure,1,4h,,3FS+1d,,,',
].join('\n');

const sample = scheduledCopy(samplePlan());
const again = async (projects: ScheduledPlan[], extension: string, choices = {}) =>
  imported('again', await exported(projects, extension, choices));

function leafDates({ plan, schedule }: ScheduledPlan, length = 16) {
  const leaves = [...plan.outline.layout.order].filter((task) => !plan.outline.isSummary(task));
  const text = (date: number | null) => formatInstant(date ?? 0).slice(0, length);
  return leaves
    .map(
      (task) => `${plan.tasks.name.get(task)} ${text(schedule.start(task))} ${text(schedule.finish(task))}`,
    )
    .sort();
}

describe.each(DATA_FORMATS)('a plan written as %s and read back', (extension) => {
  it('keeps its text as text, its links and fields, and a milestone at 17:00 on its day', async () => {
    const { outline, dates, task, links, fields } = await again(
      (await imported('plan.csv', PLAN)).projects,
      extension,
    );
    expect(outline.map((name) => name.trim()).sort()).toEqual([...NAMES, 'Cure'].sort());
    expect([dates(3), dates(4)]).toEqual([
      '2027-01-08T17:00 2027-01-08T17:00',
      '2027-01-12T08:00 2027-01-12T12:00',
    ]);
    expect([task(2).notes, fields(2)]).toEqual(['+one\n<two>', { Zone: '@north', Area: 1.5 }]);
    expect(links).toMatchObject([{ lag: 0 }, { lag: 480 }]);
  });

  it("keeps the sample's days", async () => {
    expect(leafDates(await again([sample], extension), 10)).toEqual(leafDates(sample, 10));
  });

  it('holds only the tasks of a view, on their dates', async () => {
    const { outline, dates } = await again((await imported('plan.csv', PLAN)).projects, extension, {
      view: { search: 'cure' },
    });
    expect([outline, dates(4)]).toEqual([['Cure'], '2027-01-12T08:00 2027-01-12T12:00']);
  });
});

it('guards what a spreadsheet would run', async () => {
  const text = String(await exported((await imported('plan.csv', PLAN)).projects, 'csv'));
  expect(text).toMatch(/^\ufeffID,Name,Outline Level,Duration,Start,Predecessors,/);
  for (const cell of [",'=SUM(A1),", `"'+one`, ",'@north,"]) expect(text).toContain(cell);
});

describe('Project XML', () => {
  it('keeps a calendar with exceptions and a shift that ends at midnight', async () => {
    const { plan } = await imported('plan.csv', PLAN);
    const late = [{ from: 960, to: 1440 }];
    const recurrence = { frequency: 'MONTHLY' as const, interval: 2, weekdays: [4], ordinal: -1 };
    plan.calendars.update(1, {
      week: [late, late, late, late, late, [], []],
      workWeeks: [
        {
          name: 'Summer',
          from: at('2027-07-01'),
          to: at('2027-07-31'),
          week: [[], null, null, null, null, null, null],
        },
      ],
      exceptions: [
        { name: 'Closed', from: at('2027-01-06'), to: at('2027-01-07'), shifts: [], recurrence: null },
        {
          name: 'Audit',
          from: at('2027-01-01'),
          to: at('2027-12-31'),
          shifts: [{ from: 480, to: 720 }],
          recurrence,
        },
      ],
    });
    const project = scheduledCopy(plan);
    const xml = await exported([project], 'xml');
    expect(String(xml)).toContain('<FromTime>16:00:00</FromTime><ToTime>00:00:00</ToTime>');
    expect((await imported('again', xml)).plan.calendars.row(1)).toEqual(plan.calendars.row(1));
    const [before, after] = [project, await again([project], 'xer')].map(({ schedule }) =>
      schedule.workingTime(1).periods(at('2027-01-01'), at('2028-01-01')),
    );
    expect(after).toEqual(before);
  });

  it('keeps splits, baselines and assignments', async () => {
    const project = await imported('plan.csv', PLAN);
    const segments = [
      { gap: 0, duration: 960, label: null },
      { gap: 480, duration: 1440, label: null },
    ];
    amendTask(project.plan, 2, { segments });
    project.schedule.refresh();
    expect((await again([project], 'xml')).task(2).segments).toEqual(segments);
    const { plan } = await again([sample], 'xml');
    expect([plan.baselineTasks.count, plan.assignments.count]).toEqual([
      sample.plan.baselineTasks.count,
      sample.plan.assignments.count,
    ]);
    expect(plan.baselineTasks.count * plan.assignments.count).toBeGreaterThan(0);
  });
});

it('keeps several projects in one XER', async () => {
  const { projects } = await again([sample, await imported('Shed.csv', PLAN)], 'xer');
  expect(projects.map(({ plan }) => plan.settings.name)).toEqual([sample.plan.settings.name, 'Shed']);
});

it("loses no fact in Longpole's JSON", async () => {
  const factsOf = (plan: Plan) => [
    plan.settings,
    ...TABLE_NAMES.map((name) => [
      plan[name].nextId,
      ...Array.from(plan[name].ids(), (id) => [id, plan[name].row(id)]),
    ]),
  ];
  const project = scheduledCopy(samplePlan());
  amendTask(project.plan, project.plan.outline.layout.order[0], { position: 'z00000000000000000000000000' });
  expect(factsOf((await again([project], 'json')).plan)).toEqual(factsOf(project.plan));
});

it("lists one resource's work as iCalendar events", async () => {
  const { projects } = await imported(
    'plan.csv',
    'Name,Start,Duration,Resources\n"Dig, then; fill",2027-01-04,2d,Ana\nRest,2027-01-04,1d,Ben',
  );
  const text = String(await exported(projects, 'ics', { resource: 'ana' }));
  expect(text.match(/^(DTSTART|DTEND|SUMMARY).*/gm)).toEqual([
    'DTSTART:20270104T080000',
    'SUMMARY:Dig\\, then\\; fill',
    'DTEND:20270105T170000',
  ]);
  await expect(exported(projects, 'ics', { resource: 'Cy' })).rejects.toThrow(/No resource .* "Ana", "Ben"/);
});

describe('the chart', () => {
  it('is well-formed SVG that holds names as text', async () => {
    const svg = readTree([
      String(await exported((await imported('plan.csv', PLAN)).projects, 'svg', { header: '<{project}>' })),
    ]);
    const texts = (node: typeof svg): string[] =>
      node.name === 'text' ? [node.text] : node.children.flatMap(texts);
    expect(texts(svg)).toEqual(expect.arrayContaining([...NAMES, '<plan>', 'Milestone', '8 Jan 2027']));
  });

  it('repeats its headers on each page', async () => {
    const choices = exportChoicesOf({ paper: 'A4', pagesAcross: '2', footer: '{page}/{pages}' });
    const html = String(await exported([sample], 'html', choices));
    const pages = 2 * Math.ceil(sample.plan.tasks.count / 30);
    expect([
      html.match(/>Duration</g)?.length,
      html.includes(`>${pages}/${pages}<`),
      html.includes('<script'),
    ]).toEqual([pages, true, false]);
  });

  it('is refused, with the way out, where it cannot be drawn', async () => {
    const { projects } = await imported('plan.csv', `Name\n${'A\n'.repeat(1001)}`);
    await expect(exported(projects, 'png')).rejects.toThrow(/1,001 rows.*Filter the view/);
    await expect(exported(projects, 'html', { columns: ['nothing'] })).rejects.toThrow(/no field "nothing"/);
    expect(() => exportChoicesOf({ view: '{"sort":"name"}' })).toThrow(/sort is not as ViewInput/);
  });
});
