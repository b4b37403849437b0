import { EARLIEST_INSTANT, type Instant, LATEST_INSTANT, startOfDay } from '@longpole/calendar';
import type { Accrual, AvailabilityRange, RateChange, Rates, ResourceFacts } from '@longpole/plan';
import { centsOf } from '@longpole/resources';
import type { Element } from './element';

export const ACCRUAL_CODES: Record<number, Accrual> = { 1: 'START', 2: 'END', 3: 'EVENLY' };

/**
 * Costs count hundredths of the currency. Rates do not, and are by the hour whatever unit they are shown in.
 */
export function moneyOf(element: Element, field: string): number {
  return centsOf((element.number(field) ?? 0) / 100) / 100;
}

function ratesOf(element: Element): Rates {
  const rate = (field: string): number => Math.max(0, element.number(field) ?? 0);
  return {
    rate: rate('StandardRate'),
    overtimeRate: rate('OvertimeRate'),
    costPerUse: rate('CostPerUse') / 100,
  };
}

/** One of the resource's five rate tables, in date order. Table 0 is the usual one. */
export function rateTableOf(resource: Element, table: number): RateChange[] {
  const rows = resource.all('Rates', 'Rate').filter((row) => (row.number('RateTable') ?? 0) === table);
  const byDate = new Map(rows.map((row) => [row.instant('RatesFrom') ?? EARLIEST_INSTANT, ratesOf(row)]));
  return [...byDate].map(([from, rates]) => ({ from, ...rates })).sort((a, b) => a.from - b.from);
}

export function pricesOf(resource: Element): Partial<ResourceFacts> {
  const [first = ratesOf(resource), ...rateChanges] = rateTableOf(resource, 0);
  const { rate, overtimeRate, costPerUse } = first;
  return {
    rate,
    overtimeRate,
    costPerUse,
    ...(rateChanges.length > 0 && { rateChanges }),
    accrual: ACCRUAL_CODES[resource.number('AccrueAt') ?? 0],
    unit: resource.text('MaterialLabel'),
  };
}

/** Project's last date, which stands for "no end". */
const NO_END = /^(2049|2149)-12-31/;

/** Outside its periods, a resource that has some is not available. */
export function availabilityOf(resource: Element): Partial<ResourceFacts> {
  const periods = resource.all('AvailabilityPeriods', 'AvailabilityPeriod');
  const first = EARLIEST_INSTANT;
  const last = startOfDay(LATEST_INSTANT);
  const day = (instant: Instant | null, otherwise: Instant): Instant =>
    instant === null ? otherwise : startOfDay(instant);
  const availability = periods.map((period): AvailabilityRange => ({
    name: '',
    from: day(period.instant('AvailableFrom'), first),
    to: NO_END.test(period.text('AvailableTo') ?? '') ? last : day(period.instant('AvailableTo'), last),
    effect: 'SET',
    units: period.number('AvailableUnits') ?? 1,
    recurrence: null,
  }));
  const [only] = availability;
  if (!only) return { maxUnits: resource.number('MaxUnits') ?? 1 };
  return availability.length === 1 && only.from === first && only.to === last
    ? { maxUnits: only.units }
    : { maxUnits: 0, availability };
}
