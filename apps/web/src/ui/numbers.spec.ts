import { Numbers } from './numbers';

describe('numbers', () => {
  it.each(['en', 'de', 'fr', 'de-CH', 'en-IN', 'sv', 'pt-BR', 'he'])(
    'reads back what %s writes',
    (locale) => {
      const numbers = new Numbers(locale);
      for (const number of [0, 0.125, -1.5, 1250, 1234567.25]) {
        expect(numbers.parse(numbers.text(number))).toBe(number);
        expect(numbers.parse(numbers.local(String(number)))).toBe(number);
      }
      expect(numbers.parse(numbers.text(1250.5, { style: 'currency', currency: 'EUR' }))).toBe(1250.5);
    },
  );

  it.each([
    ['en', '1,250', 1250],
    ['de', '1,250', 1.25],
    ['de', '1.250', 1250],
    ['de', '1.5', 1.5],
    ['de', '0.125', 0.125],
    ['en', '1,5', 1.5],
    ['en', '1,2,3', null],
    ['fr', '1.250', null],
    ['fr', '1 250', 1250],
    ['en', '1 2', null],
    ['en', '', null],
    ['en', '12 men', null],
  ])('in %s, reads “%s” as %s', (locale, text, number) =>
    expect(new Numbers(locale).parse(text)).toBe(number),
  );
});
