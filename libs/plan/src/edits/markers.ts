import type { MarkerFacts } from '../facts/marker';
import type { Batch } from './batch';
import { recurrenceOf } from './calendars';
import type { EditArguments, MarkerChanges, Patch } from './edit';

function factsOf(batch: Batch, { taskId, recurrence, ...plain }: MarkerChanges): Patch<MarkerFacts> {
  return {
    ...plain,
    taskId: batch.resolveOptional('tasks', taskId),
    recurrence: recurrence && recurrenceOf(recurrence),
  };
}

export function createMarker(batch: Batch, { marker, tempId }: EditArguments['createMarker']): void {
  batch.announce('markers', batch.add('markers', factsOf(batch, marker)), tempId);
}

export function updateMarker(batch: Batch, { id, changes }: EditArguments['updateMarker']): void {
  batch.update('markers', batch.resolve('markers', id), factsOf(batch, changes));
}

export function deleteMarker(batch: Batch, { id }: EditArguments['deleteMarker']): void {
  batch.remove('markers', batch.resolve('markers', id));
}
