import { type Instant, WorkingTime } from '@longpole/calendar';
import type { Plan, TaskId } from '@longpole/plan';
import { type Constraint, constraintsOf } from '../rules/constraints';
import type { Scope } from '../scope';
import { AUTOMATIC, EXTERNAL, MANUAL, PLAIN, SUMMARY } from '../work/roles';
import { Workload } from '../work/workload';
import { type EarlyDates, NEVER, NONE } from './dates';
import { type DateCause, Limit } from './limit';
import { LinkTiming } from './link-timing';

/**
 * The rules of the forward pass: one task's dates, from those of the tasks before it. The answer is left in
 * the public fields, so that placing a million tasks allocates nothing, and an explanation runs the very code
 * that set the dates.
 */
export class EarlyPlacer {
  start: Instant = NONE;
  finish: Instant = NONE;
  resume: Instant = NONE;
  /** Where a link would have started the task, had its constraint not held it; otherwise `NONE`. */
  withstoodStart: Instant = NONE;
  readonly startLimit = new Limit();
  readonly finishLimit = new Limit();
  /** Whichever of the two limits set the dates. */
  driver = this.startLimit;

  /** Where tasks with nothing to wait for begin. */
  origin: Instant;
  /** Where a task that is as late as possible should start. Unknown on the first forward pass. */
  lateStartOf: (task: TaskId) => Instant = () => NONE;

  readonly timing: LinkTiming;
  private readonly plan: Plan;
  private readonly dataDate: Instant;

  constructor(
    private readonly scope: Scope,
    private readonly dates: EarlyDates,
  ) {
    this.plan = scope.plan;
    this.origin = scope.plan.settings.start;
    this.dataDate = scope.rules.dataDate ?? NONE;
    this.timing = new LinkTiming(scope, dates);
  }

  place(task: TaskId): void {
    const { tasks } = this.plan;
    const role = this.scope.roles.role[task];
    this.driver = this.startLimit;
    this.withstoodStart = NONE;
    if (role === PLAIN) this.placePlain(task);
    else if (role === SUMMARY) this.placeSummary(task);
    else if (role === EXTERNAL) this.placeAsTyped(task, 'EXTERNAL');
    else if (role !== AUTOMATIC && role !== MANUAL) this.fix(NONE, NONE, 'UNSCHEDULED');
    else if (tasks.actualFinish.get(task) !== null) this.placeFinished(task);
    else if (role === MANUAL) this.placeAsTyped(task, 'MANUAL');
    else if (tasks.actualStart.get(task) !== null) this.placeStarted(task);
    else this.placeUnstarted(task);
  }

  /** Sets the limits that a summary passes to every task below it. */
  gatherForChildren(summary: TaskId): void {
    const { manual, manualStart } = this.plan.tasks;
    this.gatherLinks(summary);
    this.gatherConstraints(constraintsOf(this.plan.tasks, summary));
    if (manual.get(summary)) this.startLimit.raise(manualStart.get(summary) ?? NONE, 'MANUAL');
  }

  /** Sets the limits from the task's own links and from the summaries above it. */
  gatherLinks(task: TaskId): void {
    const { links, linksInto, outline } = this.plan;
    const { startLimit, finishLimit, dates } = this;
    let followsAFinish = false;
    startLimit.clear();
    finishLimit.clear();
    for (let link = linksInto.first(task); link; link = linksInto.next(link)) {
      const allowed = this.timing.earliestAllowedBy(link);
      if (links.holdsBackStart(link)) startLimit.raise(allowed, 'LINK', link);
      else {
        finishLimit.raise(allowed, 'LINK', link);
        followsAFinish ||= allowed !== NONE && !links.leavesFromStart(link);
      }
    }
    const parent = outline.parent(task);
    startLimit.raise(dates.startLimit[parent], 'SUMMARY');
    finishLimit.raise(dates.finishLimit[parent], 'SUMMARY');
    // Alone of the four types, finish-to-finish never draws a task to before the project's start.
    if (followsAFinish) startLimit.raise(this.origin, 'PROJECT_START');
  }

