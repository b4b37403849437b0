import { at, imported, refusal } from '../testing/imported';

const read = (data: unknown) => imported('data', typeof data === 'string' ? data : JSON.stringify(data));
const FRIDAY_TO_SUNDAY = '2027-01-08T08:00 2027-01-10T17:00';
const FRIDAY_TO_MONDAY = '2027-01-08T08:00 2027-01-11T17:00';

// In each, B lies under A and is half done, and C starts with it.
it.each([
  [
    'DHTMLX Gantt',
    FRIDAY_TO_SUNDAY,
    {
      data: [
        { id: 1, text: 'A', parent: 0, open: false },
        { id: 2, text: 'B', start_date: '08-01-2027', duration: 3, progress: 0.5, parent: 1 },
        { id: 3, text: 'C', start_date: '08-01-2027', end_date: '09-01-2027' },
      ],
      links: [{ source: 2, target: 3, type: '1' }],
    },
  ],
  [
    'DHTMLX Gantt',
    FRIDAY_TO_SUNDAY,
    `<data><task id="1"><text>A</text></task>
      <task id="2"><text>B</text><start_date>2027-01-08 00:00:00</start_date><duration>3</duration><progress>0.5</progress><parent>1</parent></task>
      <task id="3"><text>C</text></task><coll_options for="links"><item source="2" target="3" type="1"/></coll_options></data>`,
  ],
  [
    'SVAR Gantt',
    FRIDAY_TO_SUNDAY,
    {
      tasks: [
        {
          id: 1,
          text: 'A',
          data: [{ id: 2, text: 'B', start: '2027-01-08', end: '2027-01-11', progress: 50 }],
        },
        { id: 3, text: 'C' },
      ],
      links: [{ source: 2, target: 3, type: 's2s' }],
    },
  ],
  [
    'Bryntum Gantt',
    FRIDAY_TO_MONDAY,
    {
      project: { calendar: 'c' },
      calendars: {
        rows: [
          {
            id: 'c',
            intervals: [
              { recurrentStartDate: 'on Sat at 0:00', recurrentEndDate: 'on Mon at 0:00', isWorking: false },
            ],
          },
        ],
      },
      tasks: {
        rows: [
          {
            id: 1,
            name: 'A',
            children: [{ id: 2, name: 'B', startDate: '2027-01-08', duration: 2, percentDone: 50 }],
          },
          { id: 3, name: 'C' },
        ],
      },
      dependencies: { rows: [{ fromTask: 2, toTask: 3, type: 0 }] },
    },
  ],
  [
    'Syncfusion Gantt',
    FRIDAY_TO_MONDAY,
    [
      { TaskID: 1, TaskName: 'A', ParentID: null, isExpand: false },
      { TaskID: 2, TaskName: 'B', ParentID: 1, StartDate: '01/08/2027', EndDate: '01/11/2027', Progress: 50 },
      { TaskID: 3, TaskName: 'C', Duration: 1, Predecessor: '2SS' },
    ],
  ],
  [
    'TreeGrid Gantt',
    FRIDAY_TO_MONDAY,
    `<Grid><Cols><C Name="G" Type="Gantt" GanttLastUnit="d" GanttStart="X" GanttEnd="Y"/></Cols><Body><B><I id="1" T="A" Expanded="0">
      <I id="2" T="B" X="1/8/2027" Y="1/11/2027" C="50" D="3ss"/></I><I id="3" T="C"/></B></Body></Grid>`,
  ],
  [
    'GanttProject',
    FRIDAY_TO_MONDAY,
    `<project><tasks><task id="1" name="A" expand="false"><task id="2" name="B" start="2027-01-08" duration="2" complete="50">
      <depend id="3" type="1" difference="0"/></task></task><task id="3" name="C"/></tasks></project>`,
  ],
])('reads %s by its own conventions', async (name, expected, data) => {
  const { format, outline, dates, task, links } = await read(data);
  expect([format, outline, dates(2)]).toEqual([name, ['A', '  B', 'C'], expected]);
  expect([task(1).savedOpen, task(2).percentComplete]).toEqual(['CLOSED', 50]);
  expect(links).toMatchObject([{ predecessorId: 2, successorId: 3, type: 'SS' }]);
});

