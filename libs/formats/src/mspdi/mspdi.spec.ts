import { at, imported, refusal } from '../testing/imported';

type Fields = { [name: string]: string | number | Fields | Fields[] };

const xml = (fields: Fields): string =>
  Object.entries(fields)
    .flatMap(([name, value]) =>
      [value]
        .flat()
        .map(
          (one) =>
            `<${name}>${typeof one === 'object' ? xml(one) : one}</${name}>${name === 'Task' ? '\n' : ''}`,
        ),
    )
    .join('');

const task = (UID: number, fields: Fields = {}) => ({
  UID,
  Name: `Task ${UID}`,
  OutlineLevel: 1,
  Duration: 'PT8H0M0S',
  ...fields,
});
const after = (PredecessorUID: number, fields: Fields = {}) => ({
  PredecessorLink: { PredecessorUID, Type: 1, ...fields },
});
const days = (from: string, to = from) => ({ FromDate: `${from}T00:00:00`, ToDate: `${to}T23:59:00` });
const calendars = (...Calendar: Fields[]) => ({ Calendars: { Calendar } });

/** The first task is on line 2, and each has a line of its own. */
const project = (Task: Fields[], fields: Fields = {}) =>
  `<?xml version="1.0"?>\n<Project xmlns="http://schemas.microsoft.com/project">${xml({
    Title: 'Slipway',
    StartDate: '2027-01-04T08:00:00',
    CalendarUID: 7,
    ...calendars({ UID: 7, Name: 'Yard', IsBaseCalendar: 1 }),
    Tasks: { Task },
    ...fields,
  })}</Project>`;

const read = (tasks: Fields[], fields?: Fields) => imported('plan.xml', project(tasks, fields));

