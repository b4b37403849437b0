import fc from 'fast-check';
import { linkPath, linkRoute } from './link-route';
import { axisOf, january } from './testing/axis';

const band = { first: 100, count: 10, rowHeight: 20 };
const end = (row, day, shape = 'BAR') => ({ row, at: january(day), shape });
const route = (type, from, to) => linkRoute({ type, from, to }, axisOf(10), band);

describe('a link', () => {
  const path = (type, from, to) => route(type, from, to).points.join(' ');

  it('drops onto a successor that follows at once', () => {
    expect(path('FS', end(100, 6), end(102, 6))).toBe('20,10 23,10 23,42');
  });

  it('turns at once toward a successor that starts later', () => {
    expect(path('FS', end(100, 6), end(102, 12))).toBe('20,10 26,10 26,50 79,50');
  });

  it('doubles back between rows to a successor that starts earlier', () => {
    expect(path('FS', end(100, 12), end(101, 8))).toBe('80,10 86,10 86,20 33,20 33,30 39,30');
  });

  it('goes round the outside of two starts, or two finishes', () => {
    expect(path('SS', end(100, 8), end(101, 12))).toBe('40,10 34,10 34,30 79,30');
    expect(path('FF', end(100, 8), end(101, 12))).toBe('40,10 87,10 87,30 81,30');
  });

  it('heads toward a far row, and ends out of sight', () => {
    const [, y] = route('FS', end(100, 6), end(900_000, 8)).points.at(-1);
    expect(y).toBeGreaterThan(200);
    expect(y).toBeLessThan(300);
  });

  it('meets the summary of a hidden task at the date of that task', () => {
    expect(route('SS', end(100, 6), end(101, 9, 'HIDDEN')).points.at(-1)).toEqual([50, 22]);
  });

  it('is a stub on its own row if the other task is left out', () => {
    expect(route('FS', end(100, 6), end(null, 9, 'HIDDEN'))).toEqual({
      stub: 'to',
      points: [
        [21, 10],
        [37, 10],
      ],
    });
    expect(route('FS', end(null, 6, 'HIDDEN'), end(101, 9))).toEqual({
      stub: 'from',
      points: [
        [33, 30],
        [49, 30],
      ],
    });
  });

  it('is not drawn within one closed row, or wholly out of sight', () => {
    expect(route('FS', end(101, 6, 'HIDDEN'), end(101, 9, 'HIDDEN'))).toBeNull();
    expect(route('FS', end(3, 6), end(7, 9))).toBeNull();
    expect(route('FS', end(100, 200), end(101, 209))).toBeNull();
  });

  it('always runs at right angles, from its own row to its own row', () => {
    const anyEnd = fc.tuple(
      fc.integer({ min: 100, max: 109 }),
      fc.integer({ min: 5, max: 60 }),
      fc.constantFrom('BAR', 'MILESTONE', 'HIDDEN'),
    );
    fc.assert(
      fc.property(fc.constantFrom('FS', 'SS', 'FF', 'SF'), anyEnd, anyEnd, (type, from, to) => {
        fc.pre(from[0] !== to[0]);
        const found = route(type, end(...from), end(...to));
        const { points } = found;
        expect(
          points.slice(1).every(([x, y], index) => x === points[index][0] || y === points[index][1]),
        ).toBe(true);
        expect([points[0], points.at(-1)].map(([, y]) => 100 + Math.floor(y / 20))).toEqual([from[0], to[0]]);
        expect(linkPath(found)).not.toContain('NaN');
      }),
      { seed: 1 },
    );
  });
});
