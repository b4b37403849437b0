import { applyEdits, revertChanges } from '@longpole/plan';
import { Views } from '@longpole/view';
import { at, desk } from './testing/desk';

const NO_LATER = { constraintType: 'FINISH_NO_LATER_THAN', constraintDate: at('01-29T17:00') };
const MONDAY = at('01-11T08:00');

/** A and B take two days each, both by Ann. */
function office(durations = {}) {
  const made = desk({ A: '2d', B: '2d', ...durations });
  const { plan, schedule, update } = made;
  for (const task of [1, 2]) update(task, { resources: 'Ann' });
  const apply = (kind, details = {}, unseen = []) =>
    applyEdits(plan, schedule, [{ kind, ...details }], unseen);
  const warningsOf = (kind, details = {}) => apply(kind, details).warnings;
  return { ...made, apply, warningsOf, change: (id, changes) => warningsOf('updateTask', { id, changes }) };
}

const MOVES = {
  'a typed start': ({ change }) => change(2, { start: MONDAY }),
  'a typed finish': ({ change }) => change(2, { finish: at('01-12T17:00') }),
  'a drag': ({ warningsOf }) => warningsOf('shiftTask', { id: 2, start: MONDAY }),
  'a board move': ({ warningsOf }) => warningsOf('updateBooking', { id: 2, changes: { start: MONDAY } }),
  'moving unfinished work': ({ edit, warningsOf }) => {
    edit('updateProject', { changes: { statusDate: at('01-08T17:00') } });
    return warningsOf('moveUnfinishedWork');
  },
};

describe.each(Object.entries(MOVES))('%s', (_, move) => {
  it('takes the place of a levelling delay, and says so', () => {
    const made = office();
    made.update(2, { levellingDelayMinutes: 2880 });
    expect(move(made)).toEqual(['"B" lost its levelling delay, as it was given a new date.']);
    expect(made.span(2)).toBe('01-11T08:00 01-12T17:00');
  });

  it('keeps a finish-no-later-than constraint', () => {
    const made = office();
    made.update(2, NO_LATER);
    expect(move(made)).toEqual([
      expect.stringContaining('"B" keeps its constraint "finish no later than Fri 29 Jan 2027 17:00"'),
    ]);
    expect(made.plan.tasks.row(2)).toMatchObject(NO_LATER);
    expect(made.span(2)).toBe('01-11T08:00 01-12T17:00');
  });
});

describe('a new date', () => {
  it('is freed again by clearing the start, which leaves a limit', () => {
    const { update, plan, span } = office();
    update(2, { ...NO_LATER, start: MONDAY });
    update(2, { start: null });
    expect(plan.tasks.row(2)).toMatchObject({ ...NO_LATER, secondConstraintType: null });
    expect(span(2)).toBe('01-04T08:00 01-05T17:00');
  });

  it('yields to a constraint in the same change, and otherwise takes a fixed start along', () => {
    const { change, plan } = office();
    expect(change(1, { start: MONDAY, constraintType: 'MUST_START_ON', constraintDate: MONDAY })).toEqual([]);
    expect(change(1, { start: at('01-12T08:00') })).toEqual([expect.stringContaining('moved to Tue 12 Jan')]);
    expect(plan.tasks.row(1)).toMatchObject({
      constraintType: 'MUST_START_ON',
      constraintDate: at('01-12T08:00'),
    });
  });

  it('gives both ends when both are typed', () => {
    const { change, span } = office();
    expect(change(1, { start: MONDAY, finish: at('01-15T17:00') })).toEqual([]);
    expect(span(1)).toBe('01-11T08:00 01-15T17:00');
  });

  it('says when links or days off do not allow it', () => {
    const { change, link } = office();
    link(1, 2);
    expect(change(2, { start: at('01-05T08:00') })).toEqual([
      expect.stringMatching(
        /^"B" starts on Wed 6 Jan 2027 08:00, not on Tue 5 Jan 2027 08:00, as it waits .* It keeps the constraint .*5 Jan/,
      ),
    ]);
    expect(change(2, { start: at('01-09T08:00') })).toEqual([expect.stringContaining('does not work then')]);
  });

  it('stays when a day gets another length, though durations then read otherwise, which is said', () => {
    const { apply } = office();
    expect(apply('updateProject', { changes: { minutesPerDay: 450 } }).warnings).toEqual([
      expect.stringContaining('keep their hours'),
    ]);
    expect(apply('updateProject', { changes: { name: 'Yard' } }).warnings).toEqual([]);
  });

  it('is not stored by a drag that links hold', () => {
    const { apply, link } = office();
    link(1, 2);
    const { changes, warnings } = apply('shiftTask', { id: 2, start: at('01-05T08:00') });
    expect([changes, warnings]).toEqual([
      [],
      ['"B" stays on Wed 6 Jan 2027 08:00, as it waits for other tasks or dates.'],
    ]);
  });

  it('is not forced on unfinished work whose constraint forbids it', () => {
    const made = office();
    made.update(2, { ...NO_LATER, constraintDate: at('01-07T17:00') });
    expect(MOVES['moving unfinished work'](made)).toEqual([expect.stringContaining('"B" was not moved')]);
    expect([made.span(1), made.span(2)]).toEqual(['01-11T08:00 01-12T17:00', '01-04T08:00 01-05T17:00']);
  });
});

