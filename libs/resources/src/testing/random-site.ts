import { LINK_TYPES } from '@longpole/plan';
import fc from 'fast-check';
import { at, site } from './site';

const DAY = 1440;
const NIGHT = [{ from: 20 * 60, to: 24 * 60 }];
const day = fc.nat(15).map((count) => at('01-04') + count * DAY);
const rarely = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, { arbitrary, weight: 1 });

const range = fc.record({
  from: day,
  days: fc.nat(12),
  effect: fc.constantFrom('ADD', 'SUBTRACT', 'SET'),
  units: fc.constantFrom(0, 0.5, 1, 2),
  recurrence: fc.constantFrom(
    null,
    { frequency: 'WEEKLY', interval: 1, weekdays: [0, 3] },
    { frequency: 'DAILY', interval: 3 },
  ),
});
const resource = fc.record({
  maxUnits: fc.constantFrom(1, 2),
  rate: fc.constantFrom(0, 33.33, 80),
  costPerUse: fc.constantFrom(0, 9.99),
  accrual: fc.constantFrom('EVENLY', 'EVENLY', 'START', 'MIDDLE', 'END'),
  rateChanges: rarely(day.map((from) => [{ from, rate: 71.07, overtimeRate: 0, costPerUse: 1 }])),
  calendarId: rarely(fc.constantFrom(2, 3)),
  availability: fc.array(
    range.map(({ days, ...rest }) => ({ ...rest, to: rest.from + days * DAY })),
    { maxLength: 3 },
  ),
});
const task = fc.record({
  duration: fc.constantFrom('3h', '1d', '2d', '3d', '0d', '2ed'),
  calendarId: rarely(fc.constantFrom(2, 3)),
  priority: rarely(fc.constantFrom(100, 900)),
  fixedCost: rarely(fc.constantFrom(0.01, 1000.01)),
  start: rarely(day),
  parent: rarely(fc.nat(8)),
  isSplit: rarely(fc.constant(true)),
  crew: fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 2 }), fc.constantFrom(0.3, 0.5, 1)), {
    selector: ([id]) => id,
  }),
  links: fc.array(
    fc.record({
      from: fc.nat(8),
      type: fc.constantFrom('FS', ...LINK_TYPES),
      lag: fc.constantFrom('', '', '1d', '-4h'),
    }),
    { maxLength: 2 },
  ),
});

function build({ rules, resources, tasks }) {
  const made = site();
  made.edit('updateProject', { changes: { rules } });
  made.edit('createCalendar', { calendar: { name: 'Nights', week: Array(7).fill(NIGHT) } });
  made.edit('createCalendar', {
    calendar: {
      name: 'Leave',
      baseId: 1,
      exceptions: [{ name: '', from: at('01-06'), to: at('01-07'), shifts: [] }],
    },
  });
  resources.forEach((facts, index) => made.resource(`Crew ${index + 1}`, facts));
  const phase = made.task('Phase', '1d');
  const ids = tasks.map(({ duration, parent, isSplit, crew, links, ...facts }, index) =>
    made.task(`Task ${index}`, duration, facts, parent === undefined && index > 0 ? undefined : phase),
  );
  tasks.forEach(({ crew, links, isSplit }, index) => {
    const id = ids[index];
    for (const [resourceId, units] of crew) made.assign(id, resourceId, { units });
    for (const { from, ...link } of links) {
      made.attempt('addDependency', { dependency: { predecessorId: from + 1, successorId: id, ...link } });
    }
    if (isSplit) made.attempt('splitTask', { id, at: made.schedule.start(id) + 60 });
  });
  return made;
}

/** Makes a small plan with two resources and a little of everything that bears on their load. */
export const randomSite = fc
  .record({
    rules: fc.constantFrom('MICROSOFT_PROJECT', 'MICROSOFT_PROJECT', 'PRIMAVERA_P6'),
    resources: fc.tuple(resource, resource),
    tasks: fc.array(task, { minLength: 2, maxLength: 8 }),
  })
  .map((recipe) => Object.assign(() => build(recipe), { toString: () => JSON.stringify(recipe) }));
