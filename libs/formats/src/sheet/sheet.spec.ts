import iconv from 'iconv-lite';
import { at, imported, refusal } from '../testing/imported';

const HEADER = 'ID,Name,Outline Level,Duration,Start,Predecessors';
const sheet = (...rows: string[]) => [HEADER, ...rows, ''].join('\n');
const read = (...rows: string[]) => imported('plan.csv', sheet(...rows));

describe('a task list', () => {
  it("reads the outline, and durations and links in Project's notation", async () => {
    const { outline, task, links, dates, report } = await read(
      '1,Hull,1,,,',
      '2,"Cut, bend",2,3d,2027-01-04,',
      '3,Weld,2,4h?,,2FS+2d',
      '4,Cure,1,3ed,,"3, 2SS-50%"',
    );
    expect(outline).toEqual(['Hull', '  Cut, bend', '  Weld', 'Cure']);
    expect(task(3)).toMatchObject({ duration: 240, durationUnit: 'HOURS', estimated: true });
    expect(task(4)).toMatchObject({ duration: 4320, elapsed: true });
    expect(links).toMatchObject([
      { predecessorId: 2, type: 'FS', lag: 960 },
      { predecessorId: 3, type: 'FS', lag: 0 },
      { predecessorId: 2, type: 'SS', lag: -50, lagUnit: 'PERCENT' },
    ]);
    expect(dates(3)).toBe('2027-01-11T08:00 2027-01-11T12:00');
    expect(report).toBe('');
  });

  it('reads finishes, progress, resources and ids that are not numbers, and keeps other columns', async () => {
    const { task, plan, links, report } = await imported(
      'plan.csv',
      'Task ID,Task Name,Start,Finish,% Complete,Resource Names,Predecessors,Colour\n' +
        'A-10,Dig,2027-01-07,2027-01-11,0.5,"Crane[50%], Riggers",,red\nA-20,Fill,,,,,A-10+1d,',
    );
    expect(task('A-10')).toMatchObject({ duration: 3 * 480, percentComplete: 50 });
    expect(plan.assignments.row(1)).toMatchObject({ units: 0.5, work: 720 });
    expect(links).toMatchObject([{ predecessorId: 1, lag: 480 }]);
    expect(report).toMatch(/custom fields: "Colour" as text/);
  });
});

describe('the dates that its owner saw', () => {
  it('stay where there are no links, and the earliest starts the project', async () => {
    const { dates, task, plan } = await read('1,Late,1,1d,2027-02-01,', '2,Early,1,1d,2027-01-06,');
    expect(plan.settings.start).toBe(at('2027-01-06T08:00'));
    expect(dates(1)).toBe('2027-02-01T08:00 2027-02-01T17:00');
    expect([task(1).constraintType, task(2).constraintType]).toEqual([
      'START_NO_EARLIER_THAN',
      'AS_SOON_AS_POSSIBLE',
    ]);
  });

  it('need no constraint where the links give them', async () => {
    const { task, report } = await read(
      '1,A,1,2d,2027-01-04,',
      '2,B,1,1d,2027-01-06,1',
      '3,Done,1,0d,2027-01-06,2',
    );
    expect([2, 3].map(task)).toMatchObject(Array(2).fill({ constraintDate: null, manual: false }));
    expect(report).toBe('');
  });

  it('stay against a link, and only the task that fights it becomes manual', async () => {
    const { dates, task, schedule, id } = await read(
      '1,A,1,5d,2027-01-04,',
      '2,B,1,1d,2027-01-05,1',
      '3,C,1,1d,2027-01-06,2',
    );
    expect([2, 3].map((key) => dates(key).slice(0, 10))).toEqual(['2027-01-05', '2027-01-06']);
    expect([task(2).manual, schedule.hasConflict(id(2)), task(3).manual]).toEqual([true, true, false]);
  });

  it('stay on a Sunday', async () => {
    const { dates, report } = await read('1,A,1,1d,2027-01-04,', '2,Lift,1,2d,2027-01-10,');
    expect(dates(2)).toMatch(/^2027-01-10/);
    expect(report).toMatch(/scheduled manually.*"Lift"/);
  });

  it('hold back the undated tasks of a dated summary', async () => {
    const { dates } = await read('1,A,1,1d,2027-01-04,', '2,Phase,1,,2027-02-01,', '3,B,2,1d,,');
    expect(dates(3)).toMatch(/^2027-02-01/);
  });
});

