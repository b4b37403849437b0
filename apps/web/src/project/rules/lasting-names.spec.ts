import { withFieldIds, withFieldNames } from './lasting-names';

const FIELDS = [
  { id: '#1', name: 'Zone' },
  { id: '#2', name: 'Unit price' },
];

it.each([
  ['zone = North', '[#1] = North'],
  ['critical and unit price > 5 or not Zone is empty', 'critical and [#2] > 5 or not [#1] is empty'],
  ['(cost > [Unit price])', '(cost > [#2])'],
  ['name = Zone', 'name = Zone'],
  ['"[Zone] and zone = 1"', '"[Zone] and zone = 1"'],
])('keeps %s as %s', (typed, kept) => expect(withFieldIds(typed, FIELDS)).toBe(kept));

it('shows the present names, and leaves the id of a deleted field', () => {
  expect(withFieldNames('[#1] = a or [#2] > [#3]', FIELDS)).toBe('Zone = a or [Unit price] > [#3]');
});
