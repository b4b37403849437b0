import {
  formatInstant,
  type Instant,
  MINUTES_PER_DAY,
  type Period,
  startOfDay,
  type WorkingTime,
} from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import { levelsOf } from '../facts/availability';
import type { ResourceId } from '../facts/resource';
import type { TaskId } from '../facts/task';
import { PlanError, quoted } from '../plan-error';
import { assign, refuseTwin, warnOfFinishedWork } from './assignments';
import type { Batch } from './batch';
import { hasFinished, resize } from './duration';
import type { BookingChanges, EditArguments } from './edit';
import { locate } from './outline';
import { OverlapGuard } from './overlaps';
import { moveStart, obstacleOf, pausesOf } from './placing';
import { refuseSummary, refuseTask } from './refusals';
import { updateSegment } from './segments';
import { workedPeriods } from './worked-periods';

// A booking is an assignment seen from its resource. These edits also refuse time that the resource does not
// have.

const dayText = (instant: Instant): string => formatInstant(instant).slice(0, 10);

function refuse({ plan }: Batch, resource: ResourceId, reason: string): never {
  throw new PlanError('INVALID', `${quoted(plan.resources.name.get(resource))} ${reason}.`);
}

function timeOf(batch: Batch, resource: ResourceId): WorkingTime {
  const { resources, settings } = batch.plan;
  if (resources.kind.get(resource) !== 'WORK')
    refuse(batch, resource, 'is not a work resource, so it cannot be booked');
  return batch.dates().workingTime(resources.calendarId.get(resource) ?? settings.calendarId);
}

/** The first working minute on the day that was asked for. */
function firstStart(batch: Batch, resource: ResourceId, start: Instant): Instant {
  const first = timeOf(batch, resource).nextStart(start);
  if (first >= startOfDay(start) + MINUTES_PER_DAY)
    refuse(batch, resource, `does not work then on ${dayText(start)}`);
  return first;
}

function datesOf(batch: Batch, booking: AssignmentId): Period | null {
  const periods = workedPeriods(batch.plan, batch.dates(), booking);
  return periods.length === 0
    ? null
    : { start: periods[0].start, finish: periods[periods.length - 1].finish };
}

function checkAvailable(batch: Batch, booking: AssignmentId): void {
  const { plan } = batch;
  const resource = plan.assignments.resourceId.get(booking);
  for (const { start, finish } of workedPeriods(plan, batch.dates(), booking)) {
    const time = timeOf(batch, resource);
    levelsOf(plan.resources, resource, start, finish).forEach(({ from, units }, at, levels) => {
      if (units > 0 || time.between(from, levels[at + 1]?.from ?? finish) === 0) return;
      refuse(batch, resource, `is not available on ${dayText(time.nextStart(from))}`);
    });
  }
}

const OVERLAP_GUARDS = new WeakMap<Batch, OverlapGuard>();

/**
 * A batch's bookings are checked together at its end, so two of them can change places. Null if overlaps are
 * allowed.
 */
function overlapGuardOf(batch: Batch): OverlapGuard | null {
  if (batch.plan.settings.bookingsMayOverlap) return null;
  const guard = OVERLAP_GUARDS.get(batch) ?? new OverlapGuard(batch);
  OVERLAP_GUARDS.set(batch, guard);
  batch.atEnd('overlaps', () => guard.check());
  return guard;
}

/**
 * Makes a change to a task's booking, and refuses it if that leaves the booking, or the crew that moves with
 * it, no room.
 */
function withRoom(batch: Batch, task: TaskId, change: () => AssignmentId): AssignmentId {
  const { assignments, assignmentsOfTask, resources } = batch.plan;
  const spanOf = (): string => `${batch.dates().start(task)} ${batch.dates().finish(task)}`;
  const guard = overlapGuardOf(batch);
  const formerSpan = spanOf();
  const booking = change();
  const crew = spanOf() === formerSpan ? [] : assignmentsOfTask.of(task).filter((id) => id !== booking);
  checkAvailable(batch, booking);
  for (const id of crew)
    if (resources.kind.get(assignments.resourceId.get(id)) === 'WORK') checkAvailable(batch, id);
  guard?.add(booking);
  return booking;
}

