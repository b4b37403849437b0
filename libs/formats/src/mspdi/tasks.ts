import type { Instant } from '@longpole/calendar';
import {
  type BaselineId,
  type CalendarId,
  describeTask,
  type Facts,
  type LinkFacts,
  needsDate,
  ROOT,
  type TaskFacts,
  type TaskId,
} from '@longpole/plan';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { SavedDates } from '../reading/saved-dates';
import { CONSTRAINT_CODES, EFFORT_TYPE_CODES, LINK_TYPE_CODES, timeFormatOf } from './codes';
import type { CustomFieldReader } from './custom-fields';
import type { Element } from './element';
import { ACCRUAL_CODES, moneyOf } from './prices';

interface PendingLink {
  place: string;
  predecessorUid: string;
  crossesProjects: boolean;
  link: Partial<LinkFacts> & { successorId: TaskId };
}

/** Adds tasks as they stream by, and holds back what they refer to until the file has ended. */
export class TaskReader {
  readonly idByUid = new Map<string, TaskId>();
  /** The project's own summary, and blank rows. */
  readonly skippedUids = new Set<string>();
  readonly savedDates = new SavedDates();
  projectSummaryName: string | null = null;
  earliestStart: Instant | null = null;

  private readonly lines: number[] = [0];
  /** The latest task at each level. */
  private readonly path: TaskId[] = [ROOT];
  private readonly links: PendingLink[] = [];
  private readonly calendarUids = new Map<TaskId, string>();
  private readonly baselineIds = new Map<number, BaselineId>();

  constructor(
    private readonly facts: Facts,
    private readonly customFields: CustomFieldReader,
    private readonly report: Report,
  ) {}

  placeOf(task: TaskId): string {
    return `line ${this.lines[task]}`;
  }

  read(element: Element): void {
    const uid = element.required('UID');
    const level =
      element.number('OutlineLevel') ??
      element.text('OutlineNumber')?.split('.').length ??
      (uid === '0' ? 0 : 1);
    const isProjectSummary =
      level === 0 && this.facts.tasks.count === 0 && (uid === '0' || element.flag('Summary'));
    if (isProjectSummary) this.projectSummaryName = element.text('Name');
    if (isProjectSummary || element.flag('IsNull')) {
      this.skippedUids.add(uid);
      return;
    }
    const task = this.facts.tasks.add({ key: uid, ...taskFactsOf(element) });
    this.lines[task] = element.line;
    this.register(task, uid);
    this.placeInOutline(task, Math.max(1, level));
    this.readConstraint(task, element);
    this.readBaselines(task, element);
    for (const link of element.all('PredecessorLink')) this.readLink(task, link);

    const calendarUid = element.text('CalendarUID');
    if (calendarUid !== null && calendarUid !== '-1') this.calendarUids.set(task, calendarUid);
    const start = element.instant('Start');
    if (start !== null) this.earliestStart = Math.min(start, this.earliestStart ?? start);
    if (!element.flag('Summary')) this.savedDates.add(task, start, element.instant('Finish'));
    this.customFields.readValues(task, element);
  }

  resolve(calendarIds: Map<string, CalendarId>): void {
    for (const [task, uid] of this.calendarUids) {
      const calendar = calendarIds.get(uid);
      if (calendar) this.facts.tasks.calendarId.set(task, calendar);
      else if (uid !== '0') {
        this.report.note('guessed', "Tasks whose calendar is not in the file use the project's", () =>
          describeTask(this.facts, task),
        );
      }
    }
    for (const { place, predecessorUid, crossesProjects, link } of this.links) {
      const predecessorId = this.idByUid.get(predecessorUid);
      const successor = (): string => describeTask(this.facts, link.successorId);
      if (predecessorId) this.facts.links.add({ ...link, predecessorId });
      else if (crossesProjects || this.skippedUids.has(predecessorUid)) {
        this.report.note(
          'dropped',
          "Links from another file, a blank row or the project's summary are left out",
          successor,
        );
      } else {
        throw new Fault(
          place,
          `${successor()} waits for task ${predecessorUid}, but no task has that UID. Correct or remove the link.`,
        );
      }
    }
  }

  private register(task: TaskId, uid: string): void {
    const other = this.idByUid.get(uid);
    if (other) {
      const both = `${describeTask(this.facts, task)} has the UID ${uid}, as has the task on ${this.placeOf(other)}`;
      throw new Fault(this.placeOf(task), `${both}. Give each task its own.`);
    }
    this.idByUid.set(uid, task);
  }

