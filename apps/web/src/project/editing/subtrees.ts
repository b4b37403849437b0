import type { ProjectRow, RowData } from '@longpole/client';
import type { GanttSource } from '@longpole/gantt';

type Rows = GanttSource<RowData>;

/** A row and those shown below it. Null if they run on beyond what is loaded. */
export function subtreeOf(rows: Rows, top: ProjectRow): ProjectRow[] | null {
  const subtree = [top];
  for (let index = top.index + 1; index < rows.rowCount(); index++) {
    const row = rows.rowAt(index);
    if (!row) return null;
    if (row.level <= top.level) break;
    subtree.push(row);
  }
  return subtree;
}

/** The subtrees of these rows that are at hand, each once. */
export function subtreesOf(rows: Rows, tops: readonly ProjectRow[]): ProjectRow[][] {
  const subtrees: ProjectRow[][] = [];
  for (const top of tops) {
    const subtree = top.index > (subtrees.at(-1)?.at(-1)?.index ?? -1) && subtreeOf(rows, top);
    if (subtree) subtrees.push(subtree);
  }
  return subtrees;
}

/** The nearest loaded row above `index` that is no deeper than `level`. */
export function rowAbove(rows: Rows, index: number, level: number): ProjectRow | undefined {
  for (let at = index - 1; ; at--) {
    const row = rows.rowAt(at);
    if (!row || row.level <= level) return row;
  }
}
