import type { WorkingTime } from '@longpole/calendar';
import { type CalendarId, type Column, type Plan, ROOT, type TaskId } from '@longpole/plan';
import { withRoomFor } from '../network/int-list';
import { idleCalendarError } from '../refusals';
import type { Calendars } from './calendars';
import type { Workloads } from './workloads';

/** Unscheduled, an empty WBS element, or deleted. */
export const UNDATED = 0;
/** Nothing but a duration on one calendar. Most tasks are, and they take a short way through each pass. */
export const PLAIN = 1;
export const AUTOMATIC = 2;
export const MANUAL = 3;
export const SUMMARY = 4;
export const EXTERNAL = 5;
/** A level of effort or a WBS summary: it stretches over other tasks and moves none. */
export const HAMMOCK = 6;

const NEVER_ON_PLAIN_TASKS = [
  'kind',
  'segments',
  'manual',
  'constraintType',
  'secondConstraintType',
  'deadline',
  'expectedFinish',
  'levellingDelay',
  'actualStart',
  'actualFinish',
  'remainingDuration',
] as const;

/** How each task takes part in scheduling, worked out when its facts change and not in every pass. */
export class Roles {
  role = new Uint8Array(0);
  /** 1 if it, or a summary above it, is inactive. */
  inactive = new Uint8Array(0);
  readonly time: WorkingTime[];
  readonly asLateAsPossible = new Set<TaskId>();
  readonly hammocks = new Set<TaskId>();
  private oddities: Column<unknown>[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly calendars: Calendars,
    private readonly workloads: Workloads,
    former?: Roles,
  ) {
    const ids = plan.tasks.ids();
    this.time = (former?.time ?? new Array<WorkingTime>(plan.tasks.nextId)).fill(calendars.project);
    this.prepare(ids);
    this.role[ROOT] = SUMMARY;
    for (let at = 0; at < ids.length; at++) this.cast(ids[at]);
    if (plan.tasks.active.inUse)
      for (const task of plan.outline.layout.order) this.inactive[task] = this.inactivityOf(task);
  }

  /** Whether its dates are part of its summary's. */
  rollsUp(task: TaskId, summary: TaskId): boolean {
    return this.inactive[task] === this.inactive[summary] && this.role[task] !== EXTERNAL;
  }

  /** Takes in edits to these tasks, and adds to them the others that are affected. */
  update(edited: Set<TaskId>): void {
    const { outline, tasks } = this.plan;
    this.prepare(edited);
    for (const task of edited) {
      if (task === ROOT) continue;
      const former = this.role[task];
      this.asLateAsPossible.delete(task);
      this.hammocks.delete(task);
      this.cast(task);
      const hasSwitched = tasks.has(task) && this.inactive[task] !== this.inactivityOf(task);
      if (hasSwitched || this.role[task] !== former) edited.add(outline.parent(task));
      for (const below of hasSwitched ? outline.subtree(task) : []) {
        this.inactive[below] = this.inactivityOf(below);
        edited.add(below);
      }
    }
  }

  private prepare(edited: Iterable<TaskId>): void {
    const { tasks } = this.plan;
    this.role = withRoomFor(this.role, tasks.nextId);
    this.inactive = withRoomFor(this.inactive, tasks.nextId);
    while (this.time.length < tasks.nextId) this.time.push(this.calendars.project);
    this.oddities = NEVER_ON_PLAIN_TASKS.map((field): Column<unknown> => tasks[field]).filter(
      ({ inUse }) => inUse,
    );
    for (const calendar of this.calendars.idle) {
      const users = [...edited].filter((task) => tasks.has(task) && this.uses(task, calendar));
      if (users.length > 0 || calendar === this.plan.settings.calendarId)
        throw idleCalendarError(this.plan, calendar, users);
    }
  }

  private uses(task: TaskId, calendar: CalendarId): boolean {
    const { workloads } = this;
    return (
      this.calendars.idOf(task) === calendar ||
      workloads.crewOf(task).some((id) => workloads.resourceCalendarOf(id) === calendar)
    );
  }

  private inactivityOf(task: TaskId): number {
    return this.plan.tasks.active.get(task) ? this.inactive[this.plan.outline.parent(task)] : 1;
  }

  private cast(task: TaskId): void {
    const { tasks } = this.plan;
    if (!tasks.has(task)) {
      this.role[task] = UNDATED;
      return;
    }
    const time = this.workloads.timeOf(task);
    if (this.time[task] !== time) this.time[task] = time;
    const role = (this.role[task] = this.roleOf(task));
    if (role === HAMMOCK) this.hammocks.add(task);
    if (
      role === AUTOMATIC &&
      tasks.constraintType.get(task) === 'AS_LATE_AS_POSSIBLE' &&
      tasks.actualStart.get(task) === null
    ) {
      this.asLateAsPossible.add(task);
    }
  }

  private roleOf(task: TaskId): number {
    const { tasks, outline } = this.plan;
    if (outline.isSummary(task)) return SUMMARY;
    if (this.isPlain(task)) return PLAIN;
    const kind = tasks.kind.get(task);
    const hasTypedDate = (tasks.manualStart.get(task) ?? tasks.manualFinish.get(task)) !== null;
    if (kind === 'LEVEL_OF_EFFORT' || kind === 'WBS_SUMMARY') return HAMMOCK;
    if (kind === 'EXTERNAL') return hasTypedDate ? EXTERNAL : UNDATED;
    if (tasks.manual.get(task) && hasTypedDate) return MANUAL;
    const isKnown =
      (tasks.duration.get(task) ?? tasks.actualStart.get(task) ?? tasks.actualFinish.get(task)) !== null;
    return isKnown && kind !== 'WBS' ? AUTOMATIC : UNDATED;
  }

  private isPlain(task: TaskId): boolean {
    const { tasks, assignmentsOfTask } = this.plan;
    const { oddities } = this;
    if (!tasks.duration.get(task)) return false;
    for (let at = 0; at < oddities.length; at++)
      if (oddities[at].get(task) !== oddities[at].blank) return false;
    return !assignmentsOfTask.first(task) || this.crewKeepsInStep(task);
  }

  /** Apart from `isPlain`, where its closures would cost every task an allocation. */
  private crewKeepsInStep(task: TaskId): boolean {
    const { workloads } = this;
    const { tasks } = this.plan;
    const keepsInStep = (id: number): boolean =>
      workloads.delayOf(id) === 0 && workloads.timeOfAssignment(id) === this.time[task];
    return workloads
      .crewOf(task)
      .every((id) => keepsInStep(id) && (tasks.calendarId.get(task) === null || !workloads.clashes(id)));
  }
}
