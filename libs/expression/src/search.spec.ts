import { DEFAULT_UNIT_LENGTHS, parseInstant } from '@longpole/calendar';
import fc from 'fast-check';
import { compileSearch, ExpressionError, type Field, spellingOf } from '.';

const DAY = 480;
const TASKS = [
  {
    name: 'Pour slab (level 2)',
    days: 3,
    start: '2027-01-04T08:00',
    due: '2027-01-06T17:00',
    crews: ['Concrete crew'],
  },
  {
    name: 'Design and build façade',
    days: 10,
    start: '2027-01-05T13:00',
    due: '2027-01-04T17:00',
    crews: ['Crane', 'Glaziers'],
  },
  { name: 'R&D on A-1020', days: 6, start: '2027-01-06T08:00', crews: [] },
  { name: 'Do not disturb the 12" main', days: 5, crews: ['Crane'] },
  { name: '1) Move <b> from A->B', days: 0.5, crews: [] },
];

const FIELDS: Field[] = [
  { name: 'name', type: 'TEXT', get: (row) => TASKS[row].name },
  { name: 'duration', type: 'DURATION', get: (row) => TASKS[row].days * DAY },
  { name: 'start', type: 'DATE', get: (row) => parseInstant(TASKS[row].start ?? '') },
  { name: 'actualStart', type: 'DATE', get: () => null },
  { name: 'deadline', type: 'DATE', get: (row) => parseInstant(TASKS[row].due ?? '') },
  { name: 'resource', type: 'LIST', get: (row) => TASKS[row].crews },
  { name: 'critical', type: 'BOOLEAN', get: (row) => row % 2 === 0 },
  {
    name: 'phase',
    type: 'CHOICE',
    choices: ['ON_SITE', 'OFF_SITE'],
    get: (row) => (row === 2 ? 'OFF_SITE' : 'ON_SITE'),
  },
];

const compile = (text: string) =>
  compileSearch(text, {
    field: (name) => FIELDS.find((field) => spellingOf(field.name) === spellingOf(name)),
    wordFields: [FIELDS[0]],
    unitLengths: DEFAULT_UNIT_LENGTHS,
    trouble: { cause: null },
  });

const rowsMatching = (text: string) => [...TASKS.keys()].filter((row) => compile(text)?.(row));

function refusalOf(text: string) {
  try {
    compile(text);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return {
      kind: error.kind,
      message: error.message,
      at: error.span && text.substr(error.span.position, error.span.length),
    };
  }
  return null;
}

describe('a search', () => {
  it.each([
    ['SLAB pour', [0]],
    ['facade', [1]],
    ['"pour slab"', [0]],
    ['“pour slab”', [0]],
    ['"slab pour"', []],
    ['slab OR build', [0, 1]],
    ['o -slab -"a-1020"', [3, 4]],
    ['not slab', [1, 2, 3, 4]],
    ['b NOT slab', [1, 3, 4]],
    ['-(slab or build) main', [3]],
    ['slab or build and main', [0]],
    ['critical', []],
  ])('finds the words %s', (text, rows) => expect(rowsMatching(text)).toEqual(rows));

  it.each([...TASKS.entries()])(
    'finds a task by its name as it stands, and by each beginning of it: %d',
    (row, { name }) => {
      for (let length = 1; length <= name.length; length++)
        expect(rowsMatching(name.slice(0, length))).toContain(row);
    },
  );

  it.each([
    ['duration > 5d and resource != Crane', [2]],
    ['duration>=1w', [1, 2, 3]],
    ['duration < 5 days', [0, 4]],
    ['duration = 4h', [4]],
    ['start = 2027-01-05', [1]],
    ['start <= 2027-01-05', [0, 1]],
    ['start > 2027-01-05', [2]],
    ['start >= 2027-01-05 14:00', [2]],
    ['start != 2027-01-05', [0, 2, 3, 4]],
    ['start > deadline', [1]],
    ['actual start < 2030-01-01', []],
    ['deadline is not empty', [0, 1]],
    ['resource is empty', [2, 4]],
    ['resource in (glaziers, Concrete crew)', [0, 1]],
    ['name begins with "do n" or name ends with ADE', [1, 3]],
    ['phase = "off site"', [2]],
    ['critical = no', [1, 3]],
    ['duration > 1d and not critical', [1, 3]],
    ['not (duration < 5d or resource = crane)', [2]],
    ['slab duration < 5d', [0]],
  ])('compares: %s', (text, rows) => expect(rowsMatching(text)).toEqual(rows));

  it('is nothing when blank', () => expect(compile('  ')).toBeNull());

  it.each([
    ['duration > soon', 'soon', /takes a duration such as 5d/],
    ['duration >', '>', /value is missing/],
    ['start = 2027-02-30', '2027-02-30', /takes a date/],
    ['name > a', '>', /does not suit name/],
    ['(duration > 5d', '(', /never closed/],
    ['duration > 5d)', ')', /closes nothing/],
    ['duration > 5d and', 'and', /missing a condition/],
    ['pour "slab', '"', /never closed/],
    ['resource in (a, b', '(', /never closed/],
    ['duration > deadline', 'deadline', /different sorts/],
    ['phase = later', 'later', /"on site", "off site"/],
  ])('points at the mistake in %s', (text, at, message) => {
    expect(refusalOf(text)).toEqual({ kind: 'MISTAKE', at, message: expect.stringMatching(message) });
  });

  it('points at an unknown field', () =>
    expect(refusalOf('slab colour = red')).toMatchObject({ kind: 'UNKNOWN_FIELD', at: 'colour' }));

  it('names its limits', () => {
    expect(refusalOf('x'.repeat(1001))).toMatchObject({
      kind: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('1,000'),
    });
    expect(refusalOf('x '.repeat(51))).toMatchObject({
      kind: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('50'),
    });
  });

  it('runs or is refused with a place, whatever is typed', () => {
    const piece = fc.constantFrom(
      ...'( ) - " and or not NOT in , > = contains is empty name duration start critical 5d [ \\ é'.split(
        ' ',
      ),
      ' ',
      ' ',
    );
    const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = pieces.join('');
      const refusal = refusalOf(text);
      return refusal ? Boolean(refusal.at) : Array.isArray(rowsMatching(text));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
    expect(rowsMatching('('.repeat(990) + 'slab')).toEqual([0]);
  });
});
