import type { Instant } from '@longpole/calendar';
import { type LinkId, ROOT, type TaskId } from '@longpole/plan';
import { NONE } from '../passes/dates';
import { Hammocks } from '../passes/hammocks';
import type { DateCause } from '../passes/limit';
import type { Passes } from '../passes/passes';
import type { End } from '../rules/constraints';
import type { Scope } from '../scope';
import { AUTOMATIC, HAMMOCK, PLAIN, SUMMARY } from '../work/roles';

/** A task, and the end of it that is asked about. That matters only for tasks that span others. */
export interface Question {
  task: TaskId;
  end: End;
}

export interface Reason {
  cause: DateCause;
  /** The end that the cause acts on. */
  end: End;
  allowed: Instant;
  link: LinkId;
  /** The summary above whose link, constraint or typed start is the cause, with which of those it is. */
  holder?: { summary: TaskId; cause: DateCause };
  /** The task whose dates the cause rests on. */
  next?: Question;
}

/**
 * Finds what sets a task's dates by placing it again, so no cause is stored and none can disagree with the
 * dates.
 */
export class Causes {
  constructor(
    private readonly scope: Scope,
    private readonly passes: Passes,
  ) {}

  reasonFor({ task, end }: Question): Reason {
    const { placer } = this.passes.placed;
    const { roles, plan } = this.scope;
    if (roles.role[task] === HAMMOCK) return this.hammockReason(task);
    placer.place(task);
    const { cause, date, link } = placer.driver;
    const held = placer.driver === placer.startLimit ? 'start' : 'finish';
    if (cause === 'ROLL_UP' || (cause === 'UNSCHEDULED' && this.passes.startOf(task) !== NONE))
      return this.rollUpReason(task, end);
    if (cause === 'SUMMARY') return this.inheritedReason(task, held);
    const isFromFinish = plan.settings.scheduleFromFinish && cause === 'AS_LATE_AS_POSSIBLE';
    const endsProject =
      isFromFinish && roles.time[task].between(placer.finish, plan.settings.finish as Instant) === 0;
    return {
      cause: endsProject ? 'PROJECT_FINISH' : cause,
      end: held,
      allowed: date,
      link,
      next: this.sourceOf(link),
    };
  }

  /** Whether the link's successor is as early as the link allows. */
  isDriving(link: LinkId): boolean {
    const { plan, roles } = this.scope;
    const { placer, dates } = this.passes.placed;
    const task = plan.links.successorId.get(link);
    const allowed = placer.timing.earliestAllowedBy(link);
    const role = roles.role[task];
    if (allowed === NONE || (role !== PLAIN && role !== AUTOMATIC && role !== SUMMARY)) return false;
    if (role === AUTOMATIC && plan.tasks.actualFinish.get(task) !== null) return false;
    if (
      role === AUTOMATIC &&
      (plan.tasks.levellingDelay.get(task) > 0 || plan.tasks.actualStart.get(task) !== null)
    ) {
      placer.place(task);
      return placer.driver.link === link;
    }
    return (
      roles.time[task].between(
        allowed,
        (plan.links.holdsBackStart(link) ? dates.start : dates.finish)[task],
      ) === 0
    );
  }

  private sourceOf(link: LinkId): Question | undefined {
    const { links } = this.scope.plan;
    return link
      ? { task: links.predecessorId.get(link), end: links.leavesFromStart(link) ? 'start' : 'finish' }
      : undefined;
  }

  private inheritedReason(task: TaskId, end: End): Reason {
    const { placer } = this.passes.placed;
    const limit = end === 'start' ? placer.startLimit : placer.finishLimit;
    let summary = task;
    while (limit.cause === 'SUMMARY') {
      summary = this.scope.plan.outline.parent(summary);
      placer.gatherForChildren(summary);
    }
    const { cause, date, link } = limit;
    if (cause === 'PROJECT_START') return { cause, end, allowed: date, link };
    return {
      cause: 'SUMMARY',
      end,
      allowed: date,
      link,
      holder: { summary, cause },
      next: this.sourceOf(link),
    };
  }

  /** Prefers a child that is not a hammock, whose own dates might lead back to this summary. */
  private rollUpReason(summary: TaskId, end: End): Reason {
    const { children } = this.scope.plan.outline;
    const dates = this.passes.placed.dates[end];
    let child = dates[summary] === NONE ? 0 : children.first(summary);
    while (child && (dates[child] !== dates[summary] || !this.scope.roles.rollsUp(child, summary)))
      child = children.next(child);
    return { cause: 'ROLL_UP', end, allowed: NONE, link: 0, next: child ? { task: child, end } : undefined };
  }

  private hammockReason(hammock: TaskId): Reason {
    const { links, outline, tasks } = this.scope.plan;
    const { link } = new Hammocks(this.scope, this.passes.placed.dates).spanOf(hammock);
    const reason: Reason = { cause: 'ROLL_UP', end: 'finish', allowed: NONE, link };
    const element = outline.parent(hammock);
    if (tasks.kind.get(hammock) === 'WBS_SUMMARY' && element !== ROOT)
      return { ...reason, next: { task: element, end: 'finish' } };
    if (!link || links.successorId.get(link) === hammock) return { ...reason, next: this.sourceOf(link) };
    return {
      ...reason,
      next: { task: links.successorId.get(link), end: links.holdsBackStart(link) ? 'start' : 'finish' },
    };
  }
}
