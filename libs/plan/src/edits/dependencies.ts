import { parseLag } from '@longpole/calendar';
import type { LinkFacts, LinkId, LinkType } from '../facts/link';
import type { TaskId } from '../facts/task';
import type { Plan } from '../plan';
import { describeTask, PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import type { DependencyChanges, EditArguments } from './edit';

function lagFields({ settings }: Plan, text: string | null | undefined): Partial<LinkFacts> {
  if (text === undefined) return {};
  const lag = parseLag(text?.trim() || '0', settings);
  if (!lag)
    throw new PlanError('INVALID', `${quoted(text ?? '')} is not a lag. Write one as 2d, -4h, 3ed or 50%.`);
  return { lag: lag.amount, lagUnit: lag.unit, lagElapsed: lag.elapsed };
}

/**
 * P6 lets two tasks have a link of each type, such as SS with FF, so only a second of one type is refused.
 */
function checkType(
  plan: Plan,
  predecessor: TaskId,
  successor: TaskId,
  type: LinkType,
  except?: LinkId,
): void {
  const { allowedLinkTypes } = plan.settings;
  if (!allowedLinkTypes.includes(type)) {
    throw new PlanError(
      'INVALID',
      `This project allows only ${allowedLinkTypes.join(', ')} links, not ${type}.`,
    );
  }
  if (
    plan
      .linksBetween(predecessor, successor)
      .some((link) => link !== except && plan.links.type.get(link) === type)
  ) {
    throw new PlanError(
      'INVALID',
      `${describeTask(plan, successor)} already has an ${type} link from ${describeTask(plan, predecessor)}.`,
    );
  }
}

export function link(
  batch: Batch,
  predecessorId: TaskId,
  successorId: TaskId,
  { type, lag, active }: DependencyChanges,
): LinkId {
  const { plan } = batch;
  if (predecessorId === successorId) {
    throw new PlanError('CYCLE', `${describeTask(plan, successorId)} cannot wait for itself.`, [successorId]);
  }
  checkType(plan, predecessorId, successorId, type ?? 'FS');
  return batch.add('links', { predecessorId, successorId, type, active, ...lagFields(plan, lag) });
}

export function addDependency(batch: Batch, { dependency, tempId }: EditArguments['addDependency']): void {
  const [predecessor, successor] = [dependency.predecessorId, dependency.successorId].map((ref) =>
    batch.resolve('tasks', ref),
  );
  batch.announce('links', link(batch, predecessor, successor, dependency), tempId);
}

export function updateDependency(
  batch: Batch,
  { id, changes: { type, lag, active } }: EditArguments['updateDependency'],
): void {
  const { plan } = batch;
  const linkId = batch.resolve('links', id);
  const former = plan.links.row(linkId);
  if (type && type !== former.type) checkType(plan, former.predecessorId, former.successorId, type, linkId);
  batch.update('links', linkId, { type, active, ...lagFields(plan, lag) });
}

export function deleteDependency(batch: Batch, { id }: EditArguments['deleteDependency']): void {
  batch.remove('links', batch.resolve('links', id));
}
