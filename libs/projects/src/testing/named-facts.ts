import { CONSTRAINT_TYPES } from '@longpole/plan';

// What each kind of edit names, written from the manual and not from the edits' code. Each entry is given the
// edit and the plan before it, and gives tests that a changed fact may pass. Any other change needs a
// warning.

const of =
  (table, ids, ...fields) =>
  (fact) =>
    fact.table === table && [ids].flat().includes(fact.id) && fields.flat().includes(fact.field);
const where =
  (table, test, ...fields) =>
  (fact) =>
    fact.table === table && fields.flat().includes(fact.field) && test(fact.row, fact.now);
const crew = (task, ...fields) => where('assignments', ({ taskId }) => taskId === task, ...fields);
const updating = (table) => (edit) => [of(table, edit.id, Object.keys(edit.changes))];
const deleting = (table) => (edit) => [of(table, edit.id, 'existence')];
const nothing = () => [];

const DELAYED = 'START_NO_EARLIER_THAN';
const SPLITS = ['gaps', 'labels', 'stop', 'resume'];
const hasFinished = (plan, task) => plan.tasks.actualFinish.get(task) !== null;

/** Work = duration × units, so an edit of one names the others, until the task has finished. */
const effort = (plan, task) =>
  hasFinished(plan, task) ? [] : [of('tasks', task, 'duration', 'manualFinish'), crew(task, 'work', 'units')];
const length = (task) => [
  of('tasks', task, 'duration', 'estimated', 'manualFinish'),
  crew(task, 'work', 'units'),
];
const start = (task) => [of('tasks', task, DELAYED, 'manualStart', 'manualFinish')];

/** Progress may give actual dates, and turn a pause into a split. It may not take away a date or a split. */
const progress = (task) => [
  of('tasks', task, 'done', 'stop', 'resume'),
  crew(task, 'actualWork'),
  (fact) => of('tasks', task, 'actualStart', 'actualFinish')(fact) && fact.row[fact.field] === null,
  (fact) => of('tasks', task, 'gaps')(fact) && fact.now.gaps.length >= fact.row.gaps.length,
];

const TASK_CHANGES = {
  duration: (task) => [...length(task), of('tasks', task, 'durationUnit', 'elapsed')],
  milestone: (task) => [...length(task), of('tasks', task, 'kind', 'durationUnit', 'elapsed')],
  // A manual summary takes the duration that it rolled up, and any progress of its own is a share of that.
  manual: (task, _, plan) => [
    of(
      'tasks',
      task,
      'manual',
      'manualStart',
      'manualFinish',
      'duration',
      'estimated',
      plan.outline.isSummary(task) ? 'done' : [],
    ),
  ],
  start,
  finish: (task, changes, plan) => [
    of('tasks', task, 'FINISH_NO_EARLIER_THAN', 'manualFinish'),
    ...(changes.start || changes.manual || plan.tasks.manual.get(task) ? length(task) : []),
  ],
  constraintType: (task, changes, plan) => [
    of('tasks', task, changes.constraintType, plan.tasks.constraintType.get(task)),
  ],
  constraintDate: (task, _, plan) => [
    of(
      'tasks',
      task,
      DELAYED,
      plan.tasks.constraintDate.get(task) === null ? [] : plan.tasks.constraintType.get(task),
    ),
  ],
  levellingDelayMinutes: (task) => [of('tasks', task, 'levellingDelay')],
  predecessors: (task) => [
    where('links', (link) => link.successorId === task, 'existence', 'lag', 'lagUnit', 'lagElapsed'),
  ],
  resources: (task, _, plan) => [crew(task, 'existence', 'units'), ...effort(plan, task)],
  values: (task, { values }, plan) => {
    const isTyped = (id) =>
      values.some(({ field }) => [String(id), plan.customFields.name.get(id)].includes(field));
    return [
      where(
        'customValues',
        ({ taskId, fieldId }) => taskId === task && isTyped(fieldId),
        'existence',
        'value',
      ),
    ];
  },
  percentComplete: progress,
  actualStart: (task) => [of('tasks', task, 'actualStart')],
  actualFinish: (task) => [of('tasks', task, 'actualFinish'), ...progress(task), ...length(task)],
  remainingDurationMinutes: (task) => [...progress(task), ...length(task)],
};

