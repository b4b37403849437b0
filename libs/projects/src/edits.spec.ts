import { applyEdits, PlanError } from '@longpole/plan';
import fc from 'fast-check';
import { previewEdits } from './preview';
import { at, desk } from './testing/desk';
import { OPENING_EDITS, randomEdit } from './testing/random-edits';
import { snapshot } from './testing/snapshot';

describe('the outline', () => {
  it('takes a new task before, after or below another', () => {
    const { edit, names } = desk({ a: '1d', b: '1d' });
    edit('createTask', { task: { name: 'first' }, place: { beforeId: 1 } });
    edit('createTask', { task: { name: 'between' }, place: { afterId: 1 } });
    edit('createTask', { task: { name: 'child' }, place: { parentId: 2 } });
    expect(names()).toEqual(['1 first', '2 a', '3 between', '4 b', '4.1 child']);
  });

  it('moves a subtree by changing one row', () => {
    const { plan, schedule, edit, names } = desk({ a: '1d', b: '1d', c: '1d' });
    edit('moveTask', { id: 2, place: { parentId: 1 } });
    const { changes } = applyEdits(plan, schedule, [{ kind: 'moveTask', id: 1, place: { afterId: 3 } }]);
    expect(changes).toHaveLength(1);
    expect(names()).toEqual(['1 c', '2 a', '2.1 b']);
    expect(() => edit('moveTask', { id: 1, place: { parentId: 2 } })).toThrow(
      'Cannot move "a" into its own subtree.',
    );
  });

  it('inserts between siblings that share a position', () => {
    const { plan, edit, names } = desk({ a: '1d', b: '1d' });
    plan.apply({ table: 'tasks', id: 2, before: {}, after: { position: plan.tasks.position.get(1) } });
    edit('createTask', { task: { name: 'between' }, place: { afterId: 1 } });
    expect(names()).toEqual(['1 a', '2 between', '3 b']);
  });

  it('deletes a subtree with its links and assignments, and never reuses the ids', () => {
    const { plan, edit, link } = desk({ a: '1d', b: '1d', c: '1d' });
    edit('moveTask', { id: 3, place: { parentId: 2 } });
    link(1, 3);
    edit('addAssignment', { taskId: 3, resourceId: edit('createResource', { resource: { name: 'Crane' } }) });
    edit('deleteTask', { id: 2 });
    expect([plan.tasks.count, plan.links.count, plan.assignments.count]).toEqual([1, 0, 0]);
    expect(edit('createTask', { task: {} })).toBe(4);
  });
});

describe('a task', () => {
  it('is held by a constraint when its start is typed', () => {
    const { plan, update, span } = desk({ a: '2d' });
    update(1, { start: at('01-07T08:00') });
    expect([plan.tasks.constraintType.get(1), span(1)]).toEqual([
      'START_NO_EARLIER_THAN',
      '01-07T08:00 01-08T17:00',
    ]);
  });

  it('stays where it is when it turns manual, and follows its links again when it turns back', () => {
    const { update, link, span } = desk({ a: '2d', b: '1d' });
    link(1, 2);
    update(2, { manual: true });
    update(1, { duration: '4d' });
    expect(span(2)).toBe('01-06T08:00 01-06T17:00');
    update(2, { manual: false });
    expect(span(2)).toBe('01-08T08:00 01-08T17:00');
  });

  it.each([
    [{ duration: 'soon' }, '"soon" is not a duration'],
    [{ durationMinutes: -1 }, '"a" cannot have a negative duration'],
    [{ durationMinutes: 2 ** 31 - 1 }, 'longer than the limit of 300 years'],
    [{ duration: '290000w' }, 'longer than the limit of 300 years'],
    [{ name: null }, 'The field name cannot be cleared'],
    [{ percentComplete: 101 }, 'from 0 to 100 percent'],
    [{ calendarId: '9' }, 'There is no calendar "9"'],
    [{ constraintType: 'MUST_START_ON' }, 'a constraint with no date'],
  ])('refuses %j', (changes, message) => {
    expect(() => desk({ a: '1d' }).update(1, changes)).toThrow(message);
  });
});

describe('links', () => {
  it('refuses a loop, naming its tasks', () => {
    const { link } = desk({ a: '1d', b: '1d', c: '1d' });
    link(1, 2);
    link(2, 3);
    expect(() => link(3, 1)).toThrow(
      expect.objectContaining({ kind: 'CYCLE', taskIds: expect.arrayContaining([1, 2, 3]) }),
    );
  });

  it('refuses a move that puts a task below its own predecessor', () => {
    const { edit, link } = desk({ a: '1d', b: '1d' });
    link(1, 2);
    expect(() => edit('moveTask', { id: 2, place: { parentId: 1 } })).toThrow(
      expect.objectContaining({ kind: 'CYCLE' }),
    );
  });

  it('allows one link of each type that the project allows', () => {
    const { edit, link } = desk({ a: '1d', b: '1d' });
    edit('updateProject', { changes: { allowedLinkTypes: ['SS', 'FF'] } });
    link(1, 2, { type: 'SS' });
    link(1, 2, { type: 'FF' });
    expect(() => link(1, 2, { type: 'SS' })).toThrow('"b" already has an SS link from "a".');
    expect(() => link(1, 2)).toThrow('allows only SS, FF links, not FS');
  });
});

