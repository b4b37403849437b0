import type { Instant } from '@longpole/calendar';
import type { LinkId, LinkType, Plan, TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';

type EndShape = 'BAR' | 'MILESTONE' | 'HIDDEN';

export interface RowLink {
  id: LinkId;
  type: LinkType;
  critical: boolean;
  active: boolean;
  fromRow: number | null;
  fromDate: Instant;
  fromShape: EndShape;
  toRow: number | null;
  toDate: Instant;
  toShape: EndShape;
}

/** Where tasks stand in a view. */
export interface RowFinder {
  /** Null if the task is hidden or left out. */
  rowIndex(task: TaskId): number | null;
  /** Its own row or that of the closed row that hides it. Null if it is left out. */
  nearestRow(task: TaskId): number | null;
}

const LINKS_PER_END = 12;

/** The links to draw with one page: for each end of each task, those to the nearest rows. */
export class PageLinks {
  private readonly chosen = new Set<LinkId>();
  private readonly countInto = new Map<TaskId, number>();
  private readonly countOutOf = new Map<TaskId, number>();

  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
    private readonly rows: RowFinder,
    tasks: readonly TaskId[],
  ) {
    const { links, linksInto, linksOutOf } = plan;
    for (const task of tasks) {
      for (const link of this.nearest(task, linksInto.of(task), links.predecessorId)) this.chosen.add(link);
      for (const link of this.nearest(task, linksOutOf.of(task), links.successorId)) this.chosen.add(link);
    }
    const tally = (counts: Map<TaskId, number>, task: TaskId): unknown =>
      counts.set(task, (counts.get(task) ?? 0) + 1);
    for (const link of this.chosen) {
      tally(this.countInto, links.successorId.get(link));
      tally(this.countOutOf, links.predecessorId.get(link));
    }
  }

  bundledPredecessors(task: TaskId): number {
    return this.plan.linksInto.count(task) - (this.countInto.get(task) ?? 0);
  }

  bundledSuccessors(task: TaskId): number {
    return this.plan.linksOutOf.count(task) - (this.countOutOf.get(task) ?? 0);
  }

  /** A link to a task with no dates cannot be drawn. */
  describe(): RowLink[] {
    const { links } = this.plan;
    const { schedule } = this;
    return [...this.chosen].flatMap((id) => {
      const from = links.predecessorId.get(id);
      const to = links.successorId.get(id);
      const fromDate = links.leavesFromStart(id) ? schedule.start(from) : schedule.finish(from);
      const toDate = links.holdsBackStart(id) ? schedule.start(to) : schedule.finish(to);
      if (fromDate === null || toDate === null) return [];
      return {
        id,
        type: links.type.get(id),
        critical: schedule.isDriving(id) && schedule.isCritical(from) && schedule.isCritical(to),
        active: links.active.get(id),
        fromRow: this.rows.nearestRow(from),
        fromDate,
        fromShape: this.shapeOf(from),
        toRow: this.rows.nearestRow(to),
        toDate,
        toShape: this.shapeOf(to),
      };
    });
  }

  private shapeOf(task: TaskId): EndShape {
    return this.rows.rowIndex(task) === null
      ? 'HIDDEN'
      : this.schedule.isMilestone(task)
        ? 'MILESTONE'
        : 'BAR';
  }

  /** Of links as near as each other, the older wins. */
  private nearest(task: TaskId, links: LinkId[], farEnds: { get(link: LinkId): TaskId }): LinkId[] {
    if (links.length <= LINKS_PER_END) return links;
    const row = this.rows.nearestRow(task) as number;
    const distances = links.map((link) =>
      Math.abs((this.rows.nearestRow(farEnds.get(link)) ?? Infinity) - row),
    );
    const cutOff = Float64Array.from(distances).sort()[LINKS_PER_END - 1];
    const nearer = links.filter((_, at) => distances[at] < cutOff);
    const tied = links.filter((_, at) => distances[at] === cutOff);
    return nearer.concat(tied).slice(0, LINKS_PER_END);
  }
}