const changing = (tasks, changes, plan) =>
  tasks.flatMap((task) =>
    Object.keys(changes).flatMap(
      (field) => TASK_CHANGES[field]?.(task, changes, plan) ?? of('tasks', task, field),
    ),
  );

const subtrees = (plan, tops) =>
  tops.filter((top) => plan.tasks.has(top)).flatMap((top) => plan.outline.subtree(top));

function deletingTasks(plan, tops) {
  const doomed = subtrees(plan, tops);
  const refersToOne = (row) =>
    [row.taskId, row.predecessorId, row.successorId].some((task) => doomed.includes(task));
  return [of('tasks', doomed, 'existence'), (fact) => fact.field === 'existence' && refersToOne(fact.row)];
}

function booking(plan, task, { start: first, finish, name }) {
  const isSplit = plan.tasks.segments.get(task) !== null;
  return [
    ...(name ? [of('tasks', task, 'name')] : []),
    ...(first ? start(task) : []),
    ...(finish || plan.tasks.duration.get(task) === null ? length(task) : []),
    ...(isSplit
      ? [(fact) => of('tasks', task, SPLITS)(fact) && fact.now.gaps.length >= fact.row.gaps.length]
      : []),
  ];
}

const ASSIGNMENT_FIELDS = {
  workMinutes: ['work', 'units', 'actualWork'],
  delayMinutes: 'delay',
  segment: ['segment', 'work'],
};
const splitting = ({ id }) => [
  of('tasks', id, 'gaps', 'stop', 'resume', 'manualFinish'),
  crew(id, 'segment'),
];

