import type { AssignmentId } from '../facts/assignment';
import type { TaskId } from '../facts/task';
import type { Plan } from '../plan';
import { quoted } from '../plan-error';
import type { Batch } from './batch';
import { labourOf, reachOf, setDuration } from './duration';
import type { AssignmentChanges, Edit } from './edit';
import { refuseTask } from './refusals';

// Work = duration × units. A task's effort type says which of the three holds when another changes.

const holdsDuration = ({ tasks, outline }: Plan, task: TaskId): boolean =>
  tasks.effortType.get(task) === 'FIXED_DURATION' || tasks.elapsed.get(task) || outline.isSummary(task);

const isEffortDriven = ({ tasks }: Plan, task: TaskId): boolean =>
  tasks.effortDriven.get(task) || tasks.effortType.get(task) === 'FIXED_WORK';

const totalWork = (plan: Plan, task: TaskId): number =>
  labourOf(plan, task).reduce((sum, assignment) => sum + plan.assignments.work.get(assignment), 0);

const spanOf = ({ tasks, assignments }: Plan, assignment: AssignmentId): number =>
  Math.max(0, (tasks.duration.get(assignments.taskId.get(assignment)) ?? 0) - assignments.delay.get(assignment));

/** Whichever is not fixed follows the work: the task's duration, or else the units of `changed`. */
function followWork(batch: Batch, task: TaskId, changed: AssignmentId[]): void {
  const { plan } = batch;
  if (!holdsDuration(plan, task)) {
    return setDuration(batch, task, Math.round(Math.max(0, ...labourOf(plan, task).map((id) => reachOf(plan, id)))));
  }
  for (const assignment of changed) {
    const span = spanOf(plan, assignment);
    if (span > 0) batch.update('assignments', assignment, { units: plan.assignments.work.get(assignment) / span });
  }
}

/** Shares so much work among a task's resources in proportion to their units. */
function shareOut(batch: Batch, task: TaskId, work: number): void {
  const { plan } = batch;
  const labour = labourOf(plan, task);
  if (labour.length === 0) return;
  const units = labour.reduce((sum, assignment) => sum + plan.assignments.units.get(assignment), 0);
  for (const id of labour) batch.update('assignments', id, { work: (work * plan.assignments.units.get(id)) / units });
  followWork(batch, task, labour);
}

function refuseNegative(batch: Batch, task: TaskId, changes: AssignmentChanges): void {
  if (Object.values(changes).some((value) => value != null && value < 0)) {
    refuseTask(batch, task, 'cannot have an assignment with negative units, work or delay');
  }
}

export function addAssignment(batch: Batch, edit: Edit<'addAssignment'>): void {
  const { plan } = batch;
  const taskId = batch.resolve('tasks', edit.taskId);
  const resourceId = batch.resolve('resources', edit.resourceId);
  if (plan.assignmentsOfTask.of(taskId).some((id) => plan.assignments.resourceId.get(id) === resourceId)) {
    refuseTask(batch, taskId, `already has ${quoted(plan.resources.name.get(resourceId))} assigned`);
  }
  refuseNegative(batch, taskId, edit.assignment ?? {});
  const { units, workMinutes, delayMinutes } = edit.assignment ?? {};
  const formerWork = totalWork(plan, taskId);
  const id = batch.add('assignments', { taskId, resourceId, units, delay: delayMinutes });
  batch.announce('assignments', id, edit.tempId);
  if (!labourOf(plan, taskId).includes(id)) return;
  if (workMinutes != null) {
    batch.update('assignments', id, { work: workMinutes });
    followWork(batch, taskId, [id]);
  } else if (formerWork > 0 && isEffortDriven(plan, taskId)) {
    shareOut(batch, taskId, formerWork);
  } else {
    batch.update('assignments', id, { work: spanOf(plan, id) * plan.assignments.units.get(id) });
  }
}

export function updateAssignment(batch: Batch, { id, changes }: Edit<'updateAssignment'>): void {
  const { plan } = batch;
  const assignment = batch.resolve('assignments', id);
  const task = plan.assignments.taskId.get(assignment);
  refuseNegative(batch, task, changes);
  batch.update('assignments', assignment, { units: changes.units, work: changes.workMinutes, delay: changes.delayMinutes });
  if (!labourOf(plan, task).includes(assignment)) return;
  if (holdsDuration(plan, task) && changes.workMinutes === undefined) {
    batch.update('assignments', assignment, { work: spanOf(plan, assignment) * plan.assignments.units.get(assignment) });
  } else {
    followWork(batch, task, [assignment]);
  }
}

export function deleteAssignment(batch: Batch, { id }: Edit<'deleteAssignment'>): void {
  const { plan } = batch;
  const assignment = batch.resolve('assignments', id);
  const task = plan.assignments.taskId.get(assignment);
  const formerWork = totalWork(plan, task);
  batch.remove('assignments', assignment);
  if (isEffortDriven(plan, task) && totalWork(plan, task) < formerWork) shareOut(batch, task, formerWork);
}
