import { type Instant, startOfDay, wallClockNow, WorkingTime } from '@longpole/calendar';
import { describeTask, type Facts, type TaskFacts, type TaskId } from '@longpole/plan';
import { amendTask, type ScheduledPlan } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import type { SheetDate } from './dates';
import { WorkingDays } from './working-days';

export interface Stated {
  task: TaskId;
  start: SheetDate | null;
  finish: SheetDate | null;
}

interface Leaf extends Stated {
  from: Instant;
}

const MOST_ROUNDS = 50;
const UNCONSTRAINED = { constraintType: 'AS_SOON_AS_POSSIBLE', constraintDate: null } as const;
const heldBackTo = (constraintDate: Instant): Partial<TaskFacts> => ({
  constraintType: 'START_NO_EARLIER_THAN',
  constraintDate,
});

/**
 * Makes the tasks of a sheet or widget keep the days that their owner saw, with as little pinning as will do
 * it.
 */
export class StatedDates {
  readonly days: WorkingDays;
  private earliest: Instant | null = null;
  private readonly leaves: Leaf[] = [];
  private readonly summaries: Stated[] = [];

  /** The outline and the project's calendar must be in place. */
  constructor(
    private readonly facts: Facts,
    private readonly report: Report,
    private readonly placeOf: (task: TaskId) => string,
    workingTime?: WorkingTime,
  ) {
    this.days = new WorkingDays(workingTime ?? facts.calendars.row(facts.settings.calendarId));
  }

  add(stated: Stated, isSummary: boolean): void {
    const { task, start, finish } = stated;
    if (isSummary) this.summaries.push(stated);
    else this.leaves.push({ task, start, finish, from: this.holdBack(task, this.fitDuration(stated)) });
  }

  /** Call it after the last `add`. A project that states no start begins on its earliest date. */
  startProject(statedStart: SheetDate | null = null): void {
    const { facts, days } = this;
    const hasDatedDescendant = new Uint8Array(facts.tasks.nextId);
    for (const { task } of this.leaves) {
      let above = facts.tasks.parentId.get(task);
      for (; above && !hasDatedDescendant[above]; above = facts.tasks.parentId.get(above))
        hasDatedDescendant[above] = 1;
    }
    for (const { task, start } of this.summaries)
      if (start && !hasDatedDescendant[task]) this.holdBack(task, days.start(start));
    const start = Math.min(this.earliest ?? Infinity, statedStart ? days.start(statedStart) : Infinity);
    if (start === Infinity)
      this.report.note('guessed', 'The file has no start date, so the project begins today');
    const today = days.start({ day: startOfDay(wallClockNow()), time: null });
    facts.settings = { ...facts.settings, start: start === Infinity ? today : start };
  }

  /**
   * Every dated task begins held back to its date. Those that move all the same are pinned, and needless
   * holds go.
   */
  settle(project: ScheduledPlan): void {
    const { plan, schedule } = project;
    const moved = this.leaves.filter((stated) => hasMoved(project, stated));
    for (const stated of moved) this.pin(project, stated);
    // With those pinned, the ones that were only pushed by them can be free again.
    this.amendWhere(
      project,
      moved,
      ({ task, from }) => !schedule.hasConflict(task) && this.days.time.isWorking(from),
      ({ task, from }) =>
        amendTask(plan, task, { manual: false, manualStart: null, manualFinish: null, ...heldBackTo(from) }),
    );
    // A pinned task may end later than it did, and push others that had not moved.
    for (let round = 0, pinned = moved.length; pinned > 0 && round < MOST_ROUNDS; round++) {
      pinned = this.amendWhere(
        project,
        this.leaves,
        (stated) => !plan.tasks.manual.get(stated.task) && hasMoved(project, stated),
        (stated) => this.pin(project, stated),
      );
    }
    this.amendWhere(
      project,
      this.leaves,
      ({ task, from }) =>
        from <= plan.settings.start || plan.linksInto.of(task).some((link) => schedule.isDriving(link)),
      ({ task }) => amendTask(plan, task, UNCONSTRAINED),
    );
    // A link that drives a milestone puts it on the evening before the morning that was stated.
    this.amendWhere(
      project,
      this.leaves,
      (stated) =>
        plan.tasks.constraintDate.get(stated.task) === null &&
        !plan.tasks.manual.get(stated.task) &&
        hasMoved(project, stated),
      ({ task, from }) => amendTask(plan, task, heldBackTo(from)),
    );
    schedule.refresh();
    this.reportOn(project);
  }

