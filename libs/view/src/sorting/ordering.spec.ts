import fc from 'fast-check';
import type { TaskField } from '../fields/task-field';
import { sortTasks } from './ordering';

const LONG_LIST = { maxLength: 300, size: 'max' } as const;

function sortedBy<Value>(values: Value[], type: 'TEXT' | 'NUMBER') {
  const field = {
    name: 'value',
    label: 'Value',
    type,
    sources: [],
    get: (at: number) => values[at],
  } as TaskField;
  return [...sortTasks(Int32Array.from(values.keys()), [{ field, descending: false }]).indexes].map(
    (at) => values[at],
  );
}

describe('orderings', () => {
  it('order texts as a numeric collator does, keeping ties in place', () => {
    const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
    const text = fc.string({
      unit: fc.constantFrom(...'aAáb 0019жЖя', 'the feed pump of the second boiler '),
      minLength: 1,
      maxLength: 6,
    });
    const property = fc.property(fc.array(text, LONG_LIST), (texts) => {
      expect(sortedBy(texts, 'TEXT')).toEqual(texts.toSorted(compare));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('order numbers of any size, with the missing ones last', () => {
    const lists = [
      fc.integer({ min: -1e6, max: 1e6 }),
      fc.integer(),
      fc.integer().map((whole) => whole / 7),
    ].map((number) => fc.array(fc.option(number), LONG_LIST));
    const property = fc.property(fc.oneof(...lists), (numbers) => {
      expect(sortedBy(numbers, 'NUMBER')).toEqual(numbers.toSorted((a, b) => (a ?? 1e12) - (b ?? 1e12)));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
