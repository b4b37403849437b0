import { formatInstant, type Instant, MINUTES_PER_DAY, type Period, startOfDay, type WorkingTime } from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import { levelsOf } from '../facts/availability';
import type { ResourceId } from '../facts/resource';
import type { TaskId } from '../facts/task';
import { describeTask, PlanError, quoted } from '../plan-error';
import { assign, refuseTwin } from './assignments';
import type { Batch } from './batch';
import { resize } from './duration';
import type { BookingChanges, EditArguments } from './edit';
import { locate } from './outline';
import { refuseSummary, refuseTask } from './refusals';
import { updateSegment } from './segments';
import { moveStart } from './task';

// A booking is an assignment seen from its resource. These edits also refuse time that the resource does not have.

const dayText = (instant: Instant): string => formatInstant(instant).slice(0, 10);

function refuse({ plan }: Batch, resource: ResourceId, reason: string): never {
  throw new PlanError('INVALID', `${quoted(plan.resources.name.get(resource))} ${reason}.`);
}

function timeOf(batch: Batch, resource: ResourceId): WorkingTime {
  const { resources, settings } = batch.plan;
  if (resources.kind.get(resource) !== 'WORK') refuse(batch, resource, 'is not a work resource, so it cannot be booked');
  return batch.dates().workingTime(resources.calendarId.get(resource) ?? settings.calendarId);
}

/** The first working minute on the day that was asked for. */
function firstStart(batch: Batch, resource: ResourceId, start: Instant): Instant {
  const first = timeOf(batch, resource).nextStart(start);
  if (first >= startOfDay(start) + MINUTES_PER_DAY) refuse(batch, resource, `does not work then on ${dayText(start)}`);
  return first;
}

function datesOf(batch: Batch, booking: AssignmentId): Period | null {
  const { taskId, segment } = batch.plan.assignments;
  return batch.dates().segments(taskId.get(booking))[segment.get(booking) ?? -1] ?? batch.dates().assignmentDates(booking);
}

function checkRoom(batch: Batch, booking: AssignmentId): void {
  const { plan } = batch;
  const resource = plan.assignments.resourceId.get(booking);
  const dates = datesOf(batch, booking);
  if (!dates) return;
  const time = timeOf(batch, resource);
  levelsOf(plan.resources, resource, dates.start, dates.finish).forEach(({ from, units }, at, levels) => {
    if (units > 0 || time.between(from, levels[at + 1]?.from ?? dates.finish) === 0) return;
    refuse(batch, resource, `is not available on ${dayText(time.nextStart(from))}`);
  });
  for (const other of plan.settings.bookingsMayOverlap ? [] : plan.assignmentsOfResource.of(resource)) {
    const task = plan.assignments.taskId.get(other);
    const taken = other === booking || !plan.tasks.active.get(task) ? null : datesOf(batch, other);
    if (!taken || Math.max(taken.start, dates.start) >= Math.min(taken.finish, dates.finish)) continue;
    refuse(batch, resource, `is already booked for ${describeTask(plan, task)} then, and this project allows no overlaps`);
  }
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
  if (minutes !== null) resize(batch, task, Math.max(1, minutes - pausesOf(batch, task)) + assignments.delay.get(booking));
  if (!hasMoved) return;
  batch.update('tasks', task, { levellingDelay: 0 });
  const begins = time.add(first, -assignments.delay.get(booking));
  moveStart(batch, task, begins);
  const held = batch.dates().start(task) ?? begins;
  if (time.between(begins, held) > 0)
    refuseTask(batch, task, `cannot start before ${dayText(held)}, as it waits for other tasks or dates`);
}

function pausesOf({ plan }: Batch, task: TaskId): number {
  return (plan.tasks.segments.get(task) ?? []).reduce((sum, { gap }) => sum + gap, 0);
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
  const id = assign(batch, task, resource, { units: booking.units });
  place(batch, id, booking);
  checkRoom(batch, id);
  batch.announce('assignments', id, tempId);
}

export function updateBooking(batch: Batch, { id, changes }: EditArguments['updateBooking']): void {
  const booking = batch.resolve('assignments', id);
  const { assignments } = batch.plan;
  const task = assignments.taskId.get(booking);
  const { name, resourceId, units, start, finish } = changes;
  batch.update('tasks', task, { name });
  if (units != null) {
    if (units <= 0) refuseTask(batch, task, 'must be booked for more than 0 units');
    const work = (assignments.work.get(booking) * units) / (assignments.units.get(booking) || 1);
    batch.update('assignments', booking, { units, work });
  }
  if (resourceId != null) {
    batch.update('assignments', booking, { resourceId: batch.resolve('resources', resourceId) });
    refuseTwin(batch, booking);
  }
  if ((start ?? finish) != null) {
    refuseSummary(batch, task, 'span');
    place(batch, booking, changes);
  }
  if ((resourceId ?? start ?? finish) != null) checkRoom(batch, booking);
}