  /** Chooses first and changes afterwards, so that every choice sees the same schedule. Returns how many. */
  private amendWhere<Item>(
    { schedule }: ScheduledPlan,
    items: Item[],
    applies: (item: Item) => boolean,
    amend: (item: Item) => void,
  ): number {
    schedule.refresh();
    const chosen = items.filter(applies);
    chosen.forEach(amend);
    return chosen.length;
  }

  private reportOn(project: ScheduledPlan): void {
    const { tasks } = this.facts;
    for (const { task } of this.leaves) {
      const name = (): string => describeTask(this.facts, task);
      if (tasks.manual.get(task)) {
        this.report.note(
          'guessed',
          'Tasks that their links or the calendar would move are scheduled manually, to keep their dates',
          name,
        );
      } else if (tasks.constraintDate.get(task) !== null) {
        this.report.note(
          'guessed',
          'Tasks that could start earlier have a start-no-earlier-than constraint, to keep their dates',
          name,
        );
      }
    }
    for (const { task } of this.summaries.filter((stated) => hasMoved(project, stated))) {
      this.report.note(
        'moved',
        'Summaries span their tasks, which gives some other dates than the file',
        () => describeTask(this.facts, task),
      );
    }
  }

  /** Gives a task with both dates and no duration the time between them. Returns its start. */
  private fitDuration({ task, start, finish }: Stated): Instant {
    const { duration, elapsed } = this.facts.tasks;
    const { days, facts } = this;
    const time = elapsed.get(task) ? WorkingTime.ALWAYS : days.time;
    if (!start)
      return time.add(
        days.finish(finish as SheetDate),
        -(duration.get(task) ?? facts.settings.minutesPerDay),
      );
    if (!finish) return days.start(start);
    if (
      finish.day < start.day ||
      (finish.time !== null && start.time !== null && days.finish(finish) < days.start(start))
    ) {
      throw new Fault(
        this.placeOf(task),
        `${describeTask(this.facts, task)} finishes before it starts. Correct one of its dates.`,
      );
    }
    if (duration.get(task) === null) {
      const from = days.start(start);
      const to = Math.max(days.start(start), days.finish(finish));
      // A task that lies wholly on days off is still no milestone.
      if (to > from && time.between(from, to) === 0) elapsed.set(task, true);
      duration.set(task, elapsed.get(task) ? to - from : time.between(from, to));
    }
    return days.start(start);
  }

  private holdBack(task: TaskId, start: Instant): Instant {
    this.facts.tasks.constraintType.set(task, 'START_NO_EARLIER_THAN');
    this.facts.tasks.constraintDate.set(task, start);
    this.earliest = Math.min(start, this.earliest ?? start);
    return start;
  }

  private pin({ plan }: ScheduledPlan, { task, from, finish }: Leaf): void {
    const isMoment = plan.tasks.duration.get(task) === 0 && finish?.day === startOfDay(from);
    const manualFinish = finish && !isMoment ? Math.max(from, this.days.finish(finish)) : null;
    amendTask(plan, task, { ...UNCONSTRAINED, manual: true, manualStart: from, manualFinish });
  }
}

function hasMoved({ schedule }: ScheduledPlan, { task, start, finish }: Stated): boolean {
  const from = schedule.start(task);
  const to = schedule.finish(task);
  return differs(start, from, false) || differs(finish, to, to !== from);
}

function differs(stated: SheetDate | null, computed: Instant | null, isFinish: boolean): boolean {
  if (!stated || computed === null) return false;
  // A shift may end at midnight.
  return stated.time === null
    ? startOfDay(isFinish ? computed - 1 : computed) !== stated.day
    : computed !== stated.day + stated.time;
}
