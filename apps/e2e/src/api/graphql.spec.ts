import { expect, test as base } from '../harness/fixtures';
import { SHED } from './plans';

const RESULT = `{ __typename
  ... on EditApplied { revision created { tempId id } }
  ... on EditPreview { movedCount moved { task { name } finish } finish missedDeadlines { task { name } } }
  ... on EditError { message }
  ... on DependencyCycle { path { name } } }`;

/** A fresh copy of the shed, to query and to edit. */
const test = base.extend({
  shed: async ({ longpole }, use) => {
    const id = await longpole.import('shed.csv', SHED);
    await use({
      read: async (fields) => (await longpole.graphql(`{ project(id: ${id}) { ${fields} } }`)).project,
      refusal: async (fields) => (await longpole.request(`{ project(id: ${id}) { ${fields} } }`)).errors[0],
      edit: async (name, args = '') =>
        (await longpole.graphql(`mutation { ${name}(projectId: ${id} ${args}) ${RESULT} }`))[name],
    });
  },
});

test('rows are a window on the tree, opened by level and toggles', async ({ shed }) => {
  const names = async (args) =>
    (await shed.read(`rows(${args}) { rows { task { name } } }`)).rows.rows.map(({ task }) => task.name);
  expect(await names('offset: 1, limit: 3')).toEqual(['Dig', 'Pour', 'Frame']);
  expect(await names('view: { expandToLevel: 1 }, limit: 2')).toEqual(['Groundwork', 'Frame']);
  expect(await names('view: { expandToLevel: 1, toggled: ["1"] }, limit: 2')).toEqual(['Groundwork', 'Dig']);
  expect(await names('view: { search: "pour" }')).toEqual(['Groundwork', 'Pour']);
  expect(await names('view: { sort: [{ field: "duration" }] }')).toEqual([
    'Done',
    'Order roof',
    'Groundwork',
    'Pour',
    'Dig',
    'Frame',
  ]);
});

test('a task knows its place in the tree and its links', async ({ shed }) => {
  const { taskByKey, dependencyBetween, task } = await shed.read(`
    taskByKey(key: "3") { wbs path level rowIndex parent { name } siblings { tasks { name } }
      successors { totalCount dependencies { successor { name } lag lagMinutes driving } } }
    task(id: 1) { childCount descendantCount children(offset: 1, limit: 1) { totalCount tasks { name } } }
    dependencyBetween(predecessorId: 2, successorId: 5) { type }`);
  expect(taskByKey).toEqual({
    wbs: '1.2',
    path: ['Groundwork', 'Pour'],
    level: 2,
    rowIndex: 2,
    parent: { name: 'Groundwork' },
    siblings: { tasks: [{ name: 'Dig' }] },
    successors: {
      totalCount: 1,
      dependencies: [{ successor: { name: 'Frame' }, lag: '+2d', lagMinutes: 960, driving: true }],
    },
  });
  expect(task).toEqual({
    childCount: 2,
    descendantCount: 2,
    children: { totalCount: 2, tasks: [{ name: 'Pour' }] },
  });
  expect(dependencyBetween).toEqual({ type: 'SS' });
});

test('an edit moves what follows, and undo and redo each take a revision', async ({ shed }) => {
  const state = () => shed.read('revision finish');
  expect(await shed.edit('updateTask', 'id: 2, changes: { durationMinutes: 1920 }')).toMatchObject({
    revision: 1,
  });
  expect(await state()).toEqual({ revision: 1, finish: '2027-01-15T17:00' });
  await shed.edit('undo');
  expect(await state()).toEqual({ revision: 2, finish: '2027-01-13T17:00' });
  expect(await shed.edit('undo')).toEqual({ __typename: 'NotFound', message: 'There is nothing to undo.' });
  await shed.edit('redo');
  expect(await state()).toEqual({ revision: 3, finish: '2027-01-15T17:00' });
});

test('a refused edit is data, and changes nothing', async ({ shed }) => {
  const cycle = await shed.edit('addDependency', 'dependency: { predecessorId: 4, successorId: 2 }');
  expect(cycle.__typename).toBe('DependencyCycle');
  expect(cycle.path.map(({ name }) => name).sort()).toEqual(['Dig', 'Frame', 'Pour']);
  expect(await shed.edit('deleteTask', 'id: 99')).toMatchObject({ __typename: 'NotFound' });
  const batch = 'edits: [{ deleteTask: 5 }, { updateTask: { id: 2, changes: { duration: "soon" } } }]';
  expect(await shed.edit('applyEdits', batch)).toMatchObject({ __typename: 'InvalidEdit' });
  expect(await shed.read('revision rows { totalCount }')).toEqual({ revision: 0, rows: { totalCount: 6 } });
});

test('a batch creates a task, a link, a resource and an assignment through temporary ids', async ({
  shed,
}) => {
  const { created } = await shed.edit(
    'applyEdits',
    `edits: [
      { createTask: { tempId: "roof", task: { name: "Roof", duration: "2d" }, place: { afterId: 4 } } }
      { addDependency: { dependency: { predecessorId: 4, successorId: "roof", lag: "1d" } } }
      { createResource: { tempId: "crane", resource: { name: "Crane" } } }
      { addAssignment: { taskId: "roof", resourceId: "crane", assignment: { units: 0.5 } } }]`,
  );
  expect(created[0]).toEqual({ tempId: 'roof', id: '7' });
  expect(
    await shed.read(
      'task(id: 7) { number start predecessorText resourceText assignments { workMinutes finish } }',
    ),
  ).toEqual({
    task: {
      number: 5,
      start: '2027-01-15T08:00',
      predecessorText: '4FS+1d',
      resourceText: 'Crane[50%]',
      assignments: [{ workMinutes: 480, finish: '2027-01-18T17:00' }],
    },
  });
  await shed.edit('updateResource', 'id: 1, changes: { name: "Hoist" }');
  expect(await shed.read('resources { resources { name } }')).toEqual({
    resources: { resources: [{ name: 'Hoist' }] },
  });
  await shed.edit('deleteResource', 'id: 1');
  expect(await shed.read('task(id: 7) { resourceText }')).toEqual({ task: { resourceText: '' } });
});

