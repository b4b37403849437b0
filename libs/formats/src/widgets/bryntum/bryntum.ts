import { MINUTES_PER_HOUR } from '@longpole/calendar';
import type { LinkType } from '@longpole/plan';
import type { Conventions } from '../conventions';
import type { Dialect } from '../dialect';
import type { Item } from '../item';
import { amountText, ID, NAME, spanOf, taskRecordOf } from '../task-record';
import type { WidgetPlan } from '../widget-plan';
import { calendarOf } from './calendars';

export const LINK_CODES: Record<number, LinkType> = { 0: 'SS', 1: 'SF', 2: 'FS', 3: 'FF' };
const CONVENTIONS: Omit<Conventions, 'name'> = {
  endIsExclusive: true,
  countsEveryDay: true,
  wholeProgress: 100,
  dateOrder: 'mdy',
};

/** Its stores are `tasks` in a server's reply and `tasksData` inline. */
const storeOf = (document: Item, name: string): Item[] => document.list(name, `${name}data`);
const eventsOf = (document: Item): Item[] => storeOf(document, 'events');

function tasksOf(document: Item): Item[] {
  return document.list('tasks', 'tasksdata', 'eventsdata', 'children', 'data', '');
}

export const bryntumGantt: Dialect<Item> = {
  ...CONVENTIONS,
  name: 'Bryntum Gantt',
  recognises: (document) =>
    document.has('dependencies', 'dependenciesdata', 'tasksdata', 'project') &&
    document.has('tasks', 'tasksdata', 'eventsdata')
      ? true
      : tasksOf(document).some(
          (task) =>
            task.has('percentdone') ||
            (task.has('name') && task.has('startdate', 'children') && !task.has('leaf', 'progress')),
        ),
  read: (document, plan) => readStores(document, tasksOf(document), plan),
};

export const bryntumScheduler: Dialect<Item> = {
  ...CONVENTIONS,
  name: 'Bryntum Scheduler',
  recognises: (document) =>
    document.has('events') || eventsOf(document).some((event) => event.has('resourceid')),
  read(document, plan) {
    plan.facts.settings = { ...plan.facts.settings, opensOn: 'BOARD' };
    readStores(document, eventsOf(document), plan);
  },
};

function readStores(document: Item, tasks: Item[], plan: WidgetPlan): void {
  const project = document.part('project');
  readProject(project, storeOf(document, 'calendars'), plan);
  readResources(storeOf(document, 'resources'), plan);
  plan.addTree(tasks, (item, parent) => {
    const record = taskRecordOf(item);
    record.facts.savedOpen ??= 'CLOSED';
    record.facts.active = !item.flag('inactive');
    // The dates that these gave are in the file, and are kept.
    for (const field of [
      'constrainttype',
      'constraintdate',
      'manuallyscheduled',
      'schedulingmode',
      'direction',
    ])
      item.raw(field);
    if (item.text('recurrencerule'))
      plan.report.note('dropped', 'Of a repeating event, only the first is kept', () => item.place);
    const task = plan.addTask(record, parent);
    for (const key of [item.raw('resourceid', 'resourceids') ?? []].flat())
      plan.assign(task, String(key), 1, item.place);
    return task;
  });
  for (const link of storeOf(document, 'dependencies')) {
    plan.addLink({
      place: link.place,
      from: link.text('fromtask', 'fromevent', 'from'),
      to: link.text('totask', 'toevent', 'to'),
      type: link.coded('type', LINK_CODES) ?? 'FS',
      lag: amountText(link.text('lag'), link.text('lagunit')),
      active: link.flag('active') ?? true,
    });
  }
  for (const item of storeOf(document, 'assignments')) {
    const task = item.text('event', 'eventid', 'task', 'taskid');
    const resource = item.text('resource', 'resourceid');
    plan.assign(task, resource, (item.number('units') ?? 100) / 100, item.place);
  }
  for (const range of storeOf(document, 'timeranges'))
    plan.addMarker(range.text(...NAME) ?? '', spanOf(range), range.place);
  for (const range of storeOf(document, 'resourcetimeranges'))
    plan.report.note('dropped', "Resources' time ranges are left out", () => range.place);
}

function flattened(items: Item[]): Item[] {
  const all = [...items];
  for (const item of all) for (const child of item.list('children')) all.push(child);
  return all;
}

function readProject(project: Item | null, calendars: Item[], plan: WidgetPlan): void {
  plan.start = project?.date('startdate') ?? null;
  plan.facts.settings = { ...plan.facts.settings, name: project?.text('name') ?? plan.facts.settings.name };
  for (const calendar of flattened(calendars)) {
    if (calendar.text(...ID) === project?.text('calendar')) plan.calendar = calendarOf(calendar, plan.report);
    else
      plan.report.note(
        'dropped',
        "Calendars other than the project's are left out",
        () => calendar.text(...NAME) ?? calendar.place,
      );
  }
  const hours = project?.number('hoursperday');
  if (hours && plan.calendar?.runsAllNight === false) {
    plan.facts.settings = { ...plan.facts.settings, minutesPerDay: Math.round(hours * MINUTES_PER_HOUR) };
  }
}

function readResources(resources: Item[], plan: WidgetPlan): void {
  for (const item of flattened(resources)) {
    const key = item.text(...ID) ?? item.text(...NAME) ?? item.place;
    plan.facts.resources.group.set(
      plan.addResource(key, item.text(...NAME) ?? key),
      item.text('role', 'category'),
    );
  }
}
