import { DURATION_UNITS } from '@longpole/calendar';
import {
  type AssignmentFacts,
  type CalendarId,
  CONTOURS,
  describeTask,
  type Facts,
  type RateChange,
  type ResourceId,
  type TaskId,
} from '@longpole/plan';
import type { Report } from '../reading/report';
import type { Element } from './element';
import { availabilityOf, moneyOf, pricesOf, rateTableOf } from './prices';
import { type Stretch, stretchesOf } from './splits';
import type { TaskReader } from './tasks';

/** Project's placeholders for "nobody": they carry a task's day-by-day work when it has no resource. */
const UNASSIGNED_UIDS = new Set(['-65535', '-1', '0']);
const MATERIAL_TYPE = 0;
const COST_TYPE = 2;
const OTHER_RATE_TABLES = [1, 2, 3, 4];

interface PendingAssignment {
  place: string;
  taskUid: string;
  resourceUid: string;
  stretches: Stretch[] | null;
  cost: number;
  rateTable: number;
  assignment: Partial<AssignmentFacts>;
}

/** Adds resources as they stream by, and holds back what refers to other records until the file has ended. */
export class ResourceReader {
  /** When each task is worked on; null if without a break. */
  readonly stretches = new Map<TaskId, Stretch[] | null>();
  private readonly idByUid = new Map<string, ResourceId>();
  private readonly calendarUids = new Map<ResourceId, string | null>();
  private readonly otherRates = new Map<ResourceId, RateChange[][]>();
  private readonly assignments: PendingAssignment[] = [];

  constructor(
    private readonly facts: Facts,
    private readonly report: Report,
  ) {}

  readResource(element: Element): void {
    const key = element.required('UID');
    const name = element.text('Name');
    if (element.flag('IsNull') || (UNASSIGNED_UIDS.has(key) && (name === null || element.text('ID') === '0')))
      return;
    const type = element.number('Type');
    const resource = this.facts.resources.add({
      key,
      name: name ?? `Resource ${key}`,
      kind:
        element.flag('IsCostResource') || type === COST_TYPE
          ? 'COST'
          : type === MATERIAL_TYPE
            ? 'MATERIAL'
            : 'WORK',
      group: element.text('Group'),
      ...availabilityOf(element),
      ...pricesOf(element),
    });
    this.idByUid.set(key, resource);
    this.calendarUids.set(resource, element.text('CalendarUID'));
    this.otherRates.set(
      resource,
      OTHER_RATE_TABLES.map((table) => rateTableOf(element, table)),
    );
  }

  readAssignment(element: Element): void {
    this.assignments.push({
      place: element.place,
      taskUid: element.text('TaskUID') ?? '',
      resourceUid: element.text('ResourceUID') ?? '-1',
      stretches: stretchesOf(element),
      cost: moneyOf(element, 'Cost'),
      rateTable: element.number('CostRateTable') ?? 0,
      assignment: {
        units: element.number('Units') ?? 1,
        unitsPer: DURATION_UNITS[(element.number('RateScale') ?? 0) - 1],
        work: element.minutes('Work') ?? 0,
        actualWork: element.minutes('ActualWork') ?? 0,
        overtimeWork: element.minutes('OvertimeWork') ?? 0,
        contour: CONTOURS[element.number('WorkContour') ?? 0] ?? 'FLAT',
        delay: element.tenths('Delay'),
        levellingDelay: element.tenths('LevelingDelay'),
        actualStart: element.instant('ActualStart'),
        actualFinish: element.instant('ActualFinish'),
      },
    });
  }

  resolve(calendarIds: Map<string, CalendarId>, tasks: TaskReader): void {
    const { facts, report } = this;
    for (const [resource, uid] of this.calendarUids)
      facts.resources.calendarId.set(resource, calendarIds.get(uid ?? '') ?? null);
    const assignmentsOf = new Map<TaskId, Partial<AssignmentFacts>[]>();
    for (const pending of this.assignments) {
      const { place, taskUid, resourceUid, stretches, assignment } = pending;
      const taskId = tasks.idByUid.get(taskUid);
      const resourceId = this.idByUid.get(resourceUid);
      if (!taskId) {
        if (resourceId)
          report.note('dropped', 'Assignments that are on no task of the outline are left out', () => place);
        continue;
      }
      if (!assignmentsOf.get(taskId)?.push(assignment)) assignmentsOf.set(taskId, [assignment]);
      if (resourceId)
        facts.assignments.add({ ...assignment, ...this.priceOf(pending, resourceId), taskId, resourceId });
      else if (!UNASSIGNED_UIDS.has(resourceUid)) {
        report.note('dropped', 'Assignments of resources that are not in the file are left out', () =>
          describeTask(facts, taskId),
        );
      }
      if (resourceId && facts.resources.kind.get(resourceId) !== 'WORK') continue;
      const others = this.stretches.get(taskId);
      this.stretches.set(taskId, stretches && others !== null ? stretches.concat(others ?? []) : null);
    }
    for (const [task, assignments] of assignmentsOf) this.rollUpActuals(task, assignments);
  }

  /**
   * The cost of a cost resource is typed in. An assignment that names another rate table keeps the first rate
   * of that.
   */
  private priceOf(
    { cost, rateTable, place }: PendingAssignment,
    resource: ResourceId,
  ): Partial<AssignmentFacts> {
    if (this.facts.resources.kind.get(resource) === 'COST') return { fixedCost: cost };
    if (rateTable === 0) return {};
    this.report.note(
      'guessed',
      'Assignments on rate tables B to E take only the first standard rate of their table',
      () => place,
    );
    return { rate: this.otherRates.get(resource)?.[rateTable - 1]?.[0]?.rate ?? 0 };
  }

  /**
   * A task is done once all its assignments are. Project can leave that off a milestone, though it schedules
   * it as done.
   */
  private rollUpActuals(task: TaskId, assignments: Partial<AssignmentFacts>[]): void {
    const { tasks } = this.facts;
    const isDone = assignments.every(
      ({ actualStart, actualFinish }) => actualStart != null && actualFinish != null,
    );
    if (!isDone || tasks.actualStart.get(task) !== null || tasks.duration.get(task) !== 0) return;
    const finish = assignments.reduce(
      (last, { actualFinish }) => Math.max(last, actualFinish as number),
      -Infinity,
    );
    tasks.update(task, { actualStart: finish, actualFinish: finish, percentComplete: 100 });
    this.report.note('guessed', 'Milestones whose assignments are all finished are marked as done', () =>
      describeTask(this.facts, task),
    );
  }
}