describe('progress', () => {
  it('starts and finishes a task where it was scheduled', () => {
    const { plan, schedule, update } = desk({ a: '4d' });
    update(1, { percentComplete: 25 });
    expect([plan.tasks.actualStart.get(1), schedule.remainingDuration(1)]).toEqual([at('01-04T08:00'), 1440]);
    update(1, { percentComplete: 100 });
    expect(plan.tasks.actualFinish.get(1)).toBe(at('01-07T17:00'));
    update(1, { percentComplete: 0 });
    expect(plan.tasks.row(1)).toMatchObject({ actualStart: null, actualFinish: null });
  });

  it('keeps the work done when the remaining duration changes', () => {
    const { schedule, update, span } = desk({ a: '4d' });
    update(1, { percentComplete: 50 });
    update(1, { remainingDurationMinutes: 6 * 480 });
    expect([schedule.percentComplete(1), span(1)]).toEqual([25, '01-04T08:00 01-13T17:00']);
  });

  it('takes its duration from actual dates', () => {
    const { schedule, update, link, span } = desk({ a: '4d', b: '1d' });
    link(1, 2);
    update(1, { actualStart: at('01-05T08:00'), actualFinish: at('01-06T17:00') });
    expect([schedule.duration(1), schedule.percentComplete(1), span(2)]).toEqual([
      960,
      100,
      '01-07T08:00 01-07T17:00',
    ]);
  });

  it('splits a half-done task at the status date, and moves one that has not begun', () => {
    const { edit, update, segments, span } = desk({ a: '4d', b: '1d' });
    update(1, { percentComplete: 50 });
    edit('updateProject', { changes: { statusDate: at('01-08T17:00') } });
    edit('moveUnfinishedWork');
    expect(segments(1)).toEqual(['01-04T08:00 01-05T17:00', '01-11T08:00 01-12T17:00']);
    expect(span(2)).toBe('01-11T08:00 01-11T17:00');
    update(1, { percentComplete: 75 });
    expect(segments(1)).toEqual(['01-04T08:00 01-05T17:00', '01-11T08:00 01-12T17:00']);
  });

  it('measures variance from a named baseline', () => {
    const { schedule, edit, update, link } = desk({ a: '2d', b: '1d' });
    link(1, 2);
    const baseline = edit('saveBaseline', { name: 'Tender' });
    update(1, { duration: '5d' });
    expect(schedule.variance(2, baseline)).toEqual({ start: 1440, finish: 1440, duration: 0 });
    expect(edit('saveBaseline', { name: 'Tender' })).toBe(baseline);
    expect(schedule.variance(2, baseline)).toEqual({ start: 0, finish: 0, duration: 0 });
  });
});

describe('segments', () => {
  it('are split, moved, resized, labelled and merged', () => {
    const { schedule, edit, segments, span } = desk({ a: '4d' });
    edit('splitTask', { id: 1, at: at('01-05T17:00') });
    expect(segments(1)).toEqual(['01-04T08:00 01-05T17:00', '01-07T08:00 01-08T17:00']);
    edit('updateSegment', {
      id: 1,
      index: 1,
      changes: { start: at('01-11T08:00'), durationMinutes: 1440, label: 'Second coat' },
    });
    expect(segments(1)).toEqual(['01-04T08:00 01-05T17:00', '01-11T08:00 01-13T17:00 Second coat']);
    expect(schedule.duration(1)).toBe(2400);
    edit('mergeSegments', { id: 1, index: 0 });
    expect([segments(1), span(1)]).toEqual([[], '01-04T08:00 01-08T17:00']);
  });

  it('give up their last part when the task is shortened', () => {
    const { edit, update, segments, span } = desk({ a: '4d' });
    edit('splitTask', { id: 1, at: at('01-05T17:00') });
    update(1, { duration: '3d' });
    expect(segments(1)[1]).toBe('01-07T08:00 01-07T17:00');
    update(1, { duration: '2d' });
    expect([segments(1), span(1)]).toEqual([[], '01-04T08:00 01-05T17:00']);
  });

  it('need work on both sides', () => {
    expect(() => desk({ a: '1d' }).edit('splitTask', { id: 1, at: at('01-04T17:00') })).toThrow(
      'work on both sides',
    );
  });
});

