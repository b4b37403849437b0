import {
  type DayRange,
  daysPicked,
  type Instant,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
  type Recurrence,
} from '@longpole/calendar';
import type { AvailabilityRange, ResourceId, ResourceTable } from './resource';

/** How many there are from an instant until the next level. */
export interface Level {
  from: Instant;
  units: number;
}

const PERIODS: Partial<Record<Recurrence['frequency'], number>> = {
  DAILY: MINUTES_PER_DAY,
  WEEKLY: MINUTES_PER_WEEK,
};

/**
 * The days that a rule picks and that touch a window. Whole periods before the window are skipped, not
 * counted out.
 */
export function daysPickedWithin(range: DayRange, rule: Recurrence, from: Instant, to: Instant): Instant[] {
  const period = (PERIODS[rule.frequency] ?? 0) * rule.interval;
  const reach = ((rule.days ?? 1) - 1) * MINUTES_PER_DAY;
  const skipped = period && Math.max(0, Math.floor((from - reach - range.from) / period) - 1) * period;
  const days = { from: range.from + skipped, to: Math.min(range.to, to) };
  return days.to < days.from
    ? []
    : [...new Set(daysPicked(days, rule))].filter((day) => day + MINUTES_PER_DAY > from && day < to);
}

function unitsUnder(base: number, ranges: readonly AvailabilityRange[]): number {
  let units = ranges.findLast(({ effect }) => effect === 'SET')?.units ?? base;
  for (const range of ranges)
    if (range.effect !== 'SET') units += range.effect === 'ADD' ? range.units : -range.units;
  return Math.max(0, Number(units.toFixed(9)));
}

/** A resource's amount over a window, whatever its calendar says. The first level begins at `from`. */
export function levelsOf(
  resources: ResourceTable,
  resource: ResourceId,
  from: Instant,
  to: Instant,
): Level[] {
  const base = resources.maxUnits.get(resource);
  const ranges = resources.availability.get(resource);
  const edges: { at: Instant; index: number; step: number }[] = [];
  ranges.forEach((range, index) => {
    const cover = (first: Instant, last: Instant): void => {
      const end = last + MINUTES_PER_DAY;
      if (first < to && end > from)
        edges.push({ at: Math.max(from, first), index, step: 1 }, { at: end, index, step: -1 });
    };
    if (range.recurrence)
      for (const day of daysPickedWithin(range, range.recurrence, from, to)) cover(day, day);
    else cover(range.from, range.to);
  });
  edges.sort((a, b) => a.at - b.at || a.step - b.step);

  const levels: Level[] = edges[0]?.at === from ? [] : [{ from, units: base }];
  const inForce = new Set<number>();
  edges.forEach(({ at, index, step }, position) => {
    if (step > 0) inForce.add(index);
    else inForce.delete(index);
    if (at >= to || edges[position + 1]?.at === at) return;
    const units = unitsUnder(
      base,
      [...inForce].sort((a, b) => a - b).map((each) => ranges[each]),
    );
    if (units !== levels.at(-1)?.units) levels.push({ from: at, units });
  });
  return levels;
}
