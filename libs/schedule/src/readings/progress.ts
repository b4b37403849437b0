import type { Instant, Minutes } from '@longpole/calendar';
import { ROOT, type TaskId } from '@longpole/plan';
import { NEVER, NONE } from '../passes/dates';
import type { Scope } from '../scope';
import { SUMMARY, UNDATED } from '../work/roles';

/** The progress of all the work below a summary. */
class Tally {
  minutes = 0;
  doneMinutes = 0;
  tasks = 0;
  /** The sum of their percentages, for a summary that holds only milestones. */
  percents = 0;
  firstStart: Instant = NEVER;
  /** `NEVER` while any is unfinished. */
  lastFinish: Instant = NONE;

  add(
    minutes: Minutes,
    doneMinutes: Minutes,
    tasks: number,
    percents: number,
    firstStart: Instant,
    lastFinish: Instant,
  ): void {
    this.minutes += minutes;
    this.doneMinutes += doneMinutes;
    this.tasks += tasks;
    this.percents += percents;
    this.firstStart = Math.min(this.firstStart, firstStart);
    this.lastFinish = Math.max(this.lastFinish, lastFinish);
  }

  get percent(): number {
    const byDuration =
      this.minutes > 0 ? (100 * this.doneMinutes) / this.minutes : this.percents / (this.tasks || 1);
    // An open milestone weighs nothing, but its summary is not done.
    return this.percents < 100 * this.tasks && byDuration >= 100 ? 99 : byDuration;
  }
}

const NO_PROGRESS = new Tally();

/**
 * Percent complete and actual dates. A summary's are rolled up when first asked for, and kept until a task
 * below it is edited.
 */
export class Progress {
  private readonly tallies = new Map<TaskId, Tally>();

  constructor(private readonly scope: Scope) {}

  forget(task: TaskId): void {
    const { outline } = this.scope.plan;
    this.tallies.delete(task);
    for (let above = outline.parent(task); this.tallies.delete(above) && above !== ROOT;)
      above = outline.parent(above);
  }

  percentComplete(task: TaskId): number {
    const { actualFinish, percentComplete } = this.scope.plan.tasks;
    if (this.isSummary(task)) return this.tallyOf(task).percent;
    return actualFinish.get(task) === null ? percentComplete.get(task) : 100;
  }

  actualStart(task: TaskId): Instant | null {
    if (!this.isSummary(task)) return this.scope.plan.tasks.actualStart.get(task);
    const { firstStart } = this.tallyOf(task);
    return firstStart === NEVER ? null : firstStart;
  }

  actualFinish(task: TaskId): Instant | null {
    if (!this.isSummary(task)) return this.scope.plan.tasks.actualFinish.get(task);
    const { lastFinish } = this.tallyOf(task);
    return lastFinish === NEVER || lastFinish === NONE ? null : lastFinish;
  }

  private isSummary(task: TaskId): boolean {
    return this.scope.roles.role[task] === SUMMARY;
  }

  private tallyOf(summary: TaskId): Tally {
    const { tasks, outline } = this.scope.plan;
    const { children } = outline;
    if (!tasks.percentComplete.inUse && !tasks.actualStart.inUse && !tasks.actualFinish.inUse)
      return NO_PROGRESS;
    const known = this.tallies.get(summary);
    if (known) return known;
    const untallied = [summary];
    for (const parent of untallied) {
      for (let child = children.first(parent); child; child = children.next(child)) {
        if (this.isSummary(child) && !this.tallies.has(child)) untallied.push(child);
      }
    }
    for (const parent of untallied.reverse()) this.tallies.set(parent, this.tallyChildren(parent));
    return this.tallies.get(summary) as Tally;
  }

  private tallyChildren(summary: TaskId): Tally {
    const { plan, roles } = this.scope;
    const { children } = plan.outline;
    const tally = new Tally();
    for (let child = children.first(summary); child; child = children.next(child)) {
      const role = roles.role[child];
      if (role === UNDATED || !roles.rollsUp(child, summary)) continue;
      if (role === SUMMARY) {
        const { minutes, doneMinutes, tasks, percents, firstStart, lastFinish } = this.tallies.get(
          child,
        ) as Tally;
        tally.add(minutes, doneMinutes, tasks, percents, firstStart, lastFinish);
      } else {
        const minutes = plan.tasks.duration.get(child) ?? 0;
        const percent = this.percentComplete(child);
        tally.add(
          minutes,
          (minutes * percent) / 100,
          1,
          percent,
          this.actualStart(child) ?? NEVER,
          this.actualFinish(child) ?? NEVER,
        );
      }
    }
    return tally;
  }
}
