import fc from 'fast-check';
import { naiveView } from './testing/naive-view';
import { DAY, projectOf } from './testing/projects';
import type { FilterSpec, ViewSpec } from './view-spec';

const MAX_TASKS = 60;

const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { freq: 2 });
const taskId = fc.integer({ min: 1, max: MAX_TASKS });
const name = fc
  .array(fc.constantFrom('Pump', 'pump', 'Façade', 'facade', 'Éa', '9', '10', '007', 'Я'), { maxLength: 3 })
  .map((words) => words.join(' '));
const values = fc.record({
  name,
  priority: fc.constantFrom(100, 500, 900),
  duration: fc.nat(3).map((days) => days * DAY),
});
const tasks = fc.array(fc.record({ values, climb: fc.nat(2), after: fc.array(taskId, { maxLength: 2 }) }), {
  maxLength: MAX_TASKS,
  size: 'max',
});

const condition = fc.constantFrom<FilterSpec>(
  { field: 'name', operator: 'ENDS_WITH', values: ['ADE'] },
  { field: 'wbs', operator: 'ENDS_WITH', values: ['1.2'] },
  { field: 'duration', operator: 'GREATER', values: ['480m'] },
  { field: 'number', operator: 'GREATER', values: ['7'] },
  { field: 'priority', operator: 'NOT_EQUAL', values: ['500'] },
  { field: 'critical', operator: 'NOT_EQUAL', values: ['false'] },
);
const conditions = fc.array(fc.oneof(condition, fc.record({ not: condition })), { maxLength: 2 });
const orderings = (...fields: string[]) =>
  fc.array(fc.record({ field: fc.constantFrom(...fields), descending: fc.boolean() }), { maxLength: 2 });

const spec: fc.Arbitrary<ViewSpec> = fc.record({
  expandToLevel: maybe(fc.integer({ min: 1, max: 3 })),
  toggled: fc.array(
    fc.oneof(taskId.map(String), fc.constantFrom('group/priority=500', 'group/critical=no/priority=100')),
    {
      maxLength: 20,
    },
  ),
  search: maybe(fc.constantFrom('pump', 'FACADE', '0', 'я')),
  searchMode: maybe(fc.constantFrom('FILTER', 'MARK')),
  filter: maybe(fc.oneof(condition, fc.record({ and: conditions }), fc.record({ or: conditions }))),
  filterEnabled: fc.option(fc.boolean()),
  treeMode: maybe(fc.constantFrom('ANCESTORS', 'DESCENDANTS', 'LEAVES', 'FLAT')),
  rootId: fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, fc.integer({ min: 1, max: 5 }).map(String)),
  sort: orderings('name', 'duration', 'totalSlack', 'critical', 'wbs'),
  groupBy: fc.oneof({ weight: 2, arbitrary: fc.constant(null) }, orderings('priority', 'critical')),
});

const edit = fc.record({
  task: taskId,
  kind: fc.constantFrom('name', 'priority', 'duration', 'add', 'move', 'remove'),
  values,
});

type Project = ReturnType<typeof projectOf>;
type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;

/** Links join leaves and point forwards, so there is no cycle. */
const build = (rows: ValueOf<typeof tasks>) =>
  projectOf((facts) => {
    for (const [previous, { values, climb }] of rows.entries()) {
      let parentId = previous;
      for (let step = 0; step < climb; step++) parentId = facts.tasks.parentId.get(parentId);
      facts.tasks.add({ ...values, parentId });
    }
    const isLeaf = (task: number) => facts.tasks.parentId.get(task + 1) !== task;
    for (const [at, { after }] of rows.entries()) {
      for (const predecessorId of after) {
        if (predecessorId <= at && isLeaf(predecessorId) && isLeaf(at + 1))
          facts.links.add({ predecessorId, successorId: at + 1 });
      }
    }
  });

function apply({ plan, change }: Project, { task, kind, values }: ValueOf<typeof edit>) {
  if (!plan.tasks.has(task)) return;
  const isLoose =
    !plan.outline.isSummary(task) && plan.linksInto.count(task) + plan.linksOutOf.count(task) === 0;
  if (kind === 'move') change(task, { parentId: 0, position: 'Zz' });
  else if (kind === 'add') {
    plan.apply({
      table: 'tasks',
      id: plan.tasks.nextId,
      before: null,
      after: { ...values, parentId: plan.outline.parent(task), position: 'a0V' },
    });
  } else if (kind !== 'remove') change(task, { [kind]: values[kind] });
  else if (isLoose) plan.apply({ table: 'tasks', id: task, before: plan.tasks.row(task), after: null });
}

function expectEqualToTwin({ plan, schedule, views }: Project, spec: ViewSpec) {
  const view = views.open(spec);
  const twin = naiveView(plan, schedule, spec);
  const { rows, links } = view.page(0, 1000);
  expect(rows).toMatchObject(twin.rows);
  expect(view.page(3, 4).rows).toMatchObject(twin.rows.slice(3, 7));
  expect([view.totalCount, view.matchCount]).toEqual([twin.rows.length, twin.matches?.length ?? null]);

  const ids = [...plan.tasks.ids()];
  const nearestRow = (task: number) => twin.nearestRows.get(task) ?? null;
  const ownRow = (task: number) => rows.find((row) => row.taskId === task)?.index ?? null;
  expect(ids.map((task) => view.rowIndex(task))).toEqual(ids.map(ownRow));
  expect(ids.map((task) => view.locate(task)?.visibleIndex ?? null)).toEqual(ids.map(nearestRow));

  const touching = [...plan.links.ids()]
    .map((id) => ({ id, ...plan.links.row(id) }))
    .filter(({ predecessorId, successorId }) => (ownRow(predecessorId) ?? ownRow(successorId)) !== null);
  expect(links.map(({ id, fromRow, toRow }) => [id, fromRow, toRow]).sort()).toEqual(
    touching
      .map(({ id, predecessorId, successorId }) => [id, nearestRow(predecessorId), nearestRow(successorId)])
      .sort(),
  );

  const matches = twin.matches ?? [];
  const stepped = (backwards: boolean) => matches.map((task) => view.nextMatch(task, backwards)?.taskId);
  expect(stepped(false)).toEqual(matches.map((_, at) => matches[(at + 1) % matches.length]));
  expect(stepped(true)).toEqual(matches.map((_, at) => matches.at(at - 1)));
  const last = view.nextMatch(null, true);
  const revealed =
    last &&
    views.open({ ...spec, toggled: last.location.toggled }).page(last.location.index, 1).rows[0].taskId;
  expect(revealed).toBe(matches.at(-1) ?? null);
}

it('shows what its naive twin does, before and after every edit', () => {
  const property = fc.property(
    tasks,
    fc.array(spec, { minLength: 2, maxLength: 2 }),
    fc.array(edit, { maxLength: 3 }),
    (rows, specs, edits) => {
      const project = build(rows);
      for (const next of [null, ...edits]) {
        if (next) apply(project, next);
        for (const one of specs) expectEqualToTwin(project, one);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 120 });
});
