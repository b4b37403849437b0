import { spellingOf } from '@longpole/expression';
import { addOutline, projectOf } from '../testing/projects';
import { BUILT_IN_FIELDS, namesOf } from './built-in-fields';

function yard() {
  return projectOf((facts) => {
    addOutline(facts, ['Hull', '  Plate', '  Paint', 'Launch']);
    facts.tasks.update(2, { percentComplete: 50, rollUp: true });
  });
}

it('gives no name to two fields', () => {
  const spellings = BUILT_IN_FIELDS.flatMap((field) => [...new Set(namesOf(field).map(spellingOf))]);
  expect(spellings).toEqual([...new Set(spellings)]);
});

it.each(BUILT_IN_FIELDS)('knows $name by each of its names', (field) => {
  const catalogue = yard().views.fields.catalogue();
  expect(new Set(namesOf(field).map((name) => catalogue.require(name).name))).toEqual(new Set([field.name]));
});

it.each([
  ['Task = Paint', ['Paint']],
  ['Done = 50%', ['Plate']],
  ['Remaining < 1d', ['Plate']],
  ['rollUp = yes', ['Plate']],
  ['[#] = 4', ['Launch']],
])('searches by a header: %s', (search, names) => {
  expect(yard().picture({ search, treeMode: 'LEAVES' })).toEqual(names);
});

it.each(['Done', 'Roll up'])('leaves the name %s free for a custom field, which it then means', (name) => {
  const { plan, views } = yard();
  views.fields.refuseBuiltInName({ kind: 'createCustomField', field: { name } });
  plan.apply({ table: 'customFields', id: 1, before: null, after: { name } });
  expect(views.fields.catalogue().require(name).custom).toBe(1);
});

it('refuses a custom field a name that the first release had', () => {
  const { fields } = yard().views;
  expect(() =>
    fields.refuseBuiltInName({ kind: 'createCustomField', field: { name: 'total slack' } }),
  ).toThrow(/built-in/);
});
