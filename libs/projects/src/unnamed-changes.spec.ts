import { applyEdits, describeTask, EDIT_KINDS, PlanError } from '@longpole/plan';
import fc from 'fast-check';
import { at, desk } from './testing/desk';
import { NAMED_FACTS, WARNING_WORDS } from './testing/named-facts';
import { OPENING_EDITS, randomEdit } from './testing/random-edits';
import { changedFacts, storedFacts } from './testing/stored-facts';

/** Facts that a careless edit would lose. */
const FRAGILE_FACTS = [
  { kind: 'updateTask', id: 1, changes: { percentComplete: 100 } },
  { kind: 'addAssignment', taskId: 2, resourceId: 2, assignment: { segment: 0 } },
  { kind: 'addAssignment', taskId: 3, resourceId: 2, assignment: { delayMinutes: 300 } },
  { kind: 'updateSegment', id: 2, index: 1, changes: { label: 'Second coat' } },
  {
    kind: 'updateTask',
    id: 3,
    changes: { constraintType: 'FINISH_NO_LATER_THAN', constraintDate: at('01-15T17:00') },
  },
  {
    kind: 'updateTask',
    id: 3,
    changes: { levellingDelayMinutes: 600, deadline: at('01-20T17:00'), effortDriven: true },
  },
  { kind: 'updateTask', id: 4, changes: { percentComplete: 40 } },
  {
    kind: 'updateTask',
    id: 5,
    changes: { constraintType: 'MUST_FINISH_ON', constraintDate: at('01-19T17:00') },
  },
];

function isOwnedUp({ table, id, field, row }, warnings, plan) {
  const words = WARNING_WORDS[`${table} ${field}`];
  const tasks = { tasks: [id], assignments: [row.taskId], links: [row.predecessorId, row.successorId] }[
    table
  ];
  const namesTask = (warning) =>
    !tasks || / more\.$/.test(warning) || tasks.some((task) => warning.includes(describeTask(plan, task)));
  return warnings.some((warning) => words?.test(warning) && namesTask(warning));
}

function attempt(plan, schedule, edit) {
  try {
    return applyEdits(plan, schedule, [edit]).warnings;
  } catch (error) {
    if (error instanceof PlanError) return null;
    throw error;
  }
}

it('no edit changes a stored fact that it did not name, unless its result says so', () => {
  const applied = new Set();
  fc.assert(
    fc.property(fc.array(randomEdit, { maxLength: 40, size: 'max' }), (edits) => {
      const { plan, schedule } = desk();
      applyEdits(plan, schedule, [...OPENING_EDITS, ...FRAGILE_FACTS]);
      for (const edit of edits) {
        const named = NAMED_FACTS[edit.kind](edit, plan);
        const before = storedFacts(plan);
        const warnings = attempt(plan, schedule, edit);
        if (warnings) applied.add(edit.kind);
        const isAccountedFor = (fact) =>
          warnings && (named.some((names) => names(fact)) || isOwnedUp(fact, warnings, plan));
        const silent = changedFacts(before, storedFacts(plan)).filter((fact) => !isAccountedFor(fact));
        const lines = silent.map(
          ({ table, id, field, row, now }) => `${table} ${id} ${field}: ${row[field]} → ${now?.[field]}`,
        );
        expect(lines).toEqual([]);
      }
    }),
    { seed: 12, numRuns: 250 },
  );
  expect(EDIT_KINDS.filter((kind) => !applied.has(kind))).toEqual([]);
});
