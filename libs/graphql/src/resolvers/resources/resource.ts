import { resourceText } from '@longpole/plan';
import { rosterOf } from '@longpole/resources';
import type { Resolvers } from '../../generated/resolver-types';
import { fact, findItem, itemsOf, opened, optionalItem } from '../../models';
import { pageBounds } from '../../refusals';
import { ledgerOf } from './scope';

export const resourceResolvers: Resolvers = {
  Project: {
    resources: opened((project, { view, ...page }) => {
      const ids = rosterOf(ledgerOf(project), view ?? {});
      return { totalCount: ids.length, resources: itemsOf(project, ids.slice(...pageBounds(page))) };
    }),
    resource: opened((project, { id }) => findItem(project, 'resources', id)),
  },
  Task: {
    assignments: ({ project, id }) => itemsOf(project, project.plan.assignmentsOfTask.of(id)),
    resourceText: ({ project, id }) => resourceText(project.plan, id),
  },
  Resource: {
    key: fact(({ resources }) => resources.key),
    name: fact(({ resources }) => resources.name),
    kind: fact(({ resources }) => resources.kind),
    group: fact(({ resources }) => resources.group),
    maxUnits: fact(({ resources }) => resources.maxUnits),
    rate: fact(({ resources }) => resources.rate),
    overtimeRate: fact(({ resources }) => resources.overtimeRate),
    costPerUse: fact(({ resources }) => resources.costPerUse),
    accrual: fact(({ resources }) => resources.accrual),
    unit: fact(({ resources }) => resources.unit),
    availability: ({ project, id }) => [...project.plan.resources.availability.get(id)],
    rateChanges: ({ project, id }) => [...project.plan.resources.rateChanges.get(id)],
    deliveries: ({ project, id }) => [...project.plan.resources.deliveries.get(id)],
    calendar: ({ project, id }) => optionalItem(project, project.plan.resources.calendarId.get(id)),
  },
  Assignment: {
    task: ({ project, id }) => ({ project, id: project.plan.assignments.taskId.get(id) }),
    resource: ({ project, id }) => ({ project, id: project.plan.assignments.resourceId.get(id) }),
    units: fact(({ assignments }) => assignments.units),
    unitsPer: fact(({ assignments }) => assignments.unitsPer),
    extraQuantity: fact(({ assignments }) => assignments.extraQuantity),
    segment: fact(({ assignments }) => assignments.segment),
    rate: fact(({ assignments }) => assignments.rate),
    fixedCost: fact(({ assignments }) => assignments.fixedCost),
    workMinutes: ({ project, id }) => Math.min(2 ** 31 - 1, Math.round(ledgerOf(project).assignmentWork(id))),
    delayMinutes: fact(({ assignments }) => assignments.delay),
    start: ({ project, id }) => ledgerOf(project).stints.datesOf(id)?.start ?? null,
    finish: ({ project, id }) => ledgerOf(project).stints.datesOf(id)?.finish ?? null,
  },
};
