import type { TreeMode, ViewInput } from '@longpole/client';
import { searchGist, valueWithoutId } from '@longpole/expression';
import type { ColumnFilters, SortKey } from '@longpole/gantt';
import {
  type FilterGroup,
  filterInputOf,
  mapRules,
  type NamedFilter,
  NO_RULES,
  rulesIn,
} from './filter-tree';

export type SearchAction = 'filter' | 'mark' | 'select';

export interface Expansion {
  /** The deepest level shown. Null shows all. */
  level: number | null;
  /** Rows that are exceptions to the level. */
  toggled: readonly string[];
  /** Rows that an imported file saved as open or closed begin so. */
  asSaved?: boolean;
}

/** Which rows the user has asked for, and in what order. */
export interface ViewState {
  search: string;
  /** Empty for the text fields. */
  searchFields: readonly string[];
  searchAction: SearchAction;
  columnFilters: ColumnFilters;
  customFilter: FilterGroup;
  namedFilters: readonly NamedFilter[];
  filterEnabled: boolean;
  treeMode: TreeMode;
  rootId: string | null;
  sort: readonly SortKey[];
  groupBy: readonly SortKey[];
  expansion: Expansion;
  /** Used while filtering or grouping, so that `expansion` is as the user left it when they stop. */
  passingExpansion: Expansion;
}

const ALL_OPEN: Expansion = { level: null, toggled: [] };

export const WHOLE_PLAN: ViewState = {
  search: '',
  searchFields: [],
  searchAction: 'filter',
  columnFilters: {},
  customFilter: NO_RULES,
  namedFilters: [],
  filterEnabled: true,
  treeMode: 'ANCESTORS',
  rootId: null,
  sort: [],
  groupBy: [],
  expansion: { ...ALL_OPEN, asSaved: true },
  passingExpansion: ALL_OPEN,
};

/** Named filters are only switched off. */
export function noFilters({ namedFilters }: ViewState): Partial<ViewState> {
  return {
    columnFilters: {},
    customFilter: NO_RULES,
    namedFilters: namedFilters.map((named) => ({ ...named, isOn: false })),
    filterEnabled: true,
  };
}

/** The filter row, the custom filter and the named filters that are on, together. */
export function filterOf({ columnFilters, customFilter, namedFilters }: ViewState): FilterGroup {
  const rules = Object.entries(columnFilters).map(([field, condition = null]) => ({ field, condition }));
  return {
    match: 'all',
    rules: [...rules, customFilter, ...namedFilters.flatMap(({ filter, isOn }) => (isOn ? filter : []))],
  };
}

/** The fields that decide which rows are shown, and in what order. */
export function fieldsIn(view: ViewState): string[] {
  return [
    ...view.searchFields,
    ...[...view.sort, ...view.groupBy, ...rulesIn(filterOf(view))].map(({ field }) => field),
  ];
}

export function withoutFields(view: ViewState, lost: readonly string[]): ViewState {
  if (lost.length === 0) return view;
  const isKept = ({ field }: { field: string }): boolean => !lost.includes(field);
  const pruned = (filter: FilterGroup): FilterGroup =>
    mapRules(filter, (rule) => (isKept(rule) ? rule : null));
  return {
    ...view,
    searchFields: view.searchFields.filter((field) => isKept({ field })),
    columnFilters: Object.fromEntries(
      Object.entries(view.columnFilters).filter(([field]) => isKept({ field })),
    ),
    customFilter: pruned(view.customFilter),
    namedFilters: view.namedFilters.map((named) => ({ ...named, filter: pruned(named.filter) })),
    sort: view.sort.filter(isKept),
    groupBy: view.groupBy.filter(isKept),
  };
}

/** Whether the rows are other than the plain outline. */
export function isReshaped(view: ViewState): boolean {
  return shapeOf(view) !== null;
}

export function expansionOf(view: ViewState): Expansion {
  return isReshaped(view) ? view.passingExpansion : view.expansion;
}

export function withExpansion(view: ViewState, changes: Partial<Expansion>): ViewState {
  return {
    ...view,
    [isReshaped(view) ? 'passingExpansion' : 'expansion']: { ...expansionOf(view), ...changes },
  };
}

/** Each new filter or grouping starts fully open, so that no match is hidden. */
export function withChanges(view: ViewState, changes: Partial<ViewState>): ViewState {
  const changed = { ...view, ...changes };
  return shapeOf(changed) === shapeOf(view) ? changed : { ...changed, passingExpansion: ALL_OPEN };
}

/** A view that leaves out no task, and loses neither the search nor the filters. */
export function widened(view: ViewState): ViewState {
  return withChanges(view, {
    searchAction: view.search && view.searchAction === 'filter' ? 'mark' : view.searchAction,
    filterEnabled: filterInputOf(filterOf(view)) === null,
    rootId: null,
    groupBy: [],
  });
}

export function viewInputOf(view: ViewState): ViewInput {
  const { level, toggled, asSaved } = expansionOf(view);
  const filter = view.filterEnabled ? filterInputOf(filterOf(view)) : null;
  const hidesRows = filter !== null || (view.search !== '' && view.searchAction === 'filter');
  return {
    expandToLevel: level,
    toggled: [...toggled],
    ...(asSaved && { asSaved }),
    ...(view.search && {
      search: view.search,
      searchFields: view.searchFields.length > 0 ? [...view.searchFields] : null,
      searchMode: view.searchAction === 'filter' ? 'FILTER' : 'MARK',
    }),
    ...(hidesRows && { filter, treeMode: view.treeMode }),
    rootId: view.rootId,
    sort: [...view.sort],
    groupBy: [...view.groupBy],
  };
}

/** Null for the plain outline. Otherwise text that changes whenever other rows might match. */
function shapeOf(view: ViewState): string | null {
  const search = view.searchAction === 'filter' ? view.search : '';
  const filter = view.filterEnabled ? filterInputOf(filterOf(view)) : null;
  if (!search && !filter && !view.rootId && view.groupBy.length === 0) return null;
  // Being given their ids does not make them other filters.
  const named = (key: string, value: unknown): unknown =>
    key === 'values' ? (value as string[]).map(valueWithoutId) : value;
  return JSON.stringify(
    [searchGist(search), view.searchFields, filter, view.treeMode, view.rootId, view.groupBy],
    named,
  );
}

/** The list without the item if it has it, else with it at the end. */
export function toggledIn<Item>(list: readonly Item[], item: Item): Item[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}
