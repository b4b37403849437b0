import type { ConstraintType, Settings } from '@longpole/plan';
import { at, DAY, expectSchedule, P6, TestPlan, weekOf } from './testing/picture';

const MONDAY = { ...P6, statusDate: at('01-11 00:00') };
const begun = (remainingDays: number) => ({
  actualStart: at('01-06 08:00'),
  remainingDuration: remainingDays * DAY,
});
const done = { actualStart: at('01-04 08:00'), actualFinish: at('01-07 17:00') };

describe("progress under P6's rules", () => {
  it('plans nothing before the data date', () => {
    const plan = new TestPlan('a 1d \nb 9d \nc 1d, after b', MONDAY, { b: begun(2) });
    expect(['a', 'b', 'c'].map((name) => plan.dates(name))).toEqual([
      '01-11 08:00 to 01-11 17:00',
      '01-06 08:00 to 01-12 17:00',
      '01-13 08:00 to 01-13 17:00',
    ]);
  });

  it.each<[Settings['outOfSequence'], string, string, number]>([
    ['RETAINED_LOGIC', '01-06 08:00 to 01-15 17:00', '01-14 08:00 to 01-14 17:00', 0],
    ['PROGRESS_OVERRIDE', '01-06 08:00 to 01-12 17:00', '01-11 08:00 to 01-11 17:00', 0],
    ['ACTUAL_DATES', '01-06 08:00 to 01-15 17:00', '01-11 08:00 to 01-11 17:00', -8],
  ])('treats work out of sequence by %s', (outOfSequence, started, afterFinished, slack) => {
    const lines = 'a 3d \nstarted 5d, after a \nfinished 4d, after a \nlast 1d, after finished';
    const plan = new TestPlan(lines, { ...MONDAY, outOfSequence }, { started: begun(2), finished: done });
    expect([plan.dates('started'), plan.dates('last'), plan.slack('a', 'finished')]).toEqual([
      started,
      afterFinished,
      [slack, null],
    ]);
  });

  it('counts lag from an actual finish', () => {
    expect(new TestPlan('a 4d \nb 1d, after a +3d', MONDAY, { a: done }).dates('b')).toBe(
      '01-13 08:00 to 01-13 17:00',
    );
  });

  it('heeds an actual date after the data date only when told to', () => {
    const a = { ...done, actualFinish: at('01-12 17:00') };
    const dates = (settings: Partial<Settings>) =>
      new TestPlan('a 4d \nb 1d, after a', { ...MONDAY, ...settings }, { a }).dates('b');
    expect([dates({}), dates({ outOfSequence: 'ACTUAL_DATES' })]).toEqual([
      '01-11 08:00 to 01-11 17:00',
      '01-13 08:00 to 01-13 17:00',
    ]);
  });

  it('counts what is left of a start-to-start lag from the early or the actual start', () => {
    const lines = 'first 2d \na 9d, after first \nb 1d, SS a +4d';
    const dates = (startLagFromEarlyStart: boolean) =>
      new TestPlan(lines, { ...MONDAY, startLagFromEarlyStart }, { a: begun(5) }).dates('b');
    expect([dates(true), dates(false)]).toEqual(['01-14 08:00 to 01-14 17:00', '01-12 08:00 to 01-12 17:00']);
  });

  it('resumes suspended work on its date', () => {
    expectSchedule('a |   XX     XX |', MONDAY, {
      a: { ...begun(2), stop: at('01-07 17:00'), resume: at('01-13 08:00') },
    });
  });

  it('stretches to an expected finish only when told to', () => {
    const a = { ...begun(1), expectedFinish: at('01-14 17:00') };
    const dates = (useExpectedFinish: boolean) =>
      new TestPlan('a 4d', { ...MONDAY, useExpectedFinish }, { a }).dates('a');
    expect([dates(true), dates(false)]).toEqual(['01-06 08:00 to 01-14 17:00', '01-06 08:00 to 01-11 17:00']);
  });
});

