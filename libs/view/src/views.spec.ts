import { instantOf } from '@longpole/calendar';
import type { Operator } from '@longpole/expression';
import { addOutline, DAY, projectOf } from './testing/projects';
import type { FilterSpec, ViewSpec } from './view-spec';

const where = (field: string, operator: Operator, ...values: string[]): FilterSpec => ({
  field,
  operator,
  values,
});

const yard = () =>
  projectOf((facts) => {
    addOutline(facts, ['Hull', '  Plate 10', '  plate 9', '  Façade', '    Paint', 'Launch']);
    const { tasks, links, resources, assignments, baselines, baselineTasks } = facts;
    tasks.update(2, { duration: 3 * DAY, notes: 'Mind the tide', percentComplete: 50 });
    tasks.update(3, { constraintType: 'START_NO_EARLIER_THAN', constraintDate: instantOf(2027, 1, 5, 8) });
    tasks.update(6, { duration: 0, deadline: instantOf(2027, 1, 5, 17) });
    links.add({ predecessorId: 2, successorId: 5 });
    links.add({ predecessorId: 5, successorId: 6 });
    for (const name of ['Crane', 'Welders'])
      assignments.add({ taskId: 2, resourceId: resources.add({ name }), work: 3 * DAY });
    assignments.add({ taskId: 3, resourceId: 2, work: DAY });
    const baseline = {
      baselineId: baselines.add({ name: 'First' }),
      start: instantOf(2027, 1, 4, 8),
      finish: instantOf(2027, 1, 4, 17),
    };
    baselineTasks.add({ ...baseline, taskId: 2, duration: DAY });
  });

describe('filters', () => {
  it.each([
    [where('name', 'EQUAL', 'FACADE'), ['Façade']],
    [{ ...where('name', 'BEGINS_WITH', 'Plate'), exact: true }, ['Plate 10']],
    [where('name', 'NOT_CONTAINS', 'a'), ['Hull']],
    [where('name', 'ONE_OF', 'hull', 'paint'), ['Hull', 'Paint']],
    [where('notes', 'NOT_EMPTY'), ['Plate 10']],
    [where('wbs', 'BEGINS_WITH', '1.3'), ['Façade', 'Paint']],
    [where('durationMinutes', 'BETWEEN', '2d', '3d'), ['Plate 10']],
    [where('start', 'ONE_OF', '2027-01-05', '2027-01-07T17:00'), ['plate 9', 'Launch']],
    [where('dates', 'OVERLAPS', '2027-01-06', '2027-01-06'), ['Hull', 'Plate 10']],
    [where('Total slack', 'GREATER', '0'), ['plate 9']],
    [where('percentComplete', 'AT_LEAST', '50%'), ['Plate 10']],
    [where('milestone', 'EQUAL', 'true'), ['Launch']],
    [where('constraint', 'EQUAL', 'Start no earlier than'), ['plate 9']],
    [where('resource', 'USES', 'crane', 'Divers'), ['Plate 10']],
    [where('predecessors', 'EQUAL', '5'), ['Launch']],
    [where('baselineFinish', 'EQUAL', '2027-01-04'), ['Plate 10']],
    [where('finishVariance', 'EQUAL', '2d'), ['Plate 10']],
  ])('%j', (filter, names) => expect(yard().picture({ filter, treeMode: 'FLAT' })).toEqual(names));

  it('reads the baseline that the view names', () => {
    const { plan, picture } = yard();
    plan.apply({ table: 'baselines', id: 2, before: null, after: { name: 'Second' } });
    plan.apply({
      table: 'baselineTasks',
      id: 2,
      before: null,
      after: { baselineId: 2, taskId: 6, duration: 0 },
    });
    const spec: ViewSpec = { filter: where('baselineDuration', 'NOT_EMPTY'), treeMode: 'FLAT' };
    expect([picture(spec), picture({ ...spec, baselineId: '2' })]).toEqual([['Plate 10'], ['Launch']]);
  });

  it('can sort and group by every field that it lists', () => {
    const { views } = yard();
    for (const { name: field } of views.fields.list()) {
      expect(views.open({ sort: [{ field }] }).totalCount).toBe(6);
      const { rows } = views.open({ groupBy: [{ field }], expandToLevel: 1 }).page(0, 10);
      expect(rows.reduce((sum, { group }) => sum + (group?.count ?? 0), 0)).toBe(4);
    }
  });
});

