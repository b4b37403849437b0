import type { Instant } from '@longpole/calendar';
import { ROOT, type TaskId } from '@longpole/plan';
import { nodeOf } from '../network/network';
import { constraintsOf } from '../rules/constraints';
import type { Scope } from '../scope';
import { type EarlyDates, NEVER, NONE } from './dates';
import { LinkTiming } from './link-timing';

interface Ends {
  start: Instant;
  finish: Instant;
}

/** How late a task could be without moving any other. */
export class SuccessorLimits {
  private readonly timing: LinkTiming;
  private readonly linkedSummaries = new Map<TaskId, TaskId>([[ROOT, ROOT]]);

  constructor(
    private readonly scope: Scope,
    private readonly dates: EarlyDates,
  ) {
    this.timing = new LinkTiming(scope, dates);
  }

  /** The latest start and finish that its successors, and those of the summaries above it, allow. */
  limitsOf(task: TaskId, moved?: ReadonlyMap<TaskId, Ends>): Ends {
    const { links, linksOutOf } = this.scope.plan;
    const { dates } = this;
    const limits = { start: NEVER, finish: NEVER };
    for (let from = task; from !== ROOT; from = this.linkedSummaryAbove(from)) {
      for (let link = linksOutOf.first(from); link; link = linksOutOf.next(link)) {
        const successor = links.successorId.get(link);
        const held = links.holdsBackStart(link) ? 'start' : 'finish';
        const end = links.leavesFromStart(link) ? 'start' : 'finish';
        if (!this.waits(successor, held) || (end === 'start' && dates.start[from] !== dates.start[task]))
          continue;
        const due =
          moved?.get(successor)?.[held] ?? (held === 'start' ? dates.resume : dates.finish)[successor];
        limits[end] = Math.min(limits[end], this.timing.latestAllowedBy(link, due));
      }
    }
    if (limits.start === NEVER && limits.finish === NEVER) limits.finish = dates.finish[ROOT];
    return limits;
  }

  /**
   * Where each of these tasks lies once it has used up its free slack. Later tasks go first, to make room for
   * earlier ones.
   */
  drawLate(tasks: Iterable<TaskId>): Map<TaskId, Ends> {
    const { order, workloads, roles, plan, rules } = this.scope;
    const moved = new Map<TaskId, Ends>();
    for (const task of [...tasks].sort((a, b) => order.rankOf(nodeOf(b)) - order.rankOf(nodeOf(a)))) {
      const work = workloads.toDo(task, roles.time[task]);
      const limits = this.limitsOf(task, moved);
      limits.finish = Math.min(limits.finish, Math.max(this.dates.finish[ROOT], rules.finishBy ?? NONE));
      for (const { end, date, noLater } of constraintsOf(plan.tasks, task))
        if (noLater) limits[end] = Math.min(limits[end], date);
      const latest = Math.min(limits.start, work.startFor(limits.finish));
      const start = Math.max(
        this.dates.start[task],
        work.isMoment ? rules.momentBy(latest, roles.time[task], plan.tasks.kind.get(task)) : latest,
      );
      moved.set(task, { start, finish: work.finishFrom(start) });
    }
    return moved;
  }

  /**
   * The nearest that has successors, or `ROOT`. Remembered, so that a deep outline is not climbed once for
   * every task.
   */
  private linkedSummaryAbove(task: TaskId): TaskId {
    const { outline, linksOutOf } = this.scope.plan;
    const climbed: TaskId[] = [];
    let summary = outline.parent(task);
    for (
      ;
      !linksOutOf.first(summary) && !this.linkedSummaries.has(summary);
      summary = outline.parent(summary)
    )
      climbed.push(summary);
    const linked = this.linkedSummaries.get(summary) ?? summary;
    for (const step of climbed) this.linkedSummaries.set(step, linked);
    return linked;
  }

  private waits(task: TaskId, end: keyof Ends): boolean {
    const { plan, rules, roles } = this.scope;
    if (
      this.dates.start[task] === NONE ||
      roles.inactive[task] === 1 ||
      plan.tasks.actualFinish.get(task) !== null
    )
      return false;
    if (plan.tasks.actualStart.get(task) === null) return true;
    return (
      rules.linksOnStartedWork === 'ALL' || (rules.linksOnStartedWork === 'INTO_FINISH' && end === 'finish')
    );
  }
}
