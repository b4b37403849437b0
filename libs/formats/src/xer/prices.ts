import { EARLIEST_INSTANT, LATEST_INSTANT, MINUTES_PER_DAY, startOfDay } from '@longpole/calendar';
import type {
  Accrual,
  AssignmentFacts,
  AvailabilityRange,
  RateChange,
  ResourceFacts,
  TaskFacts,
} from '@longpole/plan';
import { centsOf } from '@longpole/resources';
import type { Row } from './tables';

export const EXPENSE_ACCRUALS: Record<string, Accrual> = { CL_Start: 'START', CL_End: 'END' };

const sumOf = (row: Row, ...fields: string[]): number =>
  fields.reduce((sum, field) => sum + (row.number(field) ?? 0), 0);

/**
 * Each row of RSRCRATE gives a price and an amount from its date on. The first also holds before its date.
 */
export function pricesAndAmountsOf(resource: Row, rows: readonly Row[]): Partial<ResourceFacts> {
  const byDay = new Map(rows.map((row) => [startOfDay(row.instant('start_date') ?? EARLIEST_INSTANT), row]));
  const steps = [...byDay]
    .sort(([a], [b]) => a - b)
    .map(([from, row]) => {
      const rate = Math.max(0, row.number('cost_per_qty') ?? 0);
      const overtimeRate = rate * Math.max(0, resource.number('ot_factor') ?? 1);
      return { from, rate, overtimeRate, units: Math.max(0, row.number('max_qty_per_hr') ?? 1) };
    });
  if (steps.length === 0) return {};
  const [{ rate, overtimeRate, units: maxUnits }] = steps;
  const rateChanges = steps.flatMap((step, at): RateChange[] =>
    at === 0 || step.rate === steps[at - 1].rate
      ? []
      : [{ from: step.from, rate: step.rate, overtimeRate: step.overtimeRate, costPerUse: 0 }],
  );
  const availability = steps.flatMap(({ from, units }, at): AvailabilityRange[] => {
    const to = startOfDay((steps[at + 1]?.from ?? LATEST_INSTANT + MINUTES_PER_DAY) - MINUTES_PER_DAY);
    return units === maxUnits ? [] : [{ name: '', from, to, effect: 'SET', units, recurrence: null }];
  });
  return {
    rate,
    overtimeRate,
    maxUnits,
    ...(rateChanges.length > 0 && { rateChanges }),
    ...(availability.length > 0 && { availability }),
  };
}

/**
 * An assignment's cost is typed in unless it is linked to its units; its price may be its own, or a role's.
 */
export function priceOf(
  assignment: Row,
  resource: Pick<ResourceFacts, 'rate' | 'rateChanges'>,
): Partial<AssignmentFacts> {
  if (assignment.flag('cost_qty_link_flag') === false) {
    return {
      rate: 0,
      fixedCost: centsOf(sumOf(assignment, 'act_reg_cost', 'act_ot_cost', 'remain_cost')) / 100,
    };
  }
  const rate = assignment.number('cost_per_qty');
  const isUsual = rate === null || [resource, ...resource.rateChanges].some((rates) => rates.rate === rate);
  return isUsual ? {} : { rate: Math.max(0, rate) };
}

/** An activity's expenses, as one fixed cost. */
export function expensesOf(rows: readonly Row[]): Partial<TaskFacts> {
  return {
    fixedCost: rows.reduce((cents, row) => cents + centsOf(sumOf(row, 'act_cost', 'remain_cost')), 0) / 100,
    fixedCostAccrual: EXPENSE_ACCRUALS[rows[0]?.text('cost_load_type') ?? ''] ?? 'EVENLY',
  };
}
