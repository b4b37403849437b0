import {
  BAR_STYLES,
  CONSTRAINT_TYPES,
  CUSTOM_FIELD_TYPES,
  EFFORT_TYPES,
  LINK_TYPES,
  RESOURCE_KINDS,
} from '@longpole/plan';
import fc from 'fast-check';
import { at } from './desk';

const id = fc.integer({ min: 1, max: 8 });
const fewId = fc.integer({ min: 1, max: 3 });
const name = fc.constantFrom('Pour', 'façade\t"b"\\N\n', '=SUM(A1)', '🏗');
const date = fc.nat(14 * 24).map((hours) => at('01-04T00:00') + hours * 60);
const some = (fields) =>
  fc
    .subarray(Object.keys(fields), { minLength: 1, maxLength: 2 })
    .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, fields[key]]))));

const tasks = fc.uniqueArray(id, { minLength: 1, maxLength: 3 });
const colour = fc.constantFrom('#aa3300', null);
const recurrence = fc.constantFrom({ frequency: 'WEEKLY', interval: 2, weekdays: [0, 3], days: 2 }, null);
const fieldType = fc.constantFrom(...CUSTOM_FIELD_TYPES);
const value = fc.record({
  field: fewId.map(String),
  text: fc.oneof(name, fc.constantFrom('', '1', '2.5', '2027-01-05')),
});
const place = fc.oneof(
  fc.constant({}),
  fc.record({ parentId: id }),
  fc.record({ afterId: id }),
  fc.record({ beforeId: id }),
);
const link = {
  type: fc.constantFrom(...LINK_TYPES),
  lag: fc.constantFrom('', '2d', '-50%', '3eh'),
  active: fc.boolean(),
};
const money = fc.constantFrom(0, 0.1, 1250.55);
const assignment = fc.oneof(
  some({ units: fc.constantFrom(0.3, 1, 2), workMinutes: fc.nat(2000), delayMinutes: fc.nat(300) }),
  some({
    segment: fc.option(fc.nat(1)),
    rate: fc.option(money),
    fixedCost: money,
    extraQuantity: fc.nat(3),
    unitsPer: fc.constantFrom('DAYS', null),
  }),
);
const resource = some({
  name,
  calendarId: fc.option(fewId),
  rate: money,
  rateChanges: date.map((from) => [{ from, rate: 12.5, overtimeRate: 0, costPerUse: 3 }]),
  availability: fc
    .tuple(date, recurrence)
    .map(([from, recurrence]) => [{ from, to: from + 9000, effect: 'SUBTRACT', units: 1, recurrence }]),
  deliveries: fc.tuple(date, recurrence).map(([at, recurrence]) => [{ at, quantity: 5, recurrence }]),
});
const holiday = date.map((day) => [{ name: 'Off', from: day, to: day, shifts: [] }]);
const task = fc.oneof(
  fc.record({ constraintType: fc.constantFrom(...CONSTRAINT_TYPES), constraintDate: date }),
  fc.record({ constraintType: fc.constantFrom(...CONSTRAINT_TYPES), constraintDate: date, start: date }),
  some({
    constraintType: fc.constantFrom(...CONSTRAINT_TYPES),
    constraintDate: date,
    milestone: fc.boolean(),
  }),
  some({
    name,
    notes: fc.option(name),
    duration: fc.constantFrom('0d', '4h', '3d', '2ed?'),
    manual: fc.boolean(),
    active: fc.boolean(),
  }),
  some({
    start: date,
    finish: date,
    deadline: fc.option(date),
    calendarId: fc.option(fewId),
    levellingDelayMinutes: fc.nat(900),
  }),
  some({
    predecessors: fc.constantFrom('', '1', '2SS+1d, 3'),
    resources: fc.constantFrom('', 'Crane[50%], Welders'),
  }),
  some({ colour, rollUp: fc.boolean(), typeId: fc.option(fewId) }),
  fc.record({ values: fc.array(value, { minLength: 1, maxLength: 2 }) }),
  some({ effortType: fc.constantFrom(...EFFORT_TYPES), effortDriven: fc.boolean(), fixedCost: money }),
  some({
    percentComplete: fc.constantFrom(0, 33, 100),
    actualStart: date,
    actualFinish: date,
    remainingDurationMinutes: fc.nat(900),
  }),
);

