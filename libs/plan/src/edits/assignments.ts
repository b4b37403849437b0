import type { AssignmentId } from '../facts/assignment';
import type { ResourceId } from '../facts/resource';
import type { TaskId } from '../facts/task';
import type { Plan } from '../plan';
import { quoted } from '../plan-error';
import type { Batch } from './batch';
import { labourOf, reachOf, setDuration } from './duration';
import type { AssignmentChanges, EditArguments } from './edit';
import { refuseTask } from './refusals';

// Work = duration × units. A task's effort type says which of the three holds when another changes.

const holdsDuration = ({ tasks, outline }: Plan, task: TaskId): boolean =>
  tasks.effortType.get(task) === 'FIXED_DURATION' || tasks.elapsed.get(task) || outline.isSummary(task);

const isEffortDriven = ({ tasks }: Plan, task: TaskId): boolean =>
  tasks.effortDriven.get(task) || tasks.effortType.get(task) === 'FIXED_WORK';

export const workOf = (plan: Plan, task: TaskId): number =>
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

/** An effort-driven task has the same work to do when its crew changes. */
export function keepEffort(batch: Batch, task: TaskId, formerWork: number): void {
  if (formerWork > 0 && isEffortDriven(batch.plan, task) && workOf(batch.plan, task) !== formerWork)
    shareOut(batch, task, formerWork);
}

/** Without work of its own, it works for the whole task. */
export function assign(batch: Batch, taskId: TaskId, resourceId: ResourceId, changes: AssignmentChanges): AssignmentId {
  const { plan } = batch;
  refuseNegative(batch, taskId, changes);
  const id = batch.add('assignments', { taskId, resourceId, units: changes.units, delay: changes.delayMinutes });
  if (!labourOf(plan, taskId).includes(id)) return id;
  batch.update('assignments', id, { work: changes.workMinutes ?? spanOf(plan, id) * plan.assignments.units.get(id) });
  if (changes.workMinutes != null) followWork(batch, taskId, [id]);
  return id;
}

export function addAssignment(batch: Batch, edit: EditArguments['addAssignment']): void {
  const { plan } = batch;
  const taskId = batch.resolve('tasks', edit.taskId);
  const resourceId = batch.resolve('resources', edit.resourceId);
  if (plan.assignmentsOfTask.of(taskId).some((id) => plan.assignments.resourceId.get(id) === resourceId)) {
    refuseTask(batch, taskId, `already has ${quoted(plan.resources.name.get(resourceId))} assigned`);
  }
  const formerWork = workOf(plan, taskId);
  batch.announce('assignments', assign(batch, taskId, resourceId, edit.assignment ?? {}), edit.tempId);
  if (edit.assignment?.workMinutes == null) keepEffort(batch, taskId, formerWork);
}

export function updateAssignment(batch: Batch, { id, changes }: EditArguments['updateAssignment']): void {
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

export function deleteAssignment(batch: Batch, { id }: EditArguments['deleteAssignment']): void {
  const { plan } = batch;
  const assignment = batch.resolve('assignments', id);
  const task = plan.assignments.taskId.get(assignment);
  const formerWork = workOf(plan, task);
  batch.remove('assignments', assignment);
  keepEffort(batch, task, formerWork);
}
