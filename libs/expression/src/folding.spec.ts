import fc from 'fast-check';
import { fold, textMatcher } from './folding';

describe('folding', () => {
  it.each([
    ['Façade ÉTÉ', 'facade ete'],
    ['Fac\u0327ade', 'facade'],
    ['Straße, Łódź, Ørsted, İzmir', 'strasse, lodz, orsted, izmir'],
    ['МОНТАЖ Ёмкости', 'монтаж емкости'],
    ['owner’s\u00a0ｒｏｏｍ', "owner's room"],
    ['基礎工事', '基礎工事'],
  ])('makes %s plain', (text, plain) => expect(fold(text)).toBe(plain));

  it('matches just as folding both texts would', () => {
    const text = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...'sSßeÉé\u0301aæЯя]^-\\. \n'), maxLength });
    const property = fc.property(text(6), text(2), (whole, part) => {
      const found = (['WHOLE', 'START', 'END', 'ANYWHERE'] as const).map((placement) =>
        textMatcher(part, placement, false)(whole),
      );
      const a = fold(whole);
      const b = fold(part);
      expect(found).toEqual([a === b, a.startsWith(b), a.endsWith(b), a.includes(b)]);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
