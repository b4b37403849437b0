import { daysPicked, startOfDay } from '@longpole/calendar';

function unitsOn(plan, resource, day) {
  const inForce = plan.resources.availability
    .get(resource)
    .filter((range) =>
      range.recurrence
        ? daysPicked(range, range.recurrence).includes(day)
        : range.from <= day && day <= range.to,
    );
  const sum = (effect) =>
    inForce.filter((range) => range.effect === effect).reduce((total, { units }) => total + units, 0);
  const base =
    inForce.findLast(({ effect }) => effect === 'SET')?.units ?? plan.resources.maxUnits.get(resource);
  return Math.max(0, base + sum('ADD') - sum('SUBTRACT'));
}

/** The slow twin of `usageOf`, for plans in which everything happens on the hour. */
export function usageHourByHour(ledger, resource, start, finish) {
  const usage = { load: 0, available: 0, free: 0, overloaded: 0 };
  for (let hour = start; hour < finish; hour += 60) {
    const busy = ledger
      .stintsOf(resource)
      .filter((stint) => stint.start <= hour && hour < stint.finish && stint.time.isWorking(hour))
      .reduce((sum, { units }) => sum + units, 0);
    const units = unitsOn(ledger.plan, resource, startOfDay(hour));
    const onDuty = ledger.timeOf(resource).isWorking(hour) ? 60 : 0;
    usage.load += busy * 60;
    usage.overloaded += Math.max(0, busy - units) * 60;
    usage.available += units * onDuty;
    usage.free += Math.max(0, units - busy) * onDuty;
  }
  return usage;
}