describe('a change of many tasks', () => {
  it('gives one warning of each kind', () => {
    const { warningsOf, plan } = office(
      Object.fromEntries(Array.from({ length: 38 }, (_, at) => [`T${at}`, '1d'])),
    );
    const tasks = [...plan.tasks.ids()];
    warningsOf('updateTasks', { tasks, changes: { levellingDelayMinutes: 60 } });
    expect(warningsOf('updateTasks', { tasks, changes: { start: MONDAY } })).toEqual([
      '40 tasks lost their levelling delays, as they were given new dates: "A", "B", "T0", "T1", "T2" and 35 more.',
    ]);
  });

  it('unmakes milestones, and leaves other durations', () => {
    const { edit, schedule } = office({ C: '0d' });
    edit('updateTasks', { tasks: [1, 3], changes: { milestone: false } });
    expect([schedule.duration(1), schedule.duration(3), schedule.isMilestone(3)]).toEqual([960, 480, false]);
  });

  it('gives a constraint the date of each, and keeps the type under a new date', () => {
    const { edit, plan } = office({ C: '1d' });
    edit('updateTasks', { tasks: [1, 3], changes: { constraintType: 'MUST_FINISH_ON' } });
    expect([1, 3].map((task) => plan.tasks.constraintDate.get(task))).toEqual([
      at('01-05T17:00'),
      at('01-04T17:00'),
    ]);
    edit('updateTasks', { tasks: [1, 2], changes: { constraintDate: MONDAY } });
    expect([1, 2].map((task) => plan.tasks.constraintType.get(task))).toEqual([
      'MUST_FINISH_ON',
      'START_NO_EARLIER_THAN',
    ]);
  });

  it('passes over a finished task with a word', () => {
    const { update, warningsOf, schedule } = office();
    update(1, { percentComplete: 100 });
    expect(warningsOf('updateTasks', { tasks: [1, 2], changes: { duration: '3d' } })).toEqual([
      '"A" was passed over, as it has finished; change its actual finish instead.',
    ]);
    expect([schedule.duration(1), schedule.duration(2)]).toEqual([960, 1440]);
  });
});

describe('what has happened', () => {
  it.each([
    ['updateAssignment', { id: 1, changes: { units: 0.5 } }],
    ['updateBooking', { id: 1, changes: { units: 0.5 } }],
    ['updateTask', { id: 1, changes: { resources: 'Ann[50%], Bob' } }],
  ])('outlasts %s', (kind, details) => {
    const { edit, update, warningsOf, plan } = office();
    edit('createResource', { resource: { name: 'Bob' } });
    update(1, { effortDriven: true, percentComplete: 100 });
    expect(warningsOf(kind, details)).toEqual([
      '"A" has finished, so its dates and its work stay as they were.',
    ]);
    expect(plan.tasks.row(1)).toMatchObject({
      actualFinish: at('01-05T17:00'),
      duration: 960,
      percentComplete: 100,
    });
    expect(plan.assignments.row(1)).toMatchObject({ units: 0.5, work: 960 });
  });

  it('refuses a duration, and yields to less progress with a word', () => {
    const { change } = office();
    change(1, { percentComplete: 100 });
    expect(() => change(1, { duration: '5d' })).toThrow('"A" has finished');
    expect(change(1, { percentComplete: 50 })).toEqual([
      expect.stringContaining('lost its actual finish of Tue 5 Jan'),
    ]);
  });
});

