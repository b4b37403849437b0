import {
  type Instant,
  LATEST_INSTANT,
  MINUTES_PER_DAY,
  type Period,
  type WorkingTime,
} from '@longpole/calendar';
import { type Level, levelsOf, type ResourceId, type TaskId } from '@longpole/plan';
import type { Ledger } from '../ledger';
import { TOLERANCE } from '../usage/load';
import type { Stint } from '../work/stints';
import type { LevellingOptions } from './options';

/** A resource that its tasks could overload. */
export interface Supply {
  resource: ResourceId;
  /** Without limit outside the range that is levelled. */
  levels: Level[];
  /** The most that there ever is. */
  mostUnits: number;
  onlyTime: WorkingTime | null;
}

/** What a task takes of one supply, wherever it is put. */
export interface Demand {
  /** An index into the supplies. */
  supply: number;
  units: number;
  time: WorkingTime;
  /** Working minutes from the task's start. Null runs to its finish. */
  from: number;
  to: number | null;
}

export interface Excess {
  task: TaskId;
  resource: ResourceId;
  neededUnits: number;
  mostUnits: number;
}

/** Availability that repeats is laid out this far past the project's finish. */
const LOOKAHEAD = 30 * 365 * MINUTES_PER_DAY;

/** Who needs what. A task that needs more than ever exists is listed, and takes all that there is. */
export class Demands {
  readonly supplies: Supply[] = [];
  readonly ofTask = new Map<TaskId, Demand[]>();
  readonly excesses: Excess[] = [];

  constructor(
    private readonly ledger: Ledger,
    resources: readonly ResourceId[],
    private readonly range: Pick<LevellingOptions, 'from' | 'to'>,
    hasOwnDates: (task: TaskId) => boolean,
  ) {
    for (const resource of resources)
      this.add(
        resource,
        ledger.stintsOf(resource).filter(({ task }) => hasOwnDates(task)),
      );
  }

  private add(resource: ResourceId, stints: Stint[]): void {
    if (stints.length === 0) return;
    const { plan, schedule } = this.ledger;
    const levels = levelsOf(
      plan.resources,
      resource,
      schedule.projectStart,
      Math.min(LATEST_INSTANT, schedule.projectFinish + LOOKAHEAD),
    );
    const mostUnits = levels.reduce((most, { units }) => Math.max(most, units), 0);
    const allUnits = stints.reduce((sum, { units }) => sum + units, 0);
    if (levels.every(({ units }) => allUnits <= units + TOLERANCE)) return;
    const [{ time }] = stints;
    const onlyTime = stints.every((stint) => stint.time === time) ? time : null;
    const supply =
      this.supplies.push({ resource, levels: this.withinRange(levels), mostUnits, onlyTime }) - 1;

    const byTask = new Map<TaskId, Stint[]>();
    for (const stint of stints) if (!byTask.get(stint.task)?.push(stint)) byTask.set(stint.task, [stint]);
    for (const [task, own] of byTask) {
      const needs = this.needsOf(task, own);
      const neededUnits = Math.max(...needs.map(({ units }) => units));
      if (neededUnits > mostUnits + TOLERANCE) this.excesses.push({ task, resource, neededUnits, mostUnits });
      const demands = needs.map((need) => ({ ...need, supply, units: Math.min(need.units, mostUnits) }));
      if (mostUnits > 0) this.ofTask.set(task, [...(this.ofTask.get(task) ?? []), ...demands]);
    }
  }

  /** One task's stints on one resource, added up where they overlap. */
  private needsOf(task: TaskId, stints: Stint[]): Omit<Demand, 'supply'>[] {
    const { schedule } = this.ledger;
    const [{ time }] = stints;
    const { start, finish } = this.ledger.stints.spanOf(task) as Period;
    const edges = [...new Set(stints.flatMap((stint) => [stint.start, stint.finish]))].sort((a, b) => a - b);
    const unitsAt = (instant: Instant): number =>
      stints.reduce(
        (sum, stint) => sum + (stint.start <= instant && instant < stint.finish ? stint.units : 0),
        0,
      );
    const needs = edges.slice(1).map((end, at) => ({
      units: unitsAt(edges[at]),
      time,
      from: time.between(start, edges[at]),
      to: end >= finish ? null : time.between(start, end),
    }));
    // On several calendars a task changes shape as it moves, so it holds its resources throughout.
    if (time === schedule.workingTimeOf(task))
      return needs.filter(({ units, from, to }) => units > 0 && from !== to);
    return [{ units: Math.max(...needs.map(({ units }) => units)), time, from: 0, to: null }];
  }

  private withinRange(levels: Level[]): Level[] {
    const { from, to } = this.range;
    const inForce = (instant: Instant): number =>
      (levels.findLast((level) => level.from <= instant) ?? levels[0]).units;
    const inside = levels.filter(
      (level, at) => at > 0 && level.from > (from ?? -Infinity) && level.from < (to ?? Infinity),
    );
    return [
      ...(from == null
        ? [levels[0]]
        : [
            { from: -Infinity, units: Infinity },
            { from, units: inForce(from) },
          ]),
      ...inside,
      ...(to == null ? [] : [{ from: to, units: Infinity }]),
    ];
  }
}
