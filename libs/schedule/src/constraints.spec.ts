import type { ConstraintType } from '@longpole/plan';
import { at, DAY, expectSchedule, shown, TestPlan } from './testing/picture';

/** The link lets `b` run on Thursday 7 and Friday 8 January, and `long` ends the project a week later. */
const constrained = (constraintType: ConstraintType, date: string, honourConstraints = true) =>
  new TestPlan(
    'a 3d \nb 2d, after a \nlong 10d',
    { honourConstraints },
    { b: { constraintType, constraintDate: at(date) } },
  );

describe("Project's constraints", () => {
  it.each<[ConstraintType, string, string, number, number]>([
    ['START_NO_EARLIER_THAN', '01-11 08:00', '01-11 08:00 to 01-12 17:00', 5, 3],
    ['START_NO_EARLIER_THAN', '01-05 08:00', '01-07 08:00 to 01-08 17:00', 5, 5],
    ['FINISH_NO_EARLIER_THAN', '01-11 17:00', '01-08 08:00 to 01-11 17:00', 5, 4],
    ['START_NO_LATER_THAN', '01-11 08:00', '01-07 08:00 to 01-08 17:00', 2, 2],
    ['FINISH_NO_LATER_THAN', '01-11 17:00', '01-07 08:00 to 01-08 17:00', 1, 1],
    ['MUST_START_ON', '01-11 08:00', '01-11 08:00 to 01-12 17:00', 2, 0],
    ['MUST_FINISH_ON', '01-11 17:00', '01-08 08:00 to 01-11 17:00', 1, 0],
  ])('%s %s, which the link allows, gives %s', (type, date, dates, ...slack) => {
    const plan = constrained(type, date);
    expect([plan.dates('b'), plan.slack('a', 'b'), plan.schedule.conflictedTasks()]).toEqual([
      dates,
      slack,
      [],
    ]);
  });

  describe.each<[ConstraintType, string]>([
    ['MUST_START_ON', '01-06 08:00'],
    ['START_NO_LATER_THAN', '01-06 08:00'],
    ['MUST_FINISH_ON', '01-07 17:00'],
    ['FINISH_NO_LATER_THAN', '01-07 17:00'],
  ])('%s a day before the link allows', (type, date) => {
    it('wins if constraints are honoured', () => {
      const plan = constrained(type, date);
      expect([plan.dates('b'), plan.slack('a', 'b')]).toEqual(['01-06 08:00 to 01-07 17:00', [-1, -1]]);
      expect(plan.conflicts('b')).toEqual([
        expect.stringMatching(/^CONSTRAINT: "b" must .* but a link lets it start only once "a" finishes/),
      ]);
    });

    it('gives way if they are not', () => {
      const plan = constrained(type, date, false);
      expect([plan.dates('b'), plan.slack('a', 'b')]).toEqual(['01-07 08:00 to 01-08 17:00', [-1, -1]]);
      expect(plan.conflicts('b')).toEqual([
        expect.stringMatching(/^CONSTRAINT: "b" must .* but cannot (start|finish) until/),
      ]);
    });
  });

  it('puts a task as late as possible, and its successors after it', () => {
    const plan = expectSchedule(
      `
              | MTWTFSSMTW |
      build   | XXXXX  XXX |
      quote   | X          |
      order   |        XX  | after quote
      unpack  |          X | after order
    `,
      {},
      { order: { constraintType: 'AS_LATE_AS_POSSIBLE' } },
    );
    expect(plan.slack('quote', 'order', 'unpack')).toEqual([4, 0, 0]);
    plan.edit('build', { duration: 5 * DAY }).expectPicture(`
      order   |   XX       |
      unpack  |     X      |
    `);
  });

  it('works back from the finish', () => {
    const late = { constraintType: 'AS_LATE_AS_POSSIBLE' } as const;
    const plan = expectSchedule(
      `
            | MTWTFSSMTWTF |
      a     |     X  XX    |
      b     |          XXX | after a
      tidy  |            X |
      early |     X        |
    `,
      { scheduleFromFinish: true, finish: at('01-15 17:00') },
      { a: late, b: late, tidy: late },
    );
    expect(shown(plan.edit('b', { duration: 5 * DAY }).schedule.projectStart)).toBe('01-06 08:00');
  });

  it('moves nothing for a deadline, but loses slack and reports it', () => {
    const plan = new TestPlan('a 3d \nb 2d, after a', {}, { b: { deadline: at('01-06 17:00') } });
    expect([plan.dates('b'), plan.slack('a', 'b')]).toEqual(['01-07 08:00 to 01-08 17:00', [-2, -2]]);
    expect(plan.conflicts('b')).toEqual([
      'DEADLINE: "b" finishes on Fri 8 Jan 2027 17:00, 2d after its deadline of Wed 6 Jan 2027 17:00.',
    ]);
  });

  it("passes a summary's constraint and deadline to the tasks below it", () => {
    const phase = {
      constraintType: 'START_NO_EARLIER_THAN',
      constraintDate: at('01-06'),
      deadline: at('01-08 17:00'),
    } as const;
    const plan = new TestPlan('phase \n a 1d \nlong 10d', {}, { phase });
    expect([plan.dates('a'), plan.slack('a')]).toEqual(['01-06 08:00 to 01-06 17:00', [2]]);
  });

  it('adds levelling delay after the links, and keeps the path through it critical', () => {
    const plan = expectSchedule(
      `
        | MTWTF |
      a | X     |
      b |    XX | after a
    `,
      {},
      { b: { levellingDelay: 2 * 1440 } },
    );
    expect([plan.slack('a', 'b'), plan.schedule.isDriving(1)]).toEqual([[0, 0], true]);
  });

  it('keeps a manual task where it was typed, and reports the link that it breaks', () => {
    const plan = expectSchedule(
      `
        | MTWTF |
      a | XXX   |
      b |  XX   | after a
      c |    X  | after b
    `,
      {},
      { b: { manual: true, manualStart: at('01-05 08:00') } },
    );
    expect(plan.schedule.conflictedTasks()).toEqual([plan.id('b')]);
    expect(plan.conflicts('b')[0]).toMatch(/^MANUAL: "b" is scheduled by hand, but a link/);
  });
});
