import type { Change } from '../change';
import type { Plan } from '../plan';
import { PlanError, wordsFor } from '../plan-error';
import { describeItem } from './integrity';

/** Refuses changes that would overwrite what their author has not seen. Changes to other fields of a row do not clash. */
export function checkSeen(plan: Plan, change: Change, unseen: UnseenChanges): void {
  const fields = unseen.get(`${change.table} ${change.id}`);
  const field = fields && (change.after ? Object.keys(change.after).find((key) => fields.has(key)) : [...fields][0]);
  if (!field) return;
  const item = change.table === 'settings' ? 'the project' : describeItem(plan, change.table, change.id);
  throw new PlanError('CONFLICT', `Someone has changed the ${wordsFor(field)} of ${item} in the meantime.`);
}

/** The fields changed in each row. */
export type UnseenChanges = ReadonlyMap<string, ReadonlySet<string>>;

export function indexUnseen(changes: readonly Change[]): UnseenChanges {
  const unseen = new Map<string, Set<string>>();
  for (const { table, id, after } of changes) {
    const key = `${table} ${id}`;
    unseen.set(key, new Set([...(unseen.get(key) ?? []), ...Object.keys(after ?? {})]));
  }
  return unseen;
}
