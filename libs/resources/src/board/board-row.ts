import { type Instant, MINUTES_PER_DAY, type Period, startOfDay } from '@longpole/calendar';
import { type AssignmentId, levelsOf, PlanError, type ResourceId } from '@longpole/plan';
import type { Ledger } from '../ledger';
import { checkRange } from '../usage/buckets';

export interface DaysOff extends Period {
  /**
   * Work pauses on days that the calendar closes. It cannot run across days on which there is none of the
   * resource.
   */
  reason: 'CLOSED' | 'UNAVAILABLE';
}

const MOST_DAYS = 3660;

/** Why each day that touches the range is off, or null. */
function daysOf(
  ledger: Ledger,
  resource: ResourceId,
  from: Instant,
  to: Instant,
): (DaysOff['reason'] | null)[] {
  checkRange(from, to);
  const first = startOfDay(from);
  const length = Math.ceil((to - first) / MINUTES_PER_DAY);
  if (length > MOST_DAYS) throw new PlanError('INVALID', 'A range may have at most 3,660 days.');
  const time = ledger.timeOf(resource);
  const levels = levelsOf(ledger.plan.resources, resource, first, to);
  let level = 0;
  return Array.from({ length }, (_, at) => {
    const day = first + at * MINUTES_PER_DAY;
    if (levels[level + 1]?.from === day) level++;
    if (time.between(day, day + MINUTES_PER_DAY) === 0) return 'CLOSED';
    return levels[level].units === 0 ? 'UNAVAILABLE' : null;
  });
}

export function daysOffOf(ledger: Ledger, resource: ResourceId, from: Instant, to: Instant): DaysOff[] {
  const runs: DaysOff[] = [];
  daysOf(ledger, resource, from, to).forEach((reason, at) => {
    const start = startOfDay(from) + at * MINUTES_PER_DAY;
    const last = runs.at(-1);
    if (last?.reason === reason && last.finish === start) last.finish += MINUTES_PER_DAY;
    else if (reason) runs.push({ start, finish: start + MINUTES_PER_DAY, reason });
  });
  return runs;
}

/** The days of the range on which the resource could work and has nothing to do. */
export function freeDaysOf(ledger: Ledger, resource: ResourceId, from: Instant, to: Instant): number {
  const isFree = daysOf(ledger, resource, from, to).map((reason) => reason === null);
  const dayOf = (instant: Instant): number => Math.max(0, (instant - startOfDay(from)) / MINUTES_PER_DAY);
  for (const { start, finish } of ledger.stintsOf(resource))
    isFree.fill(false, Math.floor(dayOf(start)), Math.ceil(dayOf(finish)));
  return isFree.filter(Boolean).length;
}

/** The resource's assignments that touch the range, by their start. */
export function bookingsOf(ledger: Ledger, resource: ResourceId, from: Instant, to: Instant): AssignmentId[] {
  checkRange(from, to);
  const { plan, schedule } = ledger;
  const touches = (start: Instant | null, finish: Instant | null): boolean =>
    start !== null && finish !== null && start < to && (finish > from || start >= from);
  return ledger
    .assignmentsOf(resource)
    .flatMap((id) => {
      const task = plan.assignments.taskId.get(id);
      const dates = touches(schedule.start(task), schedule.finish(task)) ? ledger.stints.datesOf(id) : null;
      return dates && touches(dates.start, dates.finish) ? { id, start: dates.start } : [];
    })
    .sort((a, b) => a.start - b.start)
    .map(({ id }) => id);
}
