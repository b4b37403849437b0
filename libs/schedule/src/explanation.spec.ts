import { at, P6, shown, TestPlan } from './testing/picture';

describe('why a task has its dates', () => {
  const lines = 'permit 3d \nworks, after permit +2d \n pour 2d \n sweep 1d \nopen 0d, after works';

  it('follows links and summaries back to the start of the project', () => {
    const steps = new TestPlan(lines).explain('open');
    expect(
      steps.map(({ cause, linkId, allowedDate, calendarId }) => [
        cause,
        linkId,
        shown(allowedDate),
        calendarId,
      ]),
    ).toEqual([
      ['LINK', 2, '01-12 17:00', null],
      ['ROLL_UP', null, null, null],
      ['SUMMARY', 1, '01-08 17:00', 1],
      ['PROJECT_START', null, '01-04 08:00', null],
    ]);
    expect(steps.flatMap(({ sentences }) => sentences)).toEqual([
      '"open" can start once "works" finishes: Tue 12 Jan 2027 17:00.',
      'It falls on Tue 12 Jan 2027 17:00.',
      '"works" spans the tasks below it, from Mon 11 Jan 2027 08:00 to Tue 12 Jan 2027 17:00; "pour" sets its finish.',
      '"pour" is part of "works", which can start 2d after "permit" finishes: Fri 8 Jan 2027 17:00.',
      'The calendar "Standard" has no working time from then until Mon 11 Jan 2027 08:00.',
      'It takes 2d, from Mon 11 Jan 2027 08:00 to Tue 12 Jan 2027 17:00.',
      '"permit" can start when the project does, on Mon 4 Jan 2027 08:00.',
      'It takes 3d, from Mon 4 Jan 2027 08:00 to Wed 6 Jan 2027 17:00.',
    ]);
  });

  it('gives a page of the chain', () => {
    const { totalCount, steps } = new TestPlan(lines).schedule.explain(5, 1, 2);
    expect([totalCount, steps.map(({ taskId }) => taskId)]).toEqual([4, [2, 3]]);
  });

  it.each([
    [
      'CONSTRAINT',
      'may start no earlier than Thu 7 Jan',
      {},
      { constraintType: 'START_NO_EARLIER_THAN', constraintDate: at('01-07') },
    ],
    ['AS_LATE_AS_POSSIBLE', 'without delaying the project', {}, { constraintType: 'AS_LATE_AS_POSSIBLE' }],
    [
      'PROJECT_FINISH',
      'back from Fri 15 Jan',
      { scheduleFromFinish: true, finish: at('01-15 17:00') },
      { constraintType: 'AS_LATE_AS_POSSIBLE' },
    ],
    ['STATUS_DATE', 'before the data date', { ...P6, statusDate: at('01-06') }, {}],
    ['MANUAL', 'by hand', {}, { manual: true, manualStart: at('01-07') }],
    ['ACTUAL', 'under way', {}, { actualStart: at('01-05 08:00'), percentComplete: 50 }],
    ['ACTUAL', 'is done', {}, { actualStart: at('01-05'), actualFinish: at('01-06') }],
    ['EXTERNAL', 'another project', {}, { kind: 'EXTERNAL', manualStart: at('01-07') }],
    ['UNSCHEDULED', 'no duration', {}, { duration: null }],
  ] as const)('ends at a cause of %s: %s', (cause, words, settings, a) => {
    const steps = new TestPlan('a 1d \nlong 5d', settings, { a }).explain('a');
    expect(steps.map((step) => [step.cause, step.sentences[0]])).toEqual([
      [cause, expect.stringContaining(words)],
    ]);
  });

  it("names a resource's calendar when that is what moved the task", () => {
    const plan = new TestPlan('weld 1d');
    plan.assign('weld', '  XXX', { work: 480 });
    expect(plan.explain('weld')[0].calendarId).toBe(2);
  });
});
