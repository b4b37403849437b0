import type { Instant } from '@longpole/calendar';
import { fold } from '@longpole/expression';
import { PlanError, type ResourceId, type ResourceKind } from '@longpole/plan';
import type { Ledger } from '../ledger';
import { overloadsOf } from '../usage/overloads';
import { freeDaysOf } from './board-row';

type SortField = 'NAME' | 'KIND' | 'GROUP' | 'MAX_UNITS' | 'RATE' | 'WORK' | 'COST' | 'FREE_DAYS';

/** `ResourceViewInput` in the GraphQL schema describes each field. */
export interface RosterSpec {
  search?: string | null;
  kind?: ResourceKind | null;
  overloadedOnly?: boolean | null;
  sortBy?: SortField | null;
  descending?: boolean | null;
  from?: Instant | null;
  to?: Instant | null;
}

const naturally = new Intl.Collator('en', { numeric: true }).compare;

const SORT_KEYS: Record<
  SortField,
  (ledger: Ledger, resource: ResourceId, spec: RosterSpec) => string | number
> = {
  NAME: ({ plan }, resource) => plan.resources.name.get(resource),
  KIND: ({ plan }, resource) => plan.resources.kind.get(resource),
  GROUP: ({ plan }, resource) => plan.resources.group.get(resource) ?? '',
  MAX_UNITS: ({ plan }, resource) => plan.resources.maxUnits.get(resource),
  RATE: ({ plan }, resource) => plan.resources.rate.get(resource),
  WORK: (ledger, resource) => ledger.resourceWork(resource),
  COST: (ledger, resource) => ledger.resourceCost(resource),
  FREE_DAYS: (ledger, resource, { from, to }) => {
    if (from == null || to == null)
      throw new PlanError('INVALID', 'Sorting by free days needs a range: give from and to.');
    return freeDaysOf(ledger, resource, from, to);
  },
};

/** The resources that pass, in the order asked for. Ties stay in the order that they were added. */
export function rosterOf(ledger: Ledger, spec: RosterSpec): ResourceId[] {
  const { resources } = ledger.plan;
  const { search, kind, overloadedOnly, sortBy, descending, from, to } = spec;
  const words = fold(search ?? '')
    .split(/\s+/)
    .filter(Boolean);
  const matches = (id: ResourceId): boolean => {
    const text = fold(`${resources.name.get(id)} ${resources.group.get(id) ?? ''}`);
    return words.every((word) => text.includes(word));
  };
  const passing = Array.from(resources.ids()).filter(
    (id) =>
      (kind == null || resources.kind.get(id) === kind) &&
      (words.length === 0 || matches(id)) &&
      (!overloadedOnly || overloadsOf(ledger, [id], { from, to }).length > 0),
  );
  if (!sortBy) return descending ? passing.reverse() : passing;
  return passing
    .map((id) => ({ id, key: SORT_KEYS[sortBy](ledger, id, spec) }))
    .sort(
      ({ key: a }, { key: b }) =>
        (descending ? -1 : 1) * (typeof a === 'string' ? naturally(a, b as string) : a - (b as number)),
    )
    .map(({ id }) => id);
}
