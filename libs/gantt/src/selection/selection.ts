import type { GanttRow } from '../model/gantt-row';

/** Rules rather than a list, so that it covers rows that were never loaded. */
export interface RowSelection {
  /** Every marked row, or every row that is not dimmed. */
  every: 'marked' | 'undimmed' | null;
  /** The rows from one index to another, in either order. */
  range: readonly [anchor: number, head: number] | null;
  /** The range's columns, by place and in either order. Null for whole rows. */
  columns: readonly [anchor: number, head: number] | null;
  /** Ids that are in or out whatever the rules above say, in the order of their picking. */
  picked: ReadonlyMap<string, boolean>;
}

export const NO_SELECTION: RowSelection = { every: null, range: null, columns: null, picked: new Map() };

export function isBetween(place: number, ends: readonly [number, number] | null): boolean {
  return ends !== null && place >= Math.min(...ends) && place <= Math.max(...ends);
}

export function isSelected({ every, range, picked }: RowSelection, row: GanttRow): boolean {
  const byRule =
    isBetween(row.index, range) || (every === 'marked' ? row.marked : every === 'undimmed' && !row.dimmed);
  return picked.get(row.id) ?? byRule;
}

export function flipRow(selection: RowSelection, row: GanttRow): RowSelection {
  return {
    ...selection,
    columns: null,
    picked: new Map(selection.picked).set(row.id, !isSelected(selection, row)),
  };
}
