import type { Resolvers } from '../generated/resolver-types';
import { fact, findItem, itemsOf, opened } from '../models';

export const baselineResolvers: Resolvers = {
  Project: {
    baselines: opened((project) => itemsOf(project, project.plan.baselines.ids())),
  },
  Baseline: {
    name: fact(({ baselines }) => baselines.name),
    savedAt: fact(({ baselines }) => baselines.savedAt),
  },
  Task: {
    baseline: ({ project, id: task }, { id }) => {
      const { plan, schedule } = project;
      const baseline = id == null ? plan.baselines.ids().at(0) : findItem(project, 'baselines', id)?.id;
      const entry = baseline && plan.baselineEntry(task, baseline);
      if (!entry) return null;
      const { start, finish, duration } = plan.baselineTasks.row(entry);
      const variance = schedule.variance(task, baseline);
      return {
        start,
        finish,
        durationMinutes: duration,
        startVarianceMinutes: variance?.start,
        finishVarianceMinutes: variance?.finish,
        durationVarianceMinutes: variance?.duration,
      };
    },
  },
};
