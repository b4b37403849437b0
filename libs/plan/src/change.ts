import type { AnyRow } from './columns/table';
import type { TableName } from './facts/facts';

/**
 * One row added, altered or removed: what every edit comes down to, what the log keeps and what undo inverts.
 * An addition has no `before` and a removal no `after`; both leave out blank fields. An alteration has the
 * same fields on each side. The settings are row 0 of their own table.
 */
export interface Change {
  table: TableName | 'settings';
  id: number;
  before: AnyRow | null;
  after: AnyRow | null;
}

export function inverseOf(changes: readonly Change[]): Change[] {
  return changes
    .map(({ table, id, before, after }) => ({ table, id, before: after, after: before }))
    .reverse();
}
