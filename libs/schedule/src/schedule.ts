import type { Instant, Minutes, Period, WorkingTime } from '@longpole/calendar';
import {
  type AssignmentId,
  type BaselineId,
  type CalendarId,
  type LinkId,
  type Plan,
  ROOT,
  type TaskId,
} from '@longpole/plan';
import { Edits } from './edits';
import { Engine } from './engine';
import { Network } from './network/network';
import { type LinkBans, linkBans } from './network/reach';
import { NONE } from './passes/dates';
import type { Conflict } from './readings/conflicts';
import type { Explanation } from './readings/explanation';
import type { DatedSegment } from './readings/stretches';
import { AUTOMATIC, EXTERNAL, HAMMOCK, MANUAL, PLAIN, SUMMARY } from './work/roles';

/**
 * Working minutes by which a task is later or longer than in a baseline, on its own calendar or the
 * project's.
 */
export interface Variance {
  start: Minutes | null;
  finish: Minutes | null;
  duration: Minutes | null;
}

/**
 * The dates of a plan, kept in step with its edits. Call `refresh` before reading. A task with no dates gives
 * null.
 */
export class Schedule {
  /** Goes up when a refresh had changes that bear on scheduling. */
  version = 0;
  private readonly edits: Edits;
  private engine!: Engine;

  constructor(private readonly plan: Plan) {
    this.edits = new Edits(plan);
  }

  /** Throws a `PlanError` if the plan cannot be scheduled. Undo the changes and refresh again to recover. */
  refresh(): void {
    const { edits } = this;
    if (!edits.hasAny) return;
    this.version++;
    if (edits.affectsEverything) this.engine = new Engine(this.plan, this.engine);
    else if (!this.engine.update(edits.tasks)) this.engine = new Engine(this.plan);
    edits.clear();
  }

  get projectStart(): Instant {
    const { start, finish, scheduleFromFinish } = this.plan.settings;
    return this.start(ROOT) ?? (scheduleFromFinish ? finish : null) ?? start;
  }

  get projectFinish(): Instant {
    return this.finish(ROOT) ?? this.projectStart;
  }

  start(task: TaskId): Instant | null {
    const start = this.engine.passes.startOf(task);
    return start === NONE ? null : start;
  }

  finish(task: TaskId): Instant | null {
    const finish = this.engine.passes.finishOf(task);
    return finish === NONE ? null : finish;
  }

  /** Working minutes. Of a task that spans others, those between its dates. */
  duration(task: TaskId): Minutes | null {
    const { roles } = this.engine.scope;
    const role = roles.role[task];
    const typed = role === SUMMARY || role === HAMMOCK ? null : this.plan.tasks.duration.get(task);
    if (typed !== null) return typed;
    const start = this.start(task);
    const finish = this.finish(task);
    return start === null || finish === null ? null : roles.time[task].between(start, finish);
  }

  remainingDuration(task: TaskId): Minutes | null {
    const { roles, workloads } = this.engine.scope;
    const role = roles.role[task];
    const duration = this.duration(task);
    if (duration === null) return null;
    const isTyped = role !== SUMMARY && role !== HAMMOCK && this.plan.tasks.duration.get(task) !== null;
    return isTyped
      ? workloads.remainingOf(task)
      : Math.round(duration * (1 - this.percentComplete(task) / 100));
  }

  /** A summary's is weighted by the durations below it. `ROOT` gives the project's. */
  percentComplete(task: TaskId): number {
    return this.engine.progress.percentComplete(task);
  }

  actualStart(task: TaskId): Instant | null {
    return this.engine.progress.actualStart(task);
  }

  actualFinish(task: TaskId): Instant | null {
    return this.engine.progress.actualFinish(task);
  }

  lateStart(task: TaskId): Instant | null {
    return this.engine.readings.slack.lateDate(task, 'start');
  }

  lateFinish(task: TaskId): Instant | null {
    return this.engine.readings.slack.lateDate(task, 'finish');
  }

  totalSlack(task: TaskId): Minutes | null {
    return this.engine.readings.slack.total(task);
  }

  freeSlack(task: TaskId): Minutes | null {
    return this.engine.readings.slack.free(task);
  }

  isCritical(task: TaskId): boolean {
    return this.engine.readings.slack.isCritical(task);
  }

  isMilestone(task: TaskId): boolean {
    const role = this.engine.scope.roles.role[task];
    if (role === PLAIN || role === SUMMARY) return false;
    if (this.plan.tasks.kind.get(task).endsWith('MILESTONE')) return true;
    return (
      (role === AUTOMATIC || role === MANUAL || role === EXTERNAL) && this.plan.tasks.duration.get(task) === 0
    );
  }

  /** Empty if the task is in one piece. */
  segments(task: TaskId): DatedSegment[] {
    return this.engine.readings.stretches.segmentsOf(task);
  }

  assignmentDates(assignment: AssignmentId): Period | null {
    return this.engine.readings.stretches.assignmentDates(assignment);
  }

  /** The time in which its resource works on it. */
  assignmentTime(assignment: AssignmentId): WorkingTime {
    const { workloads, roles } = this.engine.scope;
    const task = this.plan.assignments.taskId.get(assignment);
    return workloads.crewOf(task).includes(assignment)
      ? workloads.timeOfAssignment(assignment)
      : roles.time[task];
  }

  workingTime(calendar: CalendarId): WorkingTime {
    return this.engine.scope.calendars.of(calendar);
  }

  /** The time that the task's duration is counted in, given its own calendar and its resources'. */
  workingTimeOf(task: TaskId): WorkingTime {
    return this.engine.scope.roles.time[task];
  }

  isDriving(link: LinkId): boolean {
    return this.engine.readings.causes.isDriving(link);
  }

  linkBans(task: TaskId): LinkBans {
    return linkBans(new Network(this.plan), task);
  }

  /** Null if the task is not in the baseline. */
  variance(task: TaskId, baseline: BaselineId): Variance | null {
    const entry = this.plan.baselineEntry(task, baseline);
    if (!entry) return null;
    const { start, finish, duration } = this.plan.baselineTasks;
    // A resource's time off is often the very cause of a slip, so its calendar must not measure it.
    const time = this.engine.scope.calendars.ofTask(task);
    const slip = (then: Instant | null, now: Instant | null): Minutes | null =>
      then === null || now === null ? null : time.between(then, now);
    const formerDuration = duration.get(entry);
    const presentDuration = this.duration(task);
    return {
      start: slip(start.get(entry), this.start(task)),
      finish: slip(finish.get(entry), this.finish(task)),
      duration: formerDuration === null || presentDuration === null ? null : presentDuration - formerDuration,
    };
  }

  hasConflict(task: TaskId): boolean {
    return this.engine.readings.conflicts.has(task);
  }

  conflictsOf(task: TaskId): Conflict[] {
    return this.engine.readings.conflicts.of(task);
  }

  /** In outline order. */
  conflictedTasks(): TaskId[] {
    return this.engine.readings.conflicts.tasks();
  }

  /** A page of the chain of causes: the task itself, then each task that drives it. */
  explain(task: TaskId, offset: number, limit: number): Explanation {
    return this.engine.readings.explainer.explain(task, offset, limit);
  }
}