describe('effort', () => {
  function staffed(task) {
    const { plan, schedule, edit, update } = desk({ a: '4d' });
    update(1, task);
    for (const name of ['Fitter', 'Welder']) edit('createResource', { resource: { name } });
    edit('addAssignment', { taskId: 1, resourceId: 1 });
    const state = () => ({
      days: schedule.duration(1) / 480,
      units: plan.assignments.units.get(1),
      workDays: plan.assignments.work.get(1) / 480,
    });
    return { edit, state };
  }

  const halfUnits = ['updateAssignment', { id: 1, changes: { units: 0.5 } }];
  const doubleWork = ['updateAssignment', { id: 1, changes: { workMinutes: 8 * 480 } }];
  const doubleDuration = ['updateTask', { id: 1, changes: { duration: '8d' } }];
  const secondResource = ['addAssignment', { taskId: 1, resourceId: 2 }];

  it.each([
    ['FIXED_UNITS', false, halfUnits, { days: 8, units: 0.5, workDays: 4 }],
    ['FIXED_UNITS', false, doubleWork, { days: 8, units: 1, workDays: 8 }],
    ['FIXED_UNITS', false, doubleDuration, { days: 8, units: 1, workDays: 8 }],
    ['FIXED_UNITS', false, secondResource, { days: 4, units: 1, workDays: 4 }],
    ['FIXED_UNITS', true, secondResource, { days: 2, units: 1, workDays: 2 }],
    ['FIXED_DURATION', false, halfUnits, { days: 4, units: 0.5, workDays: 2 }],
    ['FIXED_DURATION', false, doubleWork, { days: 4, units: 2, workDays: 8 }],
    ['FIXED_DURATION', true, secondResource, { days: 4, units: 0.5, workDays: 2 }],
    ['FIXED_WORK', false, halfUnits, { days: 8, units: 0.5, workDays: 4 }],
    ['FIXED_WORK', false, doubleDuration, { days: 8, units: 0.5, workDays: 4 }],
    ['FIXED_WORK', false, secondResource, { days: 2, units: 1, workDays: 2 }],
  ])('%s, effort-driven %s, after %j', (effortType, effortDriven, [kind, details], expected) => {
    const { edit, state } = staffed({ effortType, effortDriven });
    edit(kind, details);
    expect(state()).toEqual(expected);
  });
});

describe('calendars', () => {
  it('refuses to leave a task with no working time, or to remove a calendar in use', () => {
    const { edit } = desk({ pour: '1d' });
    expect(() => edit('updateCalendar', { id: 1, changes: { week: [[], [], [], [], [], [], []] } })).toThrow(
      /no working time/,
    );
    expect(() => edit('deleteCalendar', { id: 1 })).toThrow('the project depends on it');
  });
});

describe('a batch', () => {
  it('lets later edits use temporary ids', () => {
    const { plan, schedule, span } = desk({ a: '1d' });
    const { created } = applyEdits(plan, schedule, [
      { kind: 'createTask', tempId: 'new', task: { duration: '1d' } },
      { kind: 'addDependency', dependency: { predecessorId: '1', successorId: 'new' } },
    ]);
    expect(created[0]).toEqual({ tempId: 'new', id: 2 });
    expect(span(2)).toBe('01-05T08:00 01-05T17:00');
  });

  it('is previewed with what would move and which deadlines would be missed', () => {
    const { plan, schedule, update, link } = desk({ a: '2d', b: '1d', c: '1d' });
    link(1, 2);
    update(2, { deadline: at('01-07T17:00') });
    const b = { taskId: 2, start: at('01-11T08:00'), finish: at('01-11T17:00') };
    expect(
      previewEdits(plan, schedule, [{ kind: 'updateTask', id: 1, changes: { duration: '5d' } }]),
    ).toEqual({
      movedCount: 2,
      moved: [{ taskId: 1, start: at('01-04T08:00'), finish: at('01-08T17:00') }, b],
      finishBefore: at('01-06T17:00'),
      finish: b.finish,
      missedDeadlineCount: 1,
      missedDeadlines: [b],
      warnings: [],
    });
  });

  it('leaves no trace when it is refused or previewed', () => {
    fc.assert(
      fc.property(
        fc.array(fc.array(randomEdit, { maxLength: 3 }), { maxLength: 25, size: 'max' }),
        (batches) => {
          const project = desk();
          const { plan, schedule } = project;
          applyEdits(plan, schedule, OPENING_EDITS);
          for (const edits of batches) {
            const before = snapshot(project);
            let isSound = true;
            try {
              previewEdits(plan, schedule, edits);
            } catch (error) {
              if (!(error instanceof PlanError)) throw error;
              isSound = false;
            }
            expect(snapshot(project)).toEqual(before);
            if (isSound) applyEdits(plan, schedule, edits);
          }
        },
      ),
      { seed: 2, numRuns: 100 },
    );
  });
});
