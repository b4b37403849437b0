import { EARLIEST_INSTANT, type Instant, LATEST_INSTANT } from '@longpole/calendar';
import { ROOT, type TaskId } from '@longpole/plan';
import { isGate, type Node, nodeOf, taskOf } from '../network/network';
import { outOfRangeError } from '../refusals';
import type { Scope } from '../scope';
import { SUMMARY } from '../work/roles';
import { EarlyDates, mayMoveGreatest, mayMoveLeast, NONE } from './dates';
import { EarlyPlacer } from './early-placer';
import { Pass } from './pass';

export class ForwardPass extends Pass {
  readonly placer: EarlyPlacer;

  constructor(
    scope: Scope,
    readonly dates = new EarlyDates(),
  ) {
    super(scope, 1);
    this.placer = new EarlyPlacer(scope, this.dates);
  }

  startFrom(origin: Instant): void {
    if (origin !== this.placer.origin) this.agenda.addEverything();
    this.placer.origin = origin;
  }

  override run(follower?: Pass): void {
    this.dates.makeRoom(this.scope.roles.role.length);
    super.run(follower);
  }

  visit(node: Node): void {
    const task = taskOf(node);
    if (!isGate(node)) this.place(task);
    else if (task !== ROOT && this.scope.roles.role[task] === SUMMARY) this.limitChildren(task);
  }

  private place(task: TaskId): void {
    const { dates, placer } = this;
    placer.place(task);
    const { start, finish, resume } = placer;
    if (finish > LATEST_INSTANT || (start < EARLIEST_INSTANT && finish !== NONE))
      throw outOfRangeError(this.scope.plan, task);
    if (!this.agenda.isEverything) {
      if (start === dates.start[task] && finish === dates.finish[task] && resume === dates.resume[task])
        return;
      this.passOn(task, start, finish);
    }
    dates.start[task] = start;
    dates.finish[task] = finish;
    dates.resume[task] = resume;
  }

  private passOn(task: TaskId, start: Instant, finish: Instant): void {
    const { agenda, dates } = this;
    const { plan, network } = this.scope;
    const { links, linksOutOf } = plan;
    this.noteMoved(task);
    for (let link = linksOutOf.first(task); link; link = linksOutOf.next(link)) {
      if (links.active.get(link)) agenda.add(network.entryOf(links.successorId.get(link)));
    }
    if (!plan.tasks.has(task)) return;
    const parent = plan.outline.parent(task);
    const mayMoveParent =
      mayMoveLeast(dates.start[task], start, dates.start[parent]) ||
      mayMoveGreatest(dates.finish[task], finish, dates.finish[parent]) ||
      plan.tasks.manual.get(parent);
    if (mayMoveParent) agenda.add(nodeOf(parent));
  }

  private limitChildren(summary: TaskId): void {
    const { dates, placer } = this;
    const { children } = this.scope.plan.outline;
    placer.gatherForChildren(summary);
    // The saturation keeps a date that is far out of range from wrapping round into it.
    const [start, finish] = [placer.startLimit, placer.finishLimit].map(({ date }) =>
      Math.min(date, 2 * LATEST_INSTANT),
    );
    if (start === dates.startLimit[summary] && finish === dates.finishLimit[summary]) return;
    dates.startLimit[summary] = start;
    dates.finishLimit[summary] = finish;
    for (let child = children.first(summary); child; child = children.next(child))
      this.agenda.add(this.scope.network.entryOf(child));
  }
}
