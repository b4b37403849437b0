import { at, imported, refusal } from '../testing/imported';
import { workbookOf, zipOf } from '../testing/workbook';

const MONDAY = 46_391;
const day = (value: number) => ({ value, style: 1 });

describe('a workbook', () => {
  const plan = [
    ['Harbour'],
    [],
    [null, 'TASK', 'START', 'END', 'PROGRESS', ...'MTWTFSS'],
    [null, 'Quay'],
    [null, { value: 'Piles', style: 3 }, day(MONDAY + 0.5), day(MONDAY + 2), { value: 0.25, style: 2 }, 'x'],
    [null, 'Insert new rows ABOVE this one'],
  ];

  it('is read from the sheet that holds a plan, with its dates, percentages and indents', async () => {
    const {
      outline,
      dates,
      task,
      plan: read,
    } = await imported('a.xlsx', await workbookOf({ About: [['Read me']], Plan: plan }));
    expect(outline).toEqual(['Quay', '  Piles']);
    expect([dates(2), task(2).percentComplete, read.customFields.count]).toEqual([
      '2027-01-04T08:00 2027-01-06T17:00',
      25,
      0,
    ]);
  });

  it('names the other sheets that hold plans, and reads one that is chosen', async () => {
    const workbook = await workbookOf({
      Plan: plan,
      Later: [
        ['Name', 'Duration'],
        ['Crane', 2],
      ],
    });
    expect((await imported('a.xlsx', workbook)).report).toMatch(/Only the sheet "Plan".*"Later"/);
    expect((await imported('a.xlsx', workbook, { sheet: 'later' })).outline).toEqual(['Crane']);
    expect(await refusal('a.xlsx', workbook, { sheet: 'None' })).toMatch(/Choose one of "Plan", "Later"/);
  });

  it('takes the outline from row grouping, and keeps a closed group closed', async () => {
    const grouped = { cells: ['B'], attributes: 'outlineLevel="1" hidden="1"' };
    const { outline, task } = await imported(
      'a.xlsx',
      await workbookOf({ Plan: [['Name'], ['A'], grouped, ['C']] }),
    );
    expect([outline, task(1).savedOpen]).toEqual([['A', '  B', 'C'], 'CLOSED']);
  });

  it('names the sheet, row and column of a fault', async () => {
    const workbook = await workbookOf({ Plan: [['Name', 'Duration'], [], ['Dig', 'soon']] });
    expect(await refusal('a.xlsx', workbook)).toMatch(
      /^a.xlsx, sheet "Plan", row 3, column "Duration": .*"soon"/,
    );
  });

  it('of people by day becomes bookings and days off, and opens on the board', async () => {
    const rows = [
      ['Month', day(MONDAY)],
      ['Person', 4, 5, 6, 7, 8],
      ['Ana', 'Design', 'Design', 'X', 'Design'],
      ['Ben'],
    ];
    const { outline, dates, plan: read } = await imported('a.xlsx', await workbookOf({ Team: rows }));
    expect([outline, dates(1), read.resources.count, read.settings.opensOn]).toEqual([
      ['Design', 'Design'],
      '2027-01-04T08:00 2027-01-05T17:00',
      2,
      'BOARD',
    ]);
    expect(read.calendars.exceptions.get(read.resources.calendarId.get(1) as number)).toMatchObject([
      { from: at('2027-01-06'), shifts: [] },
    ]);
  });
});

describe('an archive', () => {
  /** Sets the unpacked size that the directory declares for the first part. */
  const declaring = async (size: number) => {
    const zip = await zipOf({ 'xl/workbook.xml': `<workbook>${' '.repeat(100_000)}</workbook>` });
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  };

  it('is refused if it would unpack past the limit, or past what it declares', async () => {
    expect(await refusal('a.xlsx', await declaring(2 ** 30))).toMatch(
      /unpacks to more than the limit of 512 MiB/,
    );
    expect(await refusal('a.xlsx', await declaring(100))).toMatch(/damaged/);
  });

  it('is refused if it defines entities, or is no workbook', async () => {
    expect(
      await refusal('a.xlsx', await zipOf({ 'xl/workbook.xml': '<!DOCTYPE a [<!ENTITY b "c">]><a/>' })),
    ).toMatch(/defines entities/);
    expect(await refusal('a.zip', await zipOf({ 'plan.csv': 'Name' }))).toMatch(/no workbook/);
  });
});
