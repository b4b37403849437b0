import type { Instant, Minutes, WorkingTime } from '@longpole/calendar';
import { levelsOf, type ResourceId, type ResourceTable } from '@longpole/plan';
import type { Stint } from '../work/stints';
import { countUpTo } from './buckets';

/** Units that differ by less are equal, so that ten assignments of 0.1 do not overload one. */
export const TOLERANCE = 1e-6;

/** Work on more calendars at once than this is taken to be on the resource's own. */
const MOST_LANES = 6;

/** Some minutes of one stretch of time, in each of which the same is true. */
export type SpellVisitor = (
  start: Instant,
  finish: Instant,
  minutes: Minutes,
  load: number,
  units: number,
  isOnDuty: boolean,
) => void;

const SHARED = new WeakMap<WorkingTime, WeakMap<WorkingTime, WorkingTime>>();

function whenBoth(first: WorkingTime, second: WorkingTime): WorkingTime {
  const partners = SHARED.get(first) ?? new WeakMap<WorkingTime, WorkingTime>();
  const time = partners.get(second) ?? first.intersect(second);
  SHARED.set(first, partners.set(second, time));
  return time;
}

/**
 * How many of one resource are busy over time. Work is kept in a lane for each calendar, as a day and a night
 * shift never meet.
 */
export class Load {
  /** Where the load changes, ascending. */
  readonly edges: Int32Array;
  /** The resource's own comes first. */
  private readonly lanes: WorkingTime[];
  /** For each lane, the units in use from each edge to the next. */
  private readonly busy: Float64Array[];
  /** By a set of lanes, as bits: when they all work. */
  private readonly commonTimes: WorkingTime[] = [];

  constructor(
    private readonly resources: ResourceTable,
    private readonly resource: ResourceId,
    time: WorkingTime,
    readonly stints: readonly Stint[],
  ) {
    const ends = new Int32Array(2 * stints.length);
    const lanes = new Set([time]);
    stints.forEach((stint, at) => {
      ends[2 * at] = stint.start;
      ends[2 * at + 1] = stint.finish;
      if (stint.time !== time && lanes.size < MOST_LANES) lanes.add(stint.time);
    });
    this.edges = ends.sort();
    this.lanes = [...lanes];
    this.busy = this.lanes.map(() => new Float64Array(ends.length));
    for (const stint of stints) {
      const lane = this.busy[Math.max(0, this.lanes.indexOf(stint.time))];
      lane[countUpTo(ends, stint.start) - 1] += stint.units;
      lane[countUpTo(ends, stint.finish) - 1] -= stint.units;
    }
    for (const lane of this.busy) {
      for (let at = 1; at < lane.length; at++) {
        const units = lane[at] + lane[at - 1];
        lane[at] = Math.abs(units) < TOLERANCE ? 0 : units;
      }
    }
  }

  /**
   * Walks from the first of the ascending `cuts` to the last. No spell crosses a cut, or a change of load or
   * availability.
   */
  walk(cuts: readonly Instant[], visit: SpellVisitor): void {
    const { edges } = this;
    const end = cuts[cuts.length - 1];
    const levels = levelsOf(this.resources, this.resource, cuts[0], end);
    let edge = countUpTo(edges, cuts[0]);
    let cut = 1;
    let level = 1;
    for (let start = cuts[0]; start < end;) {
      const nextLevel = level < levels.length ? levels[level].from : end;
      const finish = Math.min(edge < edges.length ? edges[edge] : end, cuts[cut], nextLevel);
      this.visitSpell(start, finish, edge - 1, levels[level - 1].units, visit);
      while (edge < edges.length && edges[edge] === finish) edge++;
      if (cuts[cut] === finish) cut++;
      if (nextLevel === finish) level++;
      start = finish;
    }
  }

  private visitSpell(
    start: Instant,
    finish: Instant,
    step: number,
    units: number,
    visit: SpellVisitor,
  ): void {
    const { busy, lanes } = this;
    let inUse = 1;
    for (let lane = 1; step >= 0 && lane < lanes.length; lane++) if (busy[lane][step] > 0) inUse |= 1 << lane;
    if (inUse === 1) {
      const minutes = lanes[0].between(start, finish);
      if (minutes > 0) visit(start, finish, minutes, step < 0 ? 0 : busy[0][step], units, true);
      return;
    }
    // By inclusion and exclusion: the minutes in which just these lanes work are those in which they do, less
    // those in which more do.
    const only: number[] = [];
    for (let set = inUse; set > 0; set = (set - 1) & inUse) {
      let minutes = this.commonTime(set).between(start, finish);
      for (let more = inUse; more > set; more = (more - 1) & inUse)
        if ((more & set) === set) minutes -= only[more];
      only[set] = minutes;
      let load = 0;
      for (let lane = 0; lane < lanes.length; lane++) if (set & (1 << lane)) load += busy[lane][step];
      if (minutes > 0) visit(start, finish, minutes, load, units, (set & 1) === 1);
    }
  }

  private commonTime(set: number): WorkingTime {
    return (this.commonTimes[set] ??= this.lanes.filter((_, lane) => set & (1 << lane)).reduce(whenBoth));
  }
}
