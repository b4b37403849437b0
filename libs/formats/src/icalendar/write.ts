import { createHash } from 'node:crypto';
import { formatInstant, type Instant, type Period } from '@longpole/calendar';
import { type Plan, quoted, type ResourceId, type TaskId } from '@longpole/plan';
import ICAL from 'ical.js';
import type { Export } from '../writing/export';
import { ExportError } from '../writing/export-error';

type Property = [name: string, parameters: object, type: string, value: string];

const text = (name: string, value: string): Property => [name, {}, 'text', value.replace(/\r\n?/g, '\n')];
/** With no zone, so that 08:00 is 08:00 wherever it is read. */
const moment = (name: string, instant: Instant): Property => [
  name,
  {},
  'date-time',
  `${formatInstant(instant)}:00`,
];

function resourceNamed({ resources }: Plan, name: string): ResourceId {
  const found = resources.has(Number(name))
    ? Number(name)
    : resources.ids().find((id) => resources.name.get(id).toLowerCase() === name.toLowerCase());
  if (found) return found;
  const some = Array.from(resources.ids().subarray(0, 10), (id) => quoted(resources.name.get(id))).join(', ');
  throw new ExportError(
    `No resource has the name or id ${quoted(name)}. ${some ? `The project has ${some}` : 'The project has none'}.`,
  );
}

/** An event for each stretch of a resource's work or, with no resource chosen, of every task. */
export function* write(job: Export): Generator<string> {
  const { plan, schedule } = job.project;
  const { tasks, assignments, assignmentsOfTask, outline, settings } = plan;
  const resource = job.choices.resource ? resourceNamed(plan, job.choices.resource) : null;
  const project = createHash('sha256').update(settings.name).digest('hex').slice(0, 12);
  const stamp: Property = ['dtstamp', {}, 'date-time', `${new Date().toISOString().slice(0, 19)}Z`];

  function periodsOf(task: TaskId): Period[] {
    const start = schedule.start(task);
    const finish = schedule.finish(task);
    const segments = schedule.segments(task);
    if (start === null || finish === null || !tasks.active.get(task)) return [];
    if (resource === null)
      return outline.isSummary(task) ? [] : segments.length > 0 ? segments : [{ start, finish }];
    const own = assignmentsOfTask
      .of(task)
      .filter((id) => assignments.resourceId.get(id) === resource)
      .flatMap((id) => schedule.assignmentDates(id) ?? []);
    if (segments.length === 0) return own;
    return own
      .flatMap((period) =>
        segments.map((segment) => ({
          start: Math.max(period.start, segment.start),
          finish: Math.min(period.finish, segment.finish),
        })),
      )
      .filter((period) => period.finish > period.start);
  }

  const rows = job.rows();
  const title = resource === null ? settings.name : `${plan.resources.name.get(resource)}: ${settings.name}`;
  const heading = [text('version', '2.0'), text('prodid', '-//Longpole//Longpole//EN'), text('name', title)];
  const alias: Property = ['x-wr-calname', {}, 'unknown', title.replace(/\p{Cc}/gu, ' ')];
  yield ICAL.stringify(['vcalendar', [...heading, alias], []]).replace(/END:VCALENDAR\r\n$/, '');
  for (const { task, label } of rows) {
    const notes = task && tasks.notes.get(task);
    for (const [at, { start, finish }] of (task ? periodsOf(task) : []).entries()) {
      const event = [
        text('uid', `${project}-${task}-${at}@longpole`),
        stamp,
        moment('dtstart', start),
        text('summary', label),
      ];
      if (finish > start) event.push(moment('dtend', finish));
      if (notes) event.push(text('description', notes));
      yield `${ICAL.stringify.component(['vevent', event, []], ICAL.design.icalendar)}\r\n`;
    }
  }
  yield 'END:VCALENDAR\r\n';
}
