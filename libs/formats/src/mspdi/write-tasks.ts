import { type BaselineId, type CustomValue, type LinkId, needsDate, ROOT, type TaskId } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import type { ScheduledPlan } from '../reading/format';
import { codeOf } from '../writing/codes';
import { type CustomColumn, customColumns } from '../writing/custom-values';
import { CONSTRAINT_CODES, EFFORT_TYPE_CODES, LINK_TYPE_CODES, timeFormatCode } from './codes';
import { SLOTS } from './custom-fields';
import { dateOf, durationOf, element, type Fields } from './markup';
import { ACCRUAL_CODES } from './prices';

type Slotted = CustomColumn & { slot: (typeof SLOTS)[number] };

/** Baseline, and Baseline 1 to 10. */
const MOST_BASELINES = 11;
const DAYS_FORMAT = timeFormatCode('DAYS', false);

export const accrualCode = (accrual: string): string =>
  codeOf<string>(ACCRUAL_CODES, accrual === 'MIDDLE' ? 'EVENLY' : accrual);

/** A field goes back to the slot that it came from, or takes a free one of its type, or else one for text. */
export function slottedFields(project: ScheduledPlan): Slotted[] {
  const columns = customColumns(project);
  const formerOf = ({ id, type }: CustomColumn): Slotted['slot'] | undefined =>
    SLOTS.find((slot) => slot.id === project.plan.customFields.key.get(id) && slot.type === type);
  const taken = new Set(columns.map(formerOf));
  const free = (type: string): Slotted['slot'] | undefined =>
    SLOTS.find((slot) => slot.type === type && !taken.has(slot));
  return columns.flatMap((column) => {
    const slot = formerOf(column) ?? free(column.type === 'PERCENT' ? 'NUMBER' : column.type) ?? free('TEXT');
    taken.add(slot);
    return slot ? [{ ...column, slot }] : [];
  });
}

function attributeOf({ slot, text }: Slotted, task: TaskId, value: CustomValue): Fields {
  if (slot.type === 'DURATION') return { Value: durationOf(value as number), DurationFormat: DAYS_FORMAT };
  if (slot.type === 'MONEY') return { Value: Math.round((value as number) * 100) };
  return {
    Value: slot.type === 'TEXT' ? text(task) : slot.type === 'DATE' ? dateOf(value as number) : Number(value),
  };
}

