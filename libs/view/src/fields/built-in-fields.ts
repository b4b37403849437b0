import { type BaselineId, CONSTRAINT_TYPES, type Column, type Outline, type Plan, ROOT, type TaskId } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import type { Schedule } from '@longpole/schedule';
import { linkList } from './link-lists';
import { itemsOfTable } from './named-items';
import type { Source, TaskField } from './task-field';

interface Reader<Value> {
  get(task: TaskId): Value;
  sources: Source[];
}

const NONE: readonly string[] = [];

export function builtInFields(plan: Plan, schedule: Schedule, baseline: BaselineId): TaskField[] {
  const { tasks, outline, assignments, assignmentsOfTask, resources, calendars, baselineTasks } = plan;
  const reading = <Value>(sources: Source[], get: (task: TaskId) => Value): Reader<Value> => ({ get, sources });
  const stored = <Value>(column: Column<Value>): Reader<Value> => reading([column], (task) => column.get(task));
  const searched = <Value>(column: Column<Value>): Reader<Value> & Pick<TaskField, 'isSearched'> => ({
    ...stored(column),
    isSearched: () => column.inUse,
  });
  const computed = <Value>(get: (task: TaskId) => Value): Reader<Value> => reading([schedule], get);

  const baselineSources = [baselineTasks, ...baselineTasks.columns.values()];
  const saved = (column: Column<number | null>): Reader<number | null> =>
    reading(baselineSources, (task) => column.get(plan.baselineEntry(task, baseline)));
  const variance = (part: 'start' | 'finish' | 'duration'): Reader<number | null> =>
    reading([schedule, ...baselineSources], (task) => schedule.variance(task, baseline)?.[part] ?? null);

  const dates = computed((task) => {
    const [start, finish] = [schedule.start(task), schedule.finish(task)];
    return start === null || finish === null ? null : ([start, finish] as const);
  });
  const named = (ids: Column<number | null>, names: Column<string>): Reader<string | null> =>
    reading([ids, names], (task) => {
      const id = ids.get(task);
      return id === null ? null : names.get(id);
    });
  const resource = reading([assignmentsOfTask, assignments.resourceId, resources.name], (task) =>
    assignmentsOfTask.first(task)
      ? assignmentsOfTask.of(task).map((id) => resources.name.get(assignments.resourceId.get(id)))
      : NONE,
  );
  const ledger = Ledger.of(plan, schedule);
  const number = (task: TaskId): number => outline.number(task);

  type Parts = NonNullable<TaskField['parts']>;
  const byResource =
    (amountOf: (assignment: number) => number): Parts =>
    (task) =>
      assignmentsOfTask.first(task) && ledger.counts(task)
        ? assignmentsOfTask.of(task).map((id) => [resources.name.get(assignments.resourceId.get(id)), amountOf(id)])
        : [];
  const fixedPart: Parts = (task) => (tasks.fixedCost.get(task) && ledger.counts(task) ? [['', tasks.fixedCost.get(task)]] : []);
  const [workParts, assignedCosts] = [
    byResource((id) => ledger.assignmentWork(id)),
    byResource((id) => ledger.assignmentCost(id) / 100),
  ];
  const costParts: Parts = (task) => [...assignedCosts(task), ...fixedPart(task)];

  // prettier-ignore
  return [
    { name: 'number', label: 'Number', type: 'NUMBER', ...reading([], number) },
    { name: 'key', label: 'Key', type: 'TEXT', ...stored(tasks.key) },
    { name: 'code', label: 'Code', type: 'TEXT', ...searched(tasks.code) },
    { name: 'wbs', label: 'WBS', type: 'TEXT', ...reading([], wbsOf(outline)), sortKey: number },
    { name: 'name', label: 'Name', type: 'TEXT', ...searched(tasks.name) },
    { name: 'notes', label: 'Notes', type: 'TEXT', ...searched(tasks.notes) },
    { name: 'level', label: 'Outline level', type: 'NUMBER', ...reading([], (task) => outline.layout.level[task]) },
    { name: 'duration', label: 'Duration', type: 'DURATION', ...computed((task) => schedule.duration(task)), aliases: ['durationMinutes'], aggregate: 'SUM' },
    { name: 'start', label: 'Start', type: 'DATE', ...computed((task) => schedule.start(task)), aggregate: 'MIN' },
    { name: 'finish', label: 'Finish', type: 'DATE', ...computed((task) => schedule.finish(task)), aggregate: 'MAX' },
    { name: 'dates', label: 'Dates', type: 'DATE_RANGE', ...dates },
    { name: 'lateStart', label: 'Late start', type: 'DATE', ...computed((task) => schedule.lateStart(task)) },
    { name: 'lateFinish', label: 'Late finish', type: 'DATE', ...computed((task) => schedule.lateFinish(task)) },
    { name: 'totalSlack', label: 'Total slack', type: 'DURATION', ...computed((task) => schedule.totalSlack(task)), aliases: ['totalSlackMinutes', 'slack', 'totalFloat'] },
    { name: 'freeSlack', label: 'Free slack', type: 'DURATION', ...computed((task) => schedule.freeSlack(task)), aliases: ['freeSlackMinutes', 'freeFloat'] },
    { name: 'critical', label: 'Critical', type: 'BOOLEAN', ...computed((task) => schedule.isCritical(task)) },
    { name: 'milestone', label: 'Milestone', type: 'BOOLEAN', ...computed((task) => schedule.isMilestone(task)) },
    { name: 'summary', label: 'Summary', type: 'BOOLEAN', ...reading([], (task) => outline.isSummary(task)) },
    { name: 'manual', label: 'Manual', type: 'BOOLEAN', ...stored(tasks.manual) },
    { name: 'active', label: 'Active', type: 'BOOLEAN', ...stored(tasks.active) },
    { name: 'percentComplete', label: '% complete', type: 'PERCENT', ...computed((task) => schedule.percentComplete(task)), aliases: ['progress'] },
    { name: 'remainingDuration', label: 'Remaining duration', type: 'DURATION', ...computed((task) => schedule.remainingDuration(task)), aggregate: 'SUM' },
    { name: 'actualStart', label: 'Actual start', type: 'DATE', ...computed((task) => schedule.actualStart(task)) },
    { name: 'actualFinish', label: 'Actual finish', type: 'DATE', ...computed((task) => schedule.actualFinish(task)) },
    { name: 'deadline', label: 'Deadline', type: 'DATE', ...stored(tasks.deadline) },
    { name: 'constraint', label: 'Constraint', type: 'CHOICE', ...stored(tasks.constraintType), choices: CONSTRAINT_TYPES },
    { name: 'constraintDate', label: 'Constraint date', type: 'DATE', ...stored(tasks.constraintDate) },
    { name: 'priority', label: 'Priority', type: 'NUMBER', ...stored(tasks.priority) },
    { name: 'calendar', label: 'Calendar', type: 'TEXT', ...named(tasks.calendarId, calendars.name), items: itemsOfTable(plan, 'calendars') },
    { name: 'type', label: 'Task type', type: 'TEXT', ...named(tasks.typeId, plan.taskTypes.name), items: itemsOfTable(plan, 'taskTypes') },
    { name: 'resource', label: 'Resources', type: 'LIST', ...resource, items: itemsOfTable(plan, 'resources') },
    { name: 'work', label: 'Work', type: 'DURATION', ...reading([ledger], (task) => Math.round(ledger.work(task))), aliases: ['workMinutes'], aggregate: 'SUM', parts: workParts },
    { name: 'cost', label: 'Cost', type: 'NUMBER', ...reading([ledger], (task) => ledger.cost(task) / 100), aggregate: 'SUM', isMoney: true, parts: costParts },
    { name: 'fixedCost', label: 'Fixed cost', type: 'NUMBER', ...stored(tasks.fixedCost), aggregate: 'SUM', isMoney: true, parts: fixedPart },
    { name: 'levellingDelay', label: 'Levelling delay', type: 'DURATION', ...stored(tasks.levellingDelay) },
    { name: 'predecessors', label: 'Predecessors', ...linkList(plan, 'predecessors'), aliases: ['predecessor'] },
    { name: 'successors', label: 'Successors', ...linkList(plan, 'successors'), aliases: ['successor'] },
    { name: 'conflict', label: 'Conflict', type: 'BOOLEAN', ...computed((task) => schedule.hasConflict(task)) },
    { name: 'baselineStart', label: 'Baseline start', type: 'DATE', ...saved(baselineTasks.start) },
    { name: 'baselineFinish', label: 'Baseline finish', type: 'DATE', ...saved(baselineTasks.finish) },
    { name: 'baselineDuration', label: 'Baseline duration', type: 'DURATION', ...saved(baselineTasks.duration), aggregate: 'SUM' },
    { name: 'startVariance', label: 'Start variance', type: 'DURATION', ...variance('start') },
    { name: 'finishVariance', label: 'Finish variance', type: 'DURATION', ...variance('finish') },
    { name: 'durationVariance', label: 'Duration variance', type: 'DURATION', ...variance('duration') },
  ];
}

/** Tasks are asked for in outline order, so a parent's code is nearly always at hand, however deep it lies. */
function wbsOf(outline: Outline): (task: TaskId) => string {
  const latestAtLevel: { version: number; task: TaskId; code: string }[] = [];
  return (task) => {
    const { level, siblingNumber } = outline.layout;
    const parent = outline.parent(task);
    const above = latestAtLevel[level[task] - 1];
    const isAtHand = above?.task === parent && above.version === outline.version;
    const prefix = parent === ROOT ? '' : `${isAtHand ? above.code : outline.wbs(parent)}.`;
    const code = prefix + siblingNumber[task];
    if (!isAtHand) latestAtLevel[level[task] - 1] = { version: outline.version, task: parent, code: prefix.slice(0, -1) };
    if (outline.isSummary(task)) latestAtLevel[level[task]] = { version: outline.version, task, code };
    return code;
  };
}
