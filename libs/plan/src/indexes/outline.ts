import type { IdArray } from '../columns/table';
import { ROOT, type TaskId, type TaskTable } from '../facts/task';
import { OrderedLists } from './ordered-lists';

/** The outline laid out flat. All but `order` are indexed by task id. Read them; never write. */
export interface OutlineLayout {
  /** Every task, each summary just before its children. */
  order: IdArray<TaskId>;
  /** A task's index in `order`. */
  rank: Int32Array;
  /** 1 for a top task. */
  level: Int32Array;
  descendantCount: Int32Array;
  /** 1 for a first child. */
  siblingNumber: Int32Array;
  depth: number;
}

/** The tree of tasks. Its layout is worked out when first asked for after a change. */
export class Outline {
  readonly children: OrderedLists<TaskId, TaskId>;
  private cached?: { version: number; layout: OutlineLayout };
  private inactive?: { version: number; flags: Uint8Array };

  constructor(private readonly tasks: TaskTable) {
    const { parentId, position } = tasks;
    this.children = new OrderedLists(
      tasks.ids(),
      tasks,
      (task) => parentId.get(task),
      (a, b) => (position.get(a) < position.get(b) ? -1 : position.get(a) > position.get(b) ? 1 : a - b),
    );
  }

  /** Goes up whenever a task is added, removed or moved. */
  get version(): number {
    return this.children.version;
  }

  get layout(): OutlineLayout {
    if (this.cached?.version !== this.version) this.cached = { version: this.version, layout: this.layOut() };
    return this.cached.layout;
  }

  parent(task: TaskId): TaskId {
    return this.tasks.parentId.get(task);
  }

  isSummary(task: TaskId): boolean {
    return this.children.first(task) !== 0;
  }

  /** What `isActive` depends on, besides the outline itself. */
  get activity(): { readonly version: number } {
    return this.tasks.active;
  }

  /** False for an inactive task and for all below it. */
  isActive(task: TaskId): boolean {
    const { active, nextId } = this.tasks;
    if (!active.inUse) return true;
    const version = this.version + active.version;
    if (this.inactive?.version !== version) {
      const flags = new Uint8Array(nextId);
      for (const each of this.layout.order) flags[each] = active.get(each) ? flags[this.parent(each)] : 1;
      this.inactive = { version, flags };
    }
    return this.inactive.flags[task] !== 1;
  }

  /** From the top task down to the parent. */
  ancestors(task: TaskId): TaskId[] {
    const ancestors: TaskId[] = [];
    for (let above = this.parent(task); above !== ROOT; above = this.parent(above)) ancestors.push(above);
    return ancestors.reverse();
  }

  /** The other children of the task's parent, from one index up to another. */
  siblings(task: TaskId, from: number, to: number): TaskId[] {
    const ownIndex = this.layout.siblingNumber[task] - 1;
    const among = (index: number): number => (index > ownIndex ? index + 1 : index);
    return this.children.of(this.parent(task), among(from), among(to)).filter((sibling) => sibling !== task);
  }

  /** The first tasks below a summary whose bars are also drawn on it. */
  rolledUpOnto(summary: TaskId, most: number): TaskId[] {
    const found: TaskId[] = [];
    if (!this.tasks.rollUp.inUse) return found;
    const { order, rank, descendantCount } = this.layout;
    const last = rank[summary] + descendantCount[summary];
    for (let at = rank[summary] + 1; at <= last && found.length < most; at++)
      if (this.tasks.rollUp.get(order[at])) found.push(order[at]);
    return found;
  }

  /** The task and all below it, in outline order. It does not need the layout. */
  subtree(task: TaskId): TaskId[] {
    const subtree: TaskId[] = [];
    for (let next = task; next; next = this.following(next, task)) subtree.push(next);
    return subtree;
  }

  /** Its place in the whole outline, from 1. */
  number(task: TaskId): number {
    return this.layout.rank[task] + 1;
  }

  wbs(task: TaskId): string {
    const { siblingNumber } = this.layout;
    return [...this.ancestors(task), task].map((step) => siblingNumber[step]).join('.');
  }

  /** The next task in outline order that is still below `top`, or 0. */
  private following(task: TaskId, top: TaskId): TaskId {
    let next = this.children.first(task);
    for (let from = task; !next && from !== top; from = this.parent(from)) next = this.children.next(from);
    return next;
  }

  private layOut(): OutlineLayout {
    const byId = (): Int32Array => new Int32Array(this.tasks.nextId);
    const rank = byId();
    const level = byId();
    const descendantCount = byId();
    const siblingNumber = byId();
    const order = new Int32Array(this.tasks.count);
    let count = 0;
    let depth = 0;
    for (let task = this.children.first(ROOT); task; task = this.following(task, ROOT)) {
      rank[task] = count;
      order[count++] = task;
      level[task] = level[this.parent(task)] + 1;
      siblingNumber[task] = siblingNumber[this.children.previous(task)] + 1;
      depth = Math.max(depth, level[task]);
    }
    for (let at = count - 1; at >= 0; at--)
      descendantCount[this.parent(order[at])] += descendantCount[order[at]] + 1;
    return { order: order.subarray(0, count), rank, level, descendantCount, siblingNumber, depth };
  }
}
