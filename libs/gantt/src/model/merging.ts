import type { CellMerge, RowStyle } from './appearance';
import type { GanttColumn } from './column';
import type { GanttRow } from './gantt-row';
import type { GanttSource } from './gantt-source';

/** How a cell is joined to its neighbours. */
export interface Joins {
  above: boolean;
  below: boolean;
  /** The places of the first and last columns of its merge. */
  first: number;
  last: number;
  text: string;
}

/**
 * Which cells are drawn as one. It looks only at neighbours, so it holds wherever the rows in sight begin.
 */
export class Merging<Data> {
  /** By column id, then by row id. */
  private readonly chosen = new Map<string, Map<string, CellMerge>>();

  constructor(
    private readonly source: GanttSource<Data>,
    private readonly columns: readonly GanttColumn<Data>[],
    merges: readonly CellMerge[],
    readonly styleOf: (row: GanttRow<Data>) => RowStyle | null,
  ) {
    for (const merge of merges) {
      for (const columnId of merge.columnIds) {
        const rows = this.chosen.get(columnId) ?? new Map<string, CellMerge>();
        for (const id of merge.rowIds) rows.set(id, merge);
        this.chosen.set(columnId, rows);
      }
    }
  }

  /** Null for a cell that stands alone. */
  joinsAt(row: GanttRow<Data>, place: number): Joins | null {
    const column = this.columns[place];
    const merge = this.mergeAt(row, place);
    if (!merge && (!column.mergeEqual || column.tree)) return null;
    const [first, last] = this.reachAt(row, place);
    const text = merge
      ? (merge.text ?? this.columns[first].text(this.topRowAt(row, first)))
      : column.text(row);
    const joins = (other: GanttRow<Data> | undefined): boolean => {
      if (!other || this.styleOf(other)?.heading || this.mergeAt(other, place) !== merge) return false;
      return merge !== undefined || (text !== '' && other.kind === row.kind && column.text(other) === text);
    };
    const above = joins(this.rowAt(row.index - 1));
    const below = joins(this.rowAt(row.index + 1));
    return above || below || first < last ? { above, below, first, last, text } : null;
  }

  /** The first and last places that the cell at `place` covers. */
  reachAt(row: GanttRow<Data>, place: number): [first: number, last: number] {
    const merge = this.mergeAt(row, place);
    let first = place;
    let last = place;
    while (merge && this.mergeAt(row, first - 1) === merge) first--;
    while (merge && this.mergeAt(row, last + 1) === merge) last++;
    return [first, last];
  }

  /** The row whose value a chosen merge shows, as far up as rows have arrived. */
  topRowAt(row: GanttRow<Data>, place: number): GanttRow<Data> {
    const merge = this.mergeAt(row, place);
    let top = row;
    for (;;) {
      const above = merge && this.rowAt(top.index - 1);
      if (!above || this.mergeAt(above, place) !== merge) return top;
      top = above;
    }
  }

  private mergeAt(row: GanttRow<Data>, place: number): CellMerge | undefined {
    const column: GanttColumn<Data> | undefined = this.columns[place];
    const merge = column && !column.tree ? this.chosen.get(column.id)?.get(row.id) : undefined;
    return merge && !this.styleOf(row)?.heading ? merge : undefined;
  }

  private rowAt(index: number): GanttRow<Data> | undefined {
    return index >= 0 && index < this.source.rowCount() ? this.source.rowAt(index) : undefined;
  }
}
