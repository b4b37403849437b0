import { LocalNumbers } from './local-numbers';

describe("a locale's numbers", () => {
  it.each([
    ['de', 'amount', '1.250d', '1250d'],
    ['de', 'amount', '1,250d', '1.250d'],
    ['de', 'amount', '−1.250,5 h', '-1250.5 h'],
    ['de', 'amount', '1.5d', '1.5d'],
    ['en', 'amount', '1,250d', '1250d'],
    ['en', 'amount', '1.250d', '1.250d'],
    ['fr', 'amount', '1 250,5', '1250.5'],
    ['de-CH', 'amount', '1’250.5d', '1250.5d'],
    ['de', 'resources', 'Sand[1.250], Mk 1.250, Kran[12,5%]', 'Sand[1250], Mk 1.250, Kran[12.5%]'],
    ['en', 'resources', 'Sand[1,250]', 'Sand[1250]'],
    ['de', 'links', '1FS+1,5d,4,250', '1FS+1.5d,4,250'],
    ['de', 'links', '1FS+1.250h;2SS-1.250', '1FS+1250h;2SS-1250'],
    ['de', 'links', '1FS+1,5SS', '1FS+1,5SS'],
    ['en', 'links', '1FS+1,250h, 2FS+1,300', '1FS+1250h, 2FS+1,300'],
  ] as const)('in %s, the %s %s is %s', (locale, kind, typed, meant) =>
    expect(new LocalNumbers(locale)[kind](typed)).toBe(meant),
  );

  it.each([
    ['fr', 'amount', '1.250d', /could be 1250 or 1,250/],
    ['de-CH', 'resources', 'Sand[1,250]', /could be 1250 or 1.250/],
    ['de', 'links', '1FS+1,5', /one lag, or a lag and another link/],
  ] as const)('in %s, the %s %s is refused', (locale, kind, typed, why) =>
    expect(() => new LocalNumbers(locale)[kind](typed)).toThrow(why),
  );

  it.each(['en', 'de', 'fr', 'de-CH', 'pt-BR', 'en-IN'])('reads back what a cell shows in %s', (locale) => {
    const numbers = new LocalNumbers(locale);
    const links = '1FS+1.25d, 2SS-0.5h, 3, 4FF+1250d, 5';
    const resources = 'Mk 1.5[50%], Sand[1250.25], Oil[1.25]';
    expect(numbers.amount(numbers.local('1.125d'))).toBe('1.125d');
    expect(numbers.links(numbers.local(links))).toBe(links);
    expect(numbers.resources(numbers.localResources(resources))).toBe(resources);
  });
});
