import { DEFAULT_UNIT_LENGTHS, parseInstant, STANDARD_WEEK, WorkingTime } from '@longpole/calendar';
import fc from 'fast-check';
import { compileFormula, compileSearch, ExpressionError, spellingOf, valueText } from '..';

const at = (text) => parseInstant(`2027-${text}`);
const FIELDS = [
  ['name', 'TEXT', 'Pour Façade'],
  ['cost', 'NUMBER', 1200],
  ['Unit price (€)', 'NUMBER', 2.5],
  ['Phase 2 budget', 'NUMBER', 0],
  ['blank', 'NUMBER', null],
  ['percentComplete', 'PERCENT', 25],
  ['duration', 'DURATION', 3 * 480],
  ['finish', 'DATE', at('01-08T17:00')],
  ['deadline', 'DATE', at('01-06T17:00')],
  ['actualFinish', 'DATE', null],
  ['critical', 'BOOLEAN', true],
  ['resource', 'LIST', ['Crane', 'Riggers']],
].map(([name, type, value]) => ({ name, type, get: () => value }));

const time = WorkingTime.of([{ week: STANDARD_WEEK, workWeeks: [], exceptions: [] }]);
const scope = {
  field: (name) => FIELDS.find((field) => spellingOf(field.name) === spellingOf(name)),
  wordFields: [FIELDS[0]],
  unitLengths: DEFAULT_UNIT_LENGTHS,
  clock: () => ({ workingTime: () => time, today: () => at('01-04'), statusDate: () => null }),
  trouble: { cause: null },
};

function answer(text, type) {
  const { get } = compileFormula(text, type, scope);
  scope.trouble.cause = null;
  return valueText(type, get(0), DEFAULT_UNIT_LENGTHS) || (scope.trouble.cause ?? '');
}

it.each([
  ['if(finish > deadline, "late", "")', 'TEXT', 'late'],
  ['if(actual finish > deadline, "late", "")', 'TEXT', ''],
  ['=1 + 2 * 3 - -4 / (1 + 1)', 'NUMBER', '9'],
  ['10 - 3 - 2', 'NUMBER', '5'],
  ['0.1 + 0.2', 'NUMBER', '0.3'],
  ['cost * percentComplete', 'NUMBER', '300'],
  ['cost * (100% + 20%)', 'NUMBER', '1440'],
  ['300 / cost', 'PERCENT', '25%'],
  ['percentComplete / 2', 'PERCENT', '12.5%'],
  ['[Unit price (€)] * days(duration) + Phase 2 budget', 'NUMBER', '7.5'],
  ['cost + blank', 'NUMBER', '1200'],
  ['cost * blank', 'NUMBER', ''],
  ['coalesce(blank, 7)', 'NUMBER', '7'],
  ['duration * 2 + 4h', 'DURATION', '6.5d'],
  ['ceiling(duration * 10%)', 'DURATION', '1d'],
  ['finish - deadline', 'DURATION', '2d'],
  ['finish + 1 day', 'DATE', '2027-01-11T17:00'],
  ['max(actualFinish, deadline, today())', 'DATE', '2027-01-06T17:00'],
  ['round(1.005, 2) + round(-2.5)', 'NUMBER', '-1.99'],
  ['upper(left(name, 4)) & "-" & week(finish) & " " & finish', 'TEXT', 'POUR-1 2027-01-08'],
  ['week(2027-01-03)', 'NUMBER', '53'],
  ['critical and not (duration > 5 or resource != Crane)', 'BOOLEAN', 'Yes'],
  ['finish = 2027-01-08 and name contains facade and blank is empty', 'BOOLEAN', 'Yes'],
  ['resource in (Welders, Riggers) and name begins with left("POURING", 4)', 'BOOLEAN', 'Yes'],
  ['if(blank = "", count(resource))', 'NUMBER', '2'],
  ['cost / Phase 2 budget', 'NUMBER', 'Division by zero'],
  ['if(cost / 0 > 1, "over", "under")', 'TEXT', 'Division by zero'],
  ['if(Phase 2 budget = 0, 0, cost / Phase 2 budget)', 'NUMBER', '0'],
  ['finish + 9999999d', 'DATE', 'Outside the supported years'],
])('%s', (text, type, expected) => expect(answer(text, type)).toBe(expected));

it.each([
  ['cost + colour', 'colour', /no field "colour"/],
  ['cost + [Unit price]', '[Unit price]', /no field "Unit price"/],
  ['process.exit(1)', 'process', /no field/],
  ['constructor(1)', 'constructor', /no function/],
  ['cost + duration', '+', /does not suit a number and a duration/],
  ['duration * 2', 'duration * 2', /a duration, where a number is needed/],
  ['if(cost, 1, 2)', 'cost', /where yes or no is needed/],
  ['round(1, 2, 3)', 'round', /takes 1 to 2 values, not 3/],
  ['2 * (cost + 1', '(', /never closed/],
  ['cost + 1)', ')', /closes nothing/],
  ['cost *', '*', /missing after/],
  ['cost 5', '5', /not expected/],
  ['length("abc)', '"', /never closed/],
  ['year(2027-02-30)', '2027-02-30', /not a date/],
  [`${'('.repeat(40)}1${')'.repeat(40)}`, '(', /at most 32 deep/],
])('refuses %s at its mistake', (text, place, message) => {
  expect.assertions(2);
  try {
    compileFormula(text, 'NUMBER', scope);
  } catch (error) {
    expect(error.message).toMatch(message);
    expect(text.substr(error.span.position, error.span.length)).toBe(place);
  }
});

it('lets a search name a field in brackets, or be a formula', () => {
  const searches = [
    '[Unit price (€)] > 2',
    'cost > [Unit price (€)]',
    'phase 2 budget = 0',
    '= cost / days(duration) = 400',
    '=cost',
  ];
  expect(searches.map((search) => compileSearch(search, scope)(0))).toEqual([true, true, true, true, false]);
});

it('gives any text a value or a mistake, and never fails otherwise', () => {
  const parts = [
    'cost',
    'name',
    'finish',
    'duration',
    'resource',
    'critical',
    '2',
    '3d',
    '50%',
    '""',
    '"a"',
    'if(',
    'min(',
    'left(',
    'round(',
    ...'(),+-*/&=<',
  ];
  const words = fc.constantFrom(...parts, 'and', 'not', 'in (', 'is empty', 'contains');
  fc.assert(
    fc.property(
      fc.array(words, { maxLength: 8 }),
      fc.constantFrom('TEXT', 'NUMBER', 'BOOLEAN'),
      (text, type) => {
        try {
          return typeof answer(text.join(' '), type) === 'string';
        } catch (error) {
          return error instanceof ExpressionError;
        }
      },
    ),
    { seed: 9, numRuns: 20_000 },
  );
});
