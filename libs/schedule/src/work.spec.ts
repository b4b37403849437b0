import { ROOT } from '@longpole/plan';
import { at, DAY, expectSchedule, shown, TestPlan, weekOf } from './testing/picture';

const span = (period: { start: number; finish: number } | null) =>
  period && `${shown(period.start)} to ${shown(period.finish)}`;

describe('resources', () => {
  it("works a task on its resource's days", () => {
    const plan = new TestPlan('weld 3d');
    plan.assign('weld', ' X X X', { work: 3 * DAY });
    plan.expectPicture('weld |  X X X  |');
  });

  it('works only when the task and the resource both can, unless told to ignore resources', () => {
    const plan = new TestPlan('weld 3d', {}, { weld: { calendarId: 1 } });
    plan.assign('weld', ' X X X', { work: 3 * DAY });
    plan
      .expectPicture('weld |  X X    X |')
      .edit('weld', { ignoresResourceCalendars: true })
      .expectPicture('weld | XXX |');
  });

  it('keeps a fixed duration on its own calendar', () => {
    const plan = new TestPlan('weld 3d', {}, { weld: { effortType: 'FIXED_DURATION' } });
    plan.assign('weld', ' X X X', { work: DAY });
    plan.expectPicture('weld | XXX    |');
  });

  it('lasts until the last of several resources is done', () => {
    const plan = new TestPlan('weld 4d');
    const crew = [
      plan.assign('weld', 'XXXXX', { work: DAY, delay: DAY }),
      plan.assign('weld', '   XX', { work: 2 * DAY, units: 0.5 }),
    ];
    expect([plan.dates('weld'), ...crew.map((id) => span(plan.schedule.assignmentDates(id)))]).toEqual([
      '01-04 08:00 to 01-15 17:00',
      '01-05 08:00 to 01-05 17:00',
      '01-07 08:00 to 01-15 17:00',
    ]);
  });

  it('lengthens an assignment by its contour and shortens it by its overtime', () => {
    const plan = new TestPlan('weld 5d');
    plan.assign('weld', 'XXXXXX', { work: 5 * DAY });
    const crew = [
      { work: DAY, contour: 'BELL' },
      { work: 2 * DAY, overtimeWork: DAY },
    ].map((facts) => plan.assign('weld', 'XXXXX', facts));
    expect(crew.map((id) => span(plan.schedule.assignmentDates(id)))).toEqual([
      '01-04 08:00 to 01-05 17:00',
      '01-04 08:00 to 01-04 17:00',
    ]);
  });

  it('reports a resource that never works when its task does', () => {
    const plan = new TestPlan('weld 1d');
    plan
      .edit('weld', { calendarId: plan.add('calendars', { week: weekOf('     XX') }) })
      .assign('weld', 'XXXXX', { work: DAY });
    expect([plan.dates('weld'), plan.schedule.hasConflict(1)]).toEqual(['01-09 08:00 to 01-09 17:00', true]);
    expect(plan.conflicts('weld')[0]).toMatch(/^CALENDAR: .* "Crew"/);
  });
});

describe('splits', () => {
  const segments = [
    { gap: 0, duration: DAY, label: 'Prime' },
    { gap: 2 * DAY, duration: 2 * DAY, label: 'Coat' },
  ];

  it('keeps its gaps in working time as it moves', () => {
    const plan = expectSchedule(
      `
            | MTWTFSSMTWTF |
      sand  | X            |
      paint |  X  X  X     | after sand
      fit   |         X    | after paint
    `,
      {},
      { paint: { segments } },
    );
    plan.edit('sand', { duration: 3 * DAY }).expectPicture('paint |    X    XX   |');
    expect(plan.schedule.segments(2).map(({ label, duration }) => [label, duration / DAY])).toEqual([
      ['Prime', 1],
      ['Coat', 2],
    ]);
    expect(plan.schedule.segments(1)).toEqual([]);
  });

  it('cuts the segment that work stopped in', () => {
    const paint = {
      segments,
      actualStart: at('01-04 08:00'),
      remainingDuration: DAY,
      resume: at('01-12 08:00'),
    };
    expectSchedule('paint | X  X    X |', {}, { paint });
  });
});

describe("progress under Project's rules", () => {
  const halfDone = { actualStart: at('01-04 08:00'), percentComplete: 50 };

  it('splits a task whose unfinished work was moved past the status date', () => {
    const moved = { ...halfDone, stop: at('01-05 17:00'), resume: at('01-08 17:00') };
    const { schedule } = new TestPlan('a 4d', { statusDate: at('01-08 17:00') }, { a: moved });
    expect(schedule.segments(1).map(span)).toEqual([
      '01-04 08:00 to 01-05 17:00',
      '01-11 08:00 to 01-12 17:00',
    ]);
    expect([schedule.duration(1), schedule.remainingDuration(1)]).toEqual([4 * DAY, 2 * DAY]);
  });

  it('moves nothing for the status date alone', () => {
    expectSchedule('a | XXXX |', { statusDate: at('01-08 17:00') }, { a: halfDone });
  });

  it('has what remains wait for a predecessor only if tasks in progress may be split', () => {
    expectSchedule(
      `
        | MTWTFSSM |
      a | XXXX     |
      b | XX  X  X | after a
    `,
      {},
      { b: halfDone },
    )
      .update('settings', 0, { splitInProgressTasks: false })
      .expectPicture('b | XXXX     |');
  });

  it('keeps actual dates, and takes finished work off the critical path', () => {
    const plan = new TestPlan(
      'a 1d \nb 1d, after a',
      {},
      { a: { actualStart: at('01-05 08:00'), actualFinish: at('01-09 12:00') } },
    );
    expect([plan.dates('a'), plan.dates('b')]).toEqual([
      '01-05 08:00 to 01-09 12:00',
      '01-11 08:00 to 01-11 17:00',
    ]);
    expect([1, 2].map((task) => plan.schedule.isCritical(task))).toEqual([false, true]);
  });

  it('weights percent complete by duration, and rolls up actual dates', () => {
    const done = { actualStart: at('01-04 08:00'), actualFinish: at('01-04 17:00') };
    const plan = new TestPlan('phase \n a 1d \n b 3d \nc 4d', {}, { a: done });
    const { schedule } = plan;
    const readings = () => [
      schedule.percentComplete(1),
      schedule.percentComplete(ROOT),
      shown(schedule.actualFinish(1)),
    ];
    expect([...readings(), shown(schedule.actualStart(1))]).toEqual([25, 12.5, null, '01-04 08:00']);
    plan.edit('b', { ...done, actualFinish: at('01-07 17:00') });
    expect(readings()).toEqual([100, 50, '01-07 17:00']);
  });

  it('measures variance from a baseline in working time', () => {
    const plan = new TestPlan('a 5d \nb 2d, after a');
    const baselineId = plan.add('baselines', { name: 'Tender' });
    plan.add('baselineTasks', {
      baselineId,
      taskId: 2,
      start: at('01-08 08:00'),
      finish: at('01-08 17:00'),
      duration: DAY,
    });
    expect([1, 2].map((task) => plan.schedule.variance(task, baselineId))).toEqual([
      null,
      { start: DAY, finish: 2 * DAY, duration: DAY },
    ]);
  });
});
