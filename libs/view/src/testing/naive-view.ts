import { fold } from '@longpole/expression';
import { type Plan, ROOT, type TaskId } from '@longpole/plan';
import type { Schedule } from '@longpole/schedule';
import type { FilterSpec, SortSpec, ViewSpec } from '../view-spec';

type Value = string | number | boolean | null;

interface Node {
  id: string;
  task: TaskId | null;
  children: Node[];
}

const naturally = new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare;

/**
 * The slow twin: a tree of objects, built afresh by recursion. It knows a few fields and operators, and
 * one-word searches.
 */
export function naiveView(plan: Plan, schedule: Schedule, spec: ViewSpec) {
  const childrenOf = (task: TaskId) => plan.outline.children.of(task);
  const below = (task: TaskId): TaskId[] => childrenOf(task).flatMap((child) => [child, ...below(child)]);
  const all = below(ROOT);
  const fields: Record<string, (task: TaskId) => Value> = {
    name: (task) => plan.tasks.name.get(task) || null,
    priority: (task) => plan.tasks.priority.get(task),
    duration: (task) => schedule.duration(task),
    totalSlack: (task) => schedule.totalSlack(task),
    critical: (task) => schedule.isCritical(task),
    number: (task) => all.indexOf(task) + 1,
    wbs: (task) => plan.outline.wbs(task),
  };
  const valueOf = (field: string, task: TaskId) => fields[field](task);

  function passes(filter: FilterSpec, task: TaskId): boolean {
    if (filter.and) return filter.and.every((part) => passes(part, task));
    if (filter.or) return filter.or.some((part) => passes(part, task));
    if (filter.not) return !passes(filter.not, task);
    const value = valueOf(filter.field as string, task);
    const [text] = filter.values as string[];
    if (filter.operator === 'ENDS_WITH') return fold(String(value ?? '')).endsWith(fold(text));
    if (filter.operator === 'GREATER') return value !== null && Number(value) > parseInt(text);
    return String(value) !== text;
  }

  const compareBy = (orderings: readonly SortSpec[]) => (a: TaskId, b: TaskId) => {
    for (const { field, descending } of orderings) {
      const x = valueOf(field, a);
      const y = valueOf(field, b);
      if (x === y) continue;
      if (x === null || y === null) return x === null ? 1 : -1;
      const order = typeof x === 'string' ? naturally(x, y as string) : Number(x) - Number(y);
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  };

  const root = Number(spec.rootId ?? ROOT);
  const candidates = root === ROOT || plan.tasks.has(root) ? below(root) : [];
  const filter = spec.filterEnabled === false ? null : spec.filter;
  const onlyMarks = Boolean(spec.search) && spec.searchMode === 'MARK';
  const isMarked = (task: TaskId) =>
    Boolean(spec.search) && fold(plan.tasks.name.get(task)).includes(fold(spec.search as string));
  const matches = candidates.filter(
    (task) => (!filter || passes(filter, task)) && (!spec.search || onlyMarks || isMarked(task)),
  );
  const wanted = new Set(
    spec.treeMode === 'DESCENDANTS' ? matches.flatMap((task) => [task, ...below(task)]) : matches,
  );
  const sorted = (tasks: TaskId[]) => tasks.toSorted(compareBy(spec.sort ?? []));
  const leaf = (task: TaskId): Node => ({ id: String(task), task, children: [] });

  const treeBelow = (parent: TaskId): Node[] =>
    sorted(childrenOf(parent))
      .map((task) => ({ ...leaf(task), children: treeBelow(task) }))
      .filter(({ task, children }) => wanted.has(task as TaskId) || children.length > 0);

  function groupsOf(tasks: TaskId[], [grouping, ...inner]: readonly SortSpec[], path: string): Node[] {
    if (!grouping) return sorted(tasks).map(leaf);
    const compare = compareBy([grouping]);
    const firsts = tasks
      .filter((task) => tasks.find((other) => compare(task, other) === 0) === task)
      .sort(compare);
    return firsts.map((first) => {
      const value = valueOf(grouping.field, first);
      const id = `${path}/${grouping.field}=${typeof value === 'boolean' ? (value ? 'yes' : 'no') : value}`;
      return {
        id,
        task: null,
        children: groupsOf(
          tasks.filter((task) => compare(task, first) === 0),
          inner,
          id,
        ),
      };
    });
  }

  const flat = candidates.filter((task) => wanted.has(task));
  const leaves = flat.filter((task) => childrenOf(task).length === 0);
  let top: Node[];
  if (spec.groupBy?.length) top = groupsOf(leaves, spec.groupBy, 'group');
  else if (spec.treeMode === 'FLAT') top = sorted(flat).map(leaf);
  else if (spec.treeMode === 'LEAVES') top = sorted(leaves).map(leaf);
  else top = treeBelow(root);

  const tasksIn = (node: Node): TaskId[] => [
    ...(node.task ? [node.task] : []),
    ...node.children.flatMap(tasksIn),
  ];
  const rows: object[] = [];
  /** Each task's own row, or that of the closed row that hides it. */
  const nearestRows = new Map<TaskId, number>();
  const visit = (node: Node, level: number) => {
    const { id, task, children } = node;
    const expanded =
      children.length > 0 && level < (spec.expandToLevel ?? Infinity) !== Boolean(spec.toggled?.includes(id));
    for (const covered of tasksIn(node)) nearestRows.set(covered, rows.length);
    const durationMinutes = tasksIn(node).reduce((sum, member) => sum + (schedule.duration(member) ?? 0), 0);
    rows.push({
      id,
      index: rows.length,
      level,
      hasChildren: children.length > 0,
      expanded,
      dimmed: task !== null && !wanted.has(task),
      marked: task !== null && isMarked(task),
      taskId: task,
      group: task ? null : { count: tasksIn(node).length, durationMinutes },
    });
    if (expanded) for (const child of children) visit(child, level + 1);
  };
  for (const node of top) visit(node, 1);

  const found = top.flatMap(tasksIn).filter((task) => (onlyMarks ? isMarked(task) : matches.includes(task)));
  return { rows, nearestRows, matches: filter || spec.search ? found : null };
}
