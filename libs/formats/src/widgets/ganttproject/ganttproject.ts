import { type CalendarException, instantOf, MINUTES_PER_DAY, parseInstant } from '@longpole/calendar';
import type { LinkType, ResourceId, TaskId } from '@longpole/plan';
import { nodesAt, type XmlNode } from '../../reading/xml';
import { OFFICE_DAY } from '../../stated/working-days';
import type { Dialect } from '../dialect';
import { Item } from '../item';
import { amountText, taskRecordOf } from '../task-record';
import type { WidgetPlan } from '../widget-plan';

const LINK_CODES: Record<number, LinkType> = { 1: 'SS', 2: 'FS', 3: 'FF', 4: 'SF' };
const PRIORITIES: Record<number, number> = { 3: 100, 0: 300, 1: 500, 2: 700, 4: 900 };
const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const UNKEPT = [
  'uid',
  'shape',
  'thirddate',
  'thirddateconstraint',
  'costcalculated',
  'project',
  'fixedstart',
];
/** The years over which a yearly holiday repeats. */
const YEARLY = { from: instantOf(1990, 1, 1), to: instantOf(2099, 12, 31) };

const itemOf = ({ attributes, line }: XmlNode): Item => new Item(attributes, `line ${line}`);

export const ganttproject: Dialect<XmlNode> = {
  name: 'GanttProject',
  endIsExclusive: true,
  countsEveryDay: false,
  wholeProgress: 100,
  dateOrder: 'dmy',
  recognises: (root) => root.name === 'project' && nodesAt(root, 'tasks').length > 0,
  read(root, plan) {
    plan.facts.settings = {
      ...plan.facts.settings,
      name: itemOf(root).text('name') ?? plan.facts.settings.name,
    };
    plan.calendar = calendarOf(root);
    readTasks(root, plan);
    readResources(root, plan);
    for (const item of nodesAt(root, 'allocations', 'allocation').map(itemOf)) {
      plan.assign(
        item.text('taskid'),
        item.text('resourceid'),
        (item.number('load') ?? 100) / 100,
        item.place,
      );
    }
  },
};

function calendarOf(root: XmlNode): WidgetPlan['calendar'] {
  const [types] = nodesAt(root, 'calendars', 'day-types');
  const daysOff = nodesAt(types, 'default-week')[0]?.attributes ?? { sat: '1', sun: '1' };
  const worksWeekends = nodesAt(types, 'only-show-weekends')[0]?.attributes['value'] === 'true';
  const exceptions = nodesAt(root, 'calendars', 'date').flatMap((node): CalendarException[] => {
    const item = itemOf(node);
    const year = item.number('year');
    const month = item.number('month') ?? 1;
    const day = item.number('date') ?? 1;
    const type = item.text('type');
    if (type === 'NEUTRAL') return [];
    const rule = { name: node.text.trim(), shifts: type === 'WORKING_DAY' ? OFFICE_DAY : [] };
    if (year === null)
      return [
        { ...rule, ...YEARLY, recurrence: { frequency: 'YEARLY', interval: 1, month, dayOfMonth: day } },
      ];
    return [
      { ...rule, from: instantOf(year, month, day), to: instantOf(year, month, day), recurrence: null },
    ];
  });
  const week = DAYS.map((day) => (daysOff[day] === '1' && !worksWeekends ? [] : OFFICE_DAY));
  return { name: 'Standard', week, workWeeks: [], exceptions, runsAllNight: false };
}

function readTasks(root: XmlNode, plan: WidgetPlan): void {
  const properties = nodesAt(root, 'tasks', 'taskproperties', 'taskproperty');
  const fieldNames = new Map(properties.map(({ attributes }) => [attributes['id'], attributes['name']]));
  const baselines = nodesAt(root, 'previous', 'previous-tasks').map(
    (saved) =>
      new Map(nodesAt(saved, 'previous-task').map(({ attributes }) => [attributes['id'], attributes])),
  );
  const nodes = new Map<Item, XmlNode>();
  const tasksIn = (parent?: XmlNode): Item[] =>
    nodesAt(parent, 'task').map((node) => {
      const item = itemOf(node);
      nodes.set(item, node);
      return item;
    });
  const add = (item: Item, parent: TaskId): TaskId => {
    const node = nodes.get(item);
    const record = taskRecordOf(item);
    record.facts.notes = nodesAt(node, 'notes')[0]?.text.trim() || null;
    record.facts.priority = PRIORITIES[item.number('priority') ?? 1];
    record.facts.fixedCost = Math.round((item.number('costmanualvalue') ?? 0) * 100) / 100;
    record.baselines = baselines.map((saved) => {
      const { start = null, duration = null } = saved.get(record.key ?? '') ?? {};
      return { start, finish: null, duration: amountText(duration, null) };
    });
    for (const field of UNKEPT) item.raw(field);
    const task = plan.addTask(record, parent);
    for (const link of nodesAt(node, 'depend').map(itemOf)) {
      const type = link.coded('type', LINK_CODES) ?? 'FS';
      const lag = amountText(link.text('difference'), null);
      plan.addLink({ place: link.place, from: record.key, to: link.text('id'), type, lag });
    }
    for (const { attributes } of nodesAt(node, 'customproperty')) {
      plan.extras.add(
        task,
        fieldNames.get(attributes['taskproperty-id']) ?? '',
        attributes['value']?.trim() ?? '',
      );
    }
    return task;
  };
  plan.addTree(nodesAt(root, 'tasks').flatMap(tasksIn), add, (item) => tasksIn(nodes.get(item)));
}

/** Days off do not move GanttProject's tasks, so they only take the resource away. */
function readResources(root: XmlNode, plan: WidgetPlan): void {
  const { resources } = plan.facts;
  const roles = new Map(
    nodesAt(root, 'roles', 'role').map(({ attributes }) => [attributes['id'], attributes['name']]),
  );
  const ids = new Map<string | null, ResourceId>();
  for (const node of nodesAt(root, 'resources', 'resource')) {
    const item = itemOf(node);
    const resource = plan.addResource(item.text('id') ?? '', item.text('name') ?? '');
    const daily = nodesAt(node, 'rate').map(itemOf)[0]?.number('value') ?? 0;
    resources.update(resource, { group: roles.get(item.text('function') ?? ''), rate: daily / 8 });
    ids.set(item.text('id'), resource);
  }
  for (const item of nodesAt(root, 'vacations', 'vacation').map(itemOf)) {
    const resource = ids.get(item.text('resourceid'));
    const from = parseInstant(item.text('start') ?? '');
    const end = parseInstant(item.text('end') ?? '');
    if (!resource || from === null || end === null) continue;
    const absence = {
      name: 'Days off',
      from,
      to: Math.max(from, end - MINUTES_PER_DAY),
      effect: 'SET',
      units: 0,
      recurrence: null,
    } as const;
    resources.availability.set(resource, [...resources.availability.get(resource), absence]);
  }
}