  private placeInOutline(task: TaskId, level: number): void {
    const parent = this.path[level - 1];
    if (parent === undefined) {
      const cause = `${describeTask(this.facts, task)} is at outline level ${level}, with no task at level ${level - 1} above it`;
      throw new Fault(this.placeOf(task), `${cause} to be its parent. Correct its OutlineLevel.`);
    }
    this.facts.tasks.parentId.set(task, parent);
    this.path.splice(level, Infinity, task);
  }

  private readConstraint(task: TaskId, element: Element): void {
    const constraintType = element.coded('ConstraintType', CONSTRAINT_CODES);
    if (!constraintType) return;
    const constraintDate = needsDate(constraintType) ? element.instant('ConstraintDate') : null;
    if (constraintDate !== null || !needsDate(constraintType))
      this.facts.tasks.update(task, { constraintType, constraintDate });
    else
      this.report.note('dropped', 'Constraints with no date are left out', () =>
        describeTask(this.facts, task),
      );
  }

  private readBaselines(taskId: TaskId, element: Element): void {
    for (const baseline of element.all('Baseline')) {
      const dates = {
        start: baseline.instant('Start'),
        finish: baseline.instant('Finish'),
        duration: baseline.minutes('Duration'),
      };
      if (dates.start === null && dates.finish === null && !dates.duration) continue;
      const number = baseline.number('Number') ?? 0;
      const baselineId =
        this.baselineIds.get(number) ??
        this.facts.baselines.add({ name: number ? `Baseline ${number}` : 'Baseline' });
      this.baselineIds.set(number, baselineId);
      this.facts.baselineTasks.add({ baselineId, taskId, ...dates });
    }
  }

  private readLink(successorId: TaskId, element: Element): void {
    const { unit, elapsed } = timeFormatOf(element.number('LagFormat'));
    const lag = unit === 'PERCENT' ? (element.number('LinkLag') ?? 0) : element.tenths('LinkLag');
    const predecessorUid = element.text('PredecessorUID');
    if (predecessorUid === null && !element.flag('CrossProject')) return;
    this.links.push({
      place: element.place,
      predecessorUid: predecessorUid ?? '',
      crossesProjects: element.flag('CrossProject') ?? false,
      link: {
        successorId,
        type: element.coded('Type', LINK_TYPE_CODES) ?? 'FS',
        lag,
        lagUnit: unit,
        lagElapsed: elapsed,
      },
    });
  }
}

function taskFactsOf(task: Element): Partial<TaskFacts> {
  const { unit, elapsed } = timeFormatOf(task.number('DurationFormat'));
  const isMilestone = task.flag('Milestone') && !task.flag('Summary');
  const isExternal = task.flag('ExternalTask');
  const manual = task.flag('Manual') ?? false;
  const levellingDelay = task.tenths('LevelingDelay');
  return {
    name: task.text('Name') ?? '',
    notes: task.text('Notes'),
    kind: isExternal ? 'EXTERNAL' : isMilestone ? 'MILESTONE' : 'TASK',
    active: task.flag('Active') ?? true,
    duration: task.minutes('Duration') ?? task.minutes('ManualDuration') ?? (isMilestone ? 0 : null),
    durationUnit: unit === 'PERCENT' ? 'DAYS' : unit,
    elapsed,
    estimated: task.flag('Estimated') ?? false,
    manual,
    ...((manual || isExternal) && {
      manualStart: task.instant('Start') ?? task.instant('ManualStart'),
      manualFinish: task.instant('Finish') ?? task.instant('ManualFinish'),
    }),
    ignoresResourceCalendars: task.flag('IgnoreResourceCalendar') ?? false,
    deadline: task.instant('Deadline'),
    levellingDelay,
    levellingDelayElapsed:
      levellingDelay === 0 || timeFormatOf(task.number('LevelingDelayFormat') ?? 8).elapsed,
    priority: task.number('Priority') ?? undefined,
    effortType: task.coded('Type', EFFORT_TYPE_CODES) ?? undefined,
    effortDriven: task.flag('EffortDriven') ?? false,
    fixedCost: moneyOf(task, 'FixedCost'),
    fixedCostAccrual: ACCRUAL_CODES[task.number('FixedCostAccrual') ?? 0],
    ...(!task.flag('Summary') && progressOf(task)),
  };
}

function progressOf(task: Element): Partial<TaskFacts> {
  const percentComplete = task.number('PercentComplete') ?? 0;
  const actualStart = task.instant('ActualStart');
  if (actualStart === null) return { percentComplete };
  return {
    percentComplete,
    actualStart,
    actualFinish: task.instant('ActualFinish'),
    remainingDuration: task.minutes('RemainingDuration'),
    stop: task.instant('Stop'),
    resume: task.instant('Resume'),
  };
}
