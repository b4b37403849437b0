import { ROOT } from '@longpole/plan';
import fc from 'fast-check';
import { randomSite } from '../testing/random-site';
import { at, days, site } from '../testing/site';
import { Buckets } from '../usage/buckets';
import { costCurveOf } from './cost-curve';
import { centsOf } from './pricing';
import { stockOf } from './stock';

describe('cost', () => {
  it('rolls up work, rates, extras and fixed costs, without inactive tasks', () => {
    const { ledger, resource, task, assign, edit } = site();
    const phase = task('Phase', '1d', { fixedCost: 0.1 });
    const pour = task('Pour', '2d', { fixedCost: 0.2 }, phase);
    const spare = task('Spare', '1d', { fixedCost: 500 }, phase);
    assign(pour, resource('Crew', { rate: 50, costPerUse: 10 }), { units: 2, extraQuantity: 3 });
    assign(pour, resource('Diesel', { kind: 'MATERIAL', rate: 1.5 }), {
      units: 40,
      unitsPer: 'DAYS',
      extraQuantity: 20,
    });
    assign(pour, resource('Permit', { kind: 'COST' }), { fixedCost: 75 });
    expect([ledger.work(ROOT), ledger.cost(pour), ledger.cost(phase)]).toEqual([35 * 60, 199_520, 249_530]);
    edit('updateTask', { id: spare, changes: { active: false } });
    expect([ledger.cost(ROOT), ledger.cost(spare)]).toEqual([199_530, 50_000]);
    edit('updateResource', { id: 1, changes: { rate: 60 } });
    expect(ledger.cost(ROOT)).toBe(234_530);
  });

  it('prices each hour at the rate of its day', () => {
    const { ledger, resource, task, assign } = site();
    const rateChanges = [{ from: at('01-06'), rate: 20, overtimeRate: 0, costPerUse: 0 }];
    assign(task('Pour', '3d'), resource('Crew', { rate: 10, rateChanges }));
    expect(costCurveOf(ledger, null, days('01-05', '01-08'))).toMatchObject([
      { cost: 8000, cumulativeCost: 16_000 },
      { cost: 16_000, cumulativeCost: 32_000 },
      { cost: 0, cumulativeCost: 32_000 },
    ]);
  });

  it('rounds halves of a cent away from zero, and refuses to keep one', () => {
    expect([1.005, 8.345, -2.675, 0.1 + 0.2, 9_999_999_999.99].map(centsOf)).toEqual([
      101, 835, -268, 30, 999_999_999_999,
    ]);
    expect(() => site().task('Pour', '1d', { fixedCost: 1.005 })).toThrow('not a whole number of cents');
  });

  it.each([
    ['EVENLY', [10, 0, 15, 15]],
    ['START', [-10, -10, 15, 15]],
    ['MIDDLE', [20, -10, 15, 15]],
    ['END', [20, 20, 15, 15]],
  ])('consumes a material %s out of its deliveries', (accrual, left) => {
    const { ledger, resource, task, assign } = site();
    const deliveries = [
      { at: at('01-01'), quantity: 15 },
      { at: at('01-02T07:00'), quantity: 5 },
      {
        at: at('01-06T07:00'),
        quantity: 25,
        recurrence: { frequency: 'DAILY', interval: 2 },
        until: at('01-08'),
      },
    ];
    const sand = resource('Sand', { kind: 'MATERIAL', accrual, deliveries });
    assign(task('Screed', '3d'), sand, { units: 30 });
    expect(stockOf(ledger, sand, days('01-04', '01-11')).map((bucket) => bucket.left)).toEqual([
      ...left,
      40,
      40,
      40,
    ]);
  });

  it('ends every curve on the total, which is the sum of its parts', () => {
    const property = fc.property(randomSite, (make) => {
      const { ledger, plan } = make();
      const fixed = Array.from(plan.tasks.ids(), (id) => centsOf(plan.tasks.fixedCost.get(id)));
      const total = [ledger.resourceCost(1), ledger.resourceCost(2), ...fixed].reduce(
        (sum, cents) => sum + cents,
      );
      const curve = costCurveOf(
        ledger,
        null,
        new Buckets({ from: at('01-01') - 60 * 1440, to: at('06-01'), unit: 'DAY' }),
      );
      expect([
        ledger.cost(ROOT),
        curve.at(-1).cumulativeCost,
        curve.reduce((sum, { cost }) => sum + cost, 0),
      ]).toEqual([total, total, total]);
    });
    fc.assert(property, { seed: 6, numRuns: 80 });
  });
});
