import type { Period } from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import type { ResourceId } from '../facts/resource';
import type { TaskId } from '../facts/task';
import { describeTask, PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import { workedPeriods } from './worked-periods';

interface Stretch extends Period {
  assignment: AssignmentId;
  task: TaskId;
}

/** Refuses bookings that double-book anyone: their own resources, or those of any task that they move. */
export class OverlapGuard {
  private readonly booked = new Set<AssignmentId>();
  /** By task, as they were before the first booking. A task with no dates has NaN. */
  private readonly starts: Float64Array;
  private readonly finishes: Float64Array;

  constructor(private readonly batch: Batch) {
    const dates = batch.dates();
    const { tasks, assignments } = batch.plan;
    this.starts = new Float64Array(tasks.nextId).fill(NaN);
    this.finishes = new Float64Array(tasks.nextId).fill(NaN);
    for (const id of assignments.ids()) {
      const task = assignments.taskId.get(id);
      this.starts[task] = dates.start(task) ?? NaN;
      this.finishes[task] = dates.finish(task) ?? NaN;
    }
  }

  add(booking: AssignmentId): void {
    this.booked.add(booking);
  }

  check(): void {
    const { assignments, resources } = this.batch.plan;
    const changed = new Set(
      assignments.ids().filter((id) => this.booked.has(id) || this.hasMoved(assignments.taskId.get(id))),
    );
    for (const resource of new Set(Array.from(changed, (id) => assignments.resourceId.get(id)))) {
      if (resources.kind.get(resource) === 'WORK') this.checkResource(resource, changed);
    }
  }

  private hasMoved(task: TaskId): boolean {
    const dates = this.batch.dates();
    return dates.start(task) !== this.starts[task] || dates.finish(task) !== this.finishes[task];
  }

  /** One sweep through time, which compares only pairs of which one has changed. */
  private checkResource(resource: ResourceId, changed: ReadonlySet<AssignmentId>): void {
    let openChanged: Stretch[] = [];
    let openOthers: Stretch[] = [];
    for (const stretch of this.stretchesOf(resource)) {
      const isOpen = ({ finish }: Stretch): boolean => finish > stretch.start;
      openChanged = openChanged.filter(isOpen);
      for (const other of openChanged) this.checkPair(resource, other, stretch);
      if (changed.has(stretch.assignment)) {
        openOthers = openOthers.filter(isOpen);
        for (const other of openOthers) this.checkPair(resource, stretch, other);
        openChanged.push(stretch);
      } else openOthers.push(stretch);
    }
  }

  private stretchesOf(resource: ResourceId): Stretch[] {
    const { plan } = this.batch;
    const dates = this.batch.dates();
    return plan.assignmentsOfResource
      .of(resource)
      .flatMap((assignment) => {
        const task = plan.assignments.taskId.get(assignment);
        const periods = plan.outline.isActive(task) ? workedPeriods(plan, dates, assignment) : [];
        return periods.map(({ start, finish }) => ({ start, finish, assignment, task }));
      })
      .filter(({ start, finish }) => start < finish)
      .sort((a, b) => a.start - b.start);
  }

  /** Two tasks that are only carried along may go on overlapping if they did before. */
  private checkPair(resource: ResourceId, moved: Stretch, other: Stretch): void {
    const { starts, finishes, booked } = this;
    const { plan } = this.batch;
    const isBooked = booked.has(moved.assignment) || booked.has(other.assignment);
    const overlappedBefore =
      starts[moved.task] < finishes[other.task] && starts[other.task] < finishes[moved.task];
    if (moved.task === other.task || (overlappedBefore && !isBooked)) return;
    const taken = booked.has(other.assignment) ? moved : other;
    const when = isBooked ? 'then' : `when ${describeTask(plan, moved.task)} would move there`;
    const name = quoted(plan.resources.name.get(resource));
    throw new PlanError(
      'INVALID',
      `${name} is already booked for ${describeTask(plan, taken.task)} ${when}, and this project allows no overlaps.`,
    );
  }
}
