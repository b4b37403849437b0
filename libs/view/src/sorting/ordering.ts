import type { TaskField } from '../fields/task-field';
import { KeyedIndexes } from './radix-sort';
import { NO_VALUE, numberRanks, type Ranks, textRanks } from './ranks';

export interface Ordering {
  field: TaskField;
  descending: boolean;
}

export interface SortedTasks {
  /** Into the list that was sorted. */
  indexes: Int32Array;
  /** For each ordering, by index. */
  ranks: Ranks[];
}

/** Ties keep their order, and tasks with no value go last in either direction. */
export function sortTasks(tasks: Int32Array, orderings: readonly Ordering[]): SortedTasks {
  // Fresh memory costs as much as the sorting, so one list serves every step.
  const list = new KeyedIndexes(tasks.length);
  const ranks = orderings.map(({ field }) => ranksOf(tasks, field, list));
  list.reset();
  for (let at = orderings.length - 1; at >= 0; at--) sortByRanks(list, ranks[at], orderings[at].descending);
  return { indexes: list.indexes, ranks };
}

function ranksOf(tasks: Int32Array, field: TaskField, list: KeyedIndexes): Ranks {
  if (field.sortKey) return numberRanks(tasks, field.sortKey);
  switch (field.type) {
    case 'TEXT':
    case 'CHOICE':
      return textRanks(tasks, field.get, list);
    case 'LIST':
      return textRanks(tasks, (task) => field.get(task).join(', '), list);
    case 'BOOLEAN':
      return numberRanks(tasks, (task) => Number(field.get(task)));
    case 'DATE_RANGE':
      return numberRanks(tasks, (task) => field.get(task)?.[0] ?? null);
    default:
      return numberRanks(tasks, field.get);
  }
}

function sortByRanks(list: KeyedIndexes, ranks: Ranks, descending: boolean): void {
  const { indexes, keys } = list;
  let least = 2 ** 31 - 1;
  let most = 0;
  for (let at = 0; at < ranks.length; at++) {
    const rank = ranks[at];
    if (rank > most) most = rank;
    if (rank < least && rank !== NO_VALUE) least = rank;
  }
  // Counting from zero leaves the high bytes equal, and the sort skips those.
  for (let at = 0; at < ranks.length; at++) {
    const rank = ranks[indexes[at]];
    keys[at] = rank === NO_VALUE ? most - least + 1 : descending ? most - rank : rank - least;
  }
  list.sort(0, ranks.length);
}