describe('Microsoft Project XML', () => {
  it.each<[Fields, boolean]>([
    [{}, true],
    [{ HonorConstraints: 0 }, false],
    [{ HonorConstraints: 0, ActualsInSync: 0 }, true],
    [{ HonorConstraints: 1, ActualsInSync: 1 }, false],
  ])('reads from %j whether constraints are honoured', async (fields, honoured) => {
    expect((await read([task(1)], fields)).plan.settings.honourConstraints).toBe(honoured);
  });

  it.each([
    ['14.0.4751', '2027-01-04T08:00 2027-01-04T17:00'],
    ['16.0.10730', '2027-01-05T08:00 2027-01-05T17:00'],
  ])('follows Project %s on links through inactive tasks', async (BuildNumber, expected) => {
    const tasks = [
      task(1),
      task(2, { Active: 0, ...after(1) }),
      task(3, { Active: 0, ...after(2) }),
      task(4, after(3)),
    ];
    expect((await read(tasks, { BuildNumber })).dates(4)).toBe(expected);
  });

  it('marks a milestone as done if its assignments are, and says so', async () => {
    const Assignment = {
      TaskUID: 1,
      ResourceUID: -65535,
      ActualStart: '2027-01-05T08:00:00',
      ActualFinish: '2027-01-05T08:00:00',
    };
    const { task: row, report } = await read([task(1, { Duration: 'PT0H0M0S' })], {
      Assignments: { Assignment },
    });
    expect([row(1).actualFinish, report]).toEqual([
      at('2027-01-05T08:00'),
      expect.stringContaining('marked as done'),
    ]);
  });

  it("reads the outline without the project's summary and blank rows", async () => {
    const { outline, plan, report } = await read([
      task(0, { OutlineLevel: 0 }),
      task(5, { Summary: 1 }),
      { UID: 9, IsNull: 1 },
      task(3, { OutlineLevel: 2, Name: 'Cut &amp; weld' }),
      task(4),
    ]);
    expect(outline).toEqual(['Task 5', '  Cut & weld', 'Task 4']);
    expect(plan.settings.name).toBe('Slipway');
    expect(report).toBe('');
  });

  it.each([
    [4800, 7, { lag: 480, lagUnit: 'DAYS', lagElapsed: false }],
    [4800, 8, { lag: 480, lagUnit: 'DAYS', lagElapsed: true }],
    [-600, 37, { lag: -60, lagUnit: 'HOURS', lagElapsed: false }],
    [50, 19, { lag: 50, lagUnit: 'PERCENT', lagElapsed: false }],
    [50, 20, { lag: 50, lagUnit: 'PERCENT', lagElapsed: true }],
  ])('reads a lag of %d in format %d', async (LinkLag, LagFormat, lag) => {
    const { links } = await read([task(1, after(2, { Type: 3, LinkLag, LagFormat })), task(2)]);
    expect(links).toMatchObject([{ predecessorId: 2, successorId: 1, type: 'SS', ...lag }]);
  });

  it('lists a saved date that the facts do not give, and does not keep it', async () => {
    const { dates, report } = await read([
      task(1, { Start: '2027-02-01T08:00:00', Finish: '2027-02-01T17:00:00' }),
    ]);
    expect(dates(1)).toBe('2027-01-04T08:00 2027-01-04T17:00');
    expect(report).toMatch(
      /^moved: .*"Task 1" \(1\) has its start at 2027-01-04 08:00, not 2027-02-01 08:00/,
    );
  });

  it('reads constraints, manual dates, progress and baselines', async () => {
    const file = await read([
      task(1, {
        ConstraintType: 4,
        ConstraintDate: '2027-01-06T08:00:00',
        Deadline: '2027-01-08T17:00:00',
        LevelingDelay: 14400,
      }),
      task(2, { Manual: 1, Active: 0, Start: '2027-01-09T08:00:00', Finish: '2027-01-09T17:00:00' }),
      task(3, { PercentComplete: 25, ActualStart: '2027-01-04T08:00:00', RemainingDuration: 'PT6H0M0S' }),
      task(4, { Baseline: { Number: 2, Start: '2027-01-05T08:00:00', Duration: 'PT4H0M0S' } }),
    ]);
    expect(file.task(1)).toMatchObject({
      constraintType: 'START_NO_EARLIER_THAN',
      deadline: at('2027-01-08T17:00'),
      levellingDelay: 1440,
    });
    expect(file.task(2)).toMatchObject({ manual: true, active: false, manualStart: at('2027-01-09T08:00') });
    expect(file.task(3)).toMatchObject({
      percentComplete: 25,
      actualStart: at('2027-01-04T08:00'),
      remainingDuration: 360,
    });
    expect(file.plan.baselines.name.get(1)).toBe('Baseline 2');
    expect(file.plan.baselineTasks.row(1)).toMatchObject({
      taskId: 4,
      start: at('2027-01-05T08:00'),
      duration: 240,
    });
  });

  it('reads shifts to midnight, work weeks and recurring exceptions', async () => {
    const evening = {
      DayWorking: 1,
      WorkingTimes: { WorkingTime: { FromTime: '16:00:00', ToTime: '00:00:00' } },
    };
    const { plan } = await read(
      [task(1)],
      calendars({
        UID: 7,
        WeekDays: {
          WeekDay: [
            { DayType: 1, ...evening },
            { DayType: 0, DayWorking: 0, TimePeriod: days('2027-05-31') },
          ],
        },
        Exceptions: {
          Exception: {
            TimePeriod: days('2027-01-01', '2030-12-31'),
            Type: 3,
            Month: 4,
            MonthItem: 4,
            MonthPosition: 4,
            DayWorking: 0,
          },
        },
        WorkWeeks: {
          WorkWeek: {
            TimePeriod: days('2027-07-01', '2027-07-31'),
            WeekDays: { WeekDay: { DayType: 6, DayWorking: 0 } },
          },
        },
      }),
    );
    const { week, exceptions, workWeeks } = plan.calendars.row(1);
    expect(week[6]).toEqual([{ from: 960, to: 1440 }]);
    expect(exceptions).toMatchObject([
      { shifts: [], recurrence: { frequency: 'YEARLY', month: 5, weekdays: [0], ordinal: -1 } },
    ]);
    expect(workWeeks).toMatchObject([
      { to: at('2027-07-31'), week: [null, null, null, null, [], null, null] },
    ]);
  });

  it("keeps a resource's calendar only if it differs from its base, and skips the unassigned", async () => {
    const leave = { WeekDays: { WeekDay: { DayType: 0, DayWorking: 0, TimePeriod: days('2027-03-01') } } };
    const { plan } = await read([task(1)], {
      ...calendars(
        { UID: 2, BaseCalendarUID: 7 },
        { UID: 3, BaseCalendarUID: 7, ...leave },
        { UID: 7, IsBaseCalendar: 1 },
      ),
      Resources: {
        Resource: [
          { UID: 0 },
          { UID: 1, Name: 'Welders', CalendarUID: 2 },
          { UID: 2, Name: 'Crane', CalendarUID: 3 },
        ],
      },
      Assignments: {
        Assignment: [
          { TaskUID: 1, ResourceUID: -65535 },
          { TaskUID: 1, ResourceUID: 2, Units: 0.5, Work: 'PT4H0M0S' },
        ],
      },
    });
    expect(plan.resources.calendarId.get(1)).toBe(plan.settings.calendarId);
    expect(plan.calendars.row(plan.resources.calendarId.get(2) as number)).toMatchObject({
      baseId: plan.settings.calendarId,
      exceptions: [{ from: at('2027-03-01') }],
    });
    expect([...plan.assignments.ids()].map((id) => plan.assignments.row(id))).toMatchObject([
      { resourceId: 2, units: 0.5, work: 240 },
    ]);
  });

  it('finds a split in the gaps of day-by-day work, but not in a weekend', async () => {
    const day = (date: string, Value: string) => ({
      Type: 1,
      Start: `2027-01-${date}T08:00:00`,
      Finish: `2027-01-${date}T17:00:00`,
      Value,
    });
    const TimephasedData = [
      day('06', 'PT8H0M0S'),
      day('07', 'PT0H0M0S'),
      day('08', 'PT8H0M0S'),
      day('11', 'PT8H0M0S'),
    ];
    const file = await read([task(1, { Duration: 'PT24H0M0S' })], {
      Assignments: { Assignment: { TaskUID: 1, ResourceUID: -65535, WorkContour: 8, TimephasedData } },
    });
    expect(file.task(1).segments).toMatchObject([
      { gap: 0, duration: 480 },
      { gap: 480, duration: 960 },
    ]);
  });

  it.each([
    [
      'a duplicate id',
      project([task(1), task(2), task(1)]),
      /^plan.xml, line 4: .*UID 1, as has the task on line 2/,
    ],
    [
      'a missing parent',
      project([task(1), task(2, { OutlineLevel: 3 })]),
      /line 3: "Task 2" \(2\) is at outline level 3/,
    ],
    ['a link to nothing', project([task(1), task(2, after(41))]), /line 3: "Task 2" \(2\) waits for task 41/],
    ['a cycle', project([task(1, after(2)), task(2, after(1))]), /line \d, line \d: .*"Task 1"/],
    ['a bad value', project([task(1, { Duration: 'soon' })]), /line 2: Duration is "soon"/],
    ['a file cut short', project([task(1), task(2)]).slice(0, -40), /line 3: .*cut short/],
    [
      'entities',
      '<!DOCTYPE Project [<!ENTITY a "b">]><Project><Name>&a;</Name></Project>',
      /defines entities/,
    ],
  ])('refuses %s', async (_, content, message) => {
    expect(await refusal('plan.xml', content)).toMatch(message);
  });
});