describe('trees', () => {
  it('shows a deep match with its ancestors dimmed', () => {
    expect(yard().picture({ search: 'paint' })).toEqual(['(Hull)', '  (Façade)', '    Paint']);
  });

  it('shows all below a matching summary', () => {
    expect(yard().picture({ search: 'facade', treeMode: 'DESCENDANTS' })).toEqual([
      '(Hull)',
      '  Façade',
      '    Paint',
    ]);
  });

  it('looks for words in notes, or in the chosen fields', () => {
    expect(yard().picture({ search: 'tide', treeMode: 'FLAT' })).toEqual(['Plate 10']);
    expect(yard().picture({ search: 'weld', searchFields: ['resource'], treeMode: 'FLAT' })).toEqual([
      'Plate 10',
      'plate 9',
    ]);
  });

  it('sorts within each parent, with numbers in natural order', () => {
    expect(yard().picture({ sort: [{ field: 'name' }] })).toEqual([
      'Hull',
      '  Façade',
      '    Paint',
      '  plate 9',
      '  Plate 10',
      'Launch',
    ]);
  });

  it('sorts a tree that is too large for one batch', () => {
    const { views, plan } = projectOf(({ tasks }) => {
      for (let parent = 0; parent < 100; parent++) {
        const parentId = tasks.add({ name: `Area ${parent}` });
        for (let child = 0; child < 99; child++)
          tasks.add({ name: `Pile ${child}`, parentId, duration: DAY });
      }
    });
    const view = views.open({ sort: [{ field: 'name', descending: true }] });
    const reversed = (parent: number) => plan.outline.children.of(parent).reverse();
    const rows = reversed(0)
      .flatMap((area) => [area, ...reversed(area)])
      .map((task) => view.rowIndex(task));
    expect(rows).toEqual([...Array(10_000).keys()]);
  });

  it('groups dates by the day, with totals', () => {
    const { views, picture } = yard();
    expect(picture({ groupBy: [{ field: 'start' }], expandToLevel: 1 })).toEqual([
      '2027-01-04:',
      '2027-01-05:',
      '2027-01-07:',
    ]);
    expect(views.open({ groupBy: [{ field: 'milestone' }] }).page(0, 1).rows[0].group).toMatchObject({
      field: 'milestone',
      label: 'No',
      count: 3,
      start: instantOf(2027, 1, 4, 8),
      finish: instantOf(2027, 1, 7, 17),
      durationMinutes: 5 * DAY,
      percentComplete: 30,
      workMinutes: 7 * DAY,
      cost: 0,
    });
  });

  it('opens the path to a task 1,500 levels down', () => {
    const { views } = projectOf(({ tasks }) => {
      for (let parentId = 0; parentId < 1500; parentId++)
        tasks.add({ name: `Level ${parentId + 1}`, parentId, duration: DAY });
    });
    const match = views
      .open({ search: '1500', expandToLevel: 1, sort: [{ field: 'name' }] })
      .nextMatch(null, false);
    expect(match).toMatchObject({ taskId: 1500, ordinal: 1, location: { index: 1499, visibleIndex: 0 } });
    expect(match?.location.toggled).toHaveLength(1499);
  });
});

describe('links', () => {
  it('lead to a closed ancestor, or nowhere if the far end is left out', () => {
    const { views } = yard();
    expect(views.open({ expandToLevel: 1 }).page(1, 1).links).toMatchObject([
      {
        fromRow: 0,
        fromShape: 'HIDDEN',
        fromDate: instantOf(2027, 1, 7, 17),
        toRow: 1,
        toShape: 'MILESTONE',
        critical: true,
      },
    ]);
    expect(views.open({ search: 'launch' }).page(0, 1).links).toMatchObject([
      { fromRow: null, fromShape: 'HIDDEN', toRow: 0 },
    ]);
  });

  it('are bundled past the nearest twelve', () => {
    const { views } = projectOf((facts) => {
      addOutline(facts, Array(101).fill('Task'));
      for (const predecessorId of facts.tasks.ids())
        if (predecessorId !== 51) facts.links.add({ predecessorId, successorId: 51 });
    });
    const { rows, links } = views.open({}).page(50, 1);
    expect(links.map(({ fromRow }) => fromRow).sort()).toEqual([
      44, 45, 46, 47, 48, 49, 51, 52, 53, 54, 55, 56,
    ]);
    expect(rows[0].bundledPredecessors).toBe(88);
  });
});

describe('the cache', () => {
  it('sorts again after a change to what it sorts by, and not after a rename', () => {
    const { views, schedule, change } = yard();
    const spec = { sort: [{ field: 'duration' }] };
    views.open(spec);
    const reads = jest.spyOn(schedule, 'duration');
    change(2, { name: 'Keel' });
    views.open({ ...spec, toggled: ['1'] });
    expect(reads).not.toHaveBeenCalled();
    change(2, { duration: DAY });
    views.open(spec);
    expect(reads).toHaveBeenCalled();
  });
});

describe('refusals', () => {
  const nested = (depth: number): FilterSpec =>
    depth > 1 ? { not: nested(depth - 1) } : where('name', 'EMPTY');

  it.each<[ViewSpec, string, RegExp]>([
    [{ sort: [{ field: 'colour' }] }, 'UNKNOWN_FIELD', /no field "colour"/],
    [{ filter: where('duration', 'GREATER', 'long') }, 'BAD_FILTER', /"long" does not suit duration/],
    [{ filter: where('duration', 'CONTAINS', '1') }, 'BAD_FILTER', /"contains" does not suit duration/],
    [{ filter: where('start', 'BETWEEN', '2027-01-04') }, 'BAD_FILTER', /takes two values/],
    [{ filter: { ...where('name', 'EMPTY'), and: [] } }, 'BAD_FILTER', /exactly one of/],
    [{ search: 'a', searchFields: ['start'] }, 'BAD_SEARCH', /holds no text/],
    [{ filter: nested(17) }, 'LIMIT_EXCEEDED', /at most 16 deep/],
    [{ search: 'a'.repeat(1001) }, 'LIMIT_EXCEEDED', /at most 1,000 characters/],
    [{ sort: Array(9).fill({ field: 'name' }) }, 'LIMIT_EXCEEDED', /at most 8 fields/],
  ])('%#: says why', (spec, code, message) => {
    expect(() => yard().views.open(spec)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  it('places a mistake in a search', () => {
    expect(() => yard().views.open({ search: 'duration > soon' })).toThrow(
      expect.objectContaining({ code: 'BAD_SEARCH', position: 11, length: 4 }),
    );
  });

  it('names the limit of a page', () => {
    expect(() => yard().views.open({}).page(0, 1001)).toThrow('at most 1,000 rows');
  });
});
