import { dateText, type Instant } from '@longpole/calendar';
import { type ConstraintType, needsDate, type TaskId, type TaskTable } from '../facts/task';
import type { Batch } from './batch';
import type { TaskChanges } from './edit';

// A task has two slots for constraints. A date that is typed or dragged takes one, and leaves a limit in the
// other.

export type End = 'start' | 'finish';

export interface Constraint {
  type: ConstraintType;
  date: Instant | null;
}

const PINS = { start: 'START_NO_EARLIER_THAN', finish: 'FINISH_NO_EARLIER_THAN' } as const;

export const endOf = (type: ConstraintType): End => (type.includes('START') ? 'start' : 'finish');

/** A limit says how late a task may be. Any other constraint says where it goes. */
export const isLimit = (type: ConstraintType): boolean => type.endsWith('NO_LATER_THAN');

export function constraintText({ type, date }: Constraint): string {
  const words = type.toLowerCase().replaceAll('_', ' ');
  return `"${date === null || !needsDate(type) ? words : `${words} ${dateText(date)}`}"`;
}

export function constraintsOn(tasks: TaskTable, task: TaskId): Constraint[] {
  const slots = [
    { type: tasks.constraintType.get(task), date: tasks.constraintDate.get(task) },
    { type: tasks.secondConstraintType.get(task), date: tasks.secondConstraintDate.get(task) },
  ];
  return slots.filter(
    (slot): slot is Constraint => slot.type !== null && slot.type !== 'AS_SOON_AS_POSSIBLE',
  );
}

export function storeConstraints(batch: Batch, task: TaskId, constraints: readonly Constraint[]): void {
  batch.update('tasks', task, {
    constraintType: constraints.at(0)?.type ?? 'AS_SOON_AS_POSSIBLE',
    constraintDate: constraints.at(0)?.date ?? null,
    secondConstraintType: constraints.at(1)?.type ?? null,
    secondConstraintDate: constraints.at(1)?.date ?? null,
  });
}

export function warnOfMovedConstraint(batch: Batch, task: TaskId, former: Constraint, date: Instant): void {
  batch.warn(task, {
    one: `had its constraint ${constraintText(former)} moved to ${dateText(date)}`,
    many: 'had a constraint moved to another date',
  });
}

/** A levelling delay comes on top of a constraint, so it would carry the task past its new date. */
function clearLevellingDelay(batch: Batch, task: TaskId): void {
  if (batch.plan.tasks.levellingDelay.get(task) === 0) return;
  batch.update('tasks', task, { levellingDelay: 0 });
  batch.warn(task, {
    one: 'lost its levelling delay, as it was given a new date',
    many: 'lost their levelling delays, as they were given new dates',
  });
}

/** Puts `pin` in the place of any constraint of its type, and drops those that `isKept` turns down. */
function replaceConstraints(
  batch: Batch,
  task: TaskId,
  pin: Constraint,
  isKept: (type: ConstraintType) => boolean,
): void {
  const former = constraintsOn(batch.plan.tasks, task);
  const isPinned = pin.date !== null;
  const kept = former.filter(({ type }) => type !== pin.type && isKept(type)).slice(0, isPinned ? 1 : 2);
  const slot = former.findIndex(({ type }) => type === pin.type);
  storeConstraints(batch, task, !isPinned ? kept : slot === 0 ? [pin, ...kept] : [...kept, pin]);
  for (const lost of former.filter((each) => each.type !== pin.type && !kept.includes(each))) {
    batch.warn(task, {
      one: `lost its constraint ${constraintText(lost)}`,
      many: 'lost a constraint to their new dates',
    });
  }
  if (!isPinned) return;
  clearLevellingDelay(batch, task);
  if (slot >= 0 || kept.length === 0) return;
  batch.warn(task, {
    one: `keeps its constraint ${constraintText(kept[0])}, and has ${constraintText(pin)} as a second one`,
    many: 'keep their constraints, and have their new dates as second ones',
  });
}

/**
 * Ties one end of an automatic task to a date, or frees it. A constraint that fixes that end moves with it.
 */
export function pinEnd(batch: Batch, task: TaskId, end: End, date: Instant | null): void {
  const fixed = constraintsOn(batch.plan.tasks, task).find(
    ({ type }) => type.endsWith('_ON') && endOf(type) === end,
  );
  const type = date !== null && fixed ? fixed.type : PINS[end];
  if (date !== null && fixed && fixed.date !== date) warnOfMovedConstraint(batch, task, fixed, date);
  replaceConstraints(batch, task, { type, date }, isLimit);
}

/** Holds an automatic task back until a date. Nobody chose this task, so its other constraint stays. */
export function holdUntil(batch: Batch, task: TaskId, date: Instant): void {
  replaceConstraints(batch, task, { type: PINS.start, date }, () => true);
}

/**
 * The date that a task gives a constraint that comes without one: that of its present one, or else its own.
 */
export function ownDateFor(batch: Batch, task: TaskId, type: ConstraintType): Instant | null {
  const { constraintType, constraintDate } = batch.plan.tasks;
  const former = constraintType.get(task);
  return needsDate(former) && endOf(former) === endOf(type)
    ? constraintDate.get(task)
    : batch.dates()[endOf(type)](task);
}

/**
 * Sets the constraints that a change spells out. A date alone keeps the type, or makes it
 * start-no-earlier-than.
 */
export function changeConstraints(batch: Batch, task: TaskId, changes: TaskChanges): void {
  const { constraintType, constraintDate, secondConstraintType, secondConstraintDate } = changes;
  const { tasks } = batch.plan;
  batch.update('tasks', task, {
    secondConstraintType,
    secondConstraintDate: secondConstraintType === null ? null : secondConstraintDate,
  });
  if (constraintType === undefined && constraintDate === undefined) return;
  const former = { type: tasks.constraintType.get(task), date: tasks.constraintDate.get(task) };
  const needsType = constraintType === undefined && constraintDate !== null && !needsDate(former.type);
  const type = needsType ? PINS.start : (constraintType ?? former.type);
  const date = !needsDate(type)
    ? null
    : constraintDate === undefined
      ? (changes[endOf(type)] ?? former.date)
      : constraintDate;
  batch.update('tasks', task, { constraintType: needsType ? type : constraintType, constraintDate: date });
  if (type === former.type && date === former.date) return;

  if (needsType && former.type === 'AS_LATE_AS_POSSIBLE') {
    batch.warn(task, {
      one: `lost its constraint ${constraintText(former)}`,
      many: 'lost a constraint to their new dates',
    });
  }
  if (date !== null && tasks.manual.get(task)) {
    batch.warn(task, {
      one: 'is manual, so its constraint moves nothing',
      many: 'are manual, so their constraints move nothing',
    });
  } else if (date !== null && !isLimit(type) && changes.levellingDelayMinutes === undefined) {
    clearLevellingDelay(batch, task);
  }
  const second = tasks.secondConstraintType.get(task);
  if (second === null || secondConstraintType !== undefined) return;
  batch.warn(task, {
    one: `still has the second constraint ${constraintText({ type: second, date: tasks.secondConstraintDate.get(task) })}`,
    many: 'still have a second constraint',
  });
}