it("a variance counts a resource's time off", () => {
  const { edit, schedule } = office();
  const baseline = edit('saveBaseline', { name: 'Tender' });
  const exceptions = [{ name: 'Leave', from: at('01-04'), to: at('01-08'), shifts: [] }];
  const calendarId = edit('createCalendar', { calendar: { name: 'Ann', baseId: 1, exceptions } });
  edit('updateResource', { id: 1, changes: { calendarId } });
  expect(schedule.variance(1, baseline)).toEqual({ start: 5 * 480, finish: 5 * 480, duration: 0 });
});

describe('with overlaps off', () => {
  /** Ann has A on 4–5 January and B on 11–12. Bob has C on the 4th, in booking 3. */
  function board() {
    const made = office({ C: '1d', D: '1d' });
    made.update(2, { start: MONDAY });
    made.update(3, { resources: 'Bob' });
    made.edit('updateProject', { changes: { bookingsMayOverlap: false } });
    return { ...made, move: (id, day) => made.edit('updateBooking', { id, changes: { start: at(day) } }) };
  }

  it("a booking may not double-book its task's other resource", () => {
    const { update, move } = board();
    update(3, { start: at('01-06T08:00'), resources: 'Bob, Ann' });
    expect(() => move(3, '01-11')).toThrow('"Ann" is already booked for "B" when "C" would move there');
  });

  it("nor a pushed successor's, unless the two overlapped before", () => {
    const { update, move, span } = board();
    update(4, { start: at('01-06T08:00'), resources: 'Ann', predecessors: '3' });
    expect(() => move(3, '01-08')).toThrow('"Ann" is already booked for "B" when "D" would move there');
    update(4, { start: MONDAY });
    move(3, '01-11');
    expect(span(4)).toBe('01-12T08:00 01-12T17:00');
  });

  it('a gap, and a task under an inactive summary, leave room', () => {
    const { edit, update, move, span } = board();
    edit('splitTask', { id: 2, at: at('01-11T17:00'), resume: at('01-15T08:00') });
    move(1, '01-12');
    expect(() => move(1, '01-14')).toThrow('already booked for "B"');
    edit('moveTask', { id: 2, place: { parentId: 4 } });
    update(4, { active: false });
    move(1, '01-14');
    expect(span(1)).toBe('01-14T08:00 01-15T17:00');
  });
});

describe('totals', () => {
  it('leave out inactive tasks, and all below them', () => {
    const { plan, schedule, edit, update } = office({ C: '1d', Phase: '1d' });
    const views = new Views(plan, schedule);
    edit('createCustomField', { field: { name: 'Qty', type: 'NUMBER', aggregate: 'SUM' } });
    edit('updateTasks', { tasks: [1, 2, 3], changes: { values: [{ field: 'Qty', text: '10' }] } });
    edit('moveTasks', { tasks: [1, 2], place: { parentId: 4 } });
    const sums = () => ({
      total: views.open({}).totals().totalOf('Qty').text,
      pivot: views.open({}).pivot({ measure: 'Qty' }).total.text,
      phase: views.fields.catalogue().require('Qty').get(4),
      days: views.open({}).totals().durationMinutes / 480,
    });
    expect(sums()).toEqual({ total: '30', pivot: '30', phase: 20, days: 5 });
    update(1, { active: false });
    expect(sums()).toEqual({ total: '20', pivot: '20', phase: 10, days: 3 });
    update(4, { active: false });
    expect(sums()).toEqual({ total: '10', pivot: '10', phase: 20, days: 1 });
  });

  it('average percentages', () => {
    const { plan, schedule, update } = office();
    update(1, { percentComplete: 60 });
    update(2, { percentComplete: 80 });
    expect(new Views(plan, schedule).open({}).pivot({ measure: 'percentComplete' }).total.text).toBe('70%');
  });
});