  /** Sets `start` and `finish` to span the summary's children. */
  rollUp(summary: TaskId): void {
    const { children } = this.plan.outline;
    const { start, finish } = this.dates;
    let first = NEVER;
    let last = NONE;
    for (let child = children.first(summary); child; child = children.next(child)) {
      if (start[child] === NONE || !this.scope.roles.rollsUp(child, summary)) continue;
      first = Math.min(first, start[child]);
      last = Math.max(last, finish[child]);
    }
    if (last === NONE) this.fix(NONE, NONE, 'UNSCHEDULED');
    else this.fix(first, last, 'ROLL_UP');
  }

  private placePlain(task: TaskId): void {
    const time = this.scope.roles.time[task];
    this.gatherLinks(task);
    this.gatherProjectDates();
    if (this.finishLimit.date !== NONE) return this.settle(task, this.scope.workloads.toDo(task, time));
    const worked = time.workedBy(this.startLimit.date);
    this.start = this.resume = time.startAfter(worked);
    this.finish = time.finishOf(worked + (this.plan.tasks.duration.get(task) as number));
  }

  private placeUnstarted(task: TaskId): void {
    const { workloads, roles } = this.scope;
    const work = workloads.toDo(task, roles.time[task]);
    const constraints = constraintsOf(this.plan.tasks, task);
    this.gatherLinks(task);
    this.gatherConstraints(constraints);
    this.gatherProjectDates();
    this.settle(task, work);
    this.delayForLevelling(task, work);
    const lateStart = roles.asLateAsPossible.has(task) ? this.lateStartOf(task) : NONE;
    if (lateStart > this.start || (lateStart === this.start && this.plan.settings.scheduleFromFinish)) {
      this.moveTo(lateStart, work);
      this.driver.set(lateStart, 'AS_LATE_AS_POSSIBLE');
    }
    for (const constraint of constraints) this.holdAt(constraint, work);
    this.stretchToExpectedFinish(task);
  }

  private placeStarted(task: TaskId): void {
    const { workloads, roles, rules } = this.scope;
    const { tasks } = this.plan;
    const { startLimit, finishLimit } = this;
    const actualStart = tasks.actualStart.get(task) as Instant;
    const work = workloads.toDo(task, roles.time[task]);
    this.gatherLinks(task);
    if (rules.linksOnStartedWork !== 'ALL' || startLimit.cause === 'PROJECT_START') startLimit.clear();
    if (rules.linksOnStartedWork === 'NONE') finishLimit.clear();
    this.gatherConstraints(constraintsOf(tasks, task));

    const begun = rules.actualDatesBind ? actualStart : Math.min(actualStart, this.dataDate);
    const unbroken =
      rules.dataDate === null ? workloads.unbrokenResumeOf(task, actualStart, roles.time[task]) : begun;
    const resume = Math.max(unbroken, tasks.stop.get(task) ?? NONE, tasks.resume.get(task) ?? NONE);
    if (work.firstStart(resume) >= startLimit.date) startLimit.set(resume, 'ACTUAL');
    startLimit.raise(this.dataDate, 'STATUS_DATE');
    this.settle(task, work);
    this.stretchToExpectedFinish(task);
    this.start = actualStart;
    this.finish = Math.max(this.finish, actualStart);
  }

  private placeFinished(task: TaskId): void {
    const { tasks } = this.plan;
    const finish = tasks.actualFinish.get(task) as Instant;
    const start =
      tasks.actualStart.get(task) ??
      this.scope.roles.time[task].add(finish, -(tasks.duration.get(task) ?? 0));
    let carried = NONE;
    if (this.scope.rules.finishedWorkCarriesLinks) {
      this.gatherLinks(task);
      carried = Math.max(
        this.startLimit.cause === 'PROJECT_START' ? NONE : this.startLimit.date,
        this.finishLimit.date,
      );
    }
    this.fix(start, finish, 'ACTUAL');
    this.resume = carried;
  }

  /** With one date typed, the duration gives the other. */
  private placeAsTyped(task: TaskId, cause: DateCause): void {
    const { manualStart, manualFinish, actualStart } = this.plan.tasks;
    const time = this.scope.roles.time[task];
    const span = this.scope.workloads.spanOf(task, this.plan.tasks.duration.get(task) ?? 0);
    const finish = manualFinish.get(task);
    const start = actualStart.get(task) ?? manualStart.get(task) ?? time.add(finish as Instant, -span);
    this.fix(start, Math.max(start, finish ?? time.add(start, span)), cause);
  }

