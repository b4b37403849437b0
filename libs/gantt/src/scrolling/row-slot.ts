import type { GanttRow } from '../model/gantt-row';
import type { GanttSource, RowRange } from '../model/gantt-source';

/** One line on the screen. */
export interface RowSlot<Data = unknown> {
  /** Stands for its elements, which pass from a row that scrolls out to one that scrolls in. */
  key: number;
  index: number;
  row: GanttRow<Data> | undefined;
  /**
   * The last row that its elements showed. While another loads they are hidden, which costs less than making
   * new ones.
   */
  drawn?: GanttRow<Data>;
}

/**
 * Keys are handed on so that Angular moves the fewest elements: from the top to the foot, or in place after a
 * jump. To bring one from the foot to the top it would move all the others, so those rows get new keys.
 */
export function slotsOf<Data>(
  source: GanttSource<Data>,
  { first, count }: RowRange,
  before: readonly RowSlot<Data>[] = [],
): RowSlot<Data>[] {
  const length = Math.max(0, Math.min(count, source.rowCount() - first));
  const staying = new Map(
    before.filter(({ index }) => index >= first && index < first + length).map((slot) => [slot.index, slot]),
  );
  const spare = before.filter(({ index }) => staying.size === 0 || index < first);
  let lastKey = Math.max(0, ...before.map(({ key }) => key));
  return Array.from({ length }, (_, offset) => {
    const index = first + offset;
    const former = staying.get(index) ?? spare.shift();
    const row = source.rowAt(index);
    return { key: former?.key ?? ++lastKey, index, row, drawn: row ?? former?.drawn };
  });
}
