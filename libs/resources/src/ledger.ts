import type { Minutes, Period, WorkingTime } from '@longpole/calendar';
import { type AssignmentId, type Plan, type ResourceId, ROOT, type TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { Portion } from './cost/portions';
import { type Cents, centsOf, Pricing } from './cost/pricing';
import { Load } from './usage/load';
import { LoadCache } from './usage/load-cache';
import { type Stint, Stints } from './work/stints';

/** Picks the tasks that count. Null picks all. */
export type TaskScope = ((task: TaskId) => boolean) | null;

/** What has been worked out for one version. */
interface Known {
  version: number;
  work?: Float64Array;
  cost?: Float64Array;
}

const LEDGERS = new WeakMap<Schedule, Ledger>();

/**
 * The work and cost of a scheduled plan. Nothing is worked out until it is asked for, and then once for each
 * version.
 */
export class Ledger {
  readonly stints: Stints;
  private readonly pricing: Pricing;
  private readonly loads: LoadCache;
  private changes = 0;
  private latest?: Known;

  /** The one ledger of this schedule, so that all who read it share what it has worked out. */
  static of(plan: Plan, schedule: Schedule): Ledger {
    const ledger = LEDGERS.get(schedule) ?? new Ledger(plan, schedule);
    LEDGERS.set(schedule, ledger);
    return ledger;
  }

  private constructor(
    readonly plan: Plan,
    readonly schedule: Schedule,
  ) {
    this.stints = new Stints(plan, schedule);
    this.pricing = new Pricing(plan, schedule, this.stints);
    this.loads = new LoadCache(plan, schedule);
    plan.onChange(({ table }) => (this.changes += table === 'assignments' || table === 'resources' ? 1 : 0));
  }

  /** Goes up with every change that may bear on work, cost or load. */
  get version(): number {
    return this.changes + this.schedule.version + this.plan.tasks.fixedCost.version;
  }

  /** Minutes, with all below it. `ROOT` gives the project's. */
  work(task: TaskId): Minutes {
    if (this.plan.assignments.count === 0) return 0;
    if (!this.plan.outline.isSummary(task)) return this.ownWork(task);
    return (this.known.work ??= this.rollUp((each) => this.ownWork(each)))[task];
  }

  cost(task: TaskId): Cents {
    if (this.plan.assignments.count === 0 && !this.plan.tasks.fixedCost.inUse) return 0;
    if (!this.plan.outline.isSummary(task)) return this.ownCost(task);
    return (this.known.cost ??= this.rollUp((each) => this.ownCost(each)))[task];
  }

  assignmentWork(assignment: AssignmentId): Minutes {
    return this.pricing.workOf(assignment);
  }

  /** Hours of work, or units of anything else. */
  assignmentQuantity(assignment: AssignmentId): number {
    return this.pricing.quantityOf(assignment);
  }

  assignmentCost(assignment: AssignmentId): Cents {
    return this.pricing.costOf(assignment);
  }

  resourceWork(resource: ResourceId): Minutes {
    return this.assignmentsOf(resource).reduce((sum, id) => sum + this.pricing.workOf(id), 0);
  }

  resourceQuantity(resource: ResourceId): number {
    return this.assignmentsOf(resource).reduce((sum, id) => sum + this.pricing.quantityOf(id), 0);
  }

  resourceCost(resource: ResourceId): Cents {
    return this.assignmentsOf(resource).reduce((sum, id) => sum + this.pricing.costOf(id), 0);
  }

  spendingOf(assignment: AssignmentId): Portion[] {
    return this.pricing.spendingOf(assignment);
  }

  consumptionOf(assignment: AssignmentId): Portion[] {
    return this.pricing.spread(assignment, this.pricing.quantityOf(assignment));
  }

  /**
   * An inactive task, like all below it, shows its own work and cost but adds to no total and loads no one.
   */
  counts(task: TaskId): boolean {
    return this.plan.outline.isActive(task);
  }

  /** Only the assignments of active tasks count toward a resource's totals. */
  assignmentsOf(resource: ResourceId): AssignmentId[] {
    const { assignments, assignmentsOfResource } = this.plan;
    return assignmentsOfResource.of(resource).filter((id) => this.counts(assignments.taskId.get(id)));
  }

  /** Empty unless it is a work resource. */
  stintsOf(resource: ResourceId): readonly Stint[] {
    return this.loadOf(resource).stints;
  }

  loadOf(resource: ResourceId, scope: TaskScope = null): Load {
    if (scope) return this.loadFrom(resource, this.assignmentsOf(resource), scope);
    return this.loads.get(resource, this.timeOf(resource), () =>
      this.loadFrom(resource, this.assignmentsOf(resource)),
    );
  }

  /**
   * Right only within the period. A screen that shows little of the project is quicker to work out than the
   * whole.
   */
  loadWithin(resource: ResourceId, { start, finish }: Period, scope: TaskScope = null): Load {
    const { schedule } = this;
    const { assignments, assignmentsOfResource } = this.plan;
    const inSight: AssignmentId[] = [];
    for (let id = assignmentsOfResource.first(resource); id; id = assignmentsOfResource.next(id)) {
      const task = assignments.taskId.get(id);
      const first = assignments.actualStart.get(id) ?? schedule.start(task) ?? finish;
      const last = assignments.actualFinish.get(id) ?? schedule.finish(task) ?? start;
      if (first < finish && last > start && this.counts(task)) inSight.push(id);
    }
    const isMost = 2 * inSight.length > assignmentsOfResource.count(resource);
    return isMost && !scope ? this.loadOf(resource) : this.loadFrom(resource, inSight, scope);
  }

  timeOf(resource: ResourceId): WorkingTime {
    const { resources, settings } = this.plan;
    return this.schedule.workingTime(resources.calendarId.get(resource) ?? settings.calendarId);
  }

  private get known(): Known {
    const { version } = this;
    if (this.latest?.version !== version) this.latest = { version };
    return this.latest;
  }

  private loadFrom(resource: ResourceId, ids: readonly AssignmentId[], scope: TaskScope = null): Load {
    const { resources, assignments } = this.plan;
    const stints: Stint[] = [];
    for (const id of resources.kind.get(resource) === 'WORK' ? ids : []) {
      if (!scope || scope(assignments.taskId.get(id)))
        for (const stint of this.stints.of(id)) stints.push(stint);
    }
    return new Load(resources, resource, this.timeOf(resource), stints);
  }

  private ownWork(task: TaskId): Minutes {
    const { assignmentsOfTask } = this.plan;
    let work = 0;
    for (let id = assignmentsOfTask.first(task); id; id = assignmentsOfTask.next(id))
      work += this.pricing.workOf(id);
    return work;
  }

  private ownCost(task: TaskId): Cents {
    const { assignmentsOfTask, tasks } = this.plan;
    let cost = centsOf(tasks.fixedCost.get(task));
    for (let id = assignmentsOfTask.first(task); id; id = assignmentsOfTask.next(id))
      cost += this.pricing.costOf(id);
    return cost;
  }

  private rollUp(own: (task: TaskId) => number): Float64Array {
    const { tasks, outline } = this.plan;
    const { order } = outline.layout;
    const totals = new Float64Array(tasks.nextId);
    for (let at = order.length - 1; at >= 0; at--) {
      const task = order[at];
      const parent = outline.parent(order[at]);
      totals[task] += own(task);
      if (tasks.active.get(task) || (parent !== ROOT && !this.counts(parent))) totals[parent] += totals[task];
    }
    return totals;
  }
}
