import { formatInstant, type Instant } from '@longpole/calendar';
import { codeOf } from '../../writing/codes';
import type { Export } from '../../writing/export';
import { jsonList, mapped } from '../../writing/json';
import { DrawnTasks } from '../drawn-tasks';
import { LINK_CODES } from './dhtmlx';

const dateText = (instant: Instant): string => formatInstant(instant).replace('T', ' ');

/** For `gantt.parse`, with `date_format` set to `%Y-%m-%d %H:%i`. */
export function* write(job: Export): Generator<string> {
  const drawn = new DrawnTasks(job.plan(), job.baseline);
  const { plan, schedule } = drawn.project;
  const { tasks, links, resources, assignments } = plan;
  yield '{"data":';
  yield* jsonList(
    mapped(drawn.order, (task) => {
      const dates = drawn.dates(task);
      const days = dates && drawn.inDays(task, dates);
      return {
        id: drawn.ids[task],
        text: tasks.name.get(task),
        type: plan.outline.isSummary(task) ? 'project' : schedule.isMilestone(task) ? 'milestone' : 'task',
        ...(days
          ? { start_date: dateText(days.start), end_date: dateText(days.finish) }
          : { start_date: null, unscheduled: true }),
        progress: Number((drawn.progress(task) / 100).toFixed(4)),
        parent: drawn.parentId(task),
        open: drawn.isOpen(task),
        color: tasks.colour.get(task) ?? undefined,
        notes: tasks.notes.get(task) ?? undefined,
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
  if (resources.count > 0) {
    yield ',\n"resources":';
    yield* jsonList(mapped(resources.ids(), (id) => ({ id, text: resources.name.get(id) })));
    yield ',\n"assignments":';
    yield* jsonList(
      mapped(assignments.ids(), (id) => ({
        id,
        task_id: drawn.ids[assignments.taskId.get(id)],
        resource_id: assignments.resourceId.get(id),
        value: assignments.units.get(id),
      })),
    );
  }
  yield '}\n';
}
