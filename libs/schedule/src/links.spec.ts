import { ROOT } from '@longpole/plan';
import { at, DAY, expectSchedule, holiday, shown, TestPlan, weekOf } from './testing/picture';

describe('links', () => {
  it('starts and finishes a one-day task on the same day', () => {
    expect(new TestPlan('pour 1d').dates('pour')).toBe('01-04 08:00 to 01-04 17:00');
  });

  it('counts lag and lead in working days', () => {
    expectSchedule(`
              | MTWTFSSMTWTF |
      pour    | XXXX         |
      strip   |         XX   | after pour +2d
      cure    |    XX  X     | after pour -1d
      inspect |   X          | SS pour +2d
    `);
  });

  it('ends a finish-to-finish successor with its predecessor', () => {
    const plan = new TestPlan('a 5d \nb 2d, FF a');
    expect(plan.dates('b')).toBe('01-07 08:00 to 01-08 17:00');
    expect(plan.plan.links.lag.get(1)).toBe(0);
  });

  it('ends a finish-to-finish lead on Friday evening, not over the weekend', () => {
    expect(new TestPlan('a 6d \nb 2d, FF a -1d').dates('b')).toBe('01-07 08:00 to 01-08 17:00');
  });

  it('leaves no working time between a start-to-finish successor and its predecessor', () => {
    const plan = new TestPlan(
      'a 1d \nb 2d, SF a',
      {},
      { a: { constraintType: 'START_NO_EARLIER_THAN', constraintDate: at('01-11') } },
    );
    expect(plan.dates('b')).toBe('01-07 08:00 to 01-11 08:00');
  });

  it('lets start-to-finish, but not finish-to-finish, draw a task to before the project', () => {
    const plan = new TestPlan('a 1d \nb 2d, SF a \nc 3d, FF a');
    expect([plan.dates('b'), plan.dates('c')]).toEqual([
      '2026-12-31 08:00 to 01-04 08:00',
      '01-04 08:00 to 01-06 17:00',
    ]);
  });

  it('skips a holiday within a lag', () => {
    const plan = new TestPlan('a 1d \nb 1d, after a +2d').update('calendars', 1, {
      exceptions: [holiday('01-06')],
    });
    expect(plan.dates('b')).toBe('01-08 08:00 to 01-08 17:00');
  });

  it('counts elapsed lag and elapsed durations on the clock', () => {
    const plan = new TestPlan('a 1d \nb 1d, after a +55ed \ncure 5ed, after a');
    expect([plan.dates('b'), plan.dates('cure')]).toEqual([
      '03-01 08:00 to 03-01 17:00',
      '01-04 17:00 to 01-09 17:00',
    ]);
  });

  it("takes percent lag from the predecessor's duration, and follows it", () => {
    expectSchedule(`
            | MTWTFSSMT |
      dig   | XXXX      |
      shore |   X       | SS dig +50%
      fill  |    X      | after dig -25%
    `).edit('dig', { duration: 8 * DAY }).expectPicture(`
      shore |     X     |
      fill  |         X |
    `);
  });

  it("runs lag on the successor's calendar", () => {
    const plan = new TestPlan('a 5d \nb 1d, after a +1d');
    plan.edit('b', { calendarId: plan.add('calendars', { week: weekOf('XXXXXXX') }) });
    expect(plan.dates('b')).toBe('01-10 08:00 to 01-10 17:00');
  });

  it('puts a milestone at the finish before it', () => {
    const plan = new TestPlan('a 5d \ngate 0d, after a \nb 1d, after gate');
    expect([plan.dates('gate'), plan.dates('b')]).toEqual([
      '01-08 17:00 to 01-08 17:00',
      '01-11 08:00 to 01-11 17:00',
    ]);
    expect(['a', 'gate'].map((name) => plan.schedule.isMilestone(plan.id(name)))).toEqual([false, true]);
  });

  it('ignores an inactive link', () => {
    const plan = new TestPlan('a 2d \nb 1d, after a').update('links', 1, { active: false });
    expect([plan.dates('b'), plan.schedule.isDriving(1)]).toEqual(['01-04 08:00 to 01-04 17:00', false]);
  });

  it('calls every link that leaves no room driving', () => {
    const { schedule } = new TestPlan('a 5d \nb 5d \nc 1d \nd 1d, after a, after b, after c');
    expect([1, 2, 3].map((link) => schedule.isDriving(link))).toEqual([true, true, false]);
  });
});

