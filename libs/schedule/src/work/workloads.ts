import { type Instant, type Minutes, WorkingTime } from '@longpole/calendar';
import type { AssignmentId, CalendarId, Plan, TaskId } from '@longpole/plan';
import type { Rules } from '../rules/rules';
import type { Calendars } from './calendars';
import { type Strand, Workload } from './workload';

/** Turns a task's duration, splits, progress and assignments into the time that it takes. */
export class Workloads {
  constructor(
    private readonly plan: Plan,
    private readonly rules: Rules,
    private readonly calendars: Calendars,
  ) {}

  /** The time in which anyone works on the task. */
  timeOf(task: TaskId): WorkingTime {
    if (!this.plan.assignmentsOfTask.first(task)) return this.ownTimeOf(task);
    let time: WorkingTime | undefined;
    for (const assignment of this.crewOf(task)) {
      const own = this.timeOfAssignment(assignment);
      time = time ? this.calendars.whenEither(time, own) : own;
    }
    return time ?? this.ownTimeOf(task);
  }

  /** The assignments whose calendars and delays shape the task. */
  crewOf(task: TaskId): AssignmentId[] {
    const { tasks, assignments, assignmentsOfTask, resources, outline } = this.plan;
    if (!assignmentsOfTask.first(task) || tasks.elapsed.get(task) || outline.isSummary(task)) return [];
    if (!this.rules.followsResources(tasks.kind.get(task), tasks.effortType.get(task) === 'FIXED_DURATION'))
      return [];
    return assignmentsOfTask.of(task).filter((id) => {
      return resources.kind.get(assignments.resourceId.get(id)) === 'WORK' && assignments.work.get(id) > 0;
    });
  }

  /** The calendar that the assignment's resource brings to the task, if it brings one. */
  resourceCalendarOf(assignment: AssignmentId): CalendarId | null {
    const { tasks, assignments, resources } = this.plan;
    const task = assignments.taskId.get(assignment);
    if (tasks.ignoresResourceCalendars.get(task) && tasks.calendarId.get(task) !== null) return null;
    return resources.calendarId.get(assignments.resourceId.get(assignment));
  }

  /** Whether the task's calendar and the resource's never work at once. The task's then decides alone. */
  clashes(assignment: AssignmentId): boolean {
    return !this.sharedTimeOf(assignment).hasWork;
  }

  timeOfAssignment(assignment: AssignmentId): WorkingTime {
    const task = this.plan.assignments.taskId.get(assignment);
    const time = this.sharedTimeOf(assignment);
    return this.plan.tasks.calendarId.get(task) === null || time.hasWork ? time : this.calendars.ofTask(task);
  }

  delayOf(assignment: AssignmentId): Minutes {
    const { delay, levellingDelay } = this.plan.assignments;
    return Math.max(0, delay.get(assignment) + levellingDelay.get(assignment));
  }

  /** Working minutes, never more than the task's duration. */
  lengthOf(assignment: AssignmentId): Minutes {
    const { work, overtimeWork, taskId } = this.plan.assignments;
    const duration = this.plan.tasks.duration.get(taskId.get(assignment)) ?? 0;
    const pace = this.plan.assignments.pace(assignment);
    const minutes = Math.max(0, work.get(assignment) - overtimeWork.get(assignment));
    return pace > 0 ? Math.min(duration, Math.round(minutes / pace)) : duration;
  }

  /** Working minutes from a task's start to the end of this much of its work, gaps included. */
  spanOf(task: TaskId, worked: Minutes): Minutes {
    let span = worked;
    let reached = 0;
    for (const { gap, duration } of this.plan.tasks.segments.get(task) ?? []) {
      if (reached >= worked) break;
      span += gap;
      reached += duration;
    }
    return span;
  }

  /** Of the duration, in minutes. */
  remainingOf(task: TaskId): Minutes {
    const { duration, remainingDuration, percentComplete, actualFinish } = this.plan.tasks;
    if (actualFinish.get(task) !== null) return 0;
    return (
      remainingDuration.get(task) ??
      Math.round((duration.get(task) ?? 0) * (1 - percentComplete.get(task) / 100))
    );
  }

  doneOf(task: TaskId): Minutes {
    return Math.max(0, (this.plan.tasks.duration.get(task) ?? 0) - this.remainingOf(task));
  }

  /** Where the next minute of a started task's work would begin if nothing had held it up. */
  unbrokenResumeOf(task: TaskId, actualStart: Instant, time: WorkingTime): Instant {
    return time.add(actualStart, this.spanOf(task, this.doneOf(task) + 1) - 1);
  }

  /** The whole of a task that has not started, or what remains of one that has. */
  toDo(task: TaskId, time: WorkingTime): Workload {
    const { tasks } = this.plan;
    const actualStart = tasks.actualStart.get(task);
    const duration = tasks.duration.get(task) ?? 0;
    if (this.rules.dataDate === null) {
      const whole = this.lay(task, duration, 0);
      return actualStart === null
        ? whole
        : whole.after(actualStart, this.unbrokenResumeOf(task, actualStart, time));
    }
    // With a data date the remaining duration stands by itself, however long the work has taken so far.
    if (actualStart === null) return this.lay(task, tasks.remainingDuration.get(task) ?? duration, 0);
    return this.lay(task, this.remainingOf(task), this.doneOf(task));
  }

  /** The task's own working time, whatever its resources do. Slack is counted in it. */
  ownTimeOf(task: TaskId): WorkingTime {
    const { tasks, outline } = this.plan;
    return tasks.elapsed.get(task) && !outline.isSummary(task)
      ? WorkingTime.ALWAYS
      : this.calendars.ofTask(task);
  }

  private sharedTimeOf(assignment: AssignmentId): WorkingTime {
    const { calendars, plan } = this;
    const task = plan.assignments.taskId.get(assignment);
    const calendar = this.resourceCalendarOf(assignment);
    if (calendar === null) return calendars.ofTask(task);
    const isLimited = this.rules.taskCalendarLimitsResources && plan.tasks.calendarId.get(task) !== null;
    return isLimited
      ? calendars.whenBoth(calendars.ofTask(task), calendars.of(calendar))
      : calendars.of(calendar);
  }

  /**
   * `minutes` of work that follow `done` minutes. A crew on one calendar takes the duration; on several, each
   * takes its own work.
   */
  private lay(task: TaskId, minutes: Minutes, done: Minutes): Workload {
    const span = (length: number): number =>
      this.spanOf(task, done + length) - (this.spanOf(task, done + 1) - 1);
    if (minutes === 0)
      return new Workload([], (limit) =>
        this.rules.momentFrom(limit, this.ownTimeOf(task), this.plan.tasks.kind.get(task)),
      );
    const crew = this.crewOf(task);
    if (crew.length === 0) return new Workload([{ time: this.ownTimeOf(task), minutes: span(minutes) }]);
    const share = minutes / (this.plan.tasks.duration.get(task) || minutes);
    const strands = crew.map((assignment): Strand => {
      const delay = done === 0 ? this.delayOf(assignment) : 0;
      return {
        time: this.timeOfAssignment(assignment),
        minutes: delay + span(Math.round(share * this.lengthOf(assignment))),
      };
    });
    const [{ time }] = strands;
    if (strands.some((strand) => strand.time !== time)) return new Workload(strands);
    return new Workload([
      { time, minutes: strands.reduce((most, strand) => Math.max(most, strand.minutes), span(minutes)) },
    ]);
  }
}
