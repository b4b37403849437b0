import { type Instant, WorkingTime } from '@longpole/calendar';
import type { Plan, TaskId } from '@longpole/plan';
import { constraintsOf } from '../rules/constraints';
import type { Scope } from '../scope';
import { EXTERNAL, MANUAL, PLAIN } from '../work/roles';
import { Workload } from '../work/workload';
import { type EarlyDates, type LateDates, NEVER, NONE } from './dates';
import { expectedWork } from './early-placer';
import { LinkTiming } from './link-timing';

/**
 * The rules of the backward pass: one task's late dates, from those of the tasks after it. The answer is left
 * in the public fields.
 */
export class LatePlacer {
  start: Instant = NEVER;
  finish: Instant = NEVER;
  dueStart: Instant = NEVER;
  dueFinish: Instant = NEVER;
  startLimit: Instant = NEVER;
  finishLimit: Instant = NEVER;
  /** No task finishes after it. */
  horizon: Instant = NEVER;
  /** Whether each task's successors have left their limits in its due dates; see `tellPredecessors`. */
  isTold = false;

  private readonly plan: Plan;
  private readonly timing: LinkTiming;

  constructor(
    private readonly scope: Scope,
    private readonly early: EarlyDates,
    private readonly dates: LateDates,
  ) {
    this.plan = scope.plan;
    this.timing = new LinkTiming(scope, early);
  }

  /** For a task that is not a summary. */
  place(task: TaskId): void {
    const { role, inactive } = this.scope.roles;
    if (this.early.start[task] === NONE || inactive[task] === 1) this.set(NEVER, NEVER);
    else if (role[task] === PLAIN) this.placePlain(task);
    else if (role[task] === EXTERNAL) this.placeExternal(task);
    else if (this.plan.tasks.actualFinish.get(task) !== null) this.placeFinished(task);
    else this.placeUnfinished(task);
  }

  /** Sets the limits that a summary passes to the tasks below it. */
  gatherForChildren(summary: TaskId): void {
    const { manual, manualFinish } = this.plan.tasks;
    this.startLimit = this.finishLimit = NEVER;
    if (this.early.start[summary] === NONE) return;
    this.gatherLinks(summary);
    this.gatherConstraints(summary);
    if (manual.get(summary))
      this.finishLimit = Math.min(this.finishLimit, manualFinish.get(summary) ?? NEVER);
  }

  /**
   * Spans the late dates of the summary's children. Its predecessors are due as soon as any child needs them.
   */
  rollUp(summary: TaskId): void {
    const { children } = this.plan.outline;
    const { dates } = this;
    this.set(NEVER, NEVER);
    let last = NONE;
    for (let child = children.first(summary); child; child = children.next(child)) {
      if (dates.start[child] === NEVER || !this.scope.roles.rollsUp(child, summary)) continue;
      // A manual task counts with the dates that it was given.
      const { start, finish } = this.plan.tasks.manual.get(child) ? this.early : dates;
      this.start = Math.min(this.start, start[child]);
      this.dueStart = Math.min(this.dueStart, dates.dueStart[child]);
      this.dueFinish = Math.min(this.dueFinish, dates.dueFinish[child]);
      last = Math.max(last, finish[child]);
    }
    if (last !== NONE) this.finish = last;
    // Project holds a summary's predecessors to its late start, even where that is a child's actual start.
    if (this.scope.rules.dataDate === null) this.dueStart = Math.min(this.dueStart, this.start);
  }

  /**
   * Leaves what a placed task asks of each predecessor in that one's due dates, which are not yet set. A pass
   * over all tasks is a third quicker this way round, as the links into a task lie together in memory and
   * those out of it do not.
   */
  tellPredecessors(task: TaskId): void {
    const { links, linksInto } = this.plan;
    const { dueStart, dueFinish } = this.dates;
    for (let link = linksInto.first(task); link; link = linksInto.next(link)) {
      const allowed = this.timing.latestAllowedBy(
        link,
        links.holdsBackStart(link) ? dueStart[task] : dueFinish[task],
      );
      const limits = links.leavesFromStart(link) ? dueStart : dueFinish;
      const predecessor = links.predecessorId.get(link);
      if (allowed < limits[predecessor]) limits[predecessor] = Math.max(NONE + 1, allowed);
    }
  }

  private placePlain(task: TaskId): void {
    const time = this.scope.roles.time[task];
    const duration = this.plan.tasks.duration.get(task) as number;
    this.gatherLinks(task);
    this.gatherHorizon(task);
    const worked = time.workedBy(this.finishLimit);
    const start = time.startAfter(worked - duration);
    if (start <= this.startLimit) this.set(start, time.finishOf(worked));
    else this.set(this.startLimit, time.add(this.startLimit, duration));
  }

