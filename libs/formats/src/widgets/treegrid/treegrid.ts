import { parseLinks, type TaskId } from '@longpole/plan';
import { nodesAt, type XmlNode } from '../../reading/xml';
import type { Dialect } from '../dialect';
import { Item } from '../item';
import { FINISH, NAME, type Span, START, taskRecordOf } from '../task-record';
import type { WidgetPlan } from '../widget-plan';

/**
 * For each of the chart's sources, the columns that usually hold it. A layout, where the file has one, says
 * which does.
 */
const SOURCES = {
  GanttStart: [...START, 's'],
  GanttEnd: [...FINISH, 'e'],
  GanttDuration: ['duration', 'dur'],
  GanttComplete: ['complete', 'c'],
  GanttDescendants: ['descendants', 'next', 'd'],
  GanttAncestors: ['ancestors', 'prev', 'a'],
  GanttParts: ['parts'],
  GanttResources: ['resources', 'r'],
  GanttFlags: ['flags', 'f'],
  GanttFlagTexts: ['flagstext', 'flagtexts'],
};
type Sources = typeof SOURCES;

const chartIn = (root: XmlNode): XmlNode | undefined =>
  ['LeftCols', 'Cols', 'RightCols']
    .flatMap((section) => nodesAt(root, section, 'C'))
    .find(({ attributes }) => attributes['Type'] === 'Gantt');

/**
 * An end is exact unless the layout says that it is the last unit. Data that comes without its layout cannot
 * tell.
 */
function endsAreExact(root: XmlNode): boolean {
  const chart = chartIn(root);
  const saysLastUnit = ({ attributes }: XmlNode): boolean =>
    !!attributes['GanttLastUnit'] || attributes['GanttEndLast'] === '1';
  return chart !== undefined && ![chart, ...nodesAt(root, 'Zoom', 'Z')].some(saysLastUnit);
}

function sourcesOf(chart: XmlNode | undefined): Sources {
  const named = Object.keys(SOURCES).flatMap((source) => {
    const column = chart?.attributes[source];
    return column ? [[source, [column.toLowerCase().replace(/[\s_-]/g, '')]]] : [];
  });
  return { ...SOURCES, ...Object.fromEntries(named) };
}

const spanIn = (range: string): Span => ({
  start: range.split('~')[0],
  finish: range.split('~')[1] ?? null,
  duration: null,
});
const listIn = (text: string | null): string[] =>
  text
    ?.split(';')
    .map((part) => part.trim())
    .filter(Boolean) ?? [];

export const treegrid: Dialect<XmlNode> = {
  name: 'TreeGrid Gantt',
  endIsExclusive: false,
  countsEveryDay: false,
  wholeProgress: 100,
  dateOrder: 'mdy',
  recognises: (root) => root.name === 'Grid',
  conventionsIn: (root) => ({ endIsExclusive: endsAreExact(root) }),
  read(root, plan) {
    const chart = chartIn(root);
    const sources = sourcesOf(chart);
    const mainColumn = nodesAt(root, 'Cfg').map(
      ({ attributes }) => attributes['MainCol']?.toLowerCase() ?? '',
    );
    const nodes = new Map<Item, XmlNode>();
    const rowsIn = (node?: XmlNode): Item[] =>
      nodesAt(node, 'I').map((row) => {
        const cells = [row, ...nodesAt(row, 'U')].map(({ attributes }) => attributes);
        const item = new Item(Object.assign({}, ...cells), `line ${row.line}`);
        nodes.set(item, row);
        return item;
      });
    const add = (row: Item, parent: TaskId): TaskId => {
      const start = row.date(...sources.GanttStart);
      const finish = row.date(...sources.GanttEnd);
      const amount = row.text(...sources.GanttDuration);
      const duration =
        amount === null
          ? finish
            ? null
            : start && '0d'
          : amount + (chart?.attributes['GanttDataUnits'] ?? 'd');
      const record = {
        ...taskRecordOf(row),
        start,
        finish,
        duration,
        progress: row.number(...sources.GanttComplete),
      };
      record.facts.name = row.text(...mainColumn, ...NAME, 't', 'n') ?? record.key ?? '';
      record.segments = listIn(row.text(...sources.GanttParts)).map((range) => ({
        ...spanIn(range),
        label: null,
      }));
      if (!chart && finish !== null && !finish.includes(':'))
        plan.report.note('guessed', "An end date with no time was read as the task's last day");
      row.raw('def');
      const task = plan.addTask(record, parent);
      readRelations(row, record.key, task, sources, plan);
      return task;
    };
    plan.addTree(nodesAt(root, 'Body', 'B').flatMap(rowsIn), add, (row) => rowsIn(nodes.get(row)));
  },
};

function readRelations(
  row: Item,
  own: string | null,
  task: TaskId,
  sources: Sources,
  plan: WidgetPlan,
): void {
  const { place } = row;
  const descendants = row.text(...sources.GanttDescendants);
  const ancestors = row.text(...sources.GanttAncestors);
  // The grid keeps the two columns in step, so one is enough.
  const isForward = row.has(...sources.GanttDescendants) || ancestors === null;
  for (const link of listIn(isForward ? descendants : ancestors)) {
    const [{ key, type, lag }] = parseLinks(/[+-][\d.]+$/.test(link) ? `${link}d` : link);
    plan.addLink({ place, from: isForward ? own : key, to: isForward ? key : own, type, lag });
  }
  for (const use of listIn(row.text(...sources.GanttResources))) {
    const [, name, count = '1'] = /^([^*+]*)(?:\*([\d.]+))?/.exec(use) ?? [];
    if (/^[\d.]*$/.test(name)) {
      plan.report.note('dropped', 'Prices among the resources are left out', () => place);
      continue;
    }
    plan.addResource(name, name);
    plan.assign(task, name, Number(count), place);
  }
  const texts = listIn(row.text(...sources.GanttFlagTexts));
  listIn(row.text(...sources.GanttFlags)).forEach((date, at) =>
    plan.addMarker(texts[at] ?? '', spanIn(date), place, task),
  );
}