export const NAMED_FACTS = {
  updateProject: ({ changes }) => [of('settings', 0, Object.keys(changes))],
  createTask: nothing,
  updateTask: ({ id, changes }, plan) => changing([id], changes, plan),
  updateTasks: ({ tasks, changes }, plan) => changing(tasks, changes, plan),
  moveTask: ({ id }) => [of('tasks', id, 'parentId')],
  moveTasks: ({ tasks }) => [of('tasks', tasks, 'parentId')],
  indentTasks: ({ tasks }) => [of('tasks', tasks, 'parentId')],
  // The siblings that followed a task become its children.
  outdentTasks: ({ tasks }) => [
    of('tasks', tasks, 'parentId'),
    where('tasks', (_, now) => tasks.includes(now.parentId), 'parentId'),
  ],
  copyTasks: nothing,
  deleteTask: ({ id }, plan) => deletingTasks(plan, [id]),
  deleteTasks: ({ tasks }, plan) => deletingTasks(plan, tasks),
  shiftTask: ({ id }, plan) => subtrees(plan, [id]).flatMap(start),
  linkTasks: nothing,
  unlinkTasks: ({ tasks }) => {
    const ends = (link) =>
      [link.predecessorId, link.successorId].filter((task) => tasks.includes(task)).length;
    return [where('links', (link) => ends(link) === Math.min(2, tasks.length), 'existence')];
  },
  addDependency: nothing,
  updateDependency: ({ id, changes }) => [
    of('links', id, Object.keys(changes), 'lag' in changes ? ['lagUnit', 'lagElapsed'] : []),
  ],
  deleteDependency: deleting('links'),
  splitTask: splitting,
  mergeSegments: splitting,
  updateSegment: ({ id, index, changes }) => [
    ...splitting({ id }),
    ...('label' in changes ? [of('tasks', id, 'labels')] : []),
    ...('durationMinutes' in changes ? length(id) : []),
    ...('start' in changes && index === 0 ? start(id) : []),
  ],
  createResource: nothing,
  updateResource: updating('resources'),
  deleteResource: deleting('resources'),
  addAssignment: ({ taskId }, plan) => effort(plan, taskId),
  updateAssignment: ({ id, changes }, plan) => {
    const namesEffort = ['units', 'workMinutes', 'delayMinutes', 'segment'].some((field) => field in changes);
    const fields = Object.keys(changes).flatMap((field) => ASSIGNMENT_FIELDS[field] ?? field);
    return [
      of('assignments', id, fields),
      ...(namesEffort ? effort(plan, plan.assignments.taskId.get(id)) : []),
    ];
  },
  deleteAssignment: ({ id }, plan) => [
    of('assignments', id, 'existence'),
    ...effort(plan, plan.assignments.taskId.get(id)),
  ],
  createBooking: (edit, plan) =>
    edit.booking.taskId ? booking(plan, edit.booking.taskId, edit.booking) : [],
  updateBooking: ({ id, changes }, plan) => {
    const task = plan.assignments.taskId.get(id);
    const followsUnits = 'units' in changes && !hasFinished(plan, task);
    return [
      of('assignments', id, Object.keys(changes), followsUnits ? 'work' : []),
      ...booking(plan, task, changes),
    ];
  },
  applyLevelling: ({ delays }) => {
    let task = 0;
    const tasks = delays.split(',').map((entry) => (task += parseInt(entry, 36)));
    return [of('tasks', tasks, 'levellingDelay', 'levellingDelayElapsed')];
  },
  clearLevelling: () => [({ field }) => field === 'levellingDelay'],
  createCalendar: nothing,
  updateCalendar: updating('calendars'),
  deleteCalendar: deleting('calendars'),
  saveBaseline: nothing,
  deleteBaseline: ({ id }) => [
    of('baselines', id, 'existence'),
    where('baselineTasks', (row) => row.baselineId === id, 'existence'),
  ],
  moveUnfinishedWork: () => [
    where('tasks', (row) => row.actualStart === null, DELAYED, 'manualStart', 'manualFinish'),
    where('tasks', (row) => row.actualStart !== null && row.actualFinish === null, 'stop', 'resume'),
  ],
  createTaskType: nothing,
  updateTaskType: updating('taskTypes'),
  deleteTaskType: ({ id }) => [
    of('taskTypes', id, 'existence'),
    where('tasks', ({ typeId }) => typeId === id, 'typeId'),
  ],
  createMarker: nothing,
  updateMarker: updating('markers'),
  deleteMarker: deleting('markers'),
  createCustomField: nothing,
  updateCustomField: ({ id, changes, dropValues }) => [
    of('customFields', id, Object.keys(changes), changes.type ? 'choices' : []),
    where(
      'customValues',
      ({ fieldId }) => fieldId === id && 'type' in changes,
      'value',
      dropValues ? 'existence' : [],
    ),
  ],
  deleteCustomField: ({ id }) => [
    of('customFields', id, 'existence'),
    where('customValues', (row) => row.fieldId === id, 'existence'),
  ],
};

/**
 * The words by which a warning owns up to a change of each fact. A fact that is not here may never change
 * unnamed.
 */
export const WARNING_WORDS = {
  ...Object.fromEntries(CONSTRAINT_TYPES.map((type) => [`tasks ${type}`, /(lost|had) (its|a) constraint/])),
  'tasks levellingDelay': /lost (its|their) levelling delay/,
  'tasks actualStart': /lost (its|their) actual start/,
  'tasks actualFinish': /lost (its|their) actual finish/,
  'tasks gaps': /lost a split/,
  'tasks labels': /lost a split|segment label/,
  'tasks duration': /given a duration/,
  'tasks estimated': /given a duration/,
  'links existence': /lost (its|a) link/,
  'assignments existence': /lost (its|their) assignment|on both segments/,
  'assignments delay': /delay .*of an assignment/,
  'baselines savedAt': /dates were replaced/,
  'baselineTasks start': /dates were replaced/,
  'baselineTasks finish': /dates were replaced/,
  'baselineTasks duration': /dates were replaced/,
  'customFields aggregate': /lost its .*roll-up/,
};
