import type { Resolvers } from '../generated/resolver-types';
import { findItem, opened, optionalItem } from '../models';

export const viewResolvers: Resolvers = {
  Project: {
    fields: opened((project) =>
      project.views.fields
        .list()
        .map((field) => ({ ...field, custom: optionalItem(project, field.customId) })),
    ),
    lastingSearches: opened((project, { searches }) => project.views.fields.lastingSearches(searches)),
    lastingValues: opened((project, { values }) => project.views.fields.lastingValues(values)),
    rows: opened((project, { view: spec, offset, limit }) => {
      const view = project.views.open(spec ?? {});
      const { rows, links } = view.page(offset, limit);
      return {
        totalCount: view.totalCount,
        matchCount: view.matchCount,
        revision: project.revision,
        rows: rows.map((row) => ({ ...row, task: optionalItem(project, row.taskId) })),
        links,
      };
    }),
    locate: opened((project, { view, taskId }) => {
      const task = findItem(project, 'tasks', taskId);
      return task && project.views.open(view ?? {}).locate(task.id);
    }),
    nextMatch: opened((project, { view, fromTaskId, backwards }) => {
      const from = fromTaskId == null ? null : findItem(project, 'tasks', fromTaskId);
      const match = project.views.open(view).nextMatch(from?.id ?? null, backwards);
      return match && { ...match, task: { project, id: match.taskId } };
    }),
  },
  FieldEntry: {
    isWhole: ({ isWhole }) => isWhole ?? false,
    isFinish: ({ isFinish }) => isFinish ?? false,
    isRequired: ({ isRequired }) => isRequired ?? false,
    rollsUp: ({ rollsUp }) => rollsUp ?? false,
  },
  Task: {
    rowIndex: ({ project, id }, { view }) => project.views.open(view ?? {}).rowIndex(id),
  },
};