export const ARGUMENTS = {
  updateProject: {
    changes: some({
      name,
      statusDate: date,
      start: date,
      rules: fc.constantFrom('MICROSOFT_PROJECT', 'PRIMAVERA_P6'),
    }),
  },
  createTask: { task, place },
  updateTask: { id, changes: task },
  moveTask: { id, place },
  deleteTask: { id },
  addDependency: { dependency: fc.record({ predecessorId: id, successorId: id, ...link }) },
  updateDependency: { id: fewId, changes: some(link) },
  deleteDependency: { id: fewId },
  splitTask: { id, at: fc.constantFrom(at('01-04T12:00'), at('01-05T10:00'), at('01-07T15:00')) },
  updateSegment: {
    id: fewId,
    index: fc.nat(1),
    changes: some({ start: date, durationMinutes: fc.nat(900), label: name }),
  },
  mergeSegments: { id: fewId, index: fc.nat(1) },
  createResource: { resource: fc.record({ name, kind: fc.constantFrom(...RESOURCE_KINDS) }) },
  updateResource: { id: fewId, changes: resource },
  deleteResource: { id: fewId },
  addAssignment: { taskId: id, resourceId: fewId, assignment },
  updateAssignment: { id: fewId, changes: assignment },
  deleteAssignment: { id: fewId },
  createBooking: {
    booking: fc.record({ resourceId: fewId, taskId: fc.option(id), start: date, finish: fc.option(date) }),
  },
  updateBooking: {
    id: fewId,
    changes: some({ resourceId: fewId, name, units: fc.constantFrom(0.5, 2), start: date, finish: date }),
  },
  applyLevelling: { delays: fc.constantFrom('', '1:140', '2:0,1:3c') },
  clearLevelling: {},
  createCalendar: { calendar: fc.record({ name, baseId: fc.option(fewId), exceptions: holiday }) },
  updateCalendar: { id: fewId, changes: some({ name, baseId: fc.option(fewId), exceptions: holiday }) },
  deleteCalendar: { id: fewId },
  saveBaseline: { name },
  deleteBaseline: { id: fewId },
  moveUnfinishedWork: {},
  shiftTask: { id, start: date },
  updateTasks: { tasks, changes: task },
  moveTasks: { tasks, place },
  copyTasks: { tasks, place },
  deleteTasks: { tasks },
  indentTasks: { tasks },
  outdentTasks: { tasks },
  linkTasks: { tasks, type: link.type },
  unlinkTasks: { tasks },
  createTaskType: { taskType: fc.record({ name, colour }) },
  updateTaskType: { id: fewId, changes: some({ name, colour, barStyle: fc.constantFrom(...BAR_STYLES) }) },
  deleteTaskType: { id: fewId },
  createMarker: { marker: fc.record({ name, start: date, taskId: fc.option(id), recurrence }) },
  updateMarker: {
    id: fewId,
    changes: some({ name, colour, start: date, finish: fc.option(date), recurrence }),
  },
  deleteMarker: { id: fewId },
  createCustomField: {
    field: fc.record({ name, type: fieldType, formula: fc.constantFrom(null, null, 'priority', '[#1]') }),
  },
  updateCustomField: {
    id: fewId,
    changes: some({ name, type: fieldType, aggregate: fc.constantFrom('SUM', 'COUNT', null) }),
    dropValues: fc.boolean(),
  },
  deleteCustomField: { id: fewId },
};

const COMMON_KINDS = ['updateTask', 'addDependency', 'addAssignment', 'createTask'];

/** An edit of any kind. Many are refused, which is part of what they test. */
export const randomEdit = fc.oneof(
  ...Object.entries(ARGUMENTS).map(([kind, fields]) => ({
    arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
    weight: COMMON_KINDS.includes(kind) ? 4 : 1,
  })),
);

/** Gives random edits something of every kind to work on. */
export const OPENING_EDITS = [
  ...[1, 2, 3, 4, 5, 6].map((days) => ({
    kind: 'createTask',
    task: { name: `Task ${days}`, duration: `${days + 1}d` },
  })),
  { kind: 'addDependency', dependency: { predecessorId: 1, successorId: 4 } },
  { kind: 'addDependency', dependency: { predecessorId: 2, successorId: 5 } },
  { kind: 'splitTask', id: 2, at: at('01-05T10:00') },
  { kind: 'createCalendar', calendar: { name: 'Site', baseId: 1 } },
  { kind: 'createResource', resource: { name: 'Crane' } },
  { kind: 'createResource', resource: { name: 'Riggers' } },
  { kind: 'addAssignment', taskId: 1, resourceId: 1 },
  { kind: 'createTaskType', taskType: { name: 'Inspection' } },
  { kind: 'createMarker', marker: { name: 'Permit', taskId: 2, start: at('01-05T08:00') } },
  { kind: 'applyLevelling', delays: '6:140' },
  { kind: 'createCustomField', field: { name: 'Zone' } },
  { kind: 'updateTasks', tasks: [1, 2], changes: { values: [{ field: 'Zone', text: '1' }] } },
  { kind: 'saveBaseline', name: 'Tender' },
  { kind: 'updateProject', changes: { statusDate: at('01-06T17:00') } },
];
