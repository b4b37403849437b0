import { formatLag } from '@longpole/calendar';
import { type OrderedLists, type Plan, predecessorText } from '@longpole/plan';
import type { Resolvers, TaskResolvers } from '../generated/resolver-types';
import { fact, findItem, itemsOf, opened, optionalItem } from '../models';
import { pageBounds } from '../refusals';

const PREDECESSORS_IN_TEXT = 20;

function linkPage(listsOf: (plan: Plan) => OrderedLists): TaskResolvers['predecessors'] {
  return ({ project, id }, page) => {
    const lists = listsOf(project.plan);
    return { totalCount: lists.count(id), dependencies: itemsOf(project, lists.of(id, ...pageBounds(page))) };
  };
}

export const dependencyResolvers: Resolvers = {
  Project: {
    dependencyBetween: opened((project, { predecessorId, successorId }) => {
      const [from, to] = [predecessorId, successorId].map((id) => findItem(project, 'tasks', id));
      return from && to && optionalItem(project, project.plan.linksBetween(from.id, to.id)[0]);
    }),
  },
  Task: {
    predecessors: linkPage((plan) => plan.linksInto),
    successors: linkPage((plan) => plan.linksOutOf),
    linkBans: ({ project, id }, { among }) => {
      const others = among
        .slice(...pageBounds({ offset: 0, limit: among.length }))
        .flatMap((other) => findItem(project, 'tasks', other)?.id ?? []);
      const bans = project.schedule.linkBans(id);
      return { predecessors: others.filter(bans.asPredecessor), successors: others.filter(bans.asSuccessor) };
    },
    predecessorText: ({ project, id }) => predecessorText(project.plan, id, PREDECESSORS_IN_TEXT),
  },
  Dependency: {
    predecessor: ({ project, id }) => ({ project, id: project.plan.links.predecessorId.get(id) }),
    successor: ({ project, id }) => ({ project, id: project.plan.links.successorId.get(id) }),
    type: fact(({ links }) => links.type),
    lag: ({ project: { plan }, id }) => formatLag(plan.links.lagOf(id), plan.settings),
    lagMinutes: ({ project: { plan }, id }) =>
      plan.links.lagUnit.get(id) === 'PERCENT' ? null : plan.links.lag.get(id),
    lagPercent: ({ project: { plan }, id }) =>
      plan.links.lagUnit.get(id) === 'PERCENT' ? plan.links.lag.get(id) : null,
    lagElapsed: fact(({ links }) => links.lagElapsed),
    active: fact(({ links }) => links.active),
    driving: ({ project, id }) => project.schedule.isDriving(id),
  },
};
