import { DEFAULT_UNIT_LENGTHS, type Instant, STANDARD_WEEK } from '@longpole/calendar';
import { type CalendarId, emptyFacts, type Facts, type Settings } from '@longpole/plan';
import type { Draft, Format } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import type { TextFile } from '../reading/text-file';
import { rootNameOf } from '../reading/xml';
import { addCalendars } from './calendars';
import { CustomFieldReader } from './custom-fields';
import { type Element, readRecords } from './element';
import { bridgeInactiveTasks } from './inactive';
import { ResourceReader } from './resources';
import { splitTask } from './splits';
import { TaskReader } from './tasks';

const PROJECT_2013 = 15;

/** Microsoft Project's XML. */
export const mspdi: Format = {
  name: 'Microsoft Project XML',
  recognises: (file) => rootNameOf(file) === 'Project',
  read: (file, report) => [readProject(file, report)],
};

function readProject(file: TextFile, report: Report): Draft {
  const facts = emptyFacts();
  const customFields = new CustomFieldReader(facts);
  const tasks = new TaskReader(facts, customFields, report);
  const resources = new ResourceReader(facts, report);
  const calendars: Element[] = [];
  const project = readRecords(file, (record, list) => {
    if (list === 'Tasks') tasks.read(record);
    else if (list === 'Resources') resources.readResource(record);
    else if (list === 'Assignments') resources.readAssignment(record);
    else if (list === 'Calendars') calendars.push(record);
    else if (list === 'ExtendedAttributes') customFields.readDefinition(record);
  });
  const calendarIds = addCalendars(facts, calendars);
  facts.settings = {
    ...facts.settings,
    ...settingsOf(project),
    name:
      project.text('Title') ??
      project.text('Name')?.replace(/\.(xml|mpp)$/i, '') ??
      tasks.projectSummaryName ??
      file.title,
    start: startOf(project, tasks.earliestStart, report),
    calendarId: calendarIds.get(project.text('CalendarUID') ?? '') ?? fallbackCalendar(facts, report),
  };
  customFields.resolve();
  tasks.resolve(calendarIds);
  resources.resolve(calendarIds, tasks);
  if (parseInt(project.text('BuildNumber') ?? '') >= PROJECT_2013) bridgeInactiveTasks(facts, report);
  return {
    facts,
    placeOf: (task) => tasks.placeOf(task),
    settle(scheduled) {
      for (const [task, stretches] of resources.stretches)
        if (stretches) splitTask(scheduled, task, stretches);
      tasks.savedDates.reportDifferences(scheduled, report);
    },
  };
}

function settingsOf(project: Element): Partial<Settings> {
  const minutesPerDay = project.number('MinutesPerDay') || DEFAULT_UNIT_LENGTHS.minutesPerDay;
  const scheduleFromFinish = project.flag('ScheduleFromStart') === false;
  return {
    minutesPerDay,
    minutesPerWeek: project.number('MinutesPerWeek') || DEFAULT_UNIT_LENGTHS.minutesPerWeek,
    daysPerMonth: project.number('DaysPerMonth') || DEFAULT_UNIT_LENGTHS.daysPerMonth,
    scheduleFromFinish,
    finish: scheduleFromFinish ? project.instant('FinishDate') : null,
    statusDate: project.instant('StatusDate'),
    criticalSlackMinutes: (project.number('CriticalSlackLimit') ?? 0) * minutesPerDay,
    honourConstraints: honoursConstraints(project),
    splitInProgressTasks: project.flag('SplitsInProgressTasks') ?? true,
    currency: /^[A-Z]{3}$/.exec(project.text('CurrencyCode') ?? '')?.[0] ?? null,
    openEndsAreCritical: project.flag('MultipleCriticalPaths') ?? false,
  };
}

/**
 * Project's schema says that 1 means yes, but Project itself writes 0 while the option is on, as it is by
 * default. Its files are told from those written by the schema alone by a field that only Project has a use
 * for.
 */
function honoursConstraints(project: Element): boolean {
  const flag = project.flag('HonorConstraints');
  return flag === null || flag === (project.text('ActualsInSync') === null);
}

function startOf(project: Element, earliestStart: Instant | null, report: Report): Instant {
  const stated = project.instant('StartDate');
  const start = stated ?? earliestStart ?? project.instant('FinishDate');
  if (start === null)
    throw new Fault(null, 'Neither the project nor any task has a date. Give the project a StartDate.');
  if (stated === null && project.flag('ScheduleFromStart') !== false) {
    report.note('guessed', 'The project states no start, so it begins on its earliest date');
  }
  return start;
}

function fallbackCalendar({ calendars }: Facts, report: Report): CalendarId {
  const calendar =
    calendars.ids().find((id) => calendars.baseId.get(id) === null) ??
    calendars.add({ name: 'Standard', week: STANDARD_WEEK });
  report.note(
    'guessed',
    `The project names no calendar that is in the file, so it uses "${calendars.name.get(calendar)}"`,
  );
  return calendar;
}
