import type { Predicate } from '@longpole/expression';
import { type Outline, ROOT, type TaskId } from '@longpole/plan';
import type { TreeMode } from '../view-spec';
import type { Listing } from '../listing';

/** Why a task is in a view. */
export const Reason = { LEFT_OUT: 0, MATCHES: 1, BELOW_A_MATCH: 2, ABOVE_A_MATCH: 3 } as const;

export interface Selection extends Listing {
  /** By task. Null if nothing is tested. */
  reasons: Uint8Array | null;
}

export interface SelectionRules {
  /** Null for a root that does not exist. */
  root: TaskId | null;
  test: Predicate | null;
  treeMode: TreeMode;
  /** Leaves out summaries whatever the tree mode, as grouping does. */
  leavesOnly: boolean;
}

/** The tasks that a view shows, in outline order. */
export function select(outline: Outline, { root, test, treeMode, leavesOnly }: SelectionRules): Selection {
  const { level, descendantCount } = outline.layout;
  const candidates = tasksBelow(outline, root);
  const skipsSummaries = leavesOnly || treeMode === 'LEAVES';
  const isFlat = skipsSummaries || treeMode === 'FLAT';
  const reasons = test && findMatches(candidates, test, level.length);
  if (reasons && treeMode === 'DESCENDANTS') addDescendants(outline, candidates, reasons);
  if (reasons && !isFlat) addAncestors(outline, candidates, reasons);

  const isShown = (task: TaskId): boolean =>
    reasons?.[task] !== Reason.LEFT_OUT && !(skipsSummaries && descendantCount[task] > 0);
  const tasks = reasons || skipsSummaries ? tasksWhere(candidates, isShown) : candidates;
  const levels = new Uint16Array(tasks.length);
  const rootLevel = level[root ?? ROOT];
  for (let at = 0; at < tasks.length; at++) levels[at] = isFlat ? 1 : level[tasks[at]] - rootLevel;
  return { tasks, levels, reasons };
}

/** The typed array's own `filter` takes several times as long. */
export function tasksWhere(candidates: Int32Array, test: Predicate): Int32Array {
  const tasks = new Int32Array(candidates.length);
  let count = 0;
  for (let at = 0; at < candidates.length; at++) if (test(candidates[at])) tasks[count++] = candidates[at];
  return tasks.slice(0, count);
}

function tasksBelow(outline: Outline, root: TaskId | null): Int32Array {
  const { order, rank, descendantCount } = outline.layout;
  if (root === ROOT) return order;
  return root === null
    ? order.subarray(0, 0)
    : order.subarray(rank[root] + 1, rank[root] + 1 + descendantCount[root]);
}

function findMatches(candidates: Int32Array, test: Predicate, idCount: number): Uint8Array {
  const reasons = new Uint8Array(idCount);
  for (let at = 0; at < candidates.length; at++)
    if (test(candidates[at])) reasons[candidates[at]] = Reason.MATCHES;
  return reasons;
}

function addDescendants(outline: Outline, candidates: Int32Array, reasons: Uint8Array): void {
  for (let at = 0; at < candidates.length; at++) {
    const task = candidates[at];
    if (reasons[outline.parent(task)]) reasons[task] ||= Reason.BELOW_A_MATCH;
  }
}

function addAncestors(outline: Outline, candidates: Int32Array, reasons: Uint8Array): void {
  for (let at = candidates.length - 1; at >= 0; at--) {
    const task = candidates[at];
    if (reasons[task]) reasons[outline.parent(task)] ||= Reason.ABOVE_A_MATCH;
  }
}
