export interface SortKey {
  field: string;
  descending: boolean;
}

/**
 * A click goes from ascending to descending to unsorted. With `keepOthers`, the field keeps its rank or joins
 * at the end.
 */
export function cycleSort(sort: readonly SortKey[], field: string, keepOthers: boolean): SortKey[] {
  const keys = sort.filter((key) => keepOthers || key.field === field);
  if (!keys.some((key) => key.field === field)) return [...keys, { field, descending: false }];
  return keys.flatMap((key) =>
    key.field !== field ? key : key.descending ? [] : { field, descending: true },
  );
}
