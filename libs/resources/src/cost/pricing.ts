import { type Instant, MINUTES_PER_HOUR, minutesPerUnit } from '@longpole/calendar';
import type { AssignmentId, Plan, Rates, ResourceId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { Stints } from '../work/stints';
import { atOnce, dueBefore, type Portion, portionsOf } from './portions';

/** Whole cents, which add up exactly. */
export type Cents = number;

/**
 * Halves go away from zero. A binary fraction can leave a true half a hair short, so the last digits are not
 * trusted.
 */
export function centsOf(amount: number): Cents {
  return Math.sign(amount) * Math.round(Math.abs(amount) * 100 * (1 + 2 ** -50)) + 0;
}

/** What each assignment uses and costs. */
export class Pricing {
  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
    private readonly stints: Stints,
  ) {}

  /** Minutes; 0 unless it is of a work resource. */
  workOf(assignment: AssignmentId): number {
    const { assignments } = this.plan;
    if (!this.isWork(assignment)) return 0;
    const extra = assignments.extraQuantity.get(assignment) * MINUTES_PER_HOUR;
    return this.stints.regularWorkOf(assignment) + this.overtimeOf(assignment) + extra;
  }

  /** What the rate is paid for: hours of work, or units of anything else. */
  quantityOf(assignment: AssignmentId): number {
    const { assignments, settings } = this.plan;
    if (this.isWork(assignment)) return this.workOf(assignment) / MINUTES_PER_HOUR;
    const per = assignments.unitsPer.get(assignment);
    const times = per === null ? 1 : this.stints.lengthOf(assignment) / minutesPerUnit(per, false, settings);
    return assignments.units.get(assignment) * times + assignments.extraQuantity.get(assignment);
  }

  /** Rounded once, here. Every total is a sum of these and of fixed costs. */
  costOf(assignment: AssignmentId): Cents {
    const { assignments, resources } = this.plan;
    const resource = assignments.resourceId.get(assignment);
    const fixed = centsOf(assignments.fixedCost.get(assignment));
    if (resources.rateChanges.get(resource).length === 0 || this.stints.datesOf(assignment) === null) {
      const rates = this.ratesAt(resource, -Infinity);
      return centsOf(this.priceAt(assignment, rates) + this.useCostAt(assignment, rates)) + fixed;
    }
    return centsOf(this.chargesOf(assignment).reduce((sum, { amount }) => sum + amount, 0)) + fixed;
  }

  /** When its cost falls due, in cents that add up to `costOf`. */
  spendingOf(assignment: AssignmentId): Portion[] {
    const cost = this.costOf(assignment);
    const charges =
      cost === 0
        ? []
        : this.chargesOf(assignment).map((charge) => ({ ...charge, amount: charge.amount * 100 }));
    const rest = cost - charges.reduce((sum, { amount }) => sum + amount, 0);
    return rest === 0 ? charges : [...charges, ...this.spread(assignment, rest)];
  }

  /** Lays an amount over the assignment as its resource accrues. */
  spread(assignment: AssignmentId, amount: number): Portion[] {
    const { assignments, resources } = this.plan;
    const stints = this.isWork(assignment) ? this.stints.of(assignment) : [];
    const pieces = stints.length > 0 ? stints : this.stints.piecesOf(assignment);
    const accrual = resources.accrual.get(assignments.resourceId.get(assignment));
    return portionsOf(amount, pieces, this.schedule.assignmentTime(assignment), accrual);
  }

  /** Each part is priced at the rates that hold when it falls due. */
  private chargesOf(assignment: AssignmentId): Portion[] {
    const resource = this.plan.assignments.resourceId.get(assignment);
    const changes = this.plan.resources.rateChanges.get(resource);
    const shares = this.spread(assignment, 1);
    const charges = shares.flatMap((share) => {
      const starts = [
        share.start,
        ...changes.map(({ from }) => from).filter((at) => at > share.start && at < share.finish),
      ];
      return starts.map((start, at): Portion => {
        const part = dueBefore(share, starts[at + 1] ?? Infinity) - dueBefore(share, start);
        const amount = part * this.priceAt(assignment, this.ratesAt(resource, start));
        return { start, finish: starts[at + 1] ?? share.finish, time: share.time, amount };
      });
    });
    if (shares.length === 0) return charges;
    const [{ start, time }] = shares;
    const useCost = this.useCostAt(assignment, this.ratesAt(resource, start));
    return useCost === 0 ? charges : [...charges, atOnce(start, time, useCost)];
  }

  private ratesAt(resource: ResourceId, instant: Instant): Rates {
    const { rateChanges, rate, overtimeRate, costPerUse } = this.plan.resources;
    return (
      rateChanges.get(resource).findLast(({ from }) => from <= instant) ?? {
        rate: rate.get(resource),
        overtimeRate: overtimeRate.get(resource),
        costPerUse: costPerUse.get(resource),
      }
    );
  }

  private priceAt(assignment: AssignmentId, { rate, overtimeRate }: Rates): number {
    const overtime = this.overtimeOf(assignment) / MINUTES_PER_HOUR;
    return (
      (this.quantityOf(assignment) - overtime) * (this.plan.assignments.rate.get(assignment) ?? rate) +
      overtime * overtimeRate
    );
  }

  private useCostAt(assignment: AssignmentId, { costPerUse }: Rates): number {
    return costPerUse * (this.isWork(assignment) ? this.plan.assignments.units.get(assignment) : 1);
  }

  private overtimeOf(assignment: AssignmentId): number {
    const { work, overtimeWork } = this.plan.assignments;
    return this.isWork(assignment) ? Math.min(work.get(assignment), overtimeWork.get(assignment)) : 0;
  }

  private isWork(assignment: AssignmentId): boolean {
    return this.plan.resources.kind.get(this.plan.assignments.resourceId.get(assignment)) === 'WORK';
  }
}
