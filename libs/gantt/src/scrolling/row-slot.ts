import type { GanttRow, GanttSource, RowRange } from '../source/gantt-source';

/** One line on the screen. */
export interface RowSlot<Data = unknown> {
  /** A row that scrolls in takes the key, and so the elements, of the one that scrolled out. */
  key: number;
  index: number;
  row: GanttRow<Data> | undefined;
}

export function slotsOf<Data>(source: GanttSource<Data>, { first, count }: RowRange): RowSlot<Data>[] {
  const length = Math.max(0, Math.min(count, source.rowCount() - first));
  return Array.from({ length }, (_, offset) => {
    const index = first + offset;
    return { key: index % count, index, row: source.rowAt(index) };
  });
}
