import type { Operator } from '@longpole/expression';

export type TreeMode = 'ANCESTORS' | 'DESCENDANTS' | 'LEAVES' | 'FLAT';

/** Which rows to show, and in what order. `ViewInput` in the GraphQL schema describes each field. */
export interface ViewSpec {
  expandToLevel?: number | null;
  asSaved?: boolean | null;
  toggled?: readonly string[] | null;
  search?: string | null;
  searchFields?: readonly string[] | null;
  searchMode?: 'FILTER' | 'MARK' | null;
  filter?: FilterSpec | null;
  filterEnabled?: boolean | null;
  keptIds?: readonly string[] | null;
  treeMode?: TreeMode | null;
  rootId?: string | null;
  baselineId?: string | null;
  sort?: readonly SortSpec[] | null;
  groupBy?: readonly SortSpec[] | null;
}

export interface SortSpec {
  field: string;
  descending?: boolean | null;
}

export interface FilterSpec {
  and?: readonly FilterSpec[] | null;
  or?: readonly FilterSpec[] | null;
  not?: FilterSpec | null;
  field?: string | null;
  operator?: Operator | null;
  values?: readonly string[] | null;
  exact?: boolean | null;
}
