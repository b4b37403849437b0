import { LocalNumbers } from '@longpole/expression';
import { searchFromLocal, searchToLocal } from './local-search';

const FIELDS = [
  { name: 'cost', label: 'Cost', type: 'NUMBER' },
  { name: 'duration', label: 'Duration', type: 'DURATION' },
  { name: 'code', label: 'Code', type: 'TEXT' },
  { name: 'start', label: 'Start', type: 'DATE' },
];
const GERMAN = new LocalNumbers('de');

it.each([
  ['cost > 1.250 and code = 1.250 1.250', 'cost > 1250 and code = 1.250 1.250'],
  ['duration > 1,5 days or slack < 0,5d', 'duration > 1.5 days or slack < 0.5d'],
  ['cost in (1,5; 1.250)', 'cost in (1.5, 1250)'],
  ['start > "14 Jan 2027"', 'start > 2027-01-14'],
  ['= round(cost * 1,5; 1) > 1.250 and code = "1,5"', '= round(cost * 1.5, 1) > 1250 and code = "1,5"'],
  ['= max(cost, 2) > 1,5', '= max(cost, 2) > 1.5'],
])('in German, %s is kept as %s', (typed, kept) => expect(searchFromLocal(typed, FIELDS, GERMAN)).toBe(kept));

it('refuses a comma that could part two values', () =>
  expect(() => searchFromLocal('= round(cost * 2,1) > 5', FIELDS, GERMAN)).toThrow(
    'could be one number or several',
  ));

it.each(['cost > 1.125', 'cost in (1.5, 2)', '= round(cost * 1.125,2) > 1', '= round(cost * 1.5) > 1'])(
  'reads back %s as it is shown',
  (kept) => expect(searchFromLocal(searchToLocal(kept, FIELDS, GERMAN), FIELDS, GERMAN)).toBe(kept),
);

it('shows names, and no ids', () =>
  expect(searchToLocal('[#1:Unit price] > 1.5 and [#2:Status] = "#[Open:Active]"', FIELDS, GERMAN)).toBe(
    '[Unit price] > 1,5 and Status = Active',
  ));
