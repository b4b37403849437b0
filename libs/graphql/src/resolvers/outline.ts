import type { Resolvers } from '../generated/resolver-types';
import { itemsOf, optionalItem } from '../models';
import { pageBounds } from '../refusals';

export const outlineResolvers: Resolvers = {
  Task: {
    parent: ({ project, id }) => optionalItem(project, project.plan.outline.parent(id)),
    ancestors: ({ project, id }) => itemsOf(project, project.plan.outline.ancestors(id)),
    path: ({ project: { plan }, id }) =>
      [...plan.outline.ancestors(id), id].map((task) => plan.tasks.name.get(task)),
    childCount: ({ project, id }) => project.plan.outline.children.count(id),
    descendantCount: ({ project, id }) => project.plan.outline.layout.descendantCount[id],
    children: ({ project, id }, page) => {
      const { children } = project.plan.outline;
      return {
        totalCount: children.count(id),
        tasks: itemsOf(project, children.of(id, ...pageBounds(page))),
      };
    },
    siblings: ({ project, id }, page) => {
      const { outline } = project.plan;
      const totalCount = outline.children.count(outline.parent(id)) - 1;
      return { totalCount, tasks: itemsOf(project, outline.siblings(id, ...pageBounds(page))) };
    },
  },
};
