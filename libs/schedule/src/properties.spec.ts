import {
  inverseOf,
  LINK_TYPES,
  newProjectFacts,
  Plan,
  PlanError,
  ROOT,
  type Settings,
  type TaskFacts,
} from '@longpole/plan';
import fc from 'fast-check';
import { Schedule } from './schedule';
import { at, holiday, weekOf } from './testing/picture';
import { Dice, RandomChanges } from './testing/random-changes';
import { slowP6Schedule } from './testing/slow-p6-schedule';
import { slowSchedule } from './testing/slow-schedule';

const RUNS = Number(process.env['PROPERTY_RUNS'] ?? 1);

function forManySeeds(runs: number, check: (dice: Dice) => void) {
  const seeds = fc.noShrink(fc.noBias(fc.nat()));
  fc.assert(
    fc.property(seeds, (seed) => check(new Dice(seed))),
    { seed: 2027, numRuns: runs * RUNS },
  );
}

function factsWithCalendars() {
  const facts = newProjectFacts('Test', at('01-04 08:00'));
  facts.calendars.add({ week: weekOf('XXXXXX'), exceptions: [holiday('01-06'), holiday('01-11')] });
  facts.calendars.add({ week: Array(7).fill([{ from: 22 * 60, to: 30 * 60 }]) });
  for (const calendarId of [null, 2, 3]) facts.resources.add({ calendarId });
  return facts;
}

/** The kind of refusal, if there is one. */
function refresh(schedule: Schedule) {
  try {
    schedule.refresh();
    return null;
  } catch (error) {
    if (error instanceof PlanError) return error.kind;
    throw error;
  }
}

function everyReading(plan: Plan, schedule: Schedule) {
  const readings = [
    ...([
      'start',
      'finish',
      'duration',
      'remainingDuration',
      'percentComplete',
      'actualStart',
      'actualFinish',
      'segments',
    ] as const),
    ...([
      'lateStart',
      'lateFinish',
      'totalSlack',
      'freeSlack',
      'isCritical',
      'isMilestone',
      'conflictsOf',
    ] as const),
  ];
  return [
    ...[ROOT, ...plan.tasks.ids()].flatMap((task) =>
      readings.map((name) => `${name} ${task}: ${JSON.stringify(schedule[name](task))}`),
    ),
    ...[...plan.tasks.ids()].map((task) => JSON.stringify(schedule.explain(task, 0, 1))),
    ...[...plan.links.ids()].map((link) => `link ${link}: ${schedule.isDriving(link)}`),
    ...[...plan.assignments.ids()].map(
      (id) => `assignment ${id}: ${JSON.stringify(schedule.assignmentDates(id))}`,
    ),
    `conflicts: ${schedule.conflictedTasks()}`,
  ];
}

/** Random batches of changes. Those that are refused, and some others, are taken back. */
function editAtRandom(dice: Dice, check: (plan: Plan, schedule: Schedule) => void) {
  const plan = Plan.fromNew(factsWithCalendars());
  const schedule = new Schedule(plan);
  const changes = new RandomChanges(plan, dice);
  changes.changeSettings();
  for (let round = 0; round < 60; round++) {
    const { nextId } = plan.tasks;
    changes.batch = [];
    for (let left = 1 + dice.below(3); left > 0; left--) changes.makeOne();
    const refusal = refresh(schedule);
    if (refusal) expect(refresh(new Schedule(plan))).not.toBeNull();
    if (refusal || dice.below(8) === 0) {
      for (const change of inverseOf(changes.batch)) plan.apply(change);
      plan.tasks.nextId = nextId;
      schedule.refresh();
    }
    // Late dates are lazy, so some rounds must go by unread.
    if (dice.below(2) === 0) check(plan, schedule);
  }
}

/** An activity of any kind, which may have started or finished at any time, in sequence or out of it. */
function randomActivity(dice: Dice): Partial<TaskFacts> {
  const kind = dice.pick([
    'TASK',
    'TASK',
    'TASK',
    'START_MILESTONE',
    'FINISH_MILESTONE',
    'LEVEL_OF_EFFORT',
  ] as const);
  const [actualStart, actualFinish] = [dice.date(), dice.date()].sort((a, b) => a - b);
  const done = { actualStart, actualFinish, remainingDuration: 0 };
  const begun = { actualStart, remainingDuration: dice.minutes() };
  const calendarId = dice.pick([null, null, 2, 3]);
  if (!kind.endsWith('MILESTONE'))
    return { kind, calendarId, duration: dice.minutes(), ...dice.pick([{}, {}, begun, done]) };
  return { kind, calendarId, duration: 0, ...dice.pick([{}, {}, { ...done, actualFinish: actualStart }]) };
}

function randomP6Plan(dice: Dice, chosen: Partial<Settings>) {
  const facts = factsWithCalendars();
  facts.settings = {
    ...facts.settings,
    rules: 'PRIMAVERA_P6',
    statusDate: dice.maybe(Math.max(facts.settings.start, dice.date())),
    finish: dice.pick([null, null, at('02-05 17:00')]),
    startLagFromEarlyStart: !dice.below(2),
    ...chosen,
  };
  const size = 2 + dice.below(9);
  for (let task = 1; task <= size; task++) facts.tasks.add(randomActivity(dice));
  for (let left = dice.below(2 * size); left > 0; left--) {
    // Links run from lower ids to higher, so they make no loop.
    const predecessorId = 1 + dice.below(size - 1);
    const successorId = predecessorId + 1 + dice.below(size - predecessorId);
    const lag = dice.pick([0, dice.minutes(), 0 - dice.minutes()]);
    facts.links.add({ predecessorId, successorId, type: dice.pick(LINK_TYPES), lag });
  }
  return Plan.fromNew(facts);
}