describe("P6's constraints and float", () => {
  it.each<[ConstraintType, string, string, number, number]>([
    ['START_ON', '01-06 08:00', '01-07 08:00 to 01-08 17:00', -1, -1],
    ['START_ON', '01-11 08:00', '01-11 08:00 to 01-12 17:00', 2, 0],
    ['FINISH_ON', '01-07 17:00', '01-07 08:00 to 01-08 17:00', -1, -1],
    ['START_NO_LATER_THAN', '01-06 08:00', '01-07 08:00 to 01-08 17:00', -1, -1],
    ['FINISH_NO_LATER_THAN', '01-07 17:00', '01-07 08:00 to 01-08 17:00', -1, -1],
    ['MUST_START_ON', '01-06 08:00', '01-06 08:00 to 01-07 17:00', -1, 0],
    ['MUST_FINISH_ON', '01-07 17:00', '01-06 08:00 to 01-07 17:00', -1, 0],
  ])('%s %s gives %s', (constraintType, date, dates, ...slack) => {
    const plan = new TestPlan('a 3d \nb 2d, after a \nlong 10d', P6, {
      b: { constraintType, constraintDate: at(date) },
    });
    expect([plan.dates('b'), plan.slack('a', 'b')]).toEqual([dates, slack]);
  });

  it('heeds a secondary constraint', () => {
    const plan = new TestPlan('a 1d \nlong 10d', P6).edit('a', {
      constraintType: 'START_NO_EARLIER_THAN',
      constraintDate: at('01-06'),
    });
    plan.edit('a', { secondConstraintType: 'FINISH_NO_LATER_THAN', secondConstraintDate: at('01-08 17:00') });
    expect([plan.dates('a'), plan.slack('a')]).toEqual(['01-06 08:00 to 01-06 17:00', [2]]);
  });

  it('uses only free float for a task that is as late as possible', () => {
    const late = { constraintType: 'AS_LATE_AS_POSSIBLE' } as const;
    const plan = expectSchedule(
      `
              | MTWTFSSMTW |
      long    | XXXXX  XXX |
      dig     | XXXX       |
      order   |   X        |
      deliver |    X       | after order
      fit     |     X      | after dig, after deliver
    `,
      P6,
      { order: late, deliver: late },
    );
    expect(plan.slack('order', 'fit')).toEqual([3, 3]);
  });

  it('measures float from the date that the project must finish by', () => {
    const slack = (date: string) => new TestPlan('a 3d', { ...P6, finish: at(date) }).slack('a')[0];
    expect([slack('01-08 17:00'), slack('01-05 17:00')]).toEqual([2, -1]);
  });

  it.each<[Settings['lagCalendar'], string]>([
    ['PREDECESSOR', '01-11 08:00'],
    ['SUCCESSOR', '01-12 08:00'],
    ['PROJECT', '01-13 08:00'],
    ['TWENTY_FOUR_HOUR', '01-09 09:00'],
  ])('runs lag on the %s calendar', (lagCalendar, start) => {
    const plan = new TestPlan('a 5d \nb 1h, after a +2d', { ...P6, lagCalendar });
    plan.edit('a', { calendarId: plan.add('calendars', { week: weekOf('XXXXXXX') }) });
    plan.edit('b', { calendarId: plan.add('calendars', { week: weekOf('XXXXXX') }) });
    expect(plan.dates('b').slice(0, 11)).toBe(start);
  });
});

describe("P6's kinds of activity", () => {
  it('puts a start milestone in the morning and a finish milestone in the evening', () => {
    const kinds = { go: { kind: 'START_MILESTONE' }, end: { kind: 'FINISH_MILESTONE' } } as const;
    const plan = new TestPlan('a 5d \ngo 0d, after a \nend 0d, after a', P6, kinds);
    expect([plan.dates('go'), plan.dates('end')]).toEqual([
      '01-11 08:00 to 01-11 08:00',
      '01-08 17:00 to 01-08 17:00',
    ]);
  });

  it('carries a finish that falls in time off to the next working moment', () => {
    const plan = new TestPlan('a 6d \nb 2d, FF a', P6);
    plan.edit('a', { calendarId: plan.add('calendars', { week: weekOf('XXXXXX') }) });
    expect(plan.dates('b')).toBe('01-07 08:00 to 01-11 08:00');
  });

  it('stretches a level of effort between its links, and lets it move nothing', () => {
    expectSchedule(
      `
                  | MTWTFSSMTW |
      survey      | X          |
      dig         |  XX        | after survey
      pour        |    XX      | after dig
      open        |        X   | after pour, after supervise
      overhead    |  ====      |
        supervise |  XXXX      | 1d, SS dig
    `,
      P6,
      { supervise: { kind: 'LEVEL_OF_EFFORT' } },
    ).edit('pour', { duration: 4 * DAY }).expectPicture(`
      overhead    |  ========  |
      supervise   |  XXXX  XX  |
    `);
  });

  it('spans its element with a WBS summary', () => {
    expectSchedule(
      `
              | MTWTF |
      a       | X     |
      civil   |  ===  |
        b     |  X    | after a
        c     |   XX  | after b
        whole |  XXX  | 9d
    `,
      P6,
      { whole: { kind: 'WBS_SUMMARY' } },
    );
  });

  it("follows a resource's calendar only in a resource-dependent activity", () => {
    const plan = new TestPlan('weld 3d', P6, { weld: { calendarId: 1 } });
    plan.assign('weld', ' X X X', { work: 3 * DAY });
    plan
      .expectPicture('weld | XXX     |')
      .edit('weld', { kind: 'RESOURCE_DEPENDENT' })
      .expectPicture('weld |  X X X  |');
  });
});