  private placeUnfinished(task: TaskId): void {
    const { rules, roles } = this.scope;
    const { tasks } = this.plan;
    const actualStart = tasks.actualStart.get(task);
    const work = this.workOf(task);
    this.gatherLinks(task);
    this.gatherHorizon(task);
    // Links from a start that was typed, or has happened, have nothing left to limit, unless the remainder
    // stands in for it.
    if (roles.role[task] === MANUAL || (actualStart !== null && rules.dataDate === null))
      this.startLimit = NEVER;
    this.gatherConstraints(task);
    const latest = Math.min(this.startLimit, work.startFor(this.finishLimit));
    const start = work.isMoment ? rules.momentBy(latest, roles.time[task], tasks.kind.get(task)) : latest;
    this.set(start, work.finishFrom(start));

    if (actualStart === null) return this.allowForLevelling(task);
    this.start = Math.min(actualStart, this.finish);
    if (rules.actualDatesBind) this.dueStart = actualStart;
    if (rules.linksOnStartedWork !== 'ALL') this.dueStart = NEVER;
    if (rules.linksOnStartedWork === 'NONE') this.dueFinish = NEVER;
  }

  private placeFinished(task: TaskId): void {
    const { rules } = this.scope;
    this.set(this.early.start[task], this.early.finish[task]);
    if (rules.actualDatesBind) return;
    this.dueStart = this.dueFinish = NEVER;
    if (!rules.finishedWorkCarriesLinks) return;
    this.gatherLinks(task);
    this.dueStart = this.dueFinish = Math.min(this.startLimit, this.finishLimit, this.horizon);
  }

  /**
   * Its deadline stands for its late finish in its own project. Without one it asks nothing of this project.
   */
  private placeExternal(task: TaskId): void {
    const deadline = this.plan.tasks.deadline.get(task);
    if (deadline === null) this.set(NEVER, NEVER);
    else this.set(this.workOf(task).startFor(deadline), deadline);
  }

  private workOf(task: TaskId): Workload {
    const { roles, workloads } = this.scope;
    const { early } = this;
    const time = roles.time[task];
    if (roles.role[task] === MANUAL || roles.role[task] === EXTERNAL) {
      const done = this.plan.tasks.actualStart.get(task) === null ? 0 : workloads.doneOf(task);
      return new Workload([{ time, minutes: time.between(early.start[task], early.finish[task]) - done }]);
    }
    return expectedWork(this.scope, task, early.resume[task]) ?? workloads.toDo(task, time);
  }

  private gatherLinks(task: TaskId): void {
    const { dates, early } = this;
    const parent = this.plan.outline.parent(task);
    // A link from a summary's start waits only for the children that start it.
    this.startLimit = early.start[task] === early.start[parent] ? dates.startLimit[parent] : NEVER;
    this.finishLimit = dates.finishLimit[parent];
    if (!this.isTold) return this.askSuccessors(task);
    this.startLimit = Math.min(this.startLimit, dates.dueStart[task]);
    this.finishLimit = Math.min(this.finishLimit, dates.dueFinish[task]);
  }

  private askSuccessors(task: TaskId): void {
    const { links, linksOutOf } = this.plan;
    const { dueStart, dueFinish } = this.dates;
    for (let link = linksOutOf.first(task); link; link = linksOutOf.next(link)) {
      const successor = links.successorId.get(link);
      const allowed = this.timing.latestAllowedBy(
        link,
        links.holdsBackStart(link) ? dueStart[successor] : dueFinish[successor],
      );
      if (links.leavesFromStart(link)) this.startLimit = Math.min(this.startLimit, allowed);
      else this.finishLimit = Math.min(this.finishLimit, allowed);
    }
  }

  private gatherHorizon(task: TaskId): void {
    const { openEndsAreCritical, scheduleFromFinish } = this.plan.settings;
    const isCriticalEnd =
      openEndsAreCritical && !scheduleFromFinish && this.startLimit === NEVER && this.finishLimit === NEVER;
    this.finishLimit = Math.min(
      this.finishLimit,
      this.horizon,
      isCriticalEnd ? this.early.finish[task] : NEVER,
    );
  }

  private gatherConstraints(task: TaskId): void {
    const { tasks, outline } = this.plan;
    for (const { type, end, date, noEarlier, noLater } of constraintsOf(tasks, task)) {
      // A task that is pinned to its date takes no notice of what follows it.
      if (noEarlier && this.scope.rules.beatsLinks(type) && !outline.isSummary(task))
        this.startLimit = this.finishLimit = NEVER;
      if (noLater && end === 'start') this.startLimit = Math.min(this.startLimit, date);
      if (noLater && end === 'finish') this.finishLimit = Math.min(this.finishLimit, date);
    }
    this.finishLimit = Math.min(this.finishLimit, tasks.deadline.get(task) ?? NEVER);
  }

  /** A levelling delay lies between a task and its predecessors, like a lag. */
  private allowForLevelling(task: TaskId): void {
    const { levellingDelay, levellingDelayElapsed } = this.plan.tasks;
    const delay = levellingDelay.get(task);
    if (delay === 0 || this.scope.roles.role[task] === MANUAL) return;
    const time = levellingDelayElapsed.get(task) ? WorkingTime.ALWAYS : this.scope.roles.time[task];
    this.dueStart = time.add(this.start, -delay);
    this.dueFinish = this.workOf(task).finishFrom(this.dueStart);
  }

  private set(start: Instant, finish: Instant): void {
    this.start = this.dueStart = start;
    this.finish = this.dueFinish = finish;
  }
}
