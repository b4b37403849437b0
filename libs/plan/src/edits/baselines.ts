import { wallClockNow } from '@longpole/calendar';
import { PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import type { EditArguments } from './edit';

export function saveBaseline(batch: Batch, { name, tempId }: EditArguments['saveBaseline']): void {
  if (name.trim() === '') throw new PlanError('INVALID', 'A baseline needs a name.');
  const { plan } = batch;
  const dates = batch.dates();
  const namesake = plan.baselines.ids().find((id) => plan.baselines.name.get(id) === name);
  if (namesake) batch.warnThat(`The baseline ${quoted(name)} existed already, and its dates were replaced.`);
  if (batch.unseen.mayHaveMovedDates)
    batch.warnThat(`The baseline ${quoted(name)} includes changes made in the meantime.`);
  const baselineId = namesake ?? batch.add('baselines', { name });
  batch.update('baselines', baselineId, { savedAt: wallClockNow() });
  for (const taskId of plan.outline.layout.order) {
    const saved = {
      start: dates.start(taskId),
      finish: dates.finish(taskId),
      duration: dates.duration(taskId),
    };
    const entry = plan.baselineEntry(taskId, baselineId);
    if (entry) batch.update('baselineTasks', entry, saved);
    else batch.add('baselineTasks', { baselineId, taskId, ...saved });
  }
  batch.announce('baselines', baselineId, tempId);
}

export function deleteBaseline(batch: Batch, { id }: EditArguments['deleteBaseline']): void {
  batch.remove('baselines', batch.resolve('baselines', id));
}
