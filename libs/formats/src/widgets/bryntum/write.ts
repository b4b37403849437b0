import { MINUTES_PER_DAY, type Period, STANDARD_WEEK } from '@longpole/calendar';
import { codeOf } from '../../writing/codes';
import type { Export } from '../../writing/export';
import { flatCalendar } from '../../writing/flat-calendar';
import { jsonList, mapped } from '../../writing/json';
import { DrawnTasks, isoText } from '../drawn-tasks';
import { LINK_CODES } from './bryntum';
import { DAY_NAMES } from './calendars';

/** The project's days off, as a calendar of whole days. */
function calendarOf({ project }: DrawnTasks): object {
  const { calendars, settings } = project.plan;
  const { week, days } = flatCalendar(project, settings.calendarId);
  const weekly = STANDARD_WEEK.flatMap((_, day) =>
    week[day].length > 0
      ? []
      : [
          {
            recurrentStartDate: `on ${DAY_NAMES[day]} at 0:00`,
            recurrentEndDate: `on ${DAY_NAMES[(day + 1) % 7]} at 0:00`,
            isWorking: false,
          },
        ],
  );
  const dated = days.map(({ day, shifts }) => ({
    startDate: isoText(day),
    endDate: isoText(day + MINUTES_PER_DAY),
    isWorking: shifts.length > 0,
  }));
  return { id: 'project', name: calendars.name.get(settings.calendarId), intervals: [...weekly, ...dated] };
}

/**
 * What a project's `loadUrl` answers. Tasks are scheduled manually, so that the widget's engine leaves their
 * dates.
 */
export function* write(job: Export): Generator<string> {
  const drawn = new DrawnTasks(job.plan(), job.baseline);
  const { plan, schedule } = drawn.project;
  const { tasks, links, resources, assignments, outline } = plan;
  const project = {
    name: plan.settings.name,
    startDate: isoText(schedule.projectStart).slice(0, 10),
    calendar: 'project',
    hoursPerDay: 24,
  };
  yield `{"success":true,\n"project":${JSON.stringify(project)},\n"calendars":{"rows":[${JSON.stringify(calendarOf(drawn))}]},\n"tasks":{"rows":[`;
  const { level } = outline.layout;
  for (const [at, task] of drawn.order.entries()) {
    const spanOf = (period: Period): object => {
      const { start, finish } = drawn.inDays(task, period);
      return {
        startDate: isoText(start),
        endDate: isoText(finish),
        ...(start === finish && { duration: 0 }),
      };
    };
    const dates = drawn.dates(task);
    const baseline = drawn.baseline(task);
    const segments = schedule.segments(task);
    const record = JSON.stringify({
      id: drawn.ids[task],
      name: tasks.name.get(task),
      ...(dates && spanOf(dates)),
      percentDone: drawn.progress(task),
      manuallyScheduled: !outline.isSummary(task),
      inactive: !tasks.active.get(task) || undefined,
      expanded: drawn.isOpen(task),
      eventColor: tasks.colour.get(task) ?? undefined,
      note: tasks.notes.get(task) ?? undefined,
      ...(baseline && { baselines: [spanOf(baseline)] }),
      ...(segments.length > 0 && {
        segments: segments.map((segment) => ({ ...spanOf(segment), name: segment.label ?? undefined })),
      }),
      ...drawn.fields(task),
    });
    const isLast = at === drawn.order.length - 1;
    const closed = level[task] - (isLast ? 1 : level[drawn.order[at + 1]]);
    yield closed < 0
      ? `\n${record.slice(0, -1)},"children":[`
      : `\n${record}${']}'.repeat(closed)}${isLast ? '' : ','}`;
  }
  yield ']},\n"dependencies":{"rows":';
  yield* jsonList(
    mapped(links.ids(), (id) => ({
      id,
      fromTask: drawn.ids[links.predecessorId.get(id)],
      toTask: drawn.ids[links.successorId.get(id)],
      type: Number(codeOf(LINK_CODES, links.type.get(id))),
      lag: drawn.lagInDays(id),
      lagUnit: 'day',
      active: links.active.get(id) ? undefined : false,
    })),
  );
  yield '},\n"resources":{"rows":';
  yield* jsonList(mapped(resources.ids(), (id) => ({ id, name: resources.name.get(id) })));
  yield '},\n"assignments":{"rows":';
  yield* jsonList(
    mapped(assignments.ids(), (id) => ({
      id,
      event: drawn.ids[assignments.taskId.get(id)],
      resource: assignments.resourceId.get(id),
      units: Math.round(assignments.units.get(id) * 100),
    })),
  );
  yield '}}\n';
}
