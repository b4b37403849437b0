import fc from 'fast-check';
import { sortedIndexes } from './ordering';
import { numberRanks, type Ranks, textRanks } from './ranks';

const LONG_LIST = { maxLength: 300, size: 'max' } as const;

function sortedBy<Value>(values: Value[], rank: (tasks: Int32Array, valueOf: (task: number) => Value) => Ranks) {
  const ranks = rank(Int32Array.from(values.keys()), (at) => values[at]);
  return [...sortedIndexes(values.length, [{ ranks, descending: false }])].map((at) => values[at]);
}

describe('ranks', () => {
  it('order texts as a numeric collator does, keeping ties in place', () => {
    const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
    const text = fc.string({ unit: fc.constantFrom(...'aAáb 0019жЖя', 'pump station '), minLength: 1, maxLength: 6 });
    const property = fc.property(fc.array(text, LONG_LIST), (texts) => {
      expect(sortedBy<string | null>(texts, textRanks)).toEqual(texts.toSorted(compare));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('order numbers of any size, with the missing ones last', () => {
    const lists = [fc.integer({ min: -1e6, max: 1e6 }), fc.integer(), fc.integer().map((whole) => whole / 7)].map((number) =>
      fc.array(fc.option(number), LONG_LIST),
    );
    const property = fc.property(fc.oneof(...lists), (numbers) => {
      expect(sortedBy(numbers, numberRanks)).toEqual(numbers.toSorted((a, b) => (a ?? 1e12) - (b ?? 1e12)));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