describe.each(['RETAINED_LOGIC', 'PROGRESS_OVERRIDE', 'ACTUAL_DATES'] as const)(
  'for any P6 plan with %s',
  (outOfSequence) => {
    const lagCalendars = ['PREDECESSOR', 'SUCCESSOR', 'PROJECT', 'TWENTY_FOUR_HOUR'] as const;

    it.each(lagCalendars)('agrees with the slow twin when lag runs on the %s calendar', (lagCalendar) => {
      forManySeeds(100, (dice) => {
        const plan = randomP6Plan(dice, { outOfSequence, lagCalendar });
        const schedule = new Schedule(plan);
        schedule.refresh();
        const slow = slowP6Schedule(plan);
        for (const task of plan.tasks.ids()) {
          expect({ start: schedule.start(task), finish: schedule.finish(task) }).toEqual(slow.dates(task));
        }
        for (const task of slow.activities) {
          const { actualStart, actualFinish } = plan.tasks.row(task);
          if (actualStart === null) expect(schedule.lateStart(task)).toBe(slow.lateWork(task).start);
          if (actualFinish === null) expect(schedule.lateFinish(task)).toBe(slow.lateWork(task).finish);
          expect(schedule.totalSlack(task)).toBe(slow.totalSlack(task));
        }
      });
    });
  },
);

describe('for any plan', () => {
  it('agrees with the slow twin', () => {
    let compared = 0;
    forManySeeds(300, (dice) => {
      const facts = factsWithCalendars();
      const size = 2 + dice.below(12);
      for (let task = 1; task <= size; task++) {
        const constraintDate = dice.below(6) === 0 ? dice.date() : null;
        facts.tasks.add({
          parentId: dice.below(3) === 0 ? dice.below(task) : ROOT,
          duration: dice.minutes(),
          calendarId: dice.pick([null, null, 2, 3]),
          deadline: dice.below(8) === 0 ? dice.date() : null,
          ...(constraintDate !== null && { constraintType: 'START_NO_EARLIER_THAN', constraintDate }),
        });
      }
      for (let left = dice.below(size + 1); left > 0; left--) {
        const predecessorId = 1 + dice.below(size);
        const successorId = 1 + dice.below(size);
        const lag = dice.pick([0, dice.minutes(), 0 - dice.minutes()]);
        if (predecessorId !== successorId)
          facts.links.add({ predecessorId, successorId, type: dice.pick(LINK_TYPES), lag });
      }
      const plan = Plan.fromNew(facts);
      const schedule = new Schedule(plan);
      if (refresh(schedule) === 'CYCLE') return;
      const slow = slowSchedule(plan);
      for (const task of plan.tasks.ids())
        expect({ start: schedule.start(task), finish: schedule.finish(task) }).toEqual(slow.early(task));
      for (const task of slow.leaves) {
        expect({ start: schedule.lateStart(task), finish: schedule.lateFinish(task) }).toEqual(
          slow.late(task),
        );
        expect(schedule.totalSlack(task)).toBe(slow.totalSlack(task));
      }
      compared++;
    });
    expect(compared).toBeGreaterThan(150);
  });

  it('gives after any edits what a fresh schedule gives', () => {
    forManySeeds(60, (dice) =>
      editAtRandom(dice, (plan, schedule) => {
        const fresh = new Schedule(plan);
        fresh.refresh();
        const expected = everyReading(plan, fresh);
        const differences = everyReading(plan, schedule).flatMap((line, at) =>
          line === expected[at] ? [] : [line, expected[at]],
        );
        expect(differences).toEqual([]);
      }),
    );
  });

  it('keeps every task and its segments in order, and has words for every date', () => {
    forManySeeds(40, (dice) =>
      editAtRandom(dice, (plan, schedule) => {
        for (const task of plan.tasks.ids()) {
          const parts = schedule.segments(task).flatMap(({ start, finish }) => [start, finish]);
          const dates = [schedule.start(task), ...parts, schedule.finish(task)] as number[];
          expect(dates).toEqual(dates.toSorted((a, b) => a - b));
          expect(schedule.explain(task, 0, 1).steps[0].sentences.join()).not.toMatch(/undefined|NaN/);
        }
      }),
    );
  });

  it('walks a chain and an outline that are deeper than the stack', () => {
    const facts = factsWithCalendars();
    for (let task = 1; task <= 50_000; task++) {
      facts.tasks.add({ parentId: Math.min(task - 1, 1500), duration: 1, percentComplete: 50 });
      if (task > 1501) facts.links.add({ predecessorId: task, successorId: task - 1 });
    }
    const schedule = new Schedule(Plan.fromNew(facts));
    schedule.refresh();
    const readings = [
      schedule.duration(1),
      schedule.totalSlack(50_000),
      schedule.percentComplete(1),
      schedule.explain(1, 0, 1).totalCount,
    ];
    expect(readings).toEqual([48_500, 0, 50, 50_000]);
  });
});
