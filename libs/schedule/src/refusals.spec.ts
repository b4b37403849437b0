import { PlanError } from '@longpole/plan';
import { at, DAY, TestPlan, weekOf } from './testing/picture';

function refusal(job: () => unknown): PlanError {
  try {
    job();
  } catch (error) {
    if (error instanceof PlanError) return error;
    throw error;
  }
  throw new Error('It was accepted');
}

const chain = (length: number, duration: string) =>
  Array.from({ length }, (_, at) => `t${at} ${duration}${at ? `, after t${at - 1}` : ''}`).join('\n');

describe('what cannot be scheduled', () => {
  it('names the tasks of a loop, in order', () => {
    const { kind, taskIds, message } = refusal(
      () => new TestPlan('a 1d, after c \nb 1d, after a \nc 1d, after b \nd 1d, after c'),
    );
    expect([kind, taskIds]).toEqual(['CYCLE', [1, 2, 3]]);
    expect(message).toContain('"a" → "b" → "c" → "a"');
  });

  it.each([
    ['to its own summary', 'phase, after a \n a 1d', ['a', 'phase']],
    ['from its own summary', 'phase \n a 1d, after phase', ['a', 'phase']],
    ['to itself', 'a 1d, after a', ['a']],
    ['round through two summaries', 'one, after b \n a 1d \ntwo, after a \n b 1d', ['a', 'b', 'one', 'two']],
  ])('refuses a task linked %s', (_, lines, names) => {
    const { kind, message } = refusal(() => new TestPlan(lines));
    expect([kind, [...new Set(message.match(/(?<=")\w+(?=")/g))].sort()]).toEqual(['CYCLE', names]);
  });

  it('abridges a long loop, and recovers when the link is taken back', () => {
    const plan = new TestPlan(chain(500, '1m'));
    const link = { predecessorId: 500, successorId: 1 };
    const { taskIds, message } = refusal(() => plan.add('links', link));
    expect([taskIds.length, message]).toEqual([
      500,
      expect.stringContaining('"t5" → 493 more tasks → "t499" → "t0"'),
    ]);
    plan.plan.apply({ table: 'links', id: 500, before: link, after: null });
    expect(plan.edit('t0', { duration: 2 }).dates('t499')).toBe('01-05 08:20 to 01-05 08:21');
  });

  it('names the tasks on a calendar with no working time, and allows one that nothing uses', () => {
    const plan = new TestPlan('a 1d \nb 1d');
    const calendarId = plan.add('calendars', { name: 'Shutdown', week: weekOf('') });
    expect(refusal(() => plan.edit('b', { calendarId }))).toMatchObject({
      kind: 'INVALID',
      taskIds: [2],
      message: expect.stringMatching(/"Shutdown" has no working time, so "b" could never/),
    });
    expect(plan.edit('b', { calendarId: null }).dates('b')).toBe('01-04 08:00 to 01-04 17:00');
  });

  it.each([
    ['a duration', 'a 1d \nb 300000d, after a', {}, 2],
    ['a lag', 'a 1000d \nb 1d, after a +100000%', {}, 2],
    ['a lag on a summary', 'a 200000d \nphase, SS a +100000% \n b 1d', {}, 3],
    ['a lead', 'a 1d \nb 1d, after a -50000d', {}, 2],
    ['a start worked back from the finish', 'a 50000d', { scheduleFromFinish: true, finish: at('01-15') }, 1],
  ])('names the task that %s takes out of the supported years', (_, lines, settings, task) => {
    expect(refusal(() => new TestPlan(lines, settings))).toMatchObject({ kind: 'INVALID', taskIds: [task] });
  });

  it('schedules in the first and last supported years', () => {
    const dates = (start: string) => new TestPlan('a 1d', { start: at(start) }).dates('a');
    expect([dates('1900-01-01'), dates('2999-12-31')]).toEqual([
      '1900-01-01 08:00 to 1900-01-01 17:00',
      '2999-12-31 08:00 to 2999-12-31 17:00',
    ]);
  });

  it('moves its version for a change of duration, but not of name', () => {
    const plan = new TestPlan('a 1d');
    const { version } = plan.schedule;
    expect(plan.edit('a', { name: 'b' }).update('settings', 0, { name: 'New' }).schedule.version).toBe(
      version,
    );
    expect(plan.edit('b', { duration: 2 * DAY }).schedule.version).toBeGreaterThan(version);
  });
});
