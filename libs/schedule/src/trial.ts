import type { Instant, WorkingTime } from '@longpole/calendar';
import { type Plan, ROOT, type TaskId } from '@longpole/plan';
import { gateOf, isGate, type Node, nodeOf, taskOf } from './network/network';
import { EarlyDates, NONE } from './passes/dates';
import { EarlyPlacer } from './passes/early-placer';
import { Scope } from './scope';
import { AUTOMATIC, HAMMOCK, PLAIN, SUMMARY } from './work/roles';

/** An index into the trial's steps. Each comes after all that it waits for. */
export type Step = number;

/**
 * A forward pass that its caller steers: it takes the steps in any order that respects their waits, and may
 * hold a task back. The scheduler's own rules place each task, so the same delays give the plan the same
 * dates. The plan is not changed.
 */
export class Trial {
  private readonly scope: Scope;
  private readonly dates = new EarlyDates();
  private readonly placer: EarlyPlacer;
  private readonly nodes: Int32Array;

  /**
   * It begins with every step taken. A task that is as late as possible starts no earlier than `lateStartOf`
   * says.
   */
  constructor(plan: Plan, lateStartOf: (task: TaskId) => Instant | null) {
    this.scope = new Scope(plan);
    this.nodes = this.scope.order.nodes.values;
    this.dates.makeRoom(plan.tasks.nextId);
    this.placer = new EarlyPlacer(this.scope, this.dates);
    this.placer.lateStartOf = (task) => lateStartOf(task) ?? NONE;
    for (let step = 0; step < this.stepCount; step++) this.take(step);
  }

  get stepCount(): number {
    return this.nodes.length;
  }

  /** The task whose work a step places. `ROOT` if it only passes dates on, as the steps of a summary do. */
  taskAt(step: Step): TaskId {
    const task = taskOf(this.nodes[step]);
    const { role, inactive } = this.scope.roles;
    return role[task] === SUMMARY || role[task] === HAMMOCK || inactive[task] || this.start(task) === NONE
      ? ROOT
      : task;
  }

  start(task: TaskId): Instant {
    return this.dates.start[task];
  }

  finish(task: TaskId): Instant {
    return this.dates.finish[task];
  }

  /** Whether a levelling delay moves it, and keeps its length. */
  canDelay(task: TaskId): boolean {
    const { roles, plan } = this.scope;
    const { actualStart, actualFinish, expectedFinish } = plan.tasks;
    if (roles.role[task] !== PLAIN && roles.role[task] !== AUTOMATIC) return false;
    return (
      !roles.asLateAsPossible.has(task) &&
      (actualStart.get(task) ?? actualFinish.get(task) ?? expectedFinish.get(task)) === null
    );
  }

  /** Puts the step's task as early as the steps taken before it allow. */
  take(step: Step): void {
    const { dates, placer } = this;
    const task = taskOf(this.nodes[step]);
    if (!isGate(this.nodes[step])) {
      placer.place(task);
      [dates.start[task], dates.finish[task], dates.resume[task]] = [
        placer.start,
        placer.finish,
        placer.resume,
      ];
    } else if (task !== ROOT) {
      placer.gatherForChildren(task);
      [dates.startLimit[task], dates.finishLimit[task]] = [placer.startLimit.date, placer.finishLimit.date];
    }
  }

  /** Moves a task that was just placed to the first start from `limit` on. */
  holdUntil(task: TaskId, limit: Instant): void {
    const { dates, scope } = this;
    const work = scope.workloads.toDo(task, scope.roles.time[task]);
    dates.start[task] = dates.resume[task] = work.firstStart(limit);
    dates.finish[task] = work.finishFrom(dates.start[task]);
  }

  /**
   * The steps that must be taken before this one, and how far behind each its start must lie, in minutes of
   * `time` and with the dates as they stand. The gap is null where only the order matters.
   */
  waitsOf(step: Step, time: WorkingTime): { step: Step; gap: number | null }[] {
    const { order, network, plan, roles } = this.scope;
    const { links, linksInto, outline } = plan;
    const { start, finish } = this.dates;
    const node = this.nodes[step];
    const task = taskOf(node);
    // The step of a summary stands at its finish.
    const wait = (other: Node, until: Instant, less = 0): { step: Step; gap: number | null } => {
      const from = (roles.role[taskOf(other)] === SUMMARY ? finish : start)[taskOf(other)];
      return {
        step: order.rankOf(other),
        gap: until === NONE || from === NONE ? null : time.between(from, until) - less,
      };
    };
    const gate = (summary: TaskId): { step: Step; gap: number } => ({
      step: order.rankOf(gateOf(summary)),
      gap: 0,
    });
    if (node !== network.entryOf(task)) {
      return [gate(task), ...outline.children.of(task).map((child) => wait(nodeOf(child), finish[child]))];
    }
    const length = time.between(start[task], finish[task]);
    const linked = linksInto
      .of(task)
      .filter((link) => links.active.get(link))
      .map((link) =>
        wait(
          nodeOf(links.predecessorId.get(link)),
          this.placer.timing.earliestAllowedBy(link),
          links.holdsBackStart(link) ? 0 : length,
        ),
      );
    return task === ROOT ? [] : [gate(outline.parent(task)), ...linked];
  }
}