describe('a sheet as people save it', () => {
  const clean = sheet('1,Façade,1,1.5d,2027-01-25,', '2,Glaze,1,1d,,1FS+0.5d');
  const european = clean.replaceAll(',', ';').replaceAll('.', ',');

  it.each([
    ['semicolons and decimal commas', european],
    ['a separator line', `sep=;\n${european}`],
    ['tabs, in UTF-16', iconv.encode(clean.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
    ['a code page', iconv.encode(clean, 'windows-1252')],
    ['a byte-order mark and CRLF', `\ufeff${clean.replaceAll('\n', '\r\n')}`],
    [
      'title, empty and total rows',
      `Title\nHarbour, phase 2\n\n${clean.replace('\n2', '\n,,,,,\n\n2')}Total,,,2.5d,,\n`,
    ],
    ['other headers', clean.replace(HEADER, 'id, TASK NAME ,outline_level,Duration,Start Date,PREDECESSORS')],
    ...[
      '25/01/2027',
      '1/25/27',
      'Mon 1/25/27 8:00 AM',
      '25.1.2027',
      '25-Jan-27',
      '"January 25th, 2027"',
      '2027/01/25 00:00:00',
      '46412',
    ].map((date) => [date, clean.replace('2027-01-25', date)] as [string, string]),
  ])('may have %s', async (_, content) => {
    const { outline, dates } = await imported('plan.csv', content);
    expect(outline).toEqual(['Façade', 'Glaze']);
    expect(dates(2)).toBe('2027-01-27T08:00 2027-01-27T17:00');
  });

  it('takes the order of day and month from the dates that show it', async () => {
    expect((await read('1,A,1,1d,04/03/2027,', '2,B,1,1d,25/03/2027,')).dates(1)).toMatch(/^2027-03-04/);
    expect((await read('1,A,1,1d,Thu 04/03/2027,')).dates(1)).toMatch(/^2027-03-04/);
  });
});

it.each([
  [
    'a duplicate id',
    ['7,A,1,1d,,', '', '7,B,1,1d,,'],
    /^plan.csv, row 4: "B" has the ID 7, as has "A" \(7\) in row 2/,
  ],
  [
    'a missing parent',
    ['1,A,1,1d,,', '2,B,3,1d,,'],
    /row 3: "B" \(2\) is at outline level 3, with no row at level 2/,
  ],
  [
    'a link to nothing',
    ['1,Paint hull,1,1d,,41'],
    /row 2: "Paint hull" \(1\) waits for task 41, but no row has that ID/,
  ],
  ['a cycle', ['1,A,1,1d,,2', '2,B,1,1d,,1'], /row \d, row \d: .*"A"/],
  ['a bad duration', ['1,A,1,soon,,'], /row 2, column "Duration": "A" \(1\) has "soon"/],
  ['an endless duration', ['1,A,1,999999999d,,'], /row 2: "A" \(1\) has a duration longer than/],
  ['a bad lag', ['1,A,1,1d,,', '2,B,1,1d,,1FS+2x'], /row 3, column "Predecessors": "1FS\+2x" has a lag/],
  [
    'a day that does not exist',
    ['1,A,1,1d,2027-04-31,'],
    /row 2, column "Start": "2027-04-31" is not a date/,
  ],
  ['an unclear date', ['1,A,1,1d,04/03/2027,'], /row 2, .*could be 2027-03-04 or 2027-04-03/],
  [
    'dates in both orders',
    ['1,A,1,1d,25/03/2027,', '2,B,1,1d,03/25/2027,'],
    /row 3, .*month first, but .* in row 2/,
  ],
  ['a stray separator', ['1,A,1,1d,,2,3'], /row 2: The row has 7 cells/],
  ['a file cut short', ['1,A,1,1d,,', '2,"Paint'], /row 3: A quotation mark/],
  ['no tasks', [], /no tasks/],
])('refuses %s', async (_, rows, message) => {
  expect(await refusal('plan.csv', sheet(...rows))).toMatch(message);
});