/** The project's own summary, then each task in outline order. */
export function* taskElements(
  project: ScheduledPlan,
  uids: Int32Array,
  fields: Slotted[],
): Generator<string> {
  const { plan, schedule } = project;
  const { tasks, outline, links, baselineTasks } = plan;
  const ledger = Ledger.of(plan, schedule);
  const baselines = [...plan.baselines.ids().subarray(0, MOST_BASELINES)];
  const { order, level, siblingNumber } = outline.layout;
  const span = { Start: dateOf(schedule.projectStart), Finish: dateOf(schedule.projectFinish) };
  yield element('Task', {
    UID: 0,
    ID: 0,
    Name: plan.settings.name,
    OutlineNumber: '0',
    OutlineLevel: 0,
    ...span,
    Summary: true,
    Cost: ledger.cost(ROOT),
  });

  const linkOf = (link: LinkId): string => {
    const { amount, unit, elapsed } = links.lagOf(link);
    return element('PredecessorLink', {
      PredecessorUID: uids[links.predecessorId.get(link)],
      Type: codeOf(LINK_TYPE_CODES, links.type.get(link)),
      CrossProject: false,
      LinkLag: unit === 'PERCENT' ? amount : amount * 10,
      LagFormat: timeFormatCode(unit, elapsed),
    });
  };
  const baselineOf = (task: TaskId, baseline: BaselineId, Number: number): string[] => {
    const entry = plan.baselineEntry(task, baseline);
    if (!entry) return [];
    const { start, finish, duration } = baselineTasks.row(entry);
    return [
      element('Baseline', {
        Number,
        Start: dateOf(start),
        Finish: dateOf(finish),
        Duration: durationOf(duration),
      }),
    ];
  };

  const numbers: string[] = [];
  for (const [at, task] of order.entries()) {
    const isSummary = outline.isSummary(task);
    const manual = tasks.manual.get(task);
    const constraint = tasks.constraintType.get(task);
    const Start = dateOf(schedule.start(task));
    const Finish = dateOf(schedule.finish(task));
    const Duration = durationOf(schedule.duration(task));
    const isOwn = !isSummary || manual;
    const delay = tasks.levellingDelay.get(task);
    const OutlineNumber = (numbers[level[task]] =
      level[task] > 1 ? `${numbers[level[task] - 1]}.${siblingNumber[task]}` : `${siblingNumber[task]}`);
    yield element('Task', {
      UID: uids[task],
      ID: at + 1,
      Name: tasks.name.get(task),
      Active: tasks.active.get(task),
      Manual: manual,
      Type: codeOf(EFFORT_TYPE_CODES, tasks.effortType.get(task)),
      IsNull: false,
      WBS: tasks.code.get(task) ?? OutlineNumber,
      OutlineNumber,
      OutlineLevel: level[task],
      Priority: tasks.priority.get(task),
      Start,
      Finish,
      Duration,
      ManualStart: manual ? Start : null,
      ManualFinish: manual ? Finish : null,
      ManualDuration: manual ? Duration : null,
      DurationFormat: timeFormatCode(
        tasks.durationUnit.get(task),
        isOwn && tasks.elapsed.get(task),
        tasks.estimated.get(task),
      ),
      Work: durationOf(ledger.work(task)),
      Stop: dateOf(tasks.stop.get(task)),
      Resume: dateOf(tasks.resume.get(task)),
      EffortDriven: tasks.effortDriven.get(task),
      Estimated: tasks.estimated.get(task),
      Milestone: schedule.isMilestone(task),
      Summary: isSummary,
      Critical: schedule.isCritical(task),
      ExternalTask: tasks.kind.get(task) === 'EXTERNAL' || null,
      LateStart: dateOf(schedule.lateStart(task)),
      LateFinish: dateOf(schedule.lateFinish(task)),
      FreeSlack: (schedule.freeSlack(task) ?? 0) * 10,
      TotalSlack: (schedule.totalSlack(task) ?? 0) * 10,
      FixedCost: Math.round(tasks.fixedCost.get(task) * 100),
      FixedCostAccrual: accrualCode(tasks.fixedCostAccrual.get(task)),
      PercentComplete: Math.round(schedule.percentComplete(task)),
      Cost: ledger.cost(task),
      ActualStart: dateOf(isSummary ? schedule.actualStart(task) : tasks.actualStart.get(task)),
      ActualFinish: dateOf(isSummary ? schedule.actualFinish(task) : tasks.actualFinish.get(task)),
      RemainingDuration: durationOf(schedule.remainingDuration(task)),
      ConstraintType: codeOf(CONSTRAINT_CODES, constraint),
      CalendarUID: tasks.calendarId.get(task) ?? -1,
      ConstraintDate: needsDate(constraint) ? dateOf(tasks.constraintDate.get(task)) : null,
      Deadline: dateOf(tasks.deadline.get(task)),
      LevelingDelay: delay ? delay * 10 : null,
      LevelingDelayFormat: delay ? timeFormatCode('DAYS', tasks.levellingDelayElapsed.get(task)) : null,
      IgnoreResourceCalendar: tasks.ignoresResourceCalendars.get(task) || null,
      Notes: tasks.notes.get(task),
      Rollup: tasks.rollUp.get(task) || null,
      links: plan.linksInto
        .of(task)
        .filter((link) => links.active.get(link))
        .map(linkOf),
      attributes: fields.flatMap((field) => {
        const value = field.value(task);
        return value === null
          ? []
          : element('ExtendedAttribute', { FieldID: field.slot.id, ...attributeOf(field, task, value) });
      }),
      baselines: baselines.flatMap((baseline, number) => baselineOf(task, baseline, number)),
    });
  }
}
