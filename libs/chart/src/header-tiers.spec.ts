import { instantOf } from '@longpole/calendar';
import fc from 'fast-check';
import { headerTiers } from './header-tiers';
import { axisOf } from './testing/axis';
import { TimeAxis } from './time-axis';

describe('header tiers', () => {
  it.each([
    [1200, 'Mon 4 Jan 2027', ['00:00', '01:00']],
    [200, 'Mon 4 Jan 2027', ['00', '04']],
    [60, 'January 2027', ['Mon 4', 'Tue 5']],
    [5, 'January 2027', ['4', '11']],
    [1, '2027', ['Jan', 'Feb']],
    [0.3, '2027', ['Q1', 'Q2']],
    [0.1, '2020s', ['2027', '2028']],
  ])('at %d pixels a day', (pixelsPerDay, upperLabel, lowerLabels) => {
    const { upper, lower } = headerTiers(axisOf(pixelsPerDay));
    expect(upper[0].label).toBe(upperLabel);
    expect(lower.slice(0, 2).map((tick) => tick.label)).toEqual(lowerLabels);
  });

  it('shows each day once, equally wide, where clocks change', () => {
    const { lower } = headerTiers(new TimeAxis({ start: instantOf(2027, 3, 27), pixelsPerDay: 20 }, 120));
    expect(lower.map((tick) => tick.label)).toEqual(['27', '28', '29', '30', '31', '1']);
    expect(new Set(lower.map((tick) => tick.width))).toEqual(new Set([20]));
  });

  it('covers the chart with few cells and no gaps at any zoom and date', () => {
    fc.assert(
      fc.property(fc.integer({ min: -23, max: 34 }), fc.integer({ min: 1900, max: 2999 }), (step, year) => {
        const axis = new TimeAxis(
          { start: instantOf(year, 5, 17, 9), pixelsPerDay: 10 ** (step / 10) },
          1000,
        );
        for (const ticks of Object.values(headerTiers(axis))) {
          expect(ticks.length).toBeLessThan(65);
          expect(ticks[0].left).toBeLessThanOrEqual(0);
          const rights = ticks.map((tick) => tick.left + tick.width);
          expect(ticks.slice(1).map((tick) => tick.left + 0)).toEqual(rights.slice(0, -1));
          expect(rights.at(-1)).toBeGreaterThanOrEqual(1000);
        }
      }),
      { seed: 1 },
    );
  });
});

describe('chosen tiers', () => {
  const labelsOf = (pixelsPerDay, choice) => {
    const axis = new TimeAxis({ start: instantOf(2026, 12, 21), pixelsPerDay }, 21 * pixelsPerDay);
    const { upper, lower } = headerTiers(axis, { upper: null, lower: null, weekNumbers: false, ...choice });
    return [upper, lower].map((ticks) => ticks.map(({ label }) => label));
  };

  it('numbers weeks as ISO does, through a year of 53', () => {
    expect(labelsOf(8, { upper: 'quarter', weekNumbers: true })).toEqual([
      ['Q4 2026', 'Q1 2027'],
      ['W52', 'W53', 'W1'],
    ]);
  });

  it('follows the zoom where the chosen unit is too fine', () => {
    expect(labelsOf(2, { lower: 'day' })[1]).toEqual(['Dec', 'Jan']);
  });
});
