import type { Instant, Minutes, Period } from '@longpole/calendar';
import type { AssignmentId, TaskId } from '@longpole/plan';
import { NONE } from '../passes/dates';
import type { Passes } from '../passes/passes';
import type { Scope } from '../scope';
import { AUTOMATIC, MANUAL } from '../work/roles';

/** One unbroken stretch of a split task. */
export interface DatedSegment extends Period {
  duration: Minutes;
  label: string | null;
}

/** Where a started task's work broke off, how much was done by then, and where it goes on. */
interface Pause {
  done: Minutes;
  stop: Instant;
  resume: Instant;
}

/** When the parts of a task are worked: its segments, and each resource's share. */
export class Stretches {
  constructor(
    private readonly scope: Scope,
    private readonly passes: Passes,
  ) {}

  segmentsOf(task: TaskId): DatedSegment[] {
    const { plan, roles } = this.scope;
    if (roles.role[task] !== AUTOMATIC && roles.role[task] !== MANUAL) return [];
    const planned = plan.tasks.segments.get(task);
    const pause = this.pauseOf(task);
    if (!planned && !pause) return [];
    const time = roles.time[task];
    const segments: DatedSegment[] = [];
    let reached = 0;
    for (const { duration, label } of planned ?? [
      { duration: plan.tasks.duration.get(task) ?? 0, label: null },
    ]) {
      const isCut = pause && pause.done > reached && pause.done < reached + duration;
      for (const part of isCut ? [pause.done - reached, reached + duration - pause.done] : [duration]) {
        const start = this.endOfWork(task, reached + 1, pause) - 1;
        reached += part;
        segments.push({
          start,
          finish: pause?.done === reached ? pause.stop : time.add(start, part),
          duration: part,
          label,
        });
      }
    }
    if (segments.length < 2) return [];
    const start = this.passes.startOf(task);
    const finish = this.passes.finishOf(task);
    segments[0].start = start;
    segments[segments.length - 1].finish = finish;
    // Typed or actual dates may leave less room than the segments need.
    return segments.map((segment) => ({
      ...segment,
      start: Math.min(segment.start, finish),
      finish: Math.min(segment.finish, finish),
    }));
  }

  assignmentDates(assignment: AssignmentId): Period | null {
    const { plan, workloads, roles } = this.scope;
    const { taskId, actualStart, actualFinish } = plan.assignments;
    const task = taskId.get(assignment);
    const whole = { start: this.passes.startOf(task), finish: this.passes.finishOf(task) };
    if (whole.start === NONE) return null;
    const crew = workloads.crewOf(task);
    const isCrew = crew.includes(assignment);
    const time = isCrew ? workloads.timeOfAssignment(assignment) : roles.time[task];
    const delay = workloads.delayOf(assignment);
    const length = workloads.lengthOf(assignment);
    const begins =
      isCrew || delay > 0
        ? Math.min(whole.finish, time.nextStart(time.add(whole.start, delay)))
        : whole.start;
    const start = actualStart.get(assignment) ?? begins;

    // The last of a crew on one calendar to finish ends with the task, whatever its contour.
    const reach = (id: AssignmentId): number => workloads.delayOf(id) + workloads.lengthOf(id);
    const endsTask =
      !isCrew || crew.every((id) => workloads.timeOfAssignment(id) === time && reach(id) <= delay + length);
    const ownEnd =
      time === roles.time[task]
        ? this.endOfWork(task, delay + length, this.pauseOf(task))
        : time.add(begins, workloads.spanOf(task, length));
    const finish = actualFinish.get(assignment) ?? (endsTask ? whole.finish : Math.min(whole.finish, ownEnd));
    return { start, finish: Math.max(start, finish) };
  }

  private endOfWork(task: TaskId, worked: Minutes, pause: Pause | null): Instant {
    const { workloads, roles } = this.scope;
    const span = workloads.spanOf(task, worked);
    if (!pause || worked <= pause.done) return roles.time[task].add(this.passes.startOf(task), span);
    return roles.time[task].add(pause.resume, span - (workloads.spanOf(task, pause.done + 1) - 1));
  }

  private pauseOf(task: TaskId): Pause | null {
    const { plan, workloads, roles, rules } = this.scope;
    const { tasks } = plan;
    const start = tasks.actualStart.get(task);
    if (start === null || tasks.actualFinish.get(task) !== null || roles.role[task] !== AUTOMATIC)
      return null;
    const time = roles.time[task];
    const done = workloads.doneOf(task);
    const resume = this.passes.placed.dates.resume[task];
    const typedStop = tasks.stop.get(task);
    const unbrokenStop = time.add(start, workloads.spanOf(task, done));
    const stop =
      rules.dataDate === null
        ? Math.max(unbrokenStop, typedStop ?? NONE)
        : (typedStop ?? time.previousFinish(rules.dataDate));
    return done > 0 && stop > start && time.between(stop, resume) > 0 ? { done, stop, resume } : null;
  }
}
