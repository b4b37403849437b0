import { instantOf } from '@longpole/calendar';
import { newProjectFacts } from './facts/facts';
import { LIMITS } from './limits';
import { predecessorText, resourceText } from './notation/writing';
import { Plan } from './plan';

function planOf(fill) {
  const facts = newProjectFacts('Test', instantOf(2027, 1, 4, 8));
  fill(facts);
  return Plan.fromNew(facts);
}

const nested = (depth) => (facts) => {
  for (let parentId = 0; parentId < depth; parentId++)
    facts.tasks.add({ name: `Level ${parentId + 1}`, parentId });
};

describe('the outline', () => {
  // 1 ─ 3 ─ 5
  //   └ 4
  // 2
  const { outline } = planOf(({ tasks }) => [0, 0, 1, 1, 3].forEach((parentId) => tasks.add({ parentId })));

  it('puts each summary just before its children', () => {
    expect([...outline.layout.order]).toEqual([1, 3, 5, 4, 2]);
    expect(outline.subtree(3)).toEqual([3, 5]);
    expect(outline.layout.descendantCount[1]).toBe(3);
  });

  it('numbers tasks by their place', () => {
    expect([5, 4, 2].map((task) => outline.wbs(task))).toEqual(['1.1.1', '1.2', '2']);
    expect(outline.number(4)).toBe(4);
  });

  it('pages through siblings, skipping the task itself', () => {
    const flat = planOf(({ tasks }) => [1, 2, 3, 4, 5].forEach(() => tasks.add({}))).outline;
    const pages = [0, 1, 2, 3].map((from) => flat.siblings(3, from, from + 2));
    expect(pages).toEqual([[1, 2], [2, 4], [4, 5], [5]]);
  });

  it('goes as deep as the limit and no deeper', () => {
    expect(planOf(nested(LIMITS.outlineDepth)).outline.layout.depth).toBe(LIMITS.outlineDepth);
    expect(() => planOf(nested(LIMITS.outlineDepth + 1))).toThrow(
      '"Level 2001" lies deeper than the limit of 2,000',
    );
  });
});

describe('checks', () => {
  it.each([
    ['a missing parent', ({ tasks }) => tasks.add({ parentId: 7 }), 'refers to task 7, which does not exist'],
    [
      'a task below itself',
      ({ tasks }) => tasks.add({ name: 'Loop', parentId: 1 }),
      '"Loop" is its own ancestor',
    ],
    [
      'a link to nothing',
      ({ tasks, links }) => links.add({ predecessorId: tasks.add({}), successorId: 9 }),
      'refers to task 9',
    ],
    [
      'a duration that would overflow',
      ({ tasks }) => tasks.add({ name: 'Age', duration: 2 ** 32 + 5 }),
      '"Age" has a duration longer',
    ],
    [
      'a date before 1900',
      ({ tasks }) => tasks.add({ name: 'Old', deadline: instantOf(1850, 1, 1) }),
      'outside the years 1900',
    ],
    [
      'a constraint with no date',
      ({ tasks }) => tasks.add({ constraintType: 'MUST_START_ON' }),
      'constraint with no date',
    ],
    ['text that cannot be stored', ({ tasks }) => tasks.add({ name: 'a\ud800' }), 'half a surrogate pair'],
    [
      'a calendar based on itself',
      ({ calendars }) => calendars.baseId.set(1, 1),
      '"Standard" is based on itself',
    ],
    ['a short week', ({ calendars }) => calendars.week.set(1, [[], []]), 'has a week of 2 days'],
  ])('refuse %s', (_, fill, message) => {
    expect(() => planOf(fill)).toThrow(message);
  });
});

it("writes links and assignments in Project's notation", () => {
  const plan = planOf(({ tasks, links, resources, assignments }) => {
    const [a, b, c, taskId] = [1, 2, 3, 4].map(() => tasks.add({}));
    links.add({ predecessorId: a, successorId: taskId });
    links.add({ predecessorId: b, successorId: taskId, lag: 960 });
    links.add({ predecessorId: c, successorId: taskId, type: 'SS', lag: -50, lagUnit: 'PERCENT' });
    assignments.add({ taskId, resourceId: resources.add({ name: 'Crane' }), units: 0.5 });
    assignments.add({ taskId, resourceId: resources.add({ name: 'Riggers' }) });
  });
  expect(predecessorText(plan, 4)).toBe('1, 2FS+2d, 3SS-50%');
  expect(predecessorText(plan, 4, 1)).toBe('1, …');
  expect(resourceText(plan, 4)).toBe('Crane[50%], Riggers');
});
