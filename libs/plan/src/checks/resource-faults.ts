import { type Instant, isSupportedInstant, MINUTES_PER_DAY, type Recurrence } from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import type { Facts } from '../facts/facts';
import type { AvailabilityRange, Delivery, Rates, ResourceId } from '../facts/resource';
import { LIMITS } from '../limits';
import { rangeFault, recurrenceFault } from './calendar-faults';
import { lengthFault, moneyFault, textFault, within } from './faults';

const amountFault = (what: string, amount: number): string | undefined =>
  within(amount, 0, 1e12) ? undefined : `must have ${what} from 0 to a trillion`;

const dateFault = (date: Instant | null): string | undefined =>
  date === null || isSupportedInstant(date) ? undefined : 'has a date outside the supported years';

function ratesFault({ rate, overtimeRate, costPerUse }: Rates): string | undefined {
  return (
    amountFault('a rate', rate) ??
    amountFault('an overtime rate', overtimeRate) ??
    amountFault('a cost per use', costPerUse)
  );
}

function availabilityFault(range: AvailabilityRange): string | undefined {
  return (
    rangeFault(range) ??
    amountFault('units', range.units) ??
    recurrenceFault(range.recurrence) ??
    textFault('name', range.name)
  );
}

function deliveryFault({ at, quantity, recurrence, until }: Delivery): string | undefined {
  if (until !== null && until + MINUTES_PER_DAY <= at) return 'has deliveries that end before they begin';
  return (
    dateFault(at) ??
    dateFault(until) ??
    amountFault('a delivered quantity', quantity) ??
    recurrenceFault(recurrence)
  );
}

export function resourceFault({ resources }: Facts, resource: ResourceId): string | undefined {
  const row = resources.row(resource);
  const { availability, deliveries, rateChanges } = row;
  if ([availability, deliveries, rateChanges].some(({ length }) => length > LIMITS.resourceEntries)) {
    return `has more than ${LIMITS.resourceEntries.toLocaleString('en')} availability ranges, deliveries or rate changes`;
  }
  if (
    [...availability, ...deliveries].filter(({ recurrence }: { recurrence: Recurrence | null }) => recurrence)
      .length > LIMITS.resourceRepeats
  ) {
    return `has more than ${LIMITS.resourceRepeats} availability ranges and deliveries that repeat`;
  }
  if (rateChanges.some(({ from }, at) => at > 0 && from <= rateChanges[at - 1].from))
    return 'has two rate changes on one date';
  return [
    amountFault('units', row.maxUnits),
    textFault('name', row.name),
    textFault('group', row.group),
    textFault('unit', row.unit),
    ratesFault(row),
    ...rateChanges.map((change) => dateFault(change.from) ?? ratesFault(change)),
    ...availability.map(availabilityFault),
    ...deliveries.map(deliveryFault),
  ].find(Boolean);
}

export function assignmentFault({ assignments }: Facts, assignment: AssignmentId): string | undefined {
  if (!within(assignments.work.get(assignment), 0, 2 ** 31 - 1))
    return 'has negative work, or more than 35 million hours';
  return (
    amountFault('units', assignments.units.get(assignment)) ??
    amountFault('an extra quantity', assignments.extraQuantity.get(assignment)) ??
    amountFault('a rate', assignments.rate.get(assignment) ?? 0) ??
    moneyFault('fixed cost', assignments.fixedCost.get(assignment)) ??
    lengthFault('delay', Math.abs(assignments.delay.get(assignment)))
  );
}
