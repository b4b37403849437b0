import type { Export } from '../writing/export';
import { numbersOf } from '../writing/numbering';
import { XML_DECLARATION } from '../writing/xml';
import { dateOf, element, fieldsOf, listOf } from './markup';
import { inProjectTerms } from './translation';
import { calendarElement } from './write-calendars';
import { assignmentElements, resourceElement } from './write-resources';
import { slottedFields, taskElements } from './write-tasks';

/** Project 2010's, the first with manual and inactive tasks. */
const SAVE_VERSION = 14;

function* section(name: string, records: Iterable<string>): Generator<string> {
  yield `<${name}>\n`;
  for (const record of records) yield `${record}\n`;
  yield `</${name}>\n`;
}

export function* write(job: Export): Generator<string> {
  const project = inProjectTerms(job.plan());
  const { plan, schedule } = project;
  const { settings, calendars, resources } = plan;
  const taskUids = numbersOf(plan.tasks, plan.outline.layout.order);
  const resourceUids = numbersOf(resources);
  const fields = slottedFields(project);

  // Project wants a calendar of each worker's own, even one that only names its base.
  const calendarUids = new Map<number, number>();
  const ownCalendars: string[] = [];
  for (const id of resources.ids().filter((resource) => resources.kind.get(resource) === 'WORK')) {
    const calendar = resources.calendarId.get(id);
    if (calendar === null) continue;
    const isBase = calendars.baseId.get(calendar) === null;
    const UID = isBase ? calendars.nextId + ownCalendars.length : calendar;
    if (isBase)
      ownCalendars.push(
        element('Calendar', {
          UID,
          Name: resources.name.get(id),
          IsBaseCalendar: false,
          BaseCalendarUID: calendar,
        }),
      );
    calendarUids.set(id, UID);
  }

  yield `${XML_DECLARATION}<Project xmlns="http://schemas.microsoft.com/project">\n`;
  yield fieldsOf({
    SaveVersion: SAVE_VERSION,
    Name: settings.name,
    Title: settings.name,
    ScheduleFromStart: !settings.scheduleFromFinish,
    StartDate: dateOf(settings.start),
    FinishDate: dateOf(settings.scheduleFromFinish ? settings.finish : schedule.projectFinish),
    CriticalSlackLimit: Math.floor(settings.criticalSlackMinutes / settings.minutesPerDay),
    CurrencyCode: settings.currency,
    CalendarUID: settings.calendarId,
    MinutesPerDay: settings.minutesPerDay,
    MinutesPerWeek: settings.minutesPerWeek,
    DaysPerMonth: settings.daysPerMonth,
    // As Project itself writes it; see `honoursConstraints`.
    HonorConstraints: !settings.honourConstraints,
    MultipleCriticalPaths: settings.openEndsAreCritical,
    SplitsInProgressTasks: settings.splitInProgressTasks,
    StatusDate: dateOf(settings.statusDate),
    NewTasksAreManual: false,
    ProjectExternallyEdited: false,
    ActualsInSync: false,
    fields: listOf(
      'ExtendedAttributes',
      fields.map(({ slot, name }) =>
        element('ExtendedAttribute', {
          FieldID: slot.id,
          FieldName: slot.name,
          Alias: name === slot.name ? null : name,
        }),
      ),
    ),
  });
  yield* section('Calendars', [
    ...Array.from(calendars.ids(), (id) => calendarElement(plan, id)),
    ...ownCalendars,
  ]);
  yield* section('Tasks', taskElements(project, taskUids, fields));
  yield* section(
    'Resources',
    Array.from(resources.ids(), (id, at) =>
      resourceElement(plan, id, resourceUids[id], at + 1, calendarUids.get(id)),
    ),
  );
  yield* section('Assignments', assignmentElements(project, taskUids, resourceUids));
  yield '</Project>\n';
}
