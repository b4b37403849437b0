import type { FilterInput } from '@longpole/client';
import { type Condition, isCondition } from '@longpole/gantt';

export interface FilterRule {
  field: string;
  /** Null while it is being written. */
  condition: Condition | null;
  /** Tell capitals and accents apart. */
  exact?: boolean;
}

export interface FilterGroup {
  match: 'all' | 'any' | 'none';
  rules: readonly (FilterRule | FilterGroup)[];
}

/** A filter that is kept at hand, to be switched on beside any others. */
export interface NamedFilter {
  name: string;
  filter: FilterGroup;
  isOn: boolean;
}

export const NO_RULES: FilterGroup = { match: 'all', rules: [] };

/** Leaves out unfinished rules and empty groups. Null if nothing is left. */
export function filterInputOf(node: FilterRule | FilterGroup): FilterInput | null {
  if ('field' in node) return node.condition && { field: node.field, ...node.condition, exact: node.exact };
  const parts = node.rules.flatMap((rule) => filterInputOf(rule) ?? []);
  if (parts.length === 0) return null;
  if (node.match === 'none') return { not: { or: parts } };
  return parts.length === 1 ? parts[0] : node.match === 'all' ? { and: parts } : { or: parts };
}

export function conditionCount(node: FilterRule | FilterGroup): number {
  return 'field' in node
    ? Number(node.condition !== null)
    : node.rules.reduce((sum, rule) => sum + conditionCount(rule), 0);
}

export function rulesIn(node: FilterRule | FilterGroup): FilterRule[] {
  return 'field' in node ? [node] : node.rules.flatMap(rulesIn);
}

/** The same groups, with each rule changed, or left out for null. */
export function mapRules(group: FilterGroup, change: (rule: FilterRule) => FilterRule | null): FilterGroup {
  return {
    ...group,
    rules: group.rules.flatMap((node) => ('field' in node ? change(node) : mapRules(node, change)) ?? []),
  };
}

export function isNamedFilter(value: unknown): boolean {
  const { name, filter, isOn } = Object(value);
  return typeof name === 'string' && typeof isOn === 'boolean' && isFilterGroup(filter);
}

export function isFilterGroup(value: unknown): value is FilterGroup {
  const { match, rules } = Object(value);
  return (
    ['all', 'any', 'none'].includes(match) &&
    Array.isArray(rules) &&
    rules.every((rule) => isFilterRule(rule) || isFilterGroup(rule))
  );
}

function isFilterRule(value: unknown): boolean {
  const { field, condition } = Object(value);
  return typeof field === 'string' && (condition === null || isCondition(condition));
}
