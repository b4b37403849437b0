import { DEFAULT_UNIT_LENGTHS, type Instant, MINUTES_PER_HOUR, STANDARD_WEEK, startOfDay, WorkingTime } from '@longpole/calendar';
import { describeTask, type Facts, type TaskId } from '@longpole/plan';
import { amendTask, type ScheduledPlan } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import type { SheetDate } from './dates';

export interface Stated {
  task: TaskId;
  start: SheetDate | null;
  finish: SheetDate | null;
}

const DAY_BEGINS = 8 * MINUTES_PER_HOUR;
const DAY_ENDS = 17 * MINUTES_PER_HOUR;
const OFFICE_HOURS = WorkingTime.of([{ week: STANDARD_WEEK, workWeeks: [], exceptions: [] }]);
const UNCONSTRAINED = { constraintType: 'AS_SOON_AS_POSSIBLE', constraintDate: null } as const;

export const asStart = ({ day, time }: SheetDate): Instant => day + (time ?? DAY_BEGINS);
const asFinish = ({ day, time }: SheetDate): Instant => day + (time ?? DAY_ENDS);

/** Makes a sheet's tasks keep the days that its owner saw, with as little pinning as will do it. */
export class StatedDates {
  earliest: Instant | null = null;
  private readonly leaves: (Stated & { from: Instant })[] = [];
  private readonly summaries: Stated[] = [];
  private readonly hasDatedDescendant = new Set<TaskId>();

  constructor(
    private readonly facts: Facts,
    private readonly report: Report,
    private readonly placeOf: (task: TaskId) => string,
  ) {}

  /** Add tasks from the last up, so that a summary comes after all below it. */
  add(stated: Stated, isSummary: boolean): void {
    const { task, start } = stated;
    if (isSummary) {
      this.summaries.push(stated);
      if (start && !this.hasDatedDescendant.has(task)) this.holdBack(task, asStart(start));
    } else {
      const from = this.fitDuration(stated);
      this.leaves.push({ ...stated, from });
      this.holdBack(task, from);
    }
    const { parentId } = this.facts.tasks;
    for (let above = parentId.get(task); above && !this.hasDatedDescendant.has(above); above = parentId.get(above)) {
      this.hasDatedDescendant.add(above);
    }
  }

  /** Every dated task begins held back to its date. Those that move all the same are pinned, and needless holds go. */
  settle(project: ScheduledPlan): void {
    const { plan, schedule } = project;
    const moved = this.leaves.filter((stated) => hasMoved(project, stated));
    for (const stated of moved) this.pin(project, stated);
    // With those pinned, the ones that were only pushed by them can be free again.
    this.amendWhere(
      project,
      moved,
      ({ task, from }) => !schedule.hasConflict(task) && OFFICE_HOURS.isWorking(from),
      ({ task, from }) =>
        amendTask(plan, task, {
          manual: false,
          manualStart: null,
          manualFinish: null,
          constraintType: 'START_NO_EARLIER_THAN',
          constraintDate: from,
        }),
    );
    this.amendWhere(
      project,
      moved,
      (stated) => hasMoved(project, stated),
      (stated) => this.pin(project, stated),
    );
    this.amendWhere(
      project,
      this.leaves,
      ({ task, from }) => from <= plan.settings.start || plan.linksInto.of(task).some((link) => schedule.isDriving(link)),
      ({ task }) => amendTask(plan, task, UNCONSTRAINED),
    );
    schedule.refresh();
    this.reportOn(project);
  }

  /** Chooses first and changes afterwards, so that every choice sees the same schedule. */
  private amendWhere<Item>(
    { schedule }: ScheduledPlan,
    items: Item[],
    applies: (item: Item) => boolean,
    amend: (item: Item) => void,
  ): void {
    schedule.refresh();
    items.filter(applies).forEach(amend);
  }

  private reportOn(project: ScheduledPlan): void {
    const { tasks } = this.facts;
    for (const { task } of this.leaves.toReversed()) {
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
    for (const { task } of this.summaries.toReversed().filter((stated) => hasMoved(project, stated))) {
      this.report.note('moved', 'Summaries span their tasks, which gives some other dates than the sheet', () =>
        describeTask(this.facts, task),
      );
    }
  }

  /** Gives a task with both dates and no duration the time between them. Returns its start. */
  private fitDuration({ task, start, finish }: Stated): Instant {
    const { duration, elapsed } = this.facts.tasks;
    const time = elapsed.get(task) ? WorkingTime.ALWAYS : OFFICE_HOURS;
    if (!start) return time.add(asFinish(finish as SheetDate), -(duration.get(task) ?? DEFAULT_UNIT_LENGTHS.minutesPerDay));
    if (!finish) return asStart(start);
    if (finish.day < start.day || (finish.time !== null && start.time !== null && asFinish(finish) < asStart(start))) {
      throw new Fault(
        this.placeOf(task),
        `${describeTask(this.facts, task)} finishes before it starts. Correct one of its dates.`,
      );
    }
    if (duration.get(task) === null) {
      const [from, to] = [asStart(start), Math.max(asStart(start), asFinish(finish))];
      // A task that lies wholly on days off is still no milestone.
      if (to > from && time.between(from, to) === 0) elapsed.set(task, true);
      duration.set(task, elapsed.get(task) ? to - from : time.between(from, to));
    }
    return asStart(start);
  }

  private holdBack(task: TaskId, start: Instant): void {
    this.facts.tasks.update(task, { constraintType: 'START_NO_EARLIER_THAN', constraintDate: start });
    this.earliest = Math.min(start, this.earliest ?? start);
  }

  private pin({ plan }: ScheduledPlan, { task, from, finish }: Stated & { from: Instant }): void {
    const isMoment = plan.tasks.duration.get(task) === 0 && finish?.day === startOfDay(from);
    const manualFinish = finish && !isMoment ? Math.max(from, asFinish(finish)) : null;
    amendTask(plan, task, { ...UNCONSTRAINED, manual: true, manualStart: from, manualFinish });
  }
}

function hasMoved({ schedule }: ScheduledPlan, { task, start, finish }: Stated): boolean {
  return differs(start, schedule.start(task)) || differs(finish, schedule.finish(task));
}

function differs(stated: SheetDate | null, computed: Instant | null): boolean {
  if (!stated || computed === null) return false;
  return stated.time === null ? startOfDay(computed) !== stated.day : computed !== stated.day + stated.time;
}
