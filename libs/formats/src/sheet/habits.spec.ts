import iconv from 'iconv-lite';
import { previewFile } from '../import-file';
import { importChoicesOf } from '../reading/choices';
import { at, imported, refusal } from '../testing/imported';

const read = (...lines: string[]) => imported('plan.csv', lines.join('\n'));

it.each([
  [
    [
      'Name\tof person,2027-01-11,2027-01-12,2027-01-13,2027-01-14,2027-01-15',
      'Ann,Roof,X,',
      'Bo,,Weld,Weld',
    ],
    ['Roof', 'Weld'],
  ],
  [
    ['Name', 'Weld, then grind', 'Paint'],
    ['Weld, then grind', 'Paint'],
  ],
  [
    ['Name\tDuration', 'Weld', 'Paint'],
    ['Weld', 'Paint'],
  ],
])('is not misled by a separator in one row alone: %j', async (lines, names) => {
  expect((await read(...lines)).outline).toEqual(names);
});

describe("a sheet in Project's other languages", () => {
  it.each([
    ['Id;Nombre de tarea;Duración;Comienzo;Predecesoras', '14 días', 'lun 25/01/27', '1CC+1 día', '2 díast'],
    ['Nr.;Vorgangsname;Dauer;Anfang;Vorgänger', '14 Tage', 'Mo 25.01.27', '1AA+1 Tag', '2 fTage'],
    [
      'N°;Nom de la tâche;Durée;Début;Prédécesseurs',
      '14 jours',
      'lundi 25 janv. 2027',
      '1DD+1 jour',
      '2 jours écoulés',
    ],
    [
      'ID;NOME DA TAREFA;DURAÇÃO;INÍCIO;PREDECESSORAS',
      '14 dias',
      '25 de janeiro de 2027',
      '1II+1 dia',
      '2 diasd',
    ],
    ['Kimlik;GÖREV ADI;Süre;Başlangıç;Öncüller', '14 gün', '25 Ocak 2027 Pazartesi', '1BB+1 gün', '2 agün'],
  ])('%s', async (header, duration, start, link, elapsed) => {
    const { task, links, dates } = await read(
      header,
      `1;A;${duration}?;${start};`,
      `2;B;${elapsed};;${link}`,
    );
    expect([task(1), task(2)]).toMatchObject([
      { duration: 14 * 480, estimated: true },
      { duration: 2880, elapsed: true },
    ]);
    expect(links).toMatchObject([{ type: 'SS', lag: 480 }]);
    expect(dates(1)).toBe('2027-01-25T08:00 2027-02-11T17:00');
  });

  it('keeps Turkish letters that are saved in their code page', async () => {
    expect(
      (await imported('plan.csv', iconv.encode('Görev Adı;Süre\nKazı işleri;1 gün', 'windows-1254'))).outline,
    ).toEqual(['Kazı işleri']);
  });
});

it.each([
  ['a WBS column', ['WBS,Name', '1.0,A', '1.1,B', '1.1.1,C', '2.0,D']],
  ['a parent column, in any order', ['ID,Name,Parent', '3,C,2', '1,A,0', '2,B,A', '4,D,']],
  ['leading spaces', ['Name', 'A', '   B', '      C', 'D']],
  ['dotted IDs', ['ID,Name', '1,A', '1.1,B', '1.1.1,C', '2,D']],
])('takes the outline from %s', async (_, lines) => {
  expect((await read(...lines)).outline).toEqual(['A', '  B', '    C', 'D']);
});

it.each([
  ['0.5', '1'],
  ['50', '100'],
  ['50%', '1'],
  ['%50', 'yes'],
])('reads progress as %s', async (half, whole) => {
  const { task } = await read('Name,Progress', `A,${half}`, `B,${whole}`);
  expect([task(1).percentComplete, task(2).percentComplete]).toEqual([50, 100]);
});

it('makes other columns fields of the type that all their values fit', async () => {
  const { fields, plan } = await read(
    'Name;Count;Price;Signed;Review;Share;Zip;Either',
    'A;1,5;€ 1.200,50;ja;25.01.2027;5%;01067;1,234',
    'B;2;€ 3;nein;;;10115;',
  );
  expect(fields(1)).toEqual({
    Count: 1.5,
    Price: 1200.5,
    Signed: true,
    Review: at('2027-01-25'),
    Share: 5,
    Zip: '01067',
    Either: '1,234',
  });
  expect(plan.customFields.type.get(2)).toBe('MONEY');
});

it('works seven days a week if its durations count them', async () => {
  const { dates, task, report } = await read('Task,Start,End,Days', 'A,2027-01-08,2027-01-11,4');
  expect([dates(1), task(1).manual]).toEqual(['2027-01-08T08:00 2027-01-11T17:00', false]);
  expect(report).toMatch(/seven days/);
});

it('keeps a milestone on the morning after its predecessor', async () => {
  const { dates } = await read(
    'ID,Name,Duration,Start,Predecessors',
    '1,A,1d,2027-01-04,',
    '2,M,0d,2027-01-05,1',
  );
  expect(dates(2)).toMatch(/^2027-01-05/);
});

it('drops a link to its own summary from a task whose dates are given, and refuses one that they would rest on', async () => {
  const header = 'ID,Name,Level,Start,Finish,Predecessors\n1,A,1,,,\n';
  expect((await read(`${header}2,B,2,2027-01-04,2027-01-05,1`)).report).toMatch(
    /dropped: .*own summary.*"A" \(1\) to "B" \(2\)/,
  );
  expect(await refusal('plan.csv', `${header}2,B,2,,,1`)).toMatch(/loop/);
});

it('renumbers an id that repeats where no column refers to ids', async () => {
  const { outline, report } = await read('ID,Name', '7,A', '7,B');
  expect([outline, report]).toEqual([['A', 'B'], expect.stringMatching(/repeat an ID.*row 3/)]);
});

describe('choices', () => {
  const ranges = 'Job,When\nDig,22/3 - 25/3\n';

  it('replace guesses', async () => {
    const choices = importChoicesOf({ column: ['Job=name', 'B=dates'], year: '2027' });
    expect((await imported('plan.csv', ranges, choices)).dates(1)).toBe('2027-03-22T08:00 2027-03-25T17:00');
    expect(await refusal('plan.csv', ranges, { ...choices, year: undefined })).toMatch(
      /row 2, column "When": "22\/3" has no year/,
    );
    expect(await refusal('plan.csv', ranges, { ...choices, dateOrder: 'mdy' })).toMatch(
      /no date with the month first/,
    );
    expect(() => importChoicesOf({ column: 'Job=title' })).toThrow(/The roles are/);
  });

  it('can be made from a preview, even of a sheet that cannot be read yet', async () => {
    expect(await previewFile('plan.csv', Buffer.from(ranges))).toMatchObject({
      columns: [{ header: 'Job', role: 'custom' }, { letter: 'B' }],
      rows: [{ number: 2, cells: ['Dig', '22/3 - 25/3'] }],
      error: expect.stringMatching(/names/),
    });
  });
});