/** Without a finish the task keeps its duration. */
function place(batch: Batch, booking: AssignmentId, { start, finish }: BookingChanges): void {
  const { assignments, tasks } = batch.plan;
  const { taskId: task, resourceId, segment } = assignments.row(booking);
  const former = datesOf(batch, booking);
  const first = start == null ? former?.start : firstStart(batch, resourceId, start);
  if (first === undefined) refuseTask(batch, task, 'has no dates yet, so its booking needs a start');
  const time = batch.dates().workingTimeOf(task);
  const minutes = finish == null ? null : time.between(first, finish);
  if (minutes !== null && minutes <= 0)
    refuseTask(batch, task, 'must be booked for some working time, and finish after it starts');
  const hasMoved = first !== former?.start;
  if (segment !== null && tasks.segments.get(task)) {
    return updateSegment(batch, {
      id: task,
      index: segment,
      changes: { start: hasMoved ? first : null, durationMinutes: minutes },
    });
  }
  if (minutes !== null)
    resize(batch, task, Math.max(1, minutes - pausesOf(batch, task)) + assignments.delay.get(booking));
  if (!hasMoved) return;
  const begins = time.add(first, -assignments.delay.get(booking) - assignments.levellingDelay.get(booking));
  moveStart(batch, task, begins);
  const held = batch.dates().start(task) ?? begins;
  const slip = time.between(begins, held);
  if (slip === 0) return;
  refuseTask(
    batch,
    task,
    `cannot start ${slip > 0 ? 'before' : 'after'} ${dayText(held)}, as ${obstacleOf(batch, task, slip > 0)}`,
  );
}

export function createBooking(batch: Batch, { booking, tempId }: EditArguments['createBooking']): void {
  const { tasks, settings } = batch.plan;
  const resource = batch.resolve('resources', booking.resourceId);
  const task =
    batch.resolveOptional('tasks', booking.taskId) ??
    batch.add('tasks', { ...locate(batch, {}), name: 'Booking', duration: settings.minutesPerDay });
  refuseSummary(batch, task, 'span');
  batch.update('tasks', task, { name: booking.name ?? undefined });
  if (tasks.duration.get(task) === null) resize(batch, task, settings.minutesPerDay);
  const id = withRoom(batch, task, () => {
    const added = assign(batch, task, resource, { units: booking.units });
    place(batch, added, booking);
    return added;
  });
  batch.announce('assignments', id, tempId);
}

function changeUnits(batch: Batch, booking: AssignmentId, units: number): void {
  const { assignments, tasks } = batch.plan;
  const task = assignments.taskId.get(booking);
  if (units <= 0) refuseTask(batch, task, 'must be booked for more than 0 units');
  if (units === assignments.units.get(booking)) return;
  const work = (assignments.work.get(booking) * units) / (assignments.units.get(booking) || 1);
  if (hasFinished(tasks, task)) warnOfFinishedWork(batch, task);
  batch.update('assignments', booking, hasFinished(tasks, task) ? { units } : { units, work });
}

export function updateBooking(batch: Batch, { id, changes }: EditArguments['updateBooking']): void {
  const booking = batch.resolve('assignments', id);
  const task = batch.plan.assignments.taskId.get(booking);
  const { name, resourceId, units, start, finish } = changes;
  batch.update('tasks', task, { name });
  if (units != null) changeUnits(batch, booking, units);
  if ((resourceId ?? start ?? finish) == null) return;
  withRoom(batch, task, () => {
    if (resourceId != null) {
      batch.update('assignments', booking, { resourceId: batch.resolve('resources', resourceId) });
      refuseTwin(batch, booking);
    }
    if ((start ?? finish) != null) {
      refuseSummary(batch, task, 'span');
      place(batch, booking, changes);
    }
    return booking;
  });
}