describe('summaries', () => {
  it('holds back every task below a summary, and lets them return', () => {
    expectSchedule(`
               | MTWTFSSMTWTF |
      a        | XXXXX        |
      phase    |        ===   | after a
        inner  |        =     |
          c    |        X     |
        d      |        XXX   |
      handover |           X  | after phase
    `).edit('a', { duration: 2 * DAY }).expectPicture(`
      phase    |   ===        |
      c        |   X          |
      handover |        X     |
    `);
  });

  it('rolls up dates and duration to the project', () => {
    const { schedule } = new TestPlan('phase \n a 4d \n b 3d, after a');
    expect([schedule.duration(1), schedule.duration(ROOT), shown(schedule.projectFinish)]).toEqual([
      7 * DAY,
      7 * DAY,
      '01-12 17:00',
    ]);
  });

  it("binds a link from a summary's start to the child that starts it", () => {
    const plan = new TestPlan('phase \n a 1d \n b 1d, after a \nlong 5d, SS phase');
    expect(plan.slack('a', 'b', 'long')).toEqual([0, 3, 0]);
  });

  it('keeps the dates of a manual summary, starts its children there and reports their overrun', () => {
    const plan = new TestPlan(
      'phase \n a 3d',
      {},
      { phase: { manual: true, manualStart: at('01-06 08:00'), manualFinish: at('01-07 17:00') } },
    );
    expect([plan.dates('phase'), plan.dates('a')]).toEqual([
      '01-06 08:00 to 01-07 17:00',
      '01-06 08:00 to 01-08 17:00',
    ]);
    expect(plan.conflicts('phase')).toEqual([
      'MANUAL: "phase" is scheduled by hand, but the tasks below it run from Wed 6 Jan 2027 08:00 to Fri 8 Jan 2027 17:00.',
    ]);
  });
});

describe('tasks that move nothing', () => {
  it('dates an inactive task, but neither its successor nor its summary waits for it', () => {
    const plan = expectSchedule(
      `
               | MTWTF |
      phase    | =     |
        a      | X     |
        option |  XXX  | after a
      b        | X     | after option
    `,
      {},
      { option: { active: false } },
    );
    expect(plan.slack('option')).toEqual([null]);
  });

  it('switches off all below an inactive summary', () => {
    const plan = new TestPlan('phase \n a 3d \nb 1d, after a').edit('phase', { active: false });
    expect([plan.dates('phase'), plan.dates('b')]).toEqual([
      '01-04 08:00 to 01-06 17:00',
      '01-04 08:00 to 01-04 17:00',
    ]);
  });

  it('leaves a task with no duration unscheduled', () => {
    const plan = new TestPlan('idea \nb 1d, after idea');
    expect([plan.dates('idea'), plan.dates('b'), ...plan.slack('idea')]).toEqual([
      'null to null',
      '01-04 08:00 to 01-04 17:00',
      null,
    ]);
  });

  it("waits for an external task without counting it in the project's dates", () => {
    const far = {
      kind: 'EXTERNAL',
      manualStart: at('2026-06-01 08:00'),
      manualFinish: at('01-05 17:00'),
    } as const;
    const plan = new TestPlan('far \nb 1d, after far', {}, { far });
    expect([plan.dates('b'), shown(plan.schedule.projectStart)]).toEqual([
      '01-06 08:00 to 01-06 17:00',
      '01-06 08:00',
    ]);
  });
});

describe('slack', () => {
  it('tells total slack from free slack', () => {
    const { schedule } = expectSchedule(`
            | MTWTFSSM |
      long  | XXXXX    |
      first | X        |
      next  |  XX      | after first
      end   |        X | after long, after next
    `);
    const readings = [1, 2, 3].map((task) => [
      schedule.totalSlack(task),
      schedule.freeSlack(task),
      schedule.isCritical(task),
    ]);
    expect(readings).toEqual([
      [0, 0, true],
      [2 * DAY, 0, false],
      [2 * DAY, 2 * DAY, false],
    ]);
    expect([shown(schedule.lateStart(3)), shown(schedule.lateFinish(3))]).toEqual([
      '01-07 08:00',
      '01-08 17:00',
    ]);
  });

  it('limits free slack by the successors of the summaries above', () => {
    const { schedule } = new TestPlan('outer \n inner \n  a 1d \n b 3d \nc 1d, after outer \nlong 9d');
    expect([schedule.freeSlack(3), schedule.totalSlack(3)]).toEqual([2 * DAY, 7 * DAY]);
  });

  it('widens the critical path by the settings', () => {
    const critical = (settings: object) =>
      [2, 3].map((task) => new TestPlan('a 5d \nb 4d \nc 1d', settings).schedule.isCritical(task));
    expect([{}, { criticalSlackMinutes: DAY }, { openEndsAreCritical: true }].map(critical)).toEqual([
      [false, false],
      [true, false],
      [true, true],
    ]);
  });
});
