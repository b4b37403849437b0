import type { Dialect } from '../dialect';
import type { Item } from '../item';
import { CHILDREN, FINISH, ID, NAME, START, taskRecordOf } from '../task-record';

const NODES = [...CHILDREN, 'nodes', 'rows', ''];

/** A store's root is not shown, whether the file is the root or holds it. */
function topNodes(document: Item): Item[] {
  const nodes = (document.part('root') ?? document).list(...NODES);
  const isRoot =
    nodes.length === 1 &&
    (/^(\.|root)?$/i.test(nodes[0].text(...NAME) ?? '') || nodes[0].text(...ID) === 'root');
  return isRoot ? nodes[0].list(...CHILDREN) : nodes;
}

/** A tree store fixes only how nodes nest, so this also serves any other list of named records. */
export const extjs: Dialect<Item> = {
  name: 'Ext JS tree store',
  endIsExclusive: false,
  countsEveryDay: false,
  wholeProgress: 1,
  dateOrder: 'mdy',
  recognises: (document) =>
    topNodes(document).some(
      (node) => node.has(...NAME) && node.has('leaf', 'children', 'duration', ...START),
    ),
  read(document, plan) {
    let hasEnds = false;
    plan.addTree(topNodes(document), (node, parent) => {
      const countsHours = node.has('duration') && !node.has('durationunit', ...START, ...FINISH);
      if (countsHours) plan.report.note('guessed', 'Durations with no unit and no dates were read as hours');
      const record = taskRecordOf(node, countsHours ? 'hours' : null);
      record.facts.savedOpen ??= 'CLOSED';
      if (node.flag('done')) record.progress ??= 1;
      hasEnds ||= record.finish !== null;
      const task = plan.addTask(record, parent);
      const user = node.text('user', 'assignee', 'assignedto');
      if (user !== null) plan.addResource(user, user);
      if (user !== null && node.list(...CHILDREN).length === 0) plan.assign(task, user, 1, node.place);
      return task;
    });
    if (hasEnds) plan.report.note('guessed', "An end date was read as the task's last day");
  },
};
