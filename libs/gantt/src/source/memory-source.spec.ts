import { signal } from '@angular/core';
import type { GanttColumn } from '../model/column';
import type { ColumnFilters } from '../model/condition';
import type { MemoryTask } from './memory-outline';
import { MemorySource } from './memory-source';

const SHED: MemoryTask[] = [
  {
    id: 'walls',
    parentId: 'shed',
    name: 'Walls',
    start: '2027-03-04T08:00',
    finish: '2027-03-10',
    percentComplete: 9,
  },
  { id: 'shed', name: 'Shed' },
  {
    id: 'base',
    parentId: 'shed',
    name: 'Base',
    start: '2027-03-01',
    finish: '2027-03-04',
    percentComplete: 100,
  },
  { id: 'party', name: 'Party', start: '2027-03-12', predecessorIds: ['walls', 'nobody'] },
];
const COLUMNS: GanttColumn<MemoryTask>[] = [
  { id: 'name', label: 'Task', width: 99, text: (row) => row.name },
  { id: 'done', label: 'Done', width: 99, text: () => '', value: (row) => row.data.percentComplete ?? null },
  {
    id: 'start',
    label: 'Start',
    width: 99,
    text: () => '',
    value: (row) => row.bar?.start ?? null,
    filter: { label: 'Start', type: 'DATE', operators: ['EQUAL'], choices: [] },
  },
];

/** A dot for each level below the top, and brackets if it is dimmed. */
function outline(source: MemorySource) {
  return Array.from({ length: source.rowCount() }, (_, index) => source.rowAt(index))
    .map((row) => row && '.'.repeat(row.level - 1) + (row.dimmed ? `(${row.name})` : row.name))
    .join(' ');
}

describe('a source in memory', () => {
  it('puts children under their parent, which spans them', () => {
    const source = new MemorySource(signal(SHED));
    expect(outline(source)).toBe('Shed .Walls .Base Party');
    expect(source.rowAt(0)?.bar).toMatchObject({
      start: source.rowAt(2)?.bar?.start,
      finish: source.rowAt(1)?.bar?.finish,
    });
    expect(source.rowAt(3)?.bar?.milestone).toBe(true);
  });

  it('draws the link of a hidden task from its summary, and opens the way to it', () => {
    const source = new MemorySource(signal(SHED));
    source.setExpanded('shed', false);
    expect(source.links()).toMatchObject([
      { from: { row: 0, shape: 'HIDDEN' }, to: { row: 1, shape: 'MILESTONE' } },
    ]);
    expect([source.locate('base'), source.locate('nobody')]).toEqual([2, null]);
    expect(source.links()).toMatchObject([{ from: { row: 1, shape: 'BAR' } }]);
  });

  it.each<[ColumnFilters, string]>([
    [{ name: { operator: 'CONTAINS', values: ['wALL'] } }, '(Shed) .Walls'],
    [{ done: { operator: 'LESS', values: ['10'] } }, '(Shed) .Walls'],
    [{ done: { operator: 'EMPTY', values: [] } }, 'Shed Party'],
    [{ start: { operator: 'EQUAL', values: ['2027-03-04'] } }, '(Shed) .Walls'],
  ])('filters by %j', (filters, expected) => {
    const source = new MemorySource(signal(SHED));
    source.arrange({ columns: COLUMNS, sort: [], filters });
    expect(outline(source)).toBe(expected);
  });

  it('sorts within each parent, by the first key and then the next', () => {
    const source = new MemorySource(signal(SHED));
    const sort = [
      { field: 'done', descending: true },
      { field: 'name', descending: false },
    ];
    source.arrange({ columns: COLUMNS, sort, filters: {} });
    expect(outline(source)).toBe('Party Shed .Base .Walls');
  });

  it.each<[Partial<MemoryTask>, string]>([
    [{ id: 'shed' }, 'Two tasks have the id “shed”'],
    [{ parentId: 'barn' }, 'Task “odd” has the parent “barn”'],
    [{ parentId: 'odd' }, 'The parents of task “odd” form a loop'],
    [{ start: 'soon' }, 'Task “odd” has the date “soon”'],
    [{ start: '2027-03-02', finish: '2027-03-01' }, 'Task “odd” finishes before it starts'],
  ])('refuses %j', (fault, message) => {
    const source = new MemorySource(signal([...SHED, { id: 'odd', name: 'Odd', ...fault }]));
    expect(() => source.rowCount()).toThrow(message);
  });
});
