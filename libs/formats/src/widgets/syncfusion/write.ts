import type { Period } from '@longpole/calendar';
import type { AssignmentId, LinkId } from '@longpole/plan';
import type { Export } from '../../writing/export';
import { jsonList, mapped } from '../../writing/json';
import { DrawnTasks, isoText } from '../drawn-tasks';

const spanOf = ({ start, finish }: Period): object => ({
  StartDate: isoText(start),
  EndDate: isoText(finish),
});

/** A self-referential `dataSource`, under the field names of the vendor's samples. */
export function* write(job: Export): Generator<string> {
  const drawn = new DrawnTasks(job.plan(), job.baseline);
  const { plan, schedule } = drawn.project;
  const { tasks, links, linksInto, assignments, assignmentsOfTask, resources } = plan;
  const linkText = (link: LinkId): string => {
    const lag = drawn.lagInDays(link);
    return `${drawn.ids[links.predecessorId.get(link)]}${links.type.get(link)}${lag ? `${lag > 0 ? '+' : ''}${lag} days` : ''}`;
  };
  const resourceOf = (assignment: AssignmentId): object => {
    const resourceId = assignments.resourceId.get(assignment);
    return {
      resourceId,
      resourceName: resources.name.get(resourceId),
      resourceUnit: Math.round(assignments.units.get(assignment) * 100),
    };
  };
  yield* jsonList(
    mapped(drawn.order, (task) => {
      const dates = drawn.dates(task);
      const baseline = drawn.baseline(task);
      const segments = schedule.segments(task);
      return {
        TaskID: drawn.ids[task],
        TaskName: tasks.name.get(task),
        ParentID: drawn.parentId(task) || null,
        ...(dates && spanOf(dates)),
        ...(dates && dates.start === dates.finish && { Duration: 0 }),
        Progress: drawn.progress(task),
        Predecessor:
          linksInto
            .of(task)
            .filter((link) => links.active.get(link))
            .map(linkText)
            .join(',') || undefined,
        isExpand: drawn.isOpen(task),
        Notes: tasks.notes.get(task) ?? undefined,
        ...(baseline && {
          BaselineStartDate: isoText(baseline.start),
          BaselineEndDate: isoText(baseline.finish),
        }),
        ...(segments.length > 0 && { Segments: segments.map(spanOf) }),
        ...(assignmentsOfTask.first(task) > 0 && { resources: assignmentsOfTask.of(task).map(resourceOf) }),
        ...drawn.fields(task),
      };
    }),
  );
  yield '\n';
}
