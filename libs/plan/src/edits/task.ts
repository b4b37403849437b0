import { dateText, parseDuration } from '@longpole/calendar';
import { storedFieldFault } from '../checks/stored-field-faults';
import { storedFields } from '../facts/stored-fields';
import { needsDate, type TaskId } from '../facts/task';
import { describeTask, PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import { changeConstraints, isLimit, ownDateFor } from './constraints';
import { setValues } from './custom-values';
import { hasFinished, resize, storeSegments } from './duration';
import type { EditArguments, Ref, TaskChanges } from './edit';
import { expectDate, moveFinish, moveStart, stretch } from './placing';
import { changeEndOfWork, changeStartOfWork, reopen } from './progress';
import { passOver, refuseTask, rollsUp } from './refusals';
import { setPredecessors, setResources } from './typed-lists';

const PLAIN_FIELDS = storedFields.filter(({ edit, namesFrom }) => edit === 'plain' || namesFrom);
const PROGRESS = ['percentComplete', 'actualStart', 'actualFinish', 'remainingDurationMinutes'] as const;
const ACTUAL_DATES = { actualStart: 'actual start', actualFinish: 'actual finish' } as const;
const STARTED = { one: 'has started; change its actual start instead', many: 'have started' };
const FINISHED = { one: 'has finished; change its actual finish instead', many: 'have finished' };

export function updateTask(batch: Batch, { id, changes }: EditArguments['updateTask']): void {
  changeTasks(batch, [batch.resolve('tasks', id)], changes);
}

/** No one date suits many tasks, so each gives its own to a constraint that comes without one. */
export function updateTasks(batch: Batch, { tasks: refs, changes }: EditArguments['updateTasks']): void {
  const tasks = batch.resolveAll(refs);
  const { constraintType, constraintDate, start, finish } = changes;
  if (constraintType && needsDate(constraintType) && (constraintDate ?? start ?? finish) === undefined) {
    batch.forEach(tasks, (task) =>
      changeConstraints(batch, task, { ...changes, constraintDate: ownDateFor(batch, task, constraintType) }),
    );
  }
  changeTasks(batch, tasks, changes);
}

/** Among many tasks, one that cannot take a change is passed over with a warning. Alone, it refuses. */
export function changeTasks(batch: Batch, tasks: readonly TaskId[], changes: TaskChanges): void {
  const { manual, milestone, duration, durationMinutes, predecessors, resources, values } = changes;
  const { outline, tasks: facts } = batch.plan;
  const namesProgress = PROGRESS.some((field) => changes[field] !== undefined);
  const checkActualDates = namesProgress ? watchActualDates(batch, tasks, changes) : null;
  const withOwn = (what: string): readonly TaskId[] =>
    passOver(batch, tasks, (task) => outline.isSummary(task) && !facts.manual.get(task), rollsUp(what));

  if (manual !== undefined) batch.forEach(tasks, (task) => changeMode(batch, task, manual));
  changePlainFields(batch, tasks, changes);
  batch.forEach(tasks, (task) => changeConstraints(batch, task, changes));
  const namesDuration = duration !== undefined || durationMinutes !== undefined;
  if (namesDuration || milestone != null) {
    for (const task of withOwn('duration')) {
      const length = namesDuration ? changes : lengthForMilestone(batch, task, milestone === true);
      if (milestone === false && facts.kind.get(task).endsWith('MILESTONE'))
        batch.update('tasks', task, { kind: 'TASK' });
      if (length)
        changeDuration(batch, task, length, namesProgress ? 'reopen' : tasks.length > 1 ? 'warn' : 'refuse');
    }
  }
  if (predecessors !== undefined) batch.forEach(tasks, (task) => setPredecessors(batch, task, predecessors));
  if (resources !== undefined) batch.forEach(tasks, (task) => setResources(batch, task, resources));
  if (values) setValues(batch, tasks, values);
  if (changes.start !== undefined) {
    const unstarted = passOver(batch, tasks, (task) => facts.actualStart.get(task) !== null, STARTED);
    batch.forEach(unstarted, (task) => changeStart(batch, task, changes));
  }
  if (changes.finish !== undefined) {
    const unfinished = passOver(
      batch,
      withOwn('finish'),
      (task) => hasFinished(facts, task),
      FINISHED,
      tasks.length,
    );
    batch.forEach(unfinished, (task) => changeFinish(batch, task, changes));
  }
  if (!namesProgress) return;
  const leaves = passOver(batch, tasks, (task) => outline.isSummary(task), rollsUp('progress'));
  batch.forEach(leaves, (task) => changeStartOfWork(batch, task, changes));
  batch.forEach(leaves, (task) => changeEndOfWork(batch, task, changes));
  checkActualDates?.();
}

/**
 * Less progress takes actual dates away. The function that this gives warns of those that the change did not
 * name.
 */
function watchActualDates(batch: Batch, tasks: readonly TaskId[], changes: TaskChanges): () => void {
  const facts = batch.plan.tasks;
  const unnamed = (['actualStart', 'actualFinish'] as const).filter((field) => changes[field] === undefined);
  const before = unnamed.map((field) => tasks.map((task) => facts[field].get(task)));
  return () =>
    unnamed.forEach((field, index) =>
      tasks.forEach((task, at) => {
        const former = before[index][at];
        if (former === null || former === facts[field].get(task)) return;
        batch.warn(task, {
          one: `lost its ${ACTUAL_DATES[field]} of ${dateText(former)}, as its progress changed`,
          many: `lost their ${ACTUAL_DATES[field]}, as their progress changed`,
        });
      }),
    );
}

/** Stores the fields that are declared to need no rule, and those that hold an id. */
function changePlainFields(batch: Batch, tasks: readonly TaskId[], changes: TaskChanges): void {
  const given: Record<string, unknown> = changes;
  const fields = PLAIN_FIELDS.filter(({ apiName }) => given[apiName] !== undefined);
  const facts = batch.plan.tasks;
  batch.forEach(tasks, (task) => {
    const patch: Record<string, unknown> = {};
    for (const { column, apiName, namesFrom } of fields) {
      patch[column] = namesFrom
        ? batch.resolveOptional(namesFrom, given[apiName] as Ref | null)
        : given[apiName];
    }
    batch.update('tasks', task, patch);
    for (const field of fields) {
      const fault = storedFieldFault(field, facts[field.column].get(task));
      if (fault) throw new PlanError('INVALID', `${describeTask(batch.plan, task)} ${fault}.`, [task]);
    }
  });
}

/** A task that turns manual stays where it is. */
function changeMode(batch: Batch, task: TaskId, manual: boolean | null): void {
  const { tasks, settings } = batch.plan;
  if (manual === tasks.manual.get(task)) return;
  if (manual) {
    const dates = batch.dates();
    const pinned = {
      manualStart: dates.start(task),
      manualFinish: dates.finish(task),
      duration: dates.duration(task),
    };
    batch.update('tasks', task, { manual, ...pinned });
  } else {
    const guess = tasks.duration.get(task) === null && { duration: settings.minutesPerDay, estimated: true };
    batch.update('tasks', task, { manual, manualStart: null, manualFinish: null, ...guess });
  }
}

/**
 * A milestone takes no time, and a task that stops being one takes a day. Null leaves the duration as it is.
 */
function lengthForMilestone({ plan }: Batch, task: TaskId, isMilestone: boolean): TaskChanges | null {
  if (isMilestone) return { duration: '0d' };
  return plan.tasks.duration.get(task) === 0 ? { duration: '1d' } : null;
}

function changeDuration(
  batch: Batch,
  task: TaskId,
  changes: TaskChanges,
  ifFinished: 'reopen' | 'warn' | 'refuse',
): void {
  const { duration: text, durationMinutes } = changes;
  const { tasks, settings } = batch.plan;
  if (text != null && durationMinutes != null)
    refuseTask(batch, task, 'cannot take both duration and durationMinutes');
  const typed = text == null ? null : parseDuration(text, settings);
  if (text != null && !typed)
    throw new PlanError('INVALID', `${quoted(text)} is not a duration. Write one as 3d, 4h, 2w or 3ed.`);
  const minutes = typed?.minutes ?? durationMinutes ?? null;
  if (hasFinished(tasks, task) && minutes !== tasks.duration.get(task)) {
    if (ifFinished === 'reopen') reopen(batch, task);
    else return void passOver(batch, [task], () => true, FINISHED, ifFinished === 'warn' ? Infinity : 1);
  }
  if (minutes === null) {
    if (!tasks.manual.get(task)) refuseTask(batch, task, 'needs a duration, as it is not manual');
    batch.update('tasks', task, {
      duration: null,
      ...(tasks.manualStart.get(task) !== null && { manualFinish: null }),
    });
    return storeSegments(batch, task, null);
  }
  batch.follow('tasks', task, {
    durationUnit: typed?.unit,
    elapsed: typed?.elapsed,
    estimated: typed?.estimated ?? false,
  });
  resize(batch, task, minutes);
}

/** A constraint that says where an automatic task goes wins over a start or finish in the same change. */
function yieldsToConstraint({ plan }: Batch, task: TaskId, { constraintType }: TaskChanges): boolean {
  return constraintType != null && !isLimit(constraintType) && !plan.tasks.manual.get(task);
}

function changeStart(batch: Batch, task: TaskId, changes: TaskChanges): void {
  const start = changes.start ?? null;
  if (!yieldsToConstraint(batch, task, changes)) moveStart(batch, task, start);
  expectDate(batch, task, 'start', start);
}

/** Beside a start, a finish gives the duration, unless the change has that too. */
function changeFinish(batch: Batch, task: TaskId, changes: TaskChanges): void {
  const { start, duration, durationMinutes } = changes;
  const finish = changes.finish ?? null;
  if (start == null || batch.plan.tasks.manual.get(task)) {
    if (!yieldsToConstraint(batch, task, changes)) moveFinish(batch, task, finish);
  } else if (finish !== null && (duration ?? durationMinutes) == null) {
    batch.follow('tasks', task, { estimated: false });
    stretch(batch, task, batch.plan.tasks.actualStart.get(task) ?? start, finish);
  }
  expectDate(batch, task, 'finish', finish);
}
