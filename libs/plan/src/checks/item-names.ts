import type { AnyRow } from '../columns/table';
import type { TableName } from '../facts/facts';
import type { Plan } from '../plan';
import { describeTask, quoted } from '../plan-error';

/**
 * An item as messages call it, never by its id. One that is gone is known only by what `former` says of it.
 */
export function describeItem(plan: Plan, table: TableName, id: number, former: AnyRow | null = null): string {
  const exists = plan[table].has(id);
  if (exists && table === 'tasks') return describeTask(plan, id);
  const row: AnyRow = exists ? plan[table].row(id) : (former ?? {});
  const other = (to: TableName, field: string): string => describeItem(plan, to, row[field] as number);
  const { noun } = plan[table];
  if (row['predecessorId'])
    return `the link from ${other('tasks', 'predecessorId')} to ${other('tasks', 'successorId')}`;
  if (row['taskId'] && row['resourceId'])
    return `the assignment of ${other('resources', 'resourceId')} to ${other('tasks', 'taskId')}`;
  if (row['taskId'] && row['baselineId'])
    return `${other('tasks', 'taskId')} in ${other('baselines', 'baselineId')}`;
  if (row['taskId'] && row['fieldId'])
    return `${other('customFields', 'fieldId')} of ${other('tasks', 'taskId')}`;
  if (row['name']) return `the ${noun} ${quoted(row['name'] as string)}`;
  return exists ? `an unnamed ${noun}` : `a deleted ${noun}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A sentence that says that an item is gone. */
export function deletionText(plan: Plan, table: TableName, id: number, former: AnyRow | null = null): string {
  const item = describeItem(plan, table, id, former);
  return `${item.startsWith('a deleted') ? `That ${plan[table].noun}` : capitalised(item)} has been deleted since.`;
}
