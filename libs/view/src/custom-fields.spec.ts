import { applyEdits, revertChanges } from '@longpole/plan';
import fc from 'fast-check';
import { addOutline, projectOf } from './testing/projects';

/** Ids 1 to 6, in this order. */
const OUTLINE = ['Shell', '  Ground', '    Dig', '    Pour', '  Frame', 'Paint'];

function house(...fields) {
  const project = projectOf((facts) => addOutline(facts, OUTLINE));
  const { plan, schedule, views } = project;
  const edit = (kind, details) => applyEdits(plan, schedule, [{ kind, ...details }]);
  for (const field of fields) edit('createCustomField', { field });
  const fill = (field, cells) =>
    Object.entries(cells).forEach(([id, text]) =>
      edit('updateTask', { id, changes: { values: [{ field, text }] } }),
    );
  const column = (name) =>
    OUTLINE.map((_, at) => views.fields.valuesOf(at + 1, [name])[0]).map(({ text, error }) => error ?? text);
  return { ...project, edit, fill, column };
}

const RISK = { name: 'Risk', type: 'CHOICE', choices: ['Low', 'Medium', 'High'].map((name) => ({ name })) };

it.each([
  ['NUMBER', '1,250.50', '1250.5', 'twelve'],
  ['MONEY', '€ 1.005', '1.01', '1,25'],
  ['PERCENT', '12.5', '12.5%', '%'],
  ['DURATION', '1w', '5d', '50%'],
  ['DATE', '2027-03-01', '2027-03-01', '2027-02-30'],
  ['DATE_RANGE', '2027-03-01/2027-03-05', '2027-03-01 to 2027-03-05', '2027-03-05 to 2027-03-01'],
  ['BOOLEAN', 'TRUE', 'Yes', 'perhaps'],
  ['CHOICE', 'high', 'High', 'Extreme'],
  ['CHOICES', 'low; HIGH', 'Low, High', 'Low, Extreme'],
  ['LINK', 'www.example.com/a', 'https://www.example.com/a', 'javascript:alert(1)'],
])('a %s field reads what is typed, and refuses what is no value of it', (type, typed, shown, wrong) => {
  const { fill, column } = house({ ...RISK, type });
  fill('risk', { 3: typed });
  expect(() => fill('risk', { 3: wrong })).toThrow(/The field "Risk" takes/);
  expect(column('Risk')[2]).toBe(shown);
});

it('holds values to their rules', () => {
  const { fill, column } = house(
    { name: 'Crew', type: 'NUMBER', required: true, least: '1', most: '9' },
    { name: 'Ref', readOnly: true },
  );
  fill('Crew', { 3: '9' });
  expect(() => fill('Crew', { 3: '10' })).toThrow('must be at most 9');
  expect(() => fill('Crew', { 3: '' })).toThrow('is required');
  expect(() => fill('Ref', { 3: 'A' })).toThrow('is read-only');
  expect(column('Crew')).toEqual(['', '', '9', 'Required', 'Required', 'Required']);
});

it('filters, searches, sorts and groups by name, with choices in their own order', () => {
  const { fill, picture, edit } = house(RISK);
  fill('Risk', { 3: 'High', 4: 'Low', 5: 'Medium' });
  const flat = (spec) => picture({ treeMode: 'LEAVES', ...spec });
  expect(flat({ search: 'risk = high' })).toEqual(['Dig']);
  expect(flat({ search: 'medium' })).toEqual(['Frame']);
  expect(flat({ sort: [{ field: 'Risk' }] })).toEqual(['Pour', 'Frame', 'Dig', 'Paint']);
  expect(picture({ groupBy: [{ field: '#1' }], expandToLevel: 1 })).toEqual([
    'Low:',
    'Medium:',
    'High:',
    ':',
  ]);
  fill('Risk', { 6: 'High' });
  expect(flat({ search: 'risk = high' })).toEqual(['Dig', 'Paint']);
  edit('updateCustomField', {
    id: 1,
    changes: { choices: [{ name: 'Grave', formerName: 'High' }, { name: 'Low' }, { name: 'Medium' }] },
  });
  expect(flat({ sort: [{ field: 'Risk' }] })).toEqual(['Dig', 'Paint', 'Pour', 'Frame']);
});

it.each([
  ['SUM', ['13', '3', '1', '2', '10', ''], '13'],
  ['MIN', ['1', '1', '1', '2', '10', ''], '1'],
  ['MAX', ['10', '2', '1', '2', '10', ''], '10'],
  ['AVERAGE', ['4.33', '1.5', '1', '2', '10', ''], '4.33'],
  ['COUNT', ['3', '2', '1', '2', '10', ''], '3'],
])('rolls up the %s to summaries and the view', (aggregate, cells, total) => {
  const { fill, column, views } = house({ name: 'Fee', type: 'MONEY', aggregate });
  fill('Fee', { 3: '1', 4: '2', 5: '10' });
  expect(column('Fee')).toEqual(cells);
  expect(views.open({}).totals().totalOf('Fee').text).toBe(total);
  expect(() => fill('Fee', { 1: '5' })).toThrow('is a summary');
});

