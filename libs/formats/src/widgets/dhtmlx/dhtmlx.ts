import type { LinkType, TaskId } from '@longpole/plan';
import { nodesAt, type XmlNode } from '../../reading/xml';
import type { Conventions } from '../conventions';
import type { Dialect } from '../dialect';
import { Item } from '../item';
import { amountText, ID, NAME, spanOf, typedRecordOf } from '../task-record';
import type { WidgetPlan } from '../widget-plan';

export const LINK_CODES: Record<number, LinkType> = { 0: 'FS', 1: 'SS', 2: 'FF', 3: 'SF' };
const CONVENTIONS: Conventions = {
  name: 'DHTMLX Gantt',
  endIsExclusive: true,
  countsEveryDay: true,
  wholeProgress: 1,
  dateOrder: 'dmy',
};
const TASKS = ['tasks', 'data', ''];

export const dhtmlx: Dialect<Item> = {
  ...CONVENTIONS,
  recognises: (document) =>
    document
      .list(...TASKS)
      .some((task) => task.has('text') && task.has('startdate') && !task.has('leaf', 'children')),
  read(document, plan) {
    const collections = document.part('collections');
    for (const resource of document.list('resources'))
      plan.addResource(resource.text(...ID) ?? '', resource.text(...NAME) ?? '');
    readTasks(document.list(...TASKS), plan, document.list('baselines'));
    readLinks([...document.list('links'), ...(collections?.list('links') ?? [])], plan);
    for (const assignment of document.list('assignments'))
      plan.assign(assignment.text('taskid'), assignment.text('resourceid'), 1, assignment.place);
  },
};

/** Its server connector writes an element for each field; the widget itself, attributes around the name. */
export const dhtmlxXml: Dialect<XmlNode> = {
  ...CONVENTIONS,
  recognises: (root) => root.name === 'data' && nodesAt(root, 'task').length > 0,
  read(root, plan) {
    const itemOf = ({ attributes, children, text, line }: XmlNode): Item =>
      new Item(
        { text, ...attributes, ...Object.fromEntries(children.map((child) => [child.name, child.text])) },
        `line ${line}`,
      );
    readTasks(nodesAt(root, 'task').map(itemOf), plan, []);
    const lists = nodesAt(root, 'coll_options').filter(({ attributes }) => attributes['for'] === 'links');
    readLinks(
      lists.flatMap(({ children }) => children.map(itemOf)),
      plan,
    );
  },
};

function readTasks(items: Item[], plan: WidgetPlan, baselines: Item[]): void {
  const baselinesOf = new Map<string | null, Item[]>();
  for (const saved of baselines)
    if (!baselinesOf.get(saved.text('taskid'))?.push(saved)) baselinesOf.set(saved.text('taskid'), [saved]);
  plan.addTree(items, (item, parent) => {
    const record = typedRecordOf(item);
    record.baselines.push(...(baselinesOf.get(record.key) ?? []).map((saved) => spanOf(saved)));
    // A branch is closed unless it says otherwise.
    record.facts.savedOpen ??= 'CLOSED';
    const task = plan.addTask(record, parent);
    if (plan.facts.resources.count > 0) readOwners(item, task, plan);
    return task;
  });
}

function readOwners(item: Item, task: TaskId, plan: WidgetPlan): void {
  for (const owner of [item.raw('ownerid', 'owner', 'owners', 'resourceid') ?? []].flat()) {
    plan.assign(task, String((owner as { resource_id?: unknown })?.resource_id ?? owner), 1, item.place);
  }
}

function readLinks(links: Item[], plan: WidgetPlan): void {
  for (const link of links) {
    const from = link.text('source');
    const to = link.text('target');
    plan.addLink({
      place: link.place,
      from,
      to,
      type: link.coded('type', LINK_CODES) ?? 'FS',
      lag: amountText(link.text('lag'), null),
    });
  }
}
