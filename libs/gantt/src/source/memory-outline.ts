import { type Instant, parseInstant } from '@longpole/calendar';
import type { Period } from '@longpole/chart';
import type { GanttRow } from '../model/gantt-row';

/** What a `MemorySource` needs of a task. The task itself, with whatever else it has, is its row's `data`. */
export interface MemoryTask {
  id: string;
  name: string;
  parentId?: string | null;
  /**
   * `2027-03-01` or `2027-03-01T08:00`. Equal ones make a milestone. A parent without them spans its
   * children.
   */
  start?: string | null;
  finish?: string | null;
  percentComplete?: number;
  /** The tasks that finish before it starts. */
  predecessorIds?: readonly string[];
  colour?: string | null;
}

export interface OutlineNode<Task> {
  /** As it would be with every row open. Its index means nothing. */
  row: GanttRow<Task>;
  parent: OutlineNode<Task> | null;
  children: OutlineNode<Task>[];
}

/** Every task's node by id, parents before their children. */
export function outlineOf<Task extends MemoryTask>(tasks: readonly Task[]): Map<string, OutlineNode<Task>> {
  const byId = new Map<string, OutlineNode<Task>>();
  for (const task of tasks) {
    if (byId.has(task.id)) throw new Error(`Two tasks have the id “${task.id}”.`);
    byId.set(task.id, { row: rowOf(task), parent: null, children: [] });
  }
  for (const node of byId.values()) {
    const { id, parentId } = node.row.data;
    if (parentId == null) continue;
    node.parent = byId.get(parentId) ?? null;
    if (!node.parent) throw new Error(`Task “${id}” has the parent “${parentId}”, but no task has that id.`);
    node.parent.children.push(node);
  }
  const ordered = new Map([...byId].filter(([, node]) => !node.parent));
  for (const { row, children } of ordered.values()) {
    for (const child of children) {
      child.row.level = row.level + 1;
      ordered.set(child.row.id, child);
    }
  }
  const looped = tasks.find(({ id }) => !ordered.has(id));
  if (looped) throw new Error(`The parents of task “${looped.id}” form a loop.`);
  for (const node of [...ordered.values()].reverse()) complete(node);
  return ordered;
}

/** Null for no periods. */
export function hullOf(periods: readonly Period[]): Period | null {
  return periods.reduce<Period | null>(
    (hull, { start, finish }) => ({
      start: Math.min(start, hull?.start ?? start),
      finish: Math.max(finish, hull?.finish ?? finish),
    }),
    null,
  );
}

function rowOf<Task extends MemoryTask>(task: Task): GanttRow<Task> {
  return {
    id: task.id,
    index: 0,
    level: 1,
    kind: 'task',
    name: task.name,
    badge: null,
    hasChildren: false,
    expanded: true,
    dimmed: false,
    marked: false,
    warnings: [],
    bar: null,
    bundledPredecessors: 0,
    bundledSuccessors: 0,
    data: task,
  };
}

function complete<Task extends MemoryTask>({ row, children }: OutlineNode<Task>): void {
  row.hasChildren = children.length > 0;
  if (row.hasChildren) row.kind = 'summary';
  const period = periodOf(row.data) ?? hullOf(children.flatMap((child) => child.row.bar ?? []));
  row.bar = period && {
    ...period,
    milestone: period.start === period.finish,
    percentComplete: row.data.percentComplete ?? 0,
    segments: [],
    baseline: null,
    deadline: null,
    label: row.name,
    detail: '',
    critical: false,
    manual: false,
    active: true,
    colour: row.data.colour,
  };
}

function periodOf({ id, start, finish }: MemoryTask): Period | null {
  if (!start) return null;
  const read = (text: string): Instant => {
    const instant = parseInstant(text);
    if (instant === null)
      throw new Error(`Task “${id}” has the date “${text}”. Write it as 2027-03-01 or 2027-03-01T08:00.`);
    return instant;
  };
  const period = { start: read(start), finish: read(finish || start) };
  if (period.finish < period.start) throw new Error(`Task “${id}” finishes before it starts.`);
  return period;
}
