import type { TaskField } from '../fields/task-field';
import { KeyedIndexes } from './radix-sort';
import { NO_VALUE, numberRanks, type Ranks, textRanks } from './ranks';

export interface Ordering {
  field: TaskField;
  descending: boolean;
}

export interface RankedOrdering {
  ranks: Ranks;
  descending: boolean;
}

export function ranked(tasks: Int32Array, { field, descending }: Ordering): RankedOrdering {
  return { ranks: ranksOf(tasks, field), descending };
}

function ranksOf(tasks: Int32Array, field: TaskField): Ranks {
  if (field.sortKey) return numberRanks(tasks, field.sortKey);
  switch (field.type) {
    case 'TEXT':
    case 'CHOICE':
      return textRanks(tasks, field.get);
    case 'LIST':
      return textRanks(tasks, (task) => field.get(task).join(', '));
    case 'BOOLEAN':
      return numberRanks(tasks, (task) => Number(field.get(task)));
    case 'DATE_RANGE':
      return numberRanks(tasks, (task) => field.get(task)?.[0] ?? null);
    default:
      return numberRanks(tasks, field.get);
  }
}

/** The indexes of a list in sorted order. Ties keep their order, and those with no value go last either way. */
export function sortedIndexes(length: number, orderings: readonly RankedOrdering[]): Int32Array {
  const list = new KeyedIndexes(length);
  const { indexes, keys } = list;
  for (const { ranks, descending } of orderings.toReversed()) {
    let most = 0;
    for (let at = 0; at < length; at++) if (ranks[at] > most) most = ranks[at];
    for (let at = 0; at < length; at++) {
      const rank = ranks[indexes[at]];
      keys[at] = rank === NO_VALUE ? most + 1 : descending ? most - rank : rank;
    }
    list.sort(0, length);
  }
  return indexes;
}
