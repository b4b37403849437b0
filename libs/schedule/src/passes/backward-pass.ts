import type { Instant } from '@longpole/calendar';
import { ROOT, type TaskId } from '@longpole/plan';
import { gateOf, isGate, type Node, nodeOf, taskOf } from '../network/network';
import type { Scope } from '../scope';
import { SUMMARY } from '../work/roles';
import { type EarlyDates, LateDates, mayMoveGreatest, mayMoveLeast, NEVER, NONE } from './dates';
import { LatePlacer } from './late-placer';
import { Pass } from './pass';

/** Late dates are never refused, so those far outside the supported years must not wrap round. */
const saturated = (date: Instant): Instant => Math.max(NONE + 1, Math.min(date, NEVER));

export class BackwardPass extends Pass {
  private readonly placer: LatePlacer;

  constructor(
    scope: Scope,
    private readonly early: EarlyDates,
    readonly dates = new LateDates(),
  ) {
    super(scope, -1);
    this.placer = new LatePlacer(scope, early, this.dates);
  }

  override run(follower?: Pass): void {
    const horizon = this.scope.rules.finishBy ?? this.early.finish[ROOT];
    if (horizon !== this.placer.horizon) this.agenda.addEverything();
    this.placer.horizon = horizon;
    this.dates.makeRoom(this.scope.roles.role.length);
    this.placer.isTold = this.agenda.isEverything;
    if (this.placer.isTold) for (const due of [this.dates.dueStart, this.dates.dueFinish]) due.fill(NEVER);
    super.run(follower);
  }

  visit(node: Node): void {
    const task = taskOf(node);
    const isSummary = this.scope.roles.role[task] === SUMMARY;
    if (isSummary === isGate(node)) this.place(task, isSummary);
    else if (isSummary && task !== ROOT) this.limitChildren(task);
  }

  private place(task: TaskId, isSummary: boolean): void {
    const { dates, placer } = this;
    if (isSummary) placer.rollUp(task);
    else placer.place(task);
    if (!this.agenda.isEverything) this.passOn(task);
    dates.start[task] = saturated(placer.start);
    dates.finish[task] = saturated(placer.finish);
    dates.dueStart[task] = saturated(placer.dueStart);
    dates.dueFinish[task] = saturated(placer.dueFinish);
    if (placer.isTold) placer.tellPredecessors(task);
  }

  private passOn(task: TaskId): void {
    const { agenda, dates, placer } = this;
    const { links, linksInto, outline, tasks } = this.scope.plan;
    if (placer.start !== dates.start[task]) this.noteMoved(task);
    if (placer.dueStart !== dates.dueStart[task] || placer.dueFinish !== dates.dueFinish[task]) {
      for (let link = linksInto.first(task); link; link = linksInto.next(link)) {
        if (links.active.get(link)) agenda.add(nodeOf(links.predecessorId.get(link)));
      }
    }
    const parent = outline.parent(task);
    const mayMoveParent =
      tasks.manual.get(task) ||
      mayMoveLeast(dates.start[task], placer.start, dates.start[parent]) ||
      mayMoveLeast(dates.dueStart[task], placer.dueStart, dates.dueStart[parent]) ||
      mayMoveLeast(dates.dueFinish[task], placer.dueFinish, dates.dueFinish[parent]) ||
      mayMoveGreatest(dates.finish[task], placer.finish, dates.finish[parent]);
    if (mayMoveParent && tasks.has(task)) agenda.add(gateOf(parent));
  }

  private limitChildren(summary: TaskId): void {
    const { dates, placer } = this;
    const { children } = this.scope.plan.outline;
    placer.gatherForChildren(summary);
    const start = saturated(placer.startLimit);
    const finish = saturated(placer.finishLimit);
    // A limit on the start may be the same and yet fall on another child.
    if (start === NEVER && dates.startLimit[summary] === NEVER && finish === dates.finishLimit[summary])
      return;
    dates.startLimit[summary] = start;
    dates.finishLimit[summary] = finish;
    for (let child = children.first(summary); child; child = children.next(child))
      this.agenda.add(nodeOf(child));
  }
}
