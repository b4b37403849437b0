import { PlanError } from '../plan-error';
import type { Batch } from './batch';
import type { EditArguments, ResourceChanges } from './edit';

function changeResource(batch: Batch, resource: number, changes: ResourceChanges): void {
  batch.update('resources', resource, { ...changes, calendarId: batch.resolveOptional('calendars', changes.calendarId) });
}

export function createResource(batch: Batch, { resource, tempId }: EditArguments['createResource']): void {
  if (!resource.name?.trim()) throw new PlanError('INVALID', 'A resource needs a name.');
  const id = batch.add('resources', { name: resource.name });
  changeResource(batch, id, resource);
  batch.announce('resources', id, tempId);
}

export function updateResource(batch: Batch, { id, changes }: EditArguments['updateResource']): void {
  changeResource(batch, batch.resolve('resources', id), changes);
}

/** Its tasks keep their durations, as they do when Project deletes a resource. */
export function deleteResource(batch: Batch, { id }: EditArguments['deleteResource']): void {
  const resource = batch.resolve('resources', id);
  for (const assignment of batch.plan.assignmentsOfResource.of(resource)) batch.remove('assignments', assignment);
  batch.remove('resources', resource);
}
