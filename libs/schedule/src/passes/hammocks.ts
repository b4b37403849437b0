import type { Instant, Period } from '@longpole/calendar';
import { type LinkId, ROOT, type TaskId } from '@longpole/plan';
import type { Scope } from '../scope';
import { type EarlyDates, NEVER, NONE } from './dates';
import { LinkTiming } from './link-timing';

export interface Span extends Period {
  /** The link that sets its finish, or 0. */
  link: LinkId;
}

/** Dates by task id, from either pass. */
interface Ends {
  start: Int32Array;
  finish: Int32Array;
}

/**
 * Levels of effort and WBS summaries. They move nothing, so they are hung between the other tasks once those
 * are placed.
 */
export class Hammocks {
  private readonly timing: LinkTiming;

  constructor(
    private readonly scope: Scope,
    private readonly placed: EarlyDates,
  ) {
    this.timing = new LinkTiming(scope, placed);
  }

  /** The dates of every hammock, and of each summary that one makes longer. */
  hangAll(): Map<TaskId, Period> {
    const { roles, plan } = this.scope;
    const { start, finish } = this.placed;
    const spans = new Map<TaskId, Period>();
    for (const hammock of roles.hammocks) {
      const span = this.spanOf(hammock);
      spans.set(hammock, span);
      for (let task = hammock; task !== ROOT;) {
        const summary = plan.outline.parent(task);
        if (!roles.rollsUp(task, summary) || plan.tasks.manual.get(summary)) break;
        const former =
          spans.get(summary) ??
          (start[summary] === NONE ? span : { start: start[summary], finish: finish[summary] });
        spans.set(summary, {
          start: Math.min(former.start, span.start),
          finish: Math.max(former.finish, span.finish),
        });
        task = summary;
      }
    }
    return spans;
  }

  spanOf(hammock: TaskId): Span {
    const { plan, rules, roles } = this.scope;
    const { actualStart, actualFinish } = plan.tasks;
    const floor = Math.max(plan.settings.start, rules.dataDate ?? NONE);
    const linked = this.between(hammock, this.placed);
    const time = roles.time[hammock];
    const start =
      actualStart.get(hammock) ??
      time.nextStart(Math.max(floor, linked.start === NEVER ? NONE : linked.start));
    const unlinked =
      linked.finish === NONE
        ? time.add(Math.max(start, floor), this.scope.workloads.remainingOf(hammock))
        : NONE;
    const finish = actualFinish.get(hammock) ?? Math.max(start, unlinked, time.previousFinish(linked.finish));
    return { start: Math.min(start, finish), finish, link: linked.link };
  }

  /**
   * From the first date that a link gives its start to the last that one gives its finish; `NEVER` and `NONE`
   * where no link does. A WBS summary takes the dates of its element.
   */
  between(hammock: TaskId, dates: Ends): Span {
    const { links, linksInto, linksOutOf, tasks, outline } = this.scope.plan;
    const span = { start: NEVER, finish: NONE, link: 0 };
    const isDated = (date: Instant): boolean => date !== NONE && date !== NEVER;
    if (tasks.kind.get(hammock) === 'WBS_SUMMARY') {
      const element = outline.parent(hammock);
      return isDated(dates.start[element])
        ? { start: dates.start[element], finish: dates.finish[element], link: 0 }
        : span;
    }
    const reach = (link: LinkId, isOwnStart: boolean, other: Instant, direction: number): void => {
      if (!links.active.get(link) || !isDated(other)) return;
      const lag = links.lagUnit.get(link) === 'PERCENT' && direction < 0 ? 0 : this.timing.lagOf(link);
      const date = this.timing.timeOf(link).add(other, direction * lag);
      if (isOwnStart) span.start = Math.min(span.start, date);
      else if (date > span.finish) [span.finish, span.link] = [date, link];
    };
    for (const link of linksInto.of(hammock)) {
      const from = links.leavesFromStart(link) ? dates.start : dates.finish;
      reach(link, links.holdsBackStart(link), from[links.predecessorId.get(link)], 1);
    }
    for (const link of linksOutOf.of(hammock)) {
      const to = links.holdsBackStart(link) ? dates.start : dates.finish;
      reach(link, links.leavesFromStart(link), to[links.successorId.get(link)], -1);
    }
    return span;
  }
}
