import type { Change } from '../change';
import { LIMITS } from '../limits';
import type { Plan } from '../plan';
import { PlanError } from '../plan-error';
import { addAssignment, deleteAssignment, updateAssignment } from './assignments';
import { deleteBaseline, saveBaseline } from './baselines';
import { Batch } from './batch';
import { createCalendar, deleteCalendar, updateCalendar } from './calendars';
import { addDependency, deleteDependency, updateDependency } from './dependencies';
import type { Edit, EditKind } from './edit';
import { createTask, deleteTask, moveTask } from './outline';
import { moveUnfinishedWork } from './progress';
import { createResource, deleteResource, updateResource } from './resources';
import { mergeSegments, splitTask, updateSegment } from './segments';
import { updateTask } from './task';
import type { TaskDates } from './task-dates';

function updateProject(batch: Batch, { changes }: Edit<'updateProject'>): void {
  batch.updateSettings({ ...changes, calendarId: batch.resolveOptional('calendars', changes.calendarId) });
}

const EDITORS: { [Kind in EditKind]: (batch: Batch, edit: Edit<Kind>) => void } = {
  updateProject,
  createTask,
  updateTask,
  moveTask,
  deleteTask,
  addDependency,
  updateDependency,
  deleteDependency,
  splitTask,
  updateSegment,
  mergeSegments,
  createResource,
  updateResource,
  deleteResource,
  addAssignment,
  updateAssignment,
  deleteAssignment,
  createCalendar,
  updateCalendar,
  deleteCalendar,
  saveBaseline,
  deleteBaseline,
  moveUnfinishedWork,
};

export const EDIT_KINDS = Object.keys(EDITORS) as EditKind[];

/** A batch that is in the plan but not yet stored. */
export type AppliedBatch = Pick<Batch, 'changes' | 'created' | 'rollBack'>;

function allOrNothing(plan: Plan, dates: TaskDates, work: (batch: Batch) => void): AppliedBatch {
  const batch = new Batch(plan, dates);
  try {
    work(batch);
    batch.check();
    return batch;
  } catch (error) {
    batch.rollBack();
    throw error;
  }
}

function applyEdit<Kind extends EditKind>(batch: Batch, edit: Edit<Kind>): void {
  EDITORS[edit.kind](batch, edit);
}

/** Applies the edits in order and refreshes the dates, or throws a `PlanError` and leaves both as they were. */
export function applyEdits(plan: Plan, dates: TaskDates, edits: readonly Edit[]): AppliedBatch {
  if (edits.length > LIMITS.batchEdits) {
    throw new PlanError('INVALID', `A batch may hold at most ${LIMITS.batchEdits.toLocaleString('en')} edits.`);
  }
  return allOrNothing(plan, dates, (batch) => edits.forEach((edit) => applyEdit(batch, edit)));
}

/** Takes back the changes of an earlier batch, on the same terms. */
export function revertChanges(plan: Plan, dates: TaskDates, changes: readonly Change[]): AppliedBatch {
  return allOrNothing(plan, dates, (batch) => batch.revert(changes));
}
