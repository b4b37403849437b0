import type { GanttRow } from '../source/gantt-source';

/** Rules rather than a list, so that it covers rows that were never loaded. */
export interface RowSelection {
  /** Every marked row. */
  marked: boolean;
  /** The rows from one index to another, in either order. */
  range: readonly [anchor: number, head: number] | null;
  /** Ids for which the rules above are reversed. */
  flipped: ReadonlySet<string>;
}

export const NO_SELECTION: RowSelection = { marked: false, range: null, flipped: new Set() };

export function isSelected({ marked, range, flipped }: RowSelection, row: GanttRow): boolean {
  const inRange = range !== null && row.index >= Math.min(...range) && row.index <= Math.max(...range);
  return (inRange || (marked && row.marked)) !== flipped.has(row.id);
}

export function flipRow(selection: RowSelection, id: string): RowSelection {
  const flipped = new Set(selection.flipped);
  if (!flipped.delete(id)) flipped.add(id);
  return { ...selection, flipped };
}

export function extendTo(selection: RowSelection, focused: number, head: number): RowSelection {
  return { ...NO_SELECTION, range: [selection.range?.[0] ?? focused, head] };
}
