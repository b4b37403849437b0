import fc from 'fast-check';
import { usageHourByHour } from '../testing/hour-by-hour';
import { randomSite } from '../testing/random-site';
import { at, short, site } from '../testing/site';
import { level } from './level';
import { seededRandom } from './search/random';

/** Two days each, on one crane. */
function craneJobs(jobs) {
  const made = site();
  for (const [name, facts] of Object.entries(jobs)) made.task(name, '2d', { resources: 'Crane', ...facts });
  return made;
}

function crowdedSite() {
  const made = site();
  const random = seededRandom(3);
  const crews = [1, 2, 3].map((number) => made.resource(`Crew ${number}`, { maxUnits: 10 }));
  for (let number = 1; number <= 24; number++) {
    const id = made.task(
      `Job ${number}`,
      `${1 + random(8)}d`,
      number > 8 ? { predecessors: `${1 + random(number - 1)}` } : {},
    );
    for (const crew of crews) made.assign(id, crew, { units: 1 + random(7) });
  }
  return made;
}

describe('levelling', () => {
  it('delays the task with slack, can be done again, and can be cleared', () => {
    const { level, starts, task, edit } = craneJobs({ slack: {}, critical: {} });
    task('after', '5d', { predecessors: '2' });
    expect(level()).toMatchObject({
      delayedCount: 1,
      overloadCountBefore: 1,
      overloadCount: 0,
      unresolved: [],
    });
    level();
    expect(starts()).toEqual({ slack: '01-06', critical: '01-04', after: '01-06' });
    edit('clearLevelling');
    expect(starts().slack).toBe('01-04');
  });

  it('serves higher priorities first, and what they wait for', () => {
    const { level, starts, task } = craneJobs({
      usual: {},
      low: { priority: 100 },
      enabler: { priority: 50 },
    });
    task('urgent', '1d', { priority: 900, predecessors: '3' });
    level();
    expect(starts()).toMatchObject({ enabler: '01-04', usual: '01-06', low: '01-08' });
  });

  it.each([
    ['started work', { actualStart: at('01-05T08:00') }],
    ['a manual task', { manual: true, start: at('01-05T08:00') }],
    ['a must-start-on task', { constraintType: 'MUST_START_ON', constraintDate: at('01-05T08:00') }],
    ['the top priority', { priority: 1000, start: at('01-05T08:00') }],
  ])('works round %s', (_, facts) => {
    const { level, starts } = craneJobs({ free: { priority: 999 }, fixed: facts });
    level();
    expect(starts()).toEqual({ free: '01-07', fixed: '01-05' });
  });

  it("keeps a successor's constraint, even against a higher priority", () => {
    const { level, starts, task } = craneJobs({
      urgent: { priority: 900 },
      second: { priority: 900 },
      bound: {},
    });
    task('due', '1d', {
      predecessors: '3',
      constraintType: 'FINISH_NO_LATER_THAN',
      constraintDate: at('01-07T17:00'),
    });
    expect(level().overloadCount).toBe(0);
    expect(starts().bound).toBe('01-04');
  });

  it('waits for days on which the resource is there', () => {
    const { level, starts, edit } = craneJobs({ lift: {} });
    edit('updateResource', {
      id: 1,
      changes: { availability: [{ from: at('01-05'), to: at('01-06'), effect: 'SET', units: 0 }] },
    });
    level();
    expect(starts()).toEqual({ lift: '01-07' });
  });

  it('names a task that needs more than ever exists, and levels the rest', () => {
    const { level, starts } = craneJobs({ 'Tandem lift': { resources: 'Crane[200%]' }, a: {}, b: {} });
    expect(level().unresolved).toEqual([
      {
        resourceId: 1,
        taskIds: [1],
        message: expect.stringMatching(
          /^"Tandem lift".* needs 2 of "Crane", but there are never more than 1/,
        ),
      },
    ]);
    expect(Object.values(starts()).sort()).toEqual(['01-04', '01-06', '01-08']);
  });

  it('stays within slack, and says what that leaves', () => {
    const { level, schedule, task } = craneJobs({ a: {}, b: {}, c: {} });
    task('longest', '4d');
    const { overloadCount, unresolved } = level({ withinSlack: true });
    expect([short(schedule.projectFinish), overloadCount]).toEqual(['01-07T17:00', 1]);
    expect(unresolved[0].message).toContain('"Crane" stays overloaded from 2027-01-04');
  });

  it('can be limited to some resources, or some dates', () => {
    const later = { start: at('02-01') };
    const jobs = {
      a: { priority: 600 },
      b: {},
      c: { ...later, priority: 600 },
      d: later,
      e: { resources: 'Van', priority: 600 },
      f: { resources: 'Van' },
    };
    const { level, starts } = craneJobs(jobs);
    level({ from: at('01-20') });
    expect(starts()).toMatchObject({ b: '01-04', d: '02-03', f: '01-04' });
    level({ resourceIds: [2] });
    expect(starts()).toMatchObject({ b: '01-04', d: '02-03', f: '01-06' });
    level({ to: at('01-20') });
    expect(starts()).toMatchObject({ b: '01-06', d: '02-03', f: '01-06' });
  });

  it('refuses bad options and bad delays', () => {
    const { level, edit } = craneJobs({ a: {} });
    expect(() => level({ from: at('02-01'), to: at('01-01') })).toThrow('must end after it begins');
    expect(() => level({ resourceIds: [9] })).toThrow('There is no resource "9"');
    expect(() => edit('applyLevelling', { delays: '1:-5' })).toThrow('not the delays of a levelling');
  });

  it('beats the priority rule by search, within its budget, and the same way each time', () => {
    const finishWith = (budget) => {
      const made = crowdedSite();
      const { scheduleCount, overloadCount, delays } = made.level({ budget });
      expect([overloadCount, scheduleCount <= Math.max(1, budget)]).toEqual([0, true]);
      return { finish: made.schedule.projectFinish, delays };
    };
    expect(finishWith(500).finish).toBeLessThan(finishWith(0).finish);
    expect(finishWith(500)).toEqual(finishWith(500));
  });

  it('breaks no constraint that held, and within slack keeps the finish', () => {
    const limits = fc.array(
      fc.tuple(
        fc.integer({ min: 2, max: 6 }),
        fc.constantFrom('START_NO_LATER_THAN', 'FINISH_NO_LATER_THAN'),
        fc.nat(3),
      ),
      { maxLength: 3 },
    );
    const property = fc.property(randomSite, limits, fc.boolean(), (make, limits, withinSlack) => {
      const { plan, schedule, attempt, level } = make();
      for (const [id, constraintType, days] of limits.filter(([id]) => plan.tasks.has(id))) {
        attempt('updateTask', {
          id,
          changes: { constraintType, constraintDate: schedule.finish(id) + days * 1440 },
        });
      }
      const conflicts = schedule.conflictedTasks();
      const finish = schedule.projectFinish;
      level({ withinSlack, budget: 40 });
      expect(schedule.conflictedTasks()).toEqual(conflicts);
      if (withinSlack) expect(schedule.projectFinish).toBeLessThanOrEqual(finish);
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });

  it('leaves no overload in any hour of any plan, and changes nothing until it is applied', () => {
    const property = fc.property(randomSite, (make) => {
      const { plan, schedule, ledger, edit, starts } = make();
      const before = starts();
      const { delays, overloadCount } = level(plan, schedule, { budget: 40 });
      expect([starts(), overloadCount]).toEqual([before, 0]);
      edit('applyLevelling', { delays });
      for (const resource of [1, 2]) {
        expect(
          usageHourByHour(ledger, resource, schedule.projectStart, schedule.projectFinish).overloaded,
        ).toBeCloseTo(0);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });
});
