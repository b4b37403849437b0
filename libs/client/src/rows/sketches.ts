import type { GanttLink, GanttRow } from '@longpole/gantt';

/** Rows as they are to be shown. */
export interface RowList<Data> {
  count: number;
  rowAt(index: number): GanttRow<Data> | undefined;
  links(): readonly GanttLink[];
}

/** A guess at what an edit does to the rows, shown until the server's own answer is there. */
export type Sketch<Data> = (rows: RowList<Data>) => RowList<Data>;

/** How far from where it was a row is looked for, after others' changes. */
const SEARCH_REACH = 150;

export function hasId(row: GanttRow | undefined, id: string): boolean {
  return row?.id === id || row?.formerId === id;
}

export function indexNear(rows: Pick<RowList<unknown>, 'rowAt'>, id: string, near: number): number | null {
  for (let distance = 0; distance <= SEARCH_REACH; distance++) {
    for (const index of [near + distance, near - distance]) if (hasId(rows.rowAt(index), id)) return index;
  }
  return null;
}

export function changing<Data>(
  ids: readonly string[],
  change: (row: GanttRow<Data>) => GanttRow<Data>,
): Sketch<Data> {
  const changed = new Set<string | undefined>(ids);
  return (rows) => ({
    ...rows,
    rowAt(index) {
      const row = rows.rowAt(index);
      return row && (changed.has(row.id) || changed.has(row.formerId)) ? change(row) : row;
    },
  });
}

/** Puts a row at its index, or wherever the row `aboveId` has gone since. */
export function inserting<Data>(row: GanttRow<Data>, aboveId: string | undefined): Sketch<Data> {
  return (rows) => {
    const above = aboveId === undefined ? null : indexNear(rows, aboveId, row.index - 1);
    return spliced(rows, Math.min(above === null ? row.index : above + 1, rows.count), 0, [row]);
  };
}

/** Takes out rows that follow one another. */
export function removing<Data>(run: readonly GanttRow<Data>[]): Sketch<Data> {
  return (rows) => {
    const first = indexNear(rows, run[0].id, run[0].index);
    return first === null ? rows : spliced(rows, first, Math.min(run.length, rows.count - first), []);
  };
}

/** Takes subtrees from where they are to a place beside a row, or last within it. */
export function moving<Data>(
  subtrees: readonly GanttRow<Data>[][],
  target: GanttRow<Data>,
  side: 'before' | 'after' | 'into',
): Sketch<Data> {
  const level = target.level + (side === 'into' ? 1 : 0);
  const moved = subtrees.flatMap((subtree) =>
    subtree.map((row) => ({ ...row, level: row.level - subtree[0].level + level })),
  );
  return (rows) => {
    const rest = together(subtrees.map(removing).reverse())(rows);
    let at = indexNear(rest, target.id, target.index);
    if (at === null) return rows;
    if (side !== 'before')
      do at++;
      while ((rest.rowAt(at)?.level ?? 0) > target.level);
    return spliced(rest, at, 0, moved);
  };
}

export function together<Data>(sketches: readonly Sketch<Data>[]): Sketch<Data> {
  return (rows) => sketches.reduce((sofar, sketch) => sketch(sofar), rows);
}

function spliced<Data>(
  rows: RowList<Data>,
  at: number,
  removed: number,
  added: readonly GanttRow<Data>[],
): RowList<Data> {
  const growth = added.length - removed;
  const isGone = (row: number | null): boolean => row !== null && row >= at && row < at + removed;
  const moved = (row: number | null): number | null => (row !== null && row >= at ? row + growth : row);
  return {
    count: rows.count + growth,
    rowAt(index) {
      if (index < at) return rows.rowAt(index);
      const row = added.at(index - at) ?? rows.rowAt(index - growth);
      return row && { ...row, index };
    },
    links: () =>
      rows
        .links()
        .filter(({ from, to }) => !isGone(from.row) && !isGone(to.row))
        .map((link) => ({
          ...link,
          from: { ...link.from, row: moved(link.from.row) },
          to: { ...link.to, row: moved(link.to.row) },
        })),
  };
}