it('works out formulas afresh as what they read changes, and marks only the cell that divides by zero', () => {
  const { fill, column, edit, picture, views } = house(
    { name: 'Area', type: 'NUMBER' },
    { name: 'Pace', type: 'NUMBER', formula: 'hours(duration) / area', aggregate: 'SUM' },
    { name: 'Verdict', formula: 'if(pace > 3, "slow", "fine")' },
  );
  fill('Area', { 3: '2', 4: '0', 5: '8' });
  expect(column('Pace')).toEqual(['5', '4', '4', 'Division by zero', '1', '']);
  expect(column('Verdict')).toEqual(['slow', 'slow', 'slow', 'Division by zero', 'fine', 'fine']);
  const slow = { search: 'verdict = slow', treeMode: 'LEAVES' };
  expect(picture(slow)).toEqual(['Dig']);
  edit('updateTask', { id: 5, changes: { duration: '4d' } });
  expect(picture(slow)).toEqual(['Dig', 'Frame']);
  expect(views.open({ search: 'frame' }).totals().totalOf('Pace').text).toBe('4');
});

it('says how many values a new type would lose, and undo brings them back', () => {
  const { fill, column, edit, plan, schedule } = house({ name: 'Size' });
  fill('Size', { 3: '12', 4: 'large', 5: 'large' });
  expect(() => edit('updateCustomField', { id: 1, changes: { type: 'NUMBER' } })).toThrow(
    'would lose 2 values',
  );
  const { changes } = edit('updateCustomField', { id: 1, changes: { type: 'NUMBER' }, dropValues: true });
  expect(column('Size')).toEqual(['', '', '12', '', '', '']);
  revertChanges(plan, schedule, changes);
  edit('updateCustomField', { id: 1, changes: { type: 'CHOICE' } });
  expect(plan.customFields.choices.get(1).map(({ name }) => name)).toEqual(['12', 'large']);
  expect(column('Size')).toEqual(['', '', '12', 'large', 'large', '']);
});

describe('a pivot table', () => {
  const lines = ({ columns, rows }) => [
    columns.map(({ labels }) => labels.join()),
    ...rows.map((row) => [...row.labels, ...row.cells.map((cell) => cell?.text), row.total.text]),
  ];

  it('divides work among resources, and spreads it over weeks by working time', () => {
    const { edit, views } = house();
    edit('updateTask', { id: 3, changes: { duration: '8d', resources: 'Digger, Banksman[50%]' } });
    edit('updateTask', { id: 6, changes: { resources: 'Banksman' } });
    const pivot = views.open({}).pivot({
      measure: 'work',
      rows: [{ field: 'resource' }],
      columns: [{ field: 'dates', period: 'WEEK' }],
    });
    expect(lines(pivot)).toEqual([
      ['2027-01-04', '2027-01-11'],
      ['Banksman', '3.5d', '1.5d', '5d'],
      ['Digger', '5d', '3d', '8d'],
    ]);
    expect(pivot.total.text).toBe('13d');
  });

  it('counts a task in each period that it runs in, but once in a total', () => {
    const { edit, views } = house();
    edit('updateTask', { id: 3, changes: { duration: '30d' } });
    expect(lines(views.open({}).pivot({ columns: [{ field: 'dates', period: 'MONTH' }] }))).toEqual([
      ['2027-01', '2027-02'],
      ['4', '1', '4'],
    ]);
  });

  it('equals adding up by hand', () => {
    const leaf = fc.record({
      risk: fc.constantFrom('', 'Low', 'High'),
      zone: fc.constantFrom('', 'é', 'E', 'b'),
      fee: fc.nat(50),
    });
    fc.assert(
      fc.property(fc.array(leaf, { minLength: 4, maxLength: 4 }), (leaves) => {
        const { fill, views } = house(RISK, { name: 'Zone' }, { name: 'Fee', type: 'NUMBER' });
        for (const field of ['risk', 'zone', 'fee'])
          fill(field, Object.fromEntries(leaves.map((each, at) => [at + 3, String(each[field])])));
        const { rows, columns } = views
          .open({})
          .pivot({ measure: 'Fee', rows: [{ field: 'Risk' }], columns: [{ field: 'Zone' }] });
        const same = (a, b) => a.localeCompare(b, 'en', { sensitivity: 'base' }) === 0;
        const sum = (some) => (some.length ? some.reduce((total, { fee }) => total + fee, 0) : undefined);
        expect(rows.map(({ labels }) => labels[0])).toEqual(
          ['Low', 'High', ''].filter((risk) => leaves.some((each) => each.risk === risk)),
        );
        for (const { labels, cells, total } of rows) {
          const own = leaves.filter(({ risk }) => risk === labels[0]);
          expect(cells.map((cell) => cell?.number)).toEqual(
            columns.map((column) => sum(own.filter(({ zone }) => same(zone, column.labels[0])))),
          );
          expect(total.number).toBe(sum(own));
        }
      }),
      { seed: 4, numRuns: 60 },
    );
  });
});
