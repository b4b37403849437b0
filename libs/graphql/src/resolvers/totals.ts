import { pivotCsv } from '@longpole/projects';
import type { Resolvers } from '../generated/resolver-types';
import { opened } from '../models';
import { pageBounds } from '../refusals';

export const totalsResolvers: Resolvers = {
  Project: {
    totals: opened((project, { view }) => project.views.open(view ?? {}).totals()),
    pivot: opened((project, { view, pivot }) => project.views.open(view ?? {}).pivot(pivot)),
  },
  Group: {
    values: ({ totalOf }, { fields }) =>
      fields.slice(...pageBounds({ offset: 0, limit: fields.length })).map(totalOf),
  },
  Pivot: { csv: pivotCsv },
};
