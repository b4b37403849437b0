import type { LinkType } from '@longpole/plan';
import type { Dialect } from '../dialect';
import type { Item } from '../item';
import { amountText, ID, NAME, typedRecordOf } from '../task-record';

export const LINK_CODES: Record<string, LinkType> = { e2s: 'FS', s2s: 'SS', e2e: 'FF', s2e: 'SF' };
const TASKS = ['tasks', 'data', ''];

export const svar: Dialect<Item> = {
  name: 'SVAR Gantt',
  endIsExclusive: true,
  countsEveryDay: true,
  wholeProgress: 100,
  dateOrder: 'mdy',
  recognises: (document) =>
    document.list('links').some((link) => Object.hasOwn(LINK_CODES, link.text('type') ?? '')) ||
    document.list(...TASKS).some((task) => task.has('text') && task.has('start')),
  read(document, plan) {
    for (const resource of document.list('resources'))
      plan.addResource(resource.text(...ID) ?? '', resource.text(...NAME) ?? '');
    plan.addTree(document.list(...TASKS), (item, parent) => {
      const record = typedRecordOf(item);
      record.facts.savedOpen ??= 'CLOSED';
      return plan.addTask(record, parent);
    });
    for (const link of document.list('links')) {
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
    for (const item of document.list('assignments')) {
      plan.assign(item.text('task'), item.text('resource'), (item.number('units') ?? 100) / 100, item.place);
    }
  },
};
