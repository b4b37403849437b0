import type { Period } from '@longpole/calendar';
import { codeOf } from '../../writing/codes';
import type { Export } from '../../writing/export';
import { jsonList, mapped } from '../../writing/json';
import { DrawnTasks, isoText } from '../drawn-tasks';
import { LINK_CODES } from './svar';

export function* write(job: Export): Generator<string> {
  const drawn = new DrawnTasks(job.plan(), job.baseline);
  const { plan, schedule } = drawn.project;
  const { tasks, links } = plan;
  yield '{"tasks":';
  yield* jsonList(
    mapped(drawn.order, (task) => {
      const spanOf = (period: Period): { start: string; end: string } => {
        const { start, finish } = drawn.inDays(task, period);
        return { start: isoText(start), end: isoText(finish) };
      };
      const dates = drawn.dates(task);
      const baseline = drawn.baseline(task);
      const segments = schedule.segments(task);
      return {
        id: drawn.ids[task],
        text: tasks.name.get(task),
        type: plan.outline.isSummary(task) ? 'summary' : schedule.isMilestone(task) ? 'milestone' : 'task',
        ...(dates ? spanOf(dates) : { start: null, unscheduled: true }),
        progress: drawn.progress(task),
        parent: drawn.parentId(task),
        open: drawn.isOpen(task),
        details: tasks.notes.get(task) ?? undefined,
        ...(baseline && { base_start: spanOf(baseline).start, base_end: spanOf(baseline).end }),
        ...(segments.length > 0 && {
          segments: segments.map((segment) => ({ ...spanOf(segment), text: segment.label ?? undefined })),
        }),
        ...drawn.fields(task),
      };
    }),
  );
  yield ',\n"links":';
  yield* jsonList(
    mapped(drawn.activeLinks(), (id) => ({
      id,
      source: drawn.ids[links.predecessorId.get(id)],
      target: drawn.ids[links.successorId.get(id)],
      type: codeOf(LINK_CODES, links.type.get(id)),
      lag: drawn.lagInDays(id) || undefined,
    })),
  );
  yield '}\n';
}
