import type { Change } from '../change';
import { UnseenChanges } from '../checks/staleness';
import { LIMITS } from '../limits';
import type { Plan } from '../plan';
import { PlanError } from '../plan-error';
import { addAssignment, deleteAssignment, updateAssignment } from './assignments';
import { deleteBaseline, saveBaseline } from './baselines';
import { Batch } from './batch';
import { createBooking, updateBooking } from './bookings';
import { createCalendar, deleteCalendar, updateCalendar } from './calendars';
import { copyTasks } from './copying';
import { createCustomField, deleteCustomField, updateCustomField } from './custom-fields';
import { addDependency, deleteDependency, updateDependency } from './dependencies';
import type { Edit, EditKind } from './edit';
import { applyLevelling, clearLevelling } from './levelling';
import { createMarker, deleteMarker, updateMarker } from './markers';
import { createTask, deleteTask, moveTask } from './outline';
import { createResource, deleteResource, updateResource } from './resources';
import { mergeSegments, splitTask, updateSegment } from './segments';
import { updateProject } from './settings';
import { shiftTask } from './shifting';
import { deleteTasks, indentTasks, linkTasks, moveTasks, outdentTasks, unlinkTasks } from './structure';
import { updateTask, updateTasks } from './task';
import type { TaskDates } from './task-dates';
import { createTaskType, deleteTaskType, updateTaskType } from './task-types';
import { moveUnfinishedWork } from './unfinished-work';

const EDITORS: { [Kind in EditKind]: (batch: Batch, edit: Edit<Kind>) => void } = {
  updateProject,
  createTask,
  updateTask,
  moveTask,
  deleteTask,
  shiftTask,
  updateTasks,
  moveTasks,
  copyTasks,
  deleteTasks,
  indentTasks,
  outdentTasks,
  linkTasks,
  unlinkTasks,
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
  createBooking,
  updateBooking,
  applyLevelling,
  clearLevelling,
  createCalendar,
  updateCalendar,
  deleteCalendar,
  saveBaseline,
  deleteBaseline,
  moveUnfinishedWork,
  createTaskType,
  updateTaskType,
  deleteTaskType,
  createMarker,
  updateMarker,
  deleteMarker,
  createCustomField,
  updateCustomField,
  deleteCustomField,
};

export const EDIT_KINDS = Object.keys(EDITORS) as EditKind[];

/** A batch that is in the plan but not yet stored. */
export type AppliedBatch = Pick<Batch, 'changes' | 'created' | 'warnings' | 'rollBack'>;

function allOrNothing(batch: Batch, work: (batch: Batch) => void): AppliedBatch {
  try {
    work(batch);
    batch.finish();
    return batch;
  } catch (error) {
    batch.rollBack();
    throw error;
  }
}

function applyEdit<Kind extends EditKind>(batch: Batch, edit: Edit<Kind>): void {
  EDITORS[edit.kind](batch, edit);
}

/**
 * Applies the edits in order and refreshes the dates, or throws a `PlanError` and leaves both as they were.
 * `unseen` are the changes made since the revision that the edits' author saw.
 */
export function applyEdits(
  plan: Plan,
  dates: TaskDates,
  edits: readonly Edit[],
  unseen: readonly Change[] = [],
): AppliedBatch {
  if (edits.length > LIMITS.batchEdits) {
    throw new PlanError(
      'INVALID',
      `A batch may hold at most ${LIMITS.batchEdits.toLocaleString('en')} edits.`,
    );
  }
  return allOrNothing(new Batch(plan, dates, new UnseenChanges(plan, unseen)), (batch) =>
    edits.forEach((edit) => applyEdit(batch, edit)),
  );
}

/** Takes back the changes of an earlier batch, on the same terms. */
export function revertChanges(plan: Plan, dates: TaskDates, changes: readonly Change[]): AppliedBatch {
  return allOrNothing(new Batch(plan, dates), (batch) => batch.revert(changes));
}
