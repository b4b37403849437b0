import type { Instant, Minutes, Period } from '@longpole/calendar';
import type { ResourceId, TaskId } from '@longpole/plan';
import type { Ledger, TaskScope } from '../ledger';
import { type Load, TOLERANCE } from './load';
import { tidy } from './usage';

/** An unbroken run of working time in which more of a resource is needed than there is. */
export interface Overload extends Period {
  resource: ResourceId;
  /** The units needed, and those that there are, where the two lie furthest apart. */
  neededUnits: number;
  availableUnits: number;
  excessMinutes: Minutes;
}

export interface OverloadSearch {
  from?: Instant | null;
  to?: Instant | null;
  scope?: TaskScope;
}

/** In order of their start, and cut off at the ends of the range. */
export function overloadsOf(
  ledger: Ledger,
  resources: Iterable<ResourceId>,
  { from, to, scope }: OverloadSearch = {},
): Overload[] {
  return Array.from(resources)
    .flatMap((resource) =>
      overloadsIn(ledger.loadOf(resource, scope), resource, from ?? -Infinity, to ?? Infinity),
    )
    .sort((a, b) => a.start - b.start || a.resource - b.resource);
}

function overloadsIn(load: Load, resource: ResourceId, from: Instant, to: Instant): Overload[] {
  const { edges } = load;
  const overloads: Overload[] = [];
  if (edges.length === 0) return overloads;
  const range = [Math.max(from, edges[0]), Math.min(to, edges[edges.length - 1])];
  /** The end of the latest spell that had working time, and of the one before it. */
  let reached = -Infinity;
  let previous = -Infinity;
  load.walk(range, (start, finish, minutes, busy, units) => {
    if (finish > reached) [previous, reached] = [reached, finish];
    if (busy <= units + TOLERANCE) return;
    let overload = overloads.at(-1);
    if (!overload || overload.finish < previous) {
      overloads.push(
        (overload = { resource, start, finish, neededUnits: 0, availableUnits: 0, excessMinutes: 0 }),
      );
    }
    overload.finish = finish;
    overload.excessMinutes = tidy(overload.excessMinutes + (busy - units) * minutes);
    if (busy - units > overload.neededUnits - overload.availableUnits)
      [overload.neededUnits, overload.availableUnits] = [tidy(busy), units];
  });
  return overloads;
}

/** The tasks that the resource works on during the overload, by their start. */
export function tasksBehind(
  ledger: Ledger,
  { resource, start, finish }: Overload,
  scope: TaskScope = null,
): TaskId[] {
  const stints = ledger
    .stintsOf(resource)
    .filter(
      (stint) =>
        stint.time.between(Math.max(start, stint.start), Math.min(finish, stint.finish)) > 0 &&
        (scope?.(stint.task) ?? true),
    );
  return [...new Set(stints.sort((a, b) => a.start - b.start).map(({ task }) => task))];
}
