import { parseLinks, type TaskId } from '@longpole/plan';
import { isObject } from '../../reading/json';
import type { Dialect } from '../dialect';
import { Item } from '../item';
import { NAME, spanOf, taskRecordOf } from '../task-record';
import type { WidgetPlan } from '../widget-plan';

const TASKS = ['datasource', 'tasks', 'data', 'result', 'items', 'value', ''];
const RESOURCE_ID = ['resourceid', 'id'];
const RESOURCE_NAME = ['resourcename', ...NAME];

export const syncfusion: Dialect<Item> = {
  name: 'Syncfusion Gantt',
  endIsExclusive: false,
  countsEveryDay: false,
  wholeProgress: 100,
  dateOrder: 'mdy',
  recognises: (document) =>
    document
      .list(...TASKS)
      .some(
        (task) =>
          task.has('taskname', 'subtasks', 'predecessor') || (task.has('taskid') && task.has(...NAME)),
      ),
  read(document, plan) {
    for (const resource of document.list('resources', 'resourcedata')) {
      plan.addResource(resource.text(...RESOURCE_ID) ?? '', resource.text(...RESOURCE_NAME) ?? '');
    }
    const segmentsOf = new Map<string | null, Item[]>();
    for (const segment of document.list('segmentdata', 'segments', 'segmentcollection')) {
      const key = segment.text('taskid', 'segmentid', 'id');
      if (!segmentsOf.get(key)?.push(segment)) segmentsOf.set(key, [segment]);
    }
    plan.addTree(document.list(...TASKS), (item, parent) => {
      const record = taskRecordOf(item);
      record.segments.push(
        ...(segmentsOf.get(record.key) ?? []).map((segment) => ({ ...spanOf(segment), label: null })),
      );
      const task = plan.addTask(record, parent);
      for (const { key, type, lag } of parseLinks(
        item.text('predecessor', 'predecessors', 'dependency') ?? '',
      )) {
        plan.addLink({ place: item.place, from: key, to: record.key, type, lag });
      }
      readResources(item, task, plan);
      return task;
    });
  },
};

/** Each is an id, a name, or a record with its share. */
function readResources(item: Item, task: TaskId, plan: WidgetPlan): void {
  const listed = item.raw('resources', 'resourceinfo', 'resourceid', 'assignee') ?? [];
  for (const value of typeof listed === 'string' ? listed.split(',') : [listed].flat()) {
    const resource = new Item(isObject(value) ? value : { id: value }, item.place);
    const key = resource.text(...RESOURCE_ID, ...RESOURCE_NAME);
    if (key === null) continue;
    plan.addResource(key, resource.text(...RESOURCE_NAME) ?? (/^\d+$/.test(key) ? `Resource ${key}` : key));
    plan.assign(task, key, (resource.number('resourceunit', 'unit') ?? 100) / 100, item.place);
  }
}