it.each([
  ['has no last unit', '<Cols><C Name="G" Type="Gantt"/></Cols>', '2027-01-06T17:00'],
  [
    'has one for a zoom',
    '<Cols><C Name="G" Type="Gantt"/></Cols><Zoom><Z GanttLastUnit="d"/></Zoom>',
    '2027-01-07T17:00',
  ],
  ['is missing', '', '2027-01-07T17:00'],
])("reads TreeGrid's end date when the layout %s", async (_, layout, finish) => {
  const { dates } = await read(
    `<Grid>${layout}<Body><B><I id="1" T="A" S="1/4/2027" E="1/7/2027"/></B></Body></Grid>`,
  );
  expect(dates(1)).toBe(`2027-01-04T08:00 ${finish}`);
});

it("reads the names in the XML that DHTMLX's widget saves", async () => {
  const { outline, fields } = await read(`<data>
    <task id='1' parent='' start_date='14-01-2027' duration='2' open='true'><![CDATA[Façade]]></task>
    <task id='2' parent='1' start_date='14-01-2027' duration='2'>
      <![CDATA[Scaffold & net]]>
    </task></data>`);
  expect([outline, fields(2)]).toEqual([['Façade', '  Scaffold & net'], {}]);
});

it('reads an Ext JS tree with bare keys, without its root', async () => {
  const { outline, task, fields } = await read(
    "{text:'.',children:[{task:'A',expanded:true,children:[{task:'B',duration:1.5,zone:'N',leaf:true},]}]}",
  );
  expect([outline, task(1).savedOpen, task(2).duration, fields(2)]).toEqual([
    ['A', '  B'],
    'OPEN',
    90,
    { zone: 'N' },
  ]);
});

it('reads segments inline, or from a table of their own', async () => {
  const task = { TaskID: 1, TaskName: 'A', StartDate: '2027-01-04' };
  const segments = [
    { StartDate: '2027-01-04', Duration: 2 },
    { StartDate: '2027-01-08', Duration: 1 },
  ];
  for (const data of [
    [{ ...task, Segments: segments }],
    { dataSource: [task], segmentData: segments.map((each) => ({ ...each, segmentId: 1 })) },
  ]) {
    expect((await read(data)).task(1).segments).toMatchObject([
      { gap: 0, duration: 960 },
      { gap: 960, duration: 480 },
    ]);
  }
});

it("takes a browser's midnight in UTC for the day that was seen", async () => {
  const { dates } = await read([
    { id: 1, text: 'A', start: '2027-01-07T23:00:00.000Z', end: '2027-01-10T23:00:00.000Z' },
  ]);
  expect(dates(1)).toBe(FRIDAY_TO_SUNDAY);
});

it("keeps a scheduler's hours, and renumbers bookings that share an id", async () => {
  const event = {
    id: 1,
    resourceId: 'r',
    name: 'Watch',
    startDate: '2027-01-08T22:00',
    duration: 4,
    durationUnit: 'h',
  };
  const { plan, dates, report } = await read({
    resources: { rows: [{ id: 'r', name: 'Ana' }] },
    events: { rows: [event, event] },
  });
  expect([dates(2), plan.assignments.count, plan.settings.opensOn, plan.settings.start]).toEqual([
    '2027-01-08T22:00 2027-01-09T02:00',
    2,
    'BOARD',
    at('2027-01-08T22:00'),
  ]);
  expect(report).toMatch(/renumbered/);
});

describe('what a widget allows', () => {
  const task = (id: number, parent = 0) => ({
    id,
    text: `T${id}`,
    start_date: '2027-01-04',
    duration: 1,
    parent,
  });
  const link = (source: number, target: number) => ({ source, target, type: 0 });

  it('is dropped and reported where it cannot be scheduled', async () => {
    const { links, report, dates } = await read({
      data: [task(1), task(2, 1), task(3)],
      links: [link(1, 2), link(2, 3), link(3, 2), link(3, 9)],
    });
    expect([links.length, dates(3)]).toEqual([1, '2027-01-04T08:00 2027-01-04T17:00']);
    for (const cause of [/own summary/, /close a loop/, /not in the file/]) expect(report).toMatch(cause);
  });

  it.each([
    [
      { data: [task(1), task(1), task(2)], links: [link(1, 2)] },
      /data\[1\]: .* has the id 1, as has .* at data\[0\]/,
    ],
    [{ data: [task(1, 5)] }, /data\[0\]: .* has the parent 5/],
    [{ data: [task(1), task(2)], links: [{ source: 1, target: 2, type: 7 }] }, /links\[0\]: type is "7"/],
    [[link(1, 2)], /only links/],
  ])('is refused where it is unclear: %#', async (data, message) => {
    expect(await refusal('data.json', JSON.stringify(data))).toMatch(message);
  });
});