describe('a yearly holiday', () => {
  const holiday = (to, more) => ({
    id: 1,
    changes: {
      exceptions: [
        {
          name: 'Feast',
          from: at('01-05'),
          to,
          shifts: [],
          recurrence: { frequency: 'YEARLY', interval: 1, ...more },
        },
      ],
    },
  });
  const YEAR = 365 * 1440;

  it('lasts its days each year', () => {
    const { warningsOf, schedule, span } = office();
    expect(warningsOf('updateCalendar', holiday(at('01-07') + 5 * YEAR, { days: 3 }))).toEqual([]);
    expect(span(1)).toBe('01-04T08:00 01-08T17:00');
    expect(schedule.workingTime(1).between(at('01-03') + YEAR, at('01-10') + YEAR)).toBe(2 * 480);
  });

  it('says if it ends before it repeats', () => {
    expect(office().warningsOf('updateCalendar', holiday(at('01-07')))).toEqual([
      expect.stringContaining('ends before it repeats'),
    ]);
  });
});

describe("a colleague's unseen change", () => {
  const levelAfter = (kind, details) => {
    const { apply } = office({ C: '1d' });
    return () => apply('applyLevelling', { delays: '2:280' }, apply(kind, details).changes);
  };

  it.each([
    ['updateTask', { id: 1, changes: { duration: '5d' } }, 'changed the duration of "A"'],
    ['updateTask', { id: 1, changes: { priority: 900 } }, 'changed the priority of "A"'],
    [
      'updateResource',
      { id: 1, changes: { maxUnits: 2 } },
      'changed the available units of the resource "Ann"',
    ],
    ['addAssignment', { taskId: 3, resourceId: 1 }, 'added the assignment of the resource "Ann" to "C"'],
    ['addDependency', { dependency: { predecessorId: 3, successorId: 1 } }, 'added the link from "C" to "A"'],
    ['deleteTask', { id: 3 }, 'deleted the task "C"'],
  ])('refuses a levelling after %s', (kind, details, words) => {
    expect(levelAfter(kind, details)).toThrow(
      expect.objectContaining({ kind: 'CONFLICT', message: expect.stringContaining(words) }),
    );
  });

  it('lets a levelling pass if it moves nothing', () => {
    expect(levelAfter('updateTask', { id: 1, changes: { name: 'Dig' } })().changes).toHaveLength(1);
    expect(levelAfter('saveBaseline', { name: 'Tender' })().changes).toHaveLength(1);
  });

  it('refuses a split only if the task may have moved', () => {
    const { apply, link } = office({ C: '9d' });
    link(1, 3);
    const splitAfter = (id, when) => () =>
      apply(
        'splitTask',
        { id: 3, at: at(when) },
        apply('updateTask', { id, changes: { duration: '3d' } }).changes,
      );
    expect(splitAfter(2, '01-08T17:00')).not.toThrow();
    expect(splitAfter(1, '01-14T17:00')).toThrow('so "C" may have moved');
  });

  it('refuses to move work to another status date', () => {
    const { apply } = office();
    const { changes } = apply('updateProject', { changes: { statusDate: MONDAY } });
    expect(() => apply('moveUnfinishedWork', {}, changes)).toThrow('changed the status date of the project');
  });

  it('is told without ids', () => {
    const { apply, link, plan, schedule } = office();
    const lag = (text, unseen) => apply('updateDependency', { id: 1, changes: { lag: text } }, unseen);
    link(1, 2);
    const { changes } = lag('1d');
    expect(() => lag('2d', changes)).toThrow(
      'Someone has changed the lag of the link from "A" to "B" in the meantime.',
    );
    const deletion = apply('deleteDependency', { id: 1 }).changes;
    expect(() => lag('2d', deletion)).toThrow('The link from "A" to "B" has been deleted since.');
    expect(() => revertChanges(plan, schedule, changes)).toThrow('That link has been deleted since.');
  });
});
