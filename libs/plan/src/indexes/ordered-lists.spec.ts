import fc from 'fast-check';
import { OrderedLists } from './ordered-lists';

const OWNERS = [0, 1, 2];
const item = fc.record({ owner: fc.constantFrom(...OWNERS), weight: fc.nat(9) });

it('keeps each list equal to a filtered, sorted array through any additions and removals', () => {
  fc.assert(
    fc.property(fc.array(item, { minLength: 1 }), fc.array(fc.nat(), { maxLength: 60 }), (items, toggles) => {
      const ids = items.map((_, at) => at + 1);
      const compare = (a, b) => items[a - 1].weight - items[b - 1].weight || a - b;
      const lists = new OrderedLists(
        Int32Array.from(ids),
        { nextId: OWNERS.length },
        (id) => items[id - 1].owner,
        compare,
      );
      const present = new Set(ids);
      for (const id of toggles.map((toggle) => ids[toggle % ids.length])) {
        if (present.delete(id)) {
          lists.remove(id);
        } else {
          present.add(id);
          lists.add(id);
        }
      }
      for (const owner of OWNERS) {
        const expected = [...present].filter((id) => items[id - 1].owner === owner).sort(compare);
        expect(lists.of(owner)).toEqual(expected);
        expect(lists.of(owner, 1, 3)).toEqual(expected.slice(1, 3));
        expect([lists.count(owner), lists.last(owner)]).toEqual([expected.length, expected.at(-1) ?? 0]);
      }
    }),
    { seed: 1 },
  );
});