  private placeSummary(summary: TaskId): void {
    const { manual, manualStart, manualFinish, duration } = this.plan.tasks;
    this.rollUp(summary);
    if (!manual.get(summary)) return;
    const typedStart = manualStart.get(summary);
    const typedFinish = manualFinish.get(summary);
    const minutes = duration.get(summary);
    if (typedStart === null && typedFinish === null) return;
    const time = this.scope.roles.time[summary];
    const start =
      typedStart ??
      (minutes === null && this.start !== NONE
        ? this.start
        : time.add(typedFinish as Instant, -(minutes ?? 0)));
    const finish = typedFinish ?? (minutes === null ? this.finish : time.add(start, minutes));
    this.fix(start, Math.max(start, finish), 'MANUAL');
  }

  private gatherConstraints(constraints: readonly Constraint[]): void {
    for (const { end, noEarlier, date } of constraints) {
      if (noEarlier) (end === 'start' ? this.startLimit : this.finishLimit).raise(date, 'CONSTRAINT');
    }
  }

  private gatherProjectDates(): void {
    const isFree = this.startLimit.date === NONE && this.finishLimit.date === NONE;
    if (isFree || !this.scope.rules.mayPrecedeProjectStart)
      this.startLimit.raise(this.origin, 'PROJECT_START');
    this.startLimit.raise(this.dataDate, 'STATUS_DATE');
  }

  /** Puts the work at the first place that meets both limits. */
  private settle(task: TaskId, work: Workload): void {
    const { startLimit, finishLimit } = this;
    const byStart = work.firstStart(startLimit.date);
    const byFinish = finishLimit.date === NONE ? NONE : work.firstStart(work.startFor(finishLimit.date));
    const isTieWithProjectStart = byFinish === byStart && startLimit.cause === 'PROJECT_START';
    if (byFinish > byStart || isTieWithProjectStart) this.driver = finishLimit;
    this.moveTo(Math.max(byStart, byFinish), work);
    if (finishLimit.date > this.finish)
      this.finish = this.scope.rules.finishInTimeOff(finishLimit.date, this.scope.roles.time[task]);
  }

  private delayForLevelling(task: TaskId, work: Workload): void {
    const { levellingDelay, levellingDelayElapsed } = this.plan.tasks;
    const delay = levellingDelay.get(task);
    if (delay === 0) return;
    const time = levellingDelayElapsed.get(task) ? WorkingTime.ALWAYS : this.scope.roles.time[task];
    this.moveTo(work.firstStart(time.add(this.start, delay)), work);
  }

  /** Draws the task back to a constraint that beats links, though never to before the data date. */
  private holdAt({ type, end, date }: Constraint, work: Workload): void {
    const { rules } = this.scope;
    if (!rules.beatsLinks(type) || this[end] <= date) return;
    const start = work.firstStart(Math.max(this.dataDate, end === 'start' ? date : work.startFor(date)));
    if (start < this.start) {
      this.withstoodStart = this.start;
      this.driver = end === 'start' ? this.startLimit : this.finishLimit;
      this.driver.set(date, 'CONSTRAINT');
    }
    this.moveTo(Math.min(start, this.start), work);
    if (end === 'finish') this.finish = Math.max(this.finish, date);
  }

  private stretchToExpectedFinish(task: TaskId): void {
    const work = expectedWork(this.scope, task, this.resume);
    if (work) this.finish = work.finishFrom(this.resume);
  }

  private moveTo(start: Instant, work: Workload): void {
    this.start = this.resume = start;
    this.finish = work.finishFrom(start);
  }

  private fix(start: Instant, finish: Instant, cause: DateCause): void {
    this.start = this.resume = start;
    this.finish = finish;
    this.driver.set(NONE, cause);
  }
}

/** What remains of a task whose expected finish, and not its remaining duration, says when it ends. */
export function expectedWork({ plan, rules, roles }: Scope, task: TaskId, resume: Instant): Workload | null {
  const expected = rules.usesExpectedFinish ? plan.tasks.expectedFinish.get(task) : null;
  if (expected === null || !plan.tasks.duration.get(task)) return null;
  const time = roles.time[task];
  return new Workload([{ time, minutes: time.between(resume, expected) }]);
}