test('a dry run tells what would move and which deadlines would be missed; the real run lists the conflict', async ({
  shed,
}) => {
  await shed.edit('updateTask', 'id: 6, changes: { deadline: "2027-01-14T17:00" }');
  const edits = 'edits: [{ updateTask: { id: 4, changes: { duration: "5d" } } }]';
  expect(await shed.edit('applyEdits', `${edits}, dryRun: true`)).toEqual({
    __typename: 'EditPreview',
    movedCount: 2,
    moved: ['Frame', 'Done'].map((name) => ({ task: { name }, finish: '2027-01-15T17:00' })),
    finish: '2027-01-15T17:00',
    missedDeadlines: [{ task: { name: 'Done' } }],
  });
  expect(await shed.read('revision conflicts { totalCount }')).toEqual({
    revision: 1,
    conflicts: { totalCount: 0 },
  });
  await shed.edit('applyEdits', edits);
  expect(await shed.read('conflicts { conflicts { kind task { totalSlackMinutes } } }')).toEqual({
    conflicts: { conflicts: [{ kind: 'DEADLINE', task: { totalSlackMinutes: -480 } }] },
  });
});

test('a calendar adds, subtracts and rounds by working time', async ({ shed }) => {
  await shed.edit(
    'updateCalendar',
    'id: 1, changes: { exceptions: [{ from: "2027-01-06", to: "2027-01-06" }] }',
  );
  const { calendar } = await shed.read(`calendar {
    later: addWorkingTime(from: "2027-01-05T16:00", minutes: 120)
    earlier: addWorkingTime(from: "2027-01-11T09:00", minutes: -120)
    workingMinutesBetween(from: "2027-01-04", to: "2027-01-11")
    next: roundToWorkingTime(at: "2027-01-09T10:00", direction: NEXT)
    nearest: roundToWorkingTime(at: "2027-01-09T10:00") }`);
  expect(calendar).toEqual({
    later: '2027-01-07T09:00',
    earlier: '2027-01-08T16:00',
    workingMinutesBetween: 1920,
    next: '2027-01-11T08:00',
    nearest: '2027-01-08T17:00',
  });
});

test('a baseline gives variances, and an explanation gives the chain', async ({ shed }) => {
  await shed.edit('saveBaseline', 'name: "Tender"');
  await shed.edit('updateTask', 'id: 2, changes: { duration: "3d" }');
  const { task } = await shed.read(`task(id: 4) { baseline { start startVarianceMinutes }
    explanation { totalCount steps { task { name } dependency { lag } } } }`);
  expect(task.baseline).toEqual({ start: '2027-01-11T08:00', startVarianceMinutes: 480 });
  expect(task.explanation.steps.map(({ task, dependency }) => [task.name, dependency?.lag])).toEqual([
    ['Frame', '+2d'],
    ['Pour', ''],
    ['Dig', undefined],
  ]);
});

test('a refused query has a code, and names its limit', async ({ shed }) => {
  const deep = `${'{ not: '.repeat(50)}{ field: "name", operator: EMPTY }${'}'.repeat(50)}`;
  const refusals = [
    ['rows(limit: 1001) { totalCount }', 'LIMIT_EXCEEDED', /1,000/],
    ['task(id: 1) { children(limit: 1001) { totalCount } }', 'LIMIT_EXCEEDED', /1,000/],
    [`rows(view: { filter: ${deep} }) { totalCount }`, 'LIMIT_EXCEEDED', /\d+/],
    [`rows(view: { search: "${'a'.repeat(20_000)}" }) { totalCount }`, 'LIMIT_EXCEEDED', /\d+/],
    ['rows(view: { sort: [{ field: "colour" }] }) { totalCount }', 'UNKNOWN_FIELD', /colour/],
    ['rows(view: { search: "duration > soon" }) { totalCount }', 'BAD_SEARCH', /soon/],
  ];
  for (const [fields, code, message] of refusals) {
    expect(await shed.refusal(fields)).toMatchObject({
      message: expect.stringMatching(message),
      extensions: { code },
    });
  }
  expect((await shed.refusal(refusals[5][0])).extensions.position).toBe(11);
});

test('projects are created, renamed and deleted', async ({ longpole }) => {
  const { createProject } = await longpole.graphql(
    'mutation { createProject(name: "Barn", start: "2027-03-01T08:00") { id taskCount } }',
  );
  const { id } = createProject;
  await longpole.graphql(
    `mutation { updateProject(projectId: ${id}, changes: { name: "Big barn" }) { __typename } }`,
  );
  expect(await longpole.graphql(`{ project(id: ${id}) { name taskCount settings { start } } }`)).toEqual({
    project: { name: 'Big barn', taskCount: 0, settings: { start: '2027-03-01T08:00' } },
  });
  expect(await longpole.graphql(`mutation { deleteProject(id: ${id}) }`)).toEqual({ deleteProject: true });
  expect(await longpole.graphql(`{ gone: project(id: ${id}) { id } odd: project(id: "x") { id } }`)).toEqual({
    gone: null,
    odd: null,
  });
});
