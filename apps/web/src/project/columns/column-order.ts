import type { ColumnLooks } from '../../open-project/looks';
import { TREE_COLUMN } from './built-in-columns';

const FIRST_CUSTOM_COLUMNS = 3;

export function usualColumns(customIds: readonly string[]): string[] {
  const own = customIds.slice(0, FIRST_CUSTOM_COLUMNS);
  return [
    'number',
    'name',
    'duration',
    'start',
    'finish',
    ...own,
    'percentComplete',
    'totalSlack',
    'predecessors',
    'resource',
  ];
}

/** Adds a column after the nearest shown one that is offered before it. */
export function withColumn(
  shown: readonly string[],
  id: string,
  offered: readonly string[],
): readonly string[] {
  if (shown.includes(id)) return shown;
  const before = offered.slice(0, offered.indexOf(id)).findLast((other) => shown.includes(other));
  return shown.toSpliced(before ? shown.indexOf(before) + 1 : 0, 0, id);
}

/**
 * Frozen columns go to their edge. The tree stays at the left too, so what comes before it keeps its place.
 */
export function frozenToEdges(ids: readonly string[], looks: ColumnLooks): string[] {
  const rankOf = (id: string): number => {
    const frozen = looks[id]?.frozen;
    return frozen === 'right' ? 2 : frozen === 'left' || ids.indexOf(id) <= ids.indexOf(TREE_COLUMN) ? 0 : 1;
  };
  return ids.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Brings some columns together, where the first of them is. */
export function gathered(ids: readonly string[], members: readonly string[]): string[] {
  const together = ids.filter((id) => members.includes(id));
  return ids.flatMap((id) => (id === together[0] ? together : members.includes(id) ? [] : id));
}
