import type { Field, FieldType } from '@longpole/expression';
import type { AssignmentId, BaselineId, Column, FieldDeclaration, Plan, TaskId } from '@longpole/plan';
import { Ledger } from '@longpole/resources';
import type { Schedule } from '@longpole/schedule';
import type { Source, TaskField } from './task-field';

/** What a field's values are read from. */
export interface FieldContext {
  plan: Plan;
  schedule: Schedule;
  baseline: BaselineId;
}

/** A field's values in one project. */
export interface Reader<Value> extends Partial<
  Pick<TaskField, 'sortKey' | 'isSearched' | 'parts' | 'items' | 'choices' | 'details'>
> {
  get(task: TaskId): Value;
  sources: readonly Source[];
}

export type Read<Value> = (context: FieldContext) => Reader<Value>;

type ValueOf<Type extends FieldType> = ReturnType<Extract<Field, { type: Type }>['get']>;

/** A declaration with the way to read its values, which must be of its type. */
export type ReadableField = {
  [Type in FieldType]: FieldDeclaration & { type: Type; read: Read<ValueOf<Type>> };
}[FieldType];

export function fromColumn<Value>(column: Column<Value>): Reader<Value> {
  return { sources: [column], get: (task) => column.get(task) };
}

/** Every view depends on the outline, so it need not be named as a source. */
export function fromOutline<Value>(
  getter: (outline: Plan['outline']) => (task: TaskId) => Value,
): Read<Value> {
  return ({ plan }) => ({ sources: [], get: getter(plan.outline) });
}

export function fromSchedule<Value>(getter: (schedule: Schedule) => (task: TaskId) => Value): Read<Value> {
  return ({ schedule }) => ({ sources: [schedule], get: getter(schedule) });
}

function baselineSources({ baselineTasks }: Plan): Source[] {
  return [baselineTasks, ...baselineTasks.columns.values()];
}

export function fromBaseline(part: 'start' | 'finish' | 'duration'): Read<number | null> {
  return ({ plan, baseline }) => {
    const column = plan.baselineTasks[part];
    return { sources: baselineSources(plan), get: (task) => column.get(plan.baselineEntry(task, baseline)) };
  };
}

export function varianceOf(part: 'start' | 'finish' | 'duration'): Read<number | null> {
  return ({ plan, schedule, baseline }) => ({
    sources: [schedule, ...baselineSources(plan)],
    get: (task) => schedule.variance(task, baseline)?.[part] ?? null,
  });
}

type Parts = NonNullable<TaskField['parts']>;

function byResource(plan: Plan, ledger: Ledger, amountOf: (assignment: AssignmentId) => number): Parts {
  const { assignments, assignmentsOfTask, resources } = plan;
  return (task) =>
    assignmentsOfTask.first(task) && ledger.counts(task)
      ? assignmentsOfTask
          .of(task)
          .map((id) => [resources.name.get(assignments.resourceId.get(id)), amountOf(id)])
      : [];
}

/**
 * An amount of money that is stored on a task counts toward totals even on a summary, and under no resource.
 */
export function ownAmount({ plan, schedule }: FieldContext, column: Column<number | null>): Parts {
  const ledger = Ledger.of(plan, schedule);
  return (task) => {
    const amount = column.get(task);
    return amount && ledger.counts(task) ? [['', amount]] : [];
  };
}

export const readWork: Read<number> = ({ plan, schedule }) => {
  const ledger = Ledger.of(plan, schedule);
  return {
    sources: [ledger],
    get: (task) => Math.round(ledger.work(task)),
    parts: byResource(plan, ledger, (assignment) => ledger.assignmentWork(assignment)),
  };
};

export const readCost: Read<number> = (context) => {
  const { plan, schedule } = context;
  const ledger = Ledger.of(plan, schedule);
  const assigned = byResource(plan, ledger, (assignment) => ledger.assignmentCost(assignment) / 100);
  const fixed = ownAmount(context, plan.tasks.fixedCost);
  return {
    sources: [ledger],
    get: (task) => ledger.cost(task) / 100,
    parts: (task) => [...assigned(task), ...fixed(task)],
  };
};
