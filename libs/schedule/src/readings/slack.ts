import {
  EARLIEST_INSTANT,
  type Instant,
  LATEST_INSTANT,
  type Minutes,
  type WorkingTime,
} from '@longpole/calendar';
import type { TaskId } from '@longpole/plan';
import { NEVER, NONE } from '../passes/dates';
import { Hammocks } from '../passes/hammocks';
import { SuccessorLimits } from '../passes/successor-limits';
import type { Passes } from '../passes/passes';
import type { End } from '../rules/constraints';
import type { Scope } from '../scope';
import { AUTOMATIC, HAMMOCK, PLAIN } from '../work/roles';
import type { Progress } from './progress';

/** Late dates, and the room between them and the dates that are shown. */
export class Slack {
  private readonly successorLimits: SuccessorLimits;
  private readonly hammocks: Hammocks;

  constructor(
    private readonly scope: Scope,
    private readonly passes: Passes,
    private readonly progress: Progress,
  ) {
    this.successorLimits = new SuccessorLimits(scope, passes.placed.dates);
    this.hammocks = new Hammocks(scope, passes.placed.dates);
  }

  lateDate(task: TaskId, end: End): Instant | null {
    const { roles } = this.scope;
    const { late } = this.passes;
    if (roles.inactive[task] === 1) return null;
    const date = roles.role[task] === HAMMOCK ? this.hammocks.between(task, late)[end] : late[end][task];
    return date === NEVER || date === NONE
      ? null
      : Math.max(EARLIEST_INSTANT, Math.min(date, LATEST_INSTANT));
  }

  total(task: TaskId): Minutes | null {
    const { roles, rules } = this.scope;
    const { late, placed } = this.passes;
    const time = this.timeOf(task);
    if (roles.role[task] === PLAIN && roles.inactive[task] === 0 && time === roles.time[task]) {
      return time.between(placed.dates.finish[task], late.finish[task]);
    }
    const lateStart = this.lateDate(task, 'start');
    const lateFinish = this.lateDate(task, 'finish');
    if (lateFinish === null) return null;
    if (this.progress.actualFinish(task) !== null) return rules.finishedWorkHasSlack ? 0 : null;
    const atFinish = time.between(this.passes.finishOf(task), lateFinish);
    if (lateStart === null || rules.slackMeasure === 'FINISH' || this.progress.actualStart(task) !== null)
      return atFinish;
    const atStart = time.between(this.unheldStartOf(task), lateStart);
    return rules.slackMeasure === 'START' ? atStart : Math.min(atStart, atFinish);
  }

  free(task: TaskId): Minutes | null {
    const { roles, rules, plan } = this.scope;
    const total = this.total(task);
    if (total === null) return null;
    if (roles.role[task] === HAMMOCK || this.progress.actualFinish(task) !== null) return 0;
    const { resume, finish } = this.passes.placed.dates;
    const time = this.timeOf(task);
    const limits = this.successorLimits.limitsOf(task);
    const isStartPast = rules.dataDate === null && plan.tasks.actualStart.get(task) !== null;
    const room = Math.min(
      time.between(finish[task], limits.finish),
      isStartPast ? NEVER : time.between(resume[task], limits.start),
    );
    return Math.max(0, rules.freeSlackWithinTotal ? Math.min(room, total) : room);
  }

  isCritical(task: TaskId): boolean {
    const { plan, roles } = this.scope;
    const total = this.total(task);
    if (total === null || total > plan.settings.criticalSlackMinutes || roles.role[task] === HAMMOCK)
      return false;
    return this.progress.percentComplete(task) < 100;
  }

  private timeOf(task: TaskId): WorkingTime {
    return this.scope.workloads.ownTimeOf(task);
  }

  /** Where links would start the task if its constraint gave way. */
  private unheldStartOf(task: TaskId): Instant {
    const { roles, rules, plan } = this.scope;
    const { placer } = this.passes.placed;
    const start = this.passes.startOf(task);
    if (
      !rules.withstoodPushCostsSlack ||
      roles.role[task] !== AUTOMATIC ||
      !rules.beatsLinks(plan.tasks.constraintType.get(task))
    )
      return start;
    placer.place(task);
    return Math.max(start, placer.withstoodStart);
  }
}
