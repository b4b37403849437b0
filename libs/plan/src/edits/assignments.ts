import type { AssignmentFacts, AssignmentId } from '../facts/assignment';
import type { ResourceId } from '../facts/resource';
import type { TaskId } from '../facts/task';
import type { Plan } from '../plan';
import { quoted } from '../plan-error';
import type { Batch } from './batch';
import { hasFinished, labourOf, reachOf, setDuration } from './duration';
import type { AssignmentChanges, EditArguments, Patch } from './edit';
import { refuseTask } from './refusals';

// Work = duration × units. A task's effort type says which of the three holds when another changes.

const holdsDuration = ({ tasks, outline }: Plan, task: TaskId): boolean =>
  tasks.effortType.get(task) === 'FIXED_DURATION' ||
  hasFinished(tasks, task) ||
  tasks.elapsed.get(task) ||
  outline.isSummary(task);

const isEffortDriven = ({ tasks }: Plan, task: TaskId): boolean =>
  tasks.effortDriven.get(task) || tasks.effortType.get(task) === 'FIXED_WORK';

export const workOf = (plan: Plan, task: TaskId): number =>
  labourOf(plan, task).reduce((sum, assignment) => sum + plan.assignments.work.get(assignment), 0);

const spanOf = ({ tasks, assignments }: Plan, assignment: AssignmentId): number =>
  Math.max(
    0,
    (tasks.duration.get(assignments.taskId.get(assignment)) ?? 0) - assignments.delay.get(assignment),
  );

/** Whichever is not fixed follows the work: the task's duration, or else the units of `changed`. */
function followWork(batch: Batch, task: TaskId, changed: AssignmentId[]): void {
  const { plan } = batch;
  if (!holdsDuration(plan, task)) {
    return setDuration(
      batch,
      task,
      Math.round(Math.max(0, ...labourOf(plan, task).map((id) => reachOf(plan, id)))),
    );
  }
  for (const assignment of changed) {
    const span = spanOf(plan, assignment);
    if (span > 0)
      batch.update('assignments', assignment, { units: plan.assignments.work.get(assignment) / span });
  }
}

/** Shares so much work among a task's resources in proportion to their units. */
function shareOut(batch: Batch, task: TaskId, work: number): void {
  const { plan } = batch;
  const labour = labourOf(plan, task);
  if (labour.length === 0) return;
  const units = labour.reduce((sum, assignment) => sum + plan.assignments.units.get(assignment), 0);
  for (const id of labour)
    batch.update('assignments', id, { work: (work * plan.assignments.units.get(id)) / units });
  followWork(batch, task, labour);
}

function factsOf(
  batch: Batch,
  task: TaskId,
  { workMinutes, delayMinutes, ...plain }: AssignmentChanges,
): Patch<AssignmentFacts> {
  if ([plain.units, workMinutes, delayMinutes].some((value) => value != null && value < 0)) {
    refuseTask(batch, task, 'cannot have an assignment with negative units, work or delay');
  }
  if (plain.segment == null) return { ...plain, delay: delayMinutes };
  if (!batch.plan.tasks.segments.get(task)?.[plain.segment]) refuseTask(batch, task, 'has no such segment');
  return { ...plain, work: 0, overtimeWork: 0, delay: 0 };
}

export function refuseTwin(batch: Batch, assignment: AssignmentId): void {
  const { assignments, assignmentsOfTask, resources } = batch.plan;
  const { taskId, resourceId, segment } = assignments.row(assignment);
  const isTwin = (other: AssignmentId): boolean =>
    other !== assignment &&
    assignments.resourceId.get(other) === resourceId &&
    (segment === null || (assignments.segment.get(other) ?? segment) === segment);
  if (assignmentsOfTask.of(taskId).some(isTwin))
    refuseTask(batch, taskId, `already has ${quoted(resources.name.get(resourceId))} assigned`);
}

/** Work that is done is a fact, which other units do not change. */
export function warnOfFinishedWork(batch: Batch, task: TaskId): void {
  batch.warn(task, {
    one: 'has finished, so its dates and its work stay as they were',
    many: 'have finished, so their dates and their work stay as they were',
  });
}

/** An effort-driven task has the same work to do when its crew changes. */
export function keepEffort(batch: Batch, task: TaskId, formerWork: number): void {
  if (hasFinished(batch.plan.tasks, task)) return;
  if (formerWork > 0 && isEffortDriven(batch.plan, task) && workOf(batch.plan, task) !== formerWork)
    shareOut(batch, task, formerWork);
}

/** Without work of its own, it works for the whole task. */
export function assign(
  batch: Batch,
  taskId: TaskId,
  resourceId: ResourceId,
  changes: AssignmentChanges,
): AssignmentId {
  const { plan } = batch;
  const id = batch.add('assignments', { taskId, resourceId, ...factsOf(batch, taskId, changes) });
  refuseTwin(batch, id);
  if (!labourOf(plan, taskId).includes(id)) return id;
  batch.update('assignments', id, {
    work: changes.workMinutes ?? spanOf(plan, id) * plan.assignments.units.get(id),
  });
  if (changes.workMinutes != null) followWork(batch, taskId, [id]);
  return id;
}

export function addAssignment(batch: Batch, edit: EditArguments['addAssignment']): void {
  const { plan } = batch;
  const taskId = batch.resolve('tasks', edit.taskId);
  const resourceId = batch.resolve('resources', edit.resourceId);
  const formerWork = workOf(plan, taskId);
  batch.announce('assignments', assign(batch, taskId, resourceId, edit.assignment ?? {}), edit.tempId);
  if (edit.assignment?.workMinutes == null) keepEffort(batch, taskId, formerWork);
}

export function updateAssignment(batch: Batch, { id, changes }: EditArguments['updateAssignment']): void {
  const { plan } = batch;
  const assignment = batch.resolve('assignments', id);
  const task = plan.assignments.taskId.get(assignment);
  const wasLabour = labourOf(plan, task).includes(assignment);
  const facts = factsOf(batch, task, changes);
  const segment = changes.segment === undefined ? plan.assignments.segment.get(assignment) : changes.segment;
  if (segment !== null && (changes.workMinutes ?? changes.delayMinutes) != null) {
    refuseTask(batch, task, 'has that resource on one segment, which decides its work and delay');
  }
  if (
    changes.segment != null &&
    plan.assignments.delay.get(assignment) + plan.assignments.overtimeWork.get(assignment) > 0
  ) {
    batch.warn(task, {
      one: 'lost the delay and overtime of an assignment, which now follows its segment',
      many: 'lost the delay and overtime of an assignment, which now follows its segment',
    });
  }
  batch.update('assignments', assignment, { work: changes.workMinutes, ...facts });
  if (changes.segment !== undefined) refuseTwin(batch, assignment);
  if (!labourOf(plan, task).includes(assignment)) return;
  if (wasLabour && (changes.units ?? changes.workMinutes ?? changes.delayMinutes) == null) return;
  if (wasLabour && hasFinished(plan.tasks, task)) {
    if (changes.workMinutes == null) return warnOfFinishedWork(batch, task);
    batch.follow('assignments', assignment, { actualWork: changes.workMinutes });
  }
  if ((holdsDuration(plan, task) || !wasLabour) && changes.workMinutes === undefined) {
    batch.update('assignments', assignment, {
      work: spanOf(plan, assignment) * plan.assignments.units.get(assignment),
    });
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
