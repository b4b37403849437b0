import { ROOT } from '@longpole/plan';
import { Buckets, type Cents, costCurveOf, stockOf } from '@longpole/resources';
import type { Resolvers } from '../../generated/resolver-types';
import { opened } from '../../models';
import { ledgerOf, resourcesOf, scopeOf } from './scope';

const money = (cents: Cents): number => cents / 100;

export const costResolvers: Resolvers = {
  Project: {
    workMinutes: opened((project) => Math.round(ledgerOf(project).work(ROOT))),
    cost: opened((project) => money(ledgerOf(project).cost(ROOT))),
    costCurve: opened((project, { buckets, resourceIds, view }) =>
      costCurveOf(
        ledgerOf(project),
        resourceIds ? resourcesOf(project, resourceIds) : null,
        new Buckets(buckets),
        scopeOf(project, view),
      ).map((bucket) => ({
        ...bucket,
        cost: money(bucket.cost),
        cumulativeCost: money(bucket.cumulativeCost),
      })),
    ),
  },
  Resource: {
    workMinutes: ({ project, id }) => Math.round(ledgerOf(project).resourceWork(id)),
    quantity: ({ project, id }) => ledgerOf(project).resourceQuantity(id),
    cost: ({ project, id }) => money(ledgerOf(project).resourceCost(id)),
    stock: ({ project, id }, { buckets }) => stockOf(ledgerOf(project), id, new Buckets(buckets)),
  },
  Assignment: {
    quantity: ({ project, id }) => ledgerOf(project).assignmentQuantity(id),
    cost: ({ project, id }) => money(ledgerOf(project).assignmentCost(id)),
  },
};
