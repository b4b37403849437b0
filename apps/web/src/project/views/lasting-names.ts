import type { FieldsApi, ProjectField } from '@longpole/client';
import type { Condition } from '@longpole/gantt';
import type { Address } from '../../open-project/address';
import { type FilterGroup, type FilterRule, mapRules, rulesIn } from '../../open-project/filter-tree';

/**
 * The parts of a view that can name a custom field, a choice, a resource, a calendar or a task type in words.
 */
export type Worded = Pick<Address, 'search' | 'rules' | 'columnFilters' | 'customFilter' | 'namedFilters'>;

export interface Names {
  searches: string[];
  values: { field: string; text: string }[];
}

/** The form to keep each name in. */
export interface LastingNames {
  search(text: string): { text: string; mistake: string | null };
  value(field: string, text: string): string;
}

const ITEM_FIELDS = ['resource', 'calendar', 'type', 'taskType'];
/** Plain words name nothing. */
const COMPARISON = /[=<>]|\b(contains|with|empty|in)\b/i;
const MOST_VALUES = 1000;

export function namesIn(view: Worded, fields: readonly ProjectField[]): Names {
  const hasItems = (id: string): boolean =>
    ITEM_FIELDS.includes(id) ||
    fields.some((field) => field.id === id && field.custom?.type.startsWith('CHOICE'));
  const rules: FilterRule[] = [
    ...Object.entries(view.columnFilters).map(([field, condition = null]) => ({ field, condition })),
    ...[view.customFilter, ...view.namedFilters.map(({ filter }) => filter)].flatMap(rulesIn),
  ];
  const values = rules.flatMap(({ field, condition }) =>
    condition && hasItems(field) ? condition.values.map((text) => ({ field, text })) : [],
  );
  const searches = [view.search, ...view.rules.map(({ test }) => test)].filter((search) =>
    COMPARISON.test(search),
  );
  return { searches, values: values.slice(0, MOST_VALUES) };
}

export const areNone = ({ searches, values }: Names): boolean => searches.length + values.length === 0;

export async function lastingNamesOf(
  names: Names,
  api: FieldsApi,
  signal?: AbortSignal,
): Promise<LastingNames> {
  const answer = await api.lastingNames(names, signal);
  const values = new Map(names.values.map(({ field, text }, at) => [`${field} ${text}`, answer.values[at]]));
  return {
    search: (text) => answer.searches[names.searches.indexOf(text)] ?? { text, mistake: null },
    value: (field, text) => values.get(`${field} ${text}`) ?? text,
  };
}

export function withLastingNames(view: Worded, names: LastingNames): Worded {
  const lasting = (field: string, condition: Condition): Condition => ({
    ...condition,
    values: condition.values.map((text) => names.value(field, text)),
  });
  const inFilter = (filter: FilterGroup): FilterGroup =>
    mapRules(filter, (rule) => ({
      ...rule,
      condition: rule.condition && lasting(rule.field, rule.condition),
    }));
  const columns = Object.entries(view.columnFilters).map(([field, condition]) => [
    field,
    condition && lasting(field, condition),
  ]);
  return {
    search: names.search(view.search).text,
    rules: view.rules.map((rule) => ({ ...rule, test: names.search(rule.test).text })),
    columnFilters: Object.fromEntries(columns),
    customFilter: inFilter(view.customFilter),
    namedFilters: view.namedFilters.map((named) => ({ ...named, filter: inFilter(named.filter) })),
  };
}
