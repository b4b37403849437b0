import {
  DURATION_UNITS,
  EARLIEST_INSTANT,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
} from '@longpole/calendar';
import {
  type AssignmentId,
  CONTOURS,
  levelsOf,
  type Plan,
  type Rates,
  type ResourceId,
  type TaskId,
} from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import type { ScheduledPlan } from '../reading/format';
import { dateOf, durationOf, element, type Fields, listOf } from './markup';
import { EDITED_CONTOUR, REMAINING_WORK } from './splits';
import { accrualCode } from './write-tasks';

const NOBODY = -65_535;
const HOURLY = 2;
const DAILY_DATA = 2;
/** Project's first and last dates, which stand for "always". */
const NO_START = instantOf(1984, 1, 1);
const NO_END = instantOf(2050, 1, 1);
const OTHER_RATE_TABLES = 4;

function ratesOf({ rate, overtimeRate, costPerUse }: Rates): Fields {
  return {
    StandardRate: rate,
    StandardRateFormat: HOURLY,
    OvertimeRate: overtimeRate,
    OvertimeRateFormat: HOURLY,
    CostPerUse: Math.round(costPerUse * 100),
  };
}

/** The rates that its assignments have of their own, which Project keeps in the resource's tables B to E. */
function ownRatesOf({ assignments, assignmentsOfResource }: Plan, resource: ResourceId): number[] {
  if (!assignments.rate.inUse) return [];
  return [
    ...new Set(assignmentsOfResource.of(resource).flatMap((id) => assignments.rate.get(id) ?? [])),
  ].slice(0, OTHER_RATE_TABLES);
}

export function resourceElement(
  plan: Plan,
  id: ResourceId,
  uid: number,
  row: number,
  calendarUid: number | undefined,
): string {
  const resource = plan.resources.row(id);
  const { kind, rateChanges, availability } = resource;
  const ends = (steps: { from: Instant }[], at: number): string | null =>
    dateOf((steps[at + 1]?.from ?? NO_END) - 1);
  const levels =
    availability.length > 0 ? levelsOf(plan.resources, id, NO_START, NO_END - MINUTES_PER_DAY) : [];
  const periods = levels.flatMap(({ from, units }, at) =>
    units > 0
      ? element('AvailabilityPeriod', {
          AvailableFrom: dateOf(from),
          AvailableTo: ends(levels, at),
          AvailableUnits: units,
        })
      : [],
  );
  const steps = [
    { ...resource, from: rateChanges[0]?.from <= NO_START ? EARLIEST_INSTANT : NO_START },
    ...rateChanges,
  ];
  const tables = [steps, ...ownRatesOf(plan, id).map((rate) => [{ ...resource, rate, from: NO_START }])];
  const rates = tables.flatMap((table, RateTable) =>
    table.map((step, at) =>
      element('Rate', {
        RatesFrom: dateOf(step.from),
        RatesTo: ends(table, at),
        RateTable,
        ...ratesOf(step),
      }),
    ),
  );
  return element('Resource', {
    UID: uid,
    ID: row,
    Name: resource.name,
    Type: kind === 'WORK' ? 1 : 0,
    IsNull: false,
    MaterialLabel: resource.unit,
    Group: resource.group,
    MaxUnits: resource.maxUnits,
    AccrueAt: accrualCode(resource.accrual),
    ...ratesOf(resource),
    CalendarUID: calendarUid,
    IsCostResource: kind === 'COST',
    periods: listOf('AvailabilityPeriods', periods),
    rates: listOf('Rates', rates.length > 1 ? rates : []),
  });
}

/** Project records a split only as gaps in the work of a task's assignments. */
function splitOf(
  { plan, schedule }: ScheduledPlan,
  task: TaskId,
  UID: number,
  work: number,
  only: number | null,
): string[] {
  const segments = plan.tasks.segments.get(task);
  const time = schedule.workingTimeOf(task);
  let reached = schedule.start(task);
  if (!segments || reached === null) return [];
  const total = only === null ? (plan.tasks.duration.get(task) ?? 1) : segments[only].duration;
  return segments.flatMap(({ gap, duration }, at) => {
    const start = time.nextStart(time.add(reached as Instant, gap));
    reached = time.add(start, duration);
    if (only !== null && only !== at) return [];
    const Value = durationOf(((work || total) * duration) / total);
    return element('TimephasedData', {
      Type: REMAINING_WORK,
      UID,
      Start: dateOf(start),
      Finish: dateOf(reached),
      Unit: DAILY_DATA,
      Value,
    });
  });
}

export function* assignmentElements(
  project: ScheduledPlan,
  taskUids: Int32Array,
  resourceUids: Int32Array,
): Generator<string> {
  const { plan, schedule } = project;
  const { assignments, resources } = plan;
  const ledger = Ledger.of(plan, schedule);
  const ownRates = new Map(Array.from(resources.ids(), (id) => [id, ownRatesOf(plan, id)]));
  const isWork = (id: AssignmentId): boolean => resources.kind.get(assignments.resourceId.get(id)) === 'WORK';
  let UID = 0;
  for (const task of plan.outline.layout.order) {
    const own = plan.assignmentsOfTask.of(task);
    for (const id of own) {
      const row = assignments.row(id);
      const work = row.segment === null ? row.work : ledger.assignmentWork(id);
      const dates = schedule.assignmentDates(id);
      const split = isWork(id) ? splitOf(project, task, UID + 1, work, row.segment) : [];
      yield element('Assignment', {
        UID: ++UID,
        TaskUID: taskUids[task],
        ResourceUID: resourceUids[row.resourceId],
        ActualFinish: dateOf(row.actualFinish),
        ActualStart: dateOf(row.actualStart),
        ActualWork: durationOf(row.actualWork),
        Cost: ledger.assignmentCost(id),
        CostRateTable: (ownRates.get(row.resourceId)?.indexOf(row.rate ?? NaN) ?? -1) + 1,
        RateScale: row.unitsPer && DURATION_UNITS.indexOf(row.unitsPer) + 1,
        Delay: row.delay * 10,
        Finish: dateOf(dates?.finish),
        LevelingDelay: row.levellingDelay ? row.levellingDelay * 10 : null,
        OvertimeWork: row.overtimeWork ? durationOf(row.overtimeWork) : null,
        RemainingWork: durationOf(Math.max(0, work - row.actualWork)),
        Start: dateOf(dates?.start),
        Units: row.units,
        Work: durationOf(work),
        WorkContour: split.length > 0 ? EDITED_CONTOUR : CONTOURS.indexOf(row.contour),
        split,
      });
    }
    const split = own.some((id) => isWork(id) && assignments.segment.get(id) === null)
      ? []
      : splitOf(project, task, UID + 1, 0, null);
    if (split.length === 0) continue;
    const dates = { Finish: dateOf(schedule.finish(task)), Start: dateOf(schedule.start(task)) };
    const Work = durationOf(plan.tasks.duration.get(task));
    yield element('Assignment', {
      UID: ++UID,
      TaskUID: taskUids[task],
      ResourceUID: NOBODY,
      ...dates,
      Units: 1,
      Work,
      WorkContour: EDITED_CONTOUR,
      split,
    });
  }
}
