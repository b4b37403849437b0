import { EARLIEST_INSTANT, type Instant, LATEST_INSTANT, type Period } from '@longpole/calendar';
import { ROOT, type TaskId } from '@longpole/plan';
import { outOfRangeError } from '../refusals';
import type { Scope } from '../scope';
import { SUMMARY } from '../work/roles';
import { BackwardPass } from './backward-pass';
import { type LateDates, NEVER, NONE } from './dates';
import { ForwardPass } from './forward-pass';
import { Hammocks } from './hammocks';
import { SuccessorLimits } from './successor-limits';

/**
 * Runs the passes in turn. Early dates come first, and late dates wait until someone asks. If some tasks are
 * as late as possible, or the project is scheduled from its finish, a second forward pass then puts each task
 * where it is shown.
 */
export class Passes {
  /** The forward pass whose dates are shown. */
  placed: ForwardPass;
  private readonly early: ForwardPass;
  private readonly backward: BackwardPass;
  private isLateCurrent = false;
  private hung = new Map<TaskId, Period>();

  constructor(
    private readonly scope: Scope,
    former?: Passes,
  ) {
    this.placed = this.early = new ForwardPass(scope, former?.early.dates.cleared());
    this.backward = new BackwardPass(scope, this.early.dates, former?.backward.dates.cleared());
  }

  get late(): LateDates {
    if (!this.isLateCurrent) this.backward.run(this.usesTotalSlack ? this.placed : undefined);
    this.isLateCurrent = true;
    return this.backward.dates;
  }

  /** `NONE` if it has no dates. */
  startOf(task: TaskId): Instant {
    return (this.hung.size > 0 ? this.hung.get(task)?.start : undefined) ?? this.placed.dates.start[task];
  }

  finishOf(task: TaskId): Instant {
    return (this.hung.size > 0 ? this.hung.get(task)?.finish : undefined) ?? this.placed.dates.finish[task];
  }

  /** Its neighbours come too: a task's calendar, duration and progress all bear on its links. */
  revisit(task: TaskId): void {
    const { links, linksInto, linksOutOf } = this.scope.plan;
    const forward = this.placed === this.early ? [this.early] : [this.early, this.placed];
    for (const pass of forward) {
      pass.revisit(task);
      for (let link = linksOutOf.first(task); link; link = linksOutOf.next(link))
        pass.revisit(links.successorId.get(link));
    }
    this.backward.revisit(task);
    for (let link = linksInto.first(task); link; link = linksInto.next(link))
      this.backward.revisit(links.predecessorId.get(link));
  }

  run(): void {
    const { scope } = this;
    this.isLateCurrent = false;
    this.early.run(this.backward);
    if (scope.plan.settings.scheduleFromFinish || scope.roles.asLateAsPossible.size > 0)
      this.placeLateTasks();
    else this.placed = this.early;
    this.hung = new Hammocks(scope, this.placed.dates).hangAll();
    for (const task of scope.roles.hammocks) {
      if (this.startOf(task) < EARLIEST_INSTANT || this.finishOf(task) > LATEST_INSTANT)
        throw outOfRangeError(scope.plan, task);
    }
  }

  private get usesTotalSlack(): boolean {
    return this.placed !== this.early && this.scope.rules.lateTasksUse === 'TOTAL_SLACK';
  }

  private placeLateTasks(): void {
    const { scope } = this;
    if (this.placed === this.early) this.placed = new ForwardPass(scope);
    if (this.usesTotalSlack) {
      const { late } = this;
      this.placed.placer.lateStartOf = (task) => (late.start[task] === NEVER ? NONE : late.start[task]);
      if (scope.plan.settings.scheduleFromFinish) this.placed.startFrom(this.latestProjectStart(late));
    } else {
      const drawn = new SuccessorLimits(scope, this.early.dates).drawLate(scope.roles.asLateAsPossible);
      this.placed.placer.lateStartOf = (task) => drawn.get(task)?.start ?? NONE;
      for (const task of drawn.keys()) this.placed.revisit(task);
    }
    this.placed.run();
  }

  private latestProjectStart(late: LateDates): Instant {
    const { plan, roles } = this.scope;
    const start =
      late.dueStart[ROOT] === NEVER ? plan.settings.start : Math.min(late.start[ROOT], late.dueStart[ROOT]);
    if (start >= EARLIEST_INSTANT) return start;
    const isFirst = (task: TaskId): boolean =>
      roles.role[task] !== SUMMARY && Math.min(late.start[task], late.dueStart[task]) === start;
    throw outOfRangeError(plan, plan.tasks.ids().find(isFirst) as TaskId);
  }
}
