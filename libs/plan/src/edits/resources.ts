import { startOfDay } from '@longpole/calendar';
import type { AvailabilityRange, Delivery, RateChange, ResourceId } from '../facts/resource';
import { PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import { recurrenceOf } from './calendars';
import type { EditArguments, NewDelivery, NewRange, ResourceChanges } from './edit';

// Each is copied field by field, so that what is kept equals what the store gives back.

function rangeOf({ name = '', from, to, effect, units, recurrence }: NewRange): AvailabilityRange {
  return {
    name,
    from: startOfDay(from),
    to: startOfDay(to),
    effect,
    units,
    recurrence: recurrence ? recurrenceOf(recurrence) : null,
  };
}

function deliveryOf({ at, quantity, recurrence, until }: NewDelivery): Delivery {
  return {
    at,
    quantity,
    recurrence: recurrence ? recurrenceOf(recurrence) : null,
    until: until == null ? null : startOfDay(until),
  };
}

function rateChangeOf({ from, rate, overtimeRate, costPerUse }: RateChange): RateChange {
  return { from, rate, overtimeRate, costPerUse };
}

function changeResource(batch: Batch, resource: ResourceId, changes: ResourceChanges): void {
  const { calendarId, availability, deliveries, rateChanges, ...plain } = changes;
  if (plain.name?.trim() === '') throw new PlanError('INVALID', 'A resource needs a name.');
  batch.update('resources', resource, {
    ...plain,
    calendarId: batch.resolveOptional('calendars', calendarId),
    availability: availability && availability.map(rangeOf),
    deliveries: deliveries && deliveries.map(deliveryOf),
    rateChanges: rateChanges && rateChanges.map(rateChangeOf).sort((a, b) => a.from - b.from),
  });
}

export function createResource(batch: Batch, { resource, tempId }: EditArguments['createResource']): void {
  const id = batch.add('resources', { name: resource.name });
  changeResource(batch, id, { ...resource, name: resource.name ?? '' });
  batch.announce('resources', id, tempId);
}

export function updateResource(batch: Batch, { id, changes }: EditArguments['updateResource']): void {
  changeResource(batch, batch.resolve('resources', id), changes);
}

/** Its tasks keep their durations, as they do when Project deletes a resource. */
export function deleteResource(batch: Batch, { id }: EditArguments['deleteResource']): void {
  const resource = batch.resolve('resources', id);
  const { assignments, assignmentsOfResource, resources } = batch.plan;
  const name = quoted(resources.name.get(resource));
  const warning = { one: `lost its assignment of ${name}`, many: `lost their assignments of ${name}` };
  for (const assignment of assignmentsOfResource.of(resource))
    batch.warn(assignments.taskId.get(assignment), warning);
  batch.remove('resources', resource);
}
