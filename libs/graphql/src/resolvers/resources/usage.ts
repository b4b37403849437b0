import {
  bookingsOf,
  Buckets,
  checkRange,
  daysOffOf,
  freeDaysOf,
  overloadsOf,
  tasksBehind,
  usageOf,
} from '@longpole/resources';
import type { Resolvers } from '../../generated/resolver-types';
import { itemsOf, opened } from '../../models';
import { pageBounds } from '../../refusals';
import { ledgerOf, resourcesOf, scopeOf } from './scope';

export const usageResolvers: Resolvers = {
  Project: {
    usage: opened((project, { buckets, resourceIds, view }) =>
      usageOf(
        ledgerOf(project),
        resourcesOf(project, resourceIds),
        new Buckets(buckets),
        scopeOf(project, view),
      ),
    ),
    overloads: opened((project, { resourceIds, from, to, view, ...page }) => {
      checkRange(from ?? -Infinity, to ?? Infinity);
      const scope = scopeOf(project, view);
      const all = overloadsOf(ledgerOf(project), resourcesOf(project, resourceIds), { from, to, scope });
      return {
        totalCount: all.length,
        overloads: all.slice(...pageBounds(page)).map((overload) => ({ ...overload, project, scope })),
      };
    }),
  },
  Overload: {
    resource: ({ project, resource }) => ({ project, id: resource }),
    tasks: ({ project, scope, ...overload }, page) => {
      const tasks = tasksBehind(ledgerOf(project), overload, scope);
      return { totalCount: tasks.length, tasks: itemsOf(project, tasks.slice(...pageBounds(page))) };
    },
  },
  Resource: {
    usage: ({ project, id }, { buckets, view }) =>
      usageOf(ledgerOf(project), [id], new Buckets(buckets), scopeOf(project, view)),
    overloaded: ({ project, id }) => overloadsOf(ledgerOf(project), [id]).length > 0,
    bookings: ({ project, id }, { from, to, ...page }) =>
      itemsOf(project, bookingsOf(ledgerOf(project), id, from, to).slice(...pageBounds(page))),
    daysOff: ({ project, id }, { from, to }) => daysOffOf(ledgerOf(project), id, from, to),
    freeDays: ({ project, id }, { from, to }) => freeDaysOf(ledgerOf(project), id, from, to),
  },
};
