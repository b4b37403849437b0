import type { GridIntent } from '../editing/intent';
import type { RowCursor } from '../selection/row-cursor';

export type RowDrop<Data> = Extract<GridIntent<Data>, { kind: 'moveRows' }>;

/** The share of a row's height, at its top and at its bottom, that means beside it and not into it. */
const BESIDE = 0.3;

/** Where the selected rows would go, with the pointer at `position`: a row's index and a fraction. */
export function rowDropAt<Data>(cursor: RowCursor<Data>, position: number): RowDrop<Data> | null {
  const index = Math.max(0, Math.min(Math.floor(position), cursor.rowCount() - 1));
  const target = cursor.source().rowAt(index);
  if (!target || target.kind === 'group' || cursor.isSelected({ index, row: target })) return null;
  const depth = position - index;
  if (depth < BESIDE) return { kind: 'moveRows', target, side: 'before' };
  if (depth < 1 - BESIDE) return { kind: 'moveRows', target, side: 'into' };
  // The line under an open summary is the line above its first child.
  const firstChild = target.hasChildren && target.expanded ? cursor.source().rowAt(index + 1) : undefined;
  return firstChild
    ? { kind: 'moveRows', target: firstChild, side: 'before' }
    : { kind: 'moveRows', target, side: 'after' };
}
