import fc from 'fast-check';
import { axisOf, january } from './testing/axis';
import { fitted, instantAt, xOf, zoomed } from './time-scale';

describe('the time scale', () => {
  it('keeps the moment under the pointer while zooming', () => {
    fc.assert(
      fc.property(fc.double({ min: 0.1, max: 1000, noNaN: true }), fc.nat(1000), (factor, x) => {
        const scale = { start: january(4), pixelsPerDay: 20 };
        expect(instantAt(zoomed(scale, factor, x), x)).toBeCloseTo(instantAt(scale, x), 3);
      }),
      { seed: 1 },
    );
  });

  it.each([0, 1, 30, 365, 36_500])('fits a project of %d days', (days) => {
    const project = { start: january(4), finish: january(4 + days) };
    const scale = fitted(project, 800);
    expect(xOf(scale, project.start)).toBeGreaterThan(0);
    expect(xOf(scale, project.finish)).toBeLessThan(800);
  });

  it('stretches the workday over its column until hours are shown', () => {
    const day = { start: january(5, 8), finish: january(5, 17) };
    expect(axisOf(24).extent(day)).toEqual({ left: 24, width: 24 });
    expect(axisOf(240).extent(day)).toEqual({ left: 320, width: 90 });
  });
});
