import type { Period, WorkingTime } from '@longpole/calendar';
import { type AssignmentId, type Plan, segmentOf, type TaskId, workedPeriods } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import { CONTOUR_SHAPES } from './contours';

/**
 * A stretch of time over which an assignment keeps so many of its resource busy, in each minute that `time`
 * works.
 */
export interface Stint extends Period {
  assignment: AssignmentId;
  task: TaskId;
  time: WorkingTime;
  units: number;
}

/** Where and how long each assignment is worked on. */
export class Stints {
  constructor(
    private readonly plan: Plan,
    private readonly schedule: Schedule,
  ) {}

  /** Working minutes of the task, or of the segment that the assignment is on. */
  lengthOf(assignment: AssignmentId): number {
    const task = this.plan.assignments.taskId.get(assignment);
    const index = segmentOf(this.plan, assignment);
    return index === null
      ? (this.schedule.duration(task) ?? 0)
      : (this.plan.tasks.segments.get(task)?.[index].duration ?? 0);
  }

  /** Minutes of work that take time: all but overtime and the extra quantity. */
  regularWorkOf(assignment: AssignmentId): number {
    const { segment, units, work, overtimeWork } = this.plan.assignments;
    if (segment.get(assignment) !== null) return this.lengthOf(assignment) * units.get(assignment);
    return Math.max(0, work.get(assignment) - overtimeWork.get(assignment));
  }

  datesOf(assignment: AssignmentId): Period | null {
    const pieces = this.piecesOf(assignment);
    return pieces.length === 0 ? null : { start: pieces[0].start, finish: pieces[pieces.length - 1].finish };
  }

  /** The assignment's dates, less the gaps of a split. */
  piecesOf(assignment: AssignmentId): Period[] {
    const task = this.plan.assignments.taskId.get(assignment);
    return workedPeriods(
      this.plan,
      this.schedule,
      assignment,
      this.takesWholeTask(assignment, task) ? this.spanOf(task) : null,
    );
  }

  /** Its work, laid over its pieces by its contour. Empty if it has none, or no time to do it in. */
  of(assignment: AssignmentId): Stint[] {
    const { schedule } = this;
    const { assignments, tasks } = this.plan;
    const work = this.regularWorkOf(assignment);
    if (work === 0) return [];
    const task = assignments.taskId.get(assignment);
    const shape = CONTOUR_SHAPES[assignments.contour.get(assignment)];
    const stated = assignments.units.get(assignment);
    const isUnbroken = tasks.segments.get(task) === null && tasks.actualStart.get(task) === null;
    if (shape.length === 1 && isUnbroken && this.takesWholeTask(assignment, task)) {
      const start = schedule.start(task);
      const finish = schedule.finish(task);
      const time = schedule.workingTimeOf(task);
      const minutes = start === null || finish === null ? 0 : time.between(start, finish);
      if (start === null || finish === null || minutes === 0) return [];
      return [{ assignment, task, time, start, finish, units: peakOf(work, stated, minutes, 1) }];
    }
    const time = schedule.assignmentTime(assignment);
    const parts = shaped(this.piecesOf(assignment), time, shape);
    const fullMinutes = parts.reduce(
      (sum, { start, finish, share }) => sum + time.between(start, finish) * share,
      0,
    );
    const peak = peakOf(work, stated, fullMinutes, shape.length);
    return parts.map(({ start, finish, share }) => ({
      assignment,
      task,
      time,
      start,
      finish,
      units: peak * share,
    }));
  }

  spanOf(task: TaskId): Period | null {
    const start = this.schedule.start(task);
    const finish = this.schedule.finish(task);
    return start === null || finish === null ? null : { start, finish };
  }

  /** Spares the scheduler's general rule in the commonest case. */
  private takesWholeTask(assignment: AssignmentId, task: TaskId): boolean {
    const { delay, levellingDelay, actualStart, actualFinish } = this.plan.assignments;
    return (
      this.plan.assignmentsOfTask.count(task) === 1 &&
      delay.get(assignment) + levellingDelay.get(assignment) === 0 &&
      (actualStart.get(assignment) ?? actualFinish.get(assignment)) === null
    );
  }
}

/** Each part's dates are whole minutes, and their rounding must not show as an overload. */
function peakOf(work: number, statedUnits: number, fullMinutes: number, partCount: number): number {
  return Math.abs(work - statedUnits * fullMinutes) <= statedUnits * partCount
    ? statedUnits
    : work / fullMinutes;
}

/** Cuts pieces where the contour steps, and leaves out those with no working time. */
function shaped(
  pieces: Period[],
  time: WorkingTime,
  shape: readonly number[],
): (Period & { share: number })[] {
  const worked = pieces.filter(({ start, finish }) => time.between(start, finish) > 0);
  if (shape.length === 1) return worked.map(({ start, finish }) => ({ start, finish, share: 1 }));
  const total = worked.reduce((sum, { start, finish }) => sum + time.between(start, finish), 0);
  let reached = 0;
  return worked.flatMap(({ start, finish }) => {
    const before = reached;
    const length = time.between(start, finish);
    reached += length;
    const edge = (part: number): number =>
      Math.max(0, Math.min(length, Math.round((total * part) / shape.length) - before));
    return shape.flatMap((percent, part) =>
      edge(part) === edge(part + 1)
        ? []
        : {
            start: time.nextStart(time.add(start, edge(part))),
            finish: time.add(start, edge(part + 1)),
            share: percent / 100,
          },
    );
  });
}
