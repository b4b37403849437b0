import type { CellStyle } from '../model/appearance';
import type { GanttRow } from '../model/gantt-row';
import type { Merging } from '../model/merging';
import type { ColumnLayout, PlacedColumn } from './column-layout';

/** One element of a row. */
export interface Cell<Data> extends PlacedColumn<Data> {
  /** The place of its column, and how many it covers. */
  place: number;
  span: number;
  text: string;
  tone?: 'muted' | 'alert' | null;
  style?: CellStyle | null;
  link?: string | null;
  error?: string | null;
  tick?: boolean | null;
  merged?: boolean;
  joinsBelow?: boolean;
  /** Another cell of its merge shows the text. */
  silent?: boolean;
}

/** Whether a row is above the first that is wholly in sight, is that row, or is below it. */
export type Standing = 'above' | 'top' | 'below';

const OPENED_PROTOCOLS = ['http:', 'https:', 'mailto:'];

/** Null unless it is a whole address of a kind that is safe to open. */
export function openableAddress(address: string | null | undefined): string | null {
  if (!address || !URL.canParse(address)) return null;
  const { protocol, href } = new URL(address);
  return OPENED_PROTOCOLS.includes(protocol) ? href : null;
}

export function cellsOf<Data>(
  row: GanttRow<Data>,
  { placed }: ColumnLayout<Data>,
  merging: Merging<Data>,
  standing: Standing,
): Cell<Data>[] {
  const cells: Cell<Data>[] = [];
  for (let place = 0; place < placed.length; place++) {
    const joins = merging.joinsAt(row, place);
    if (!joins) {
      cells.push(cellOf(row, placed[place], place));
      continue;
    }
    const cell = cellOf(merging.topRowAt(row, place), placed[place], place, joins.text);
    // A frozen column cannot share an element with one that scrolls.
    while (place < joins.last && placed[place + 1].frozen === cell.frozen) place++;
    const speaks = standing === 'top' || (standing === 'above' ? !joins.below : !joins.above);
    cells.push({
      ...cell,
      span: place - cell.place + 1,
      inset: cell.frozen === 'right' ? placed[place].inset : cell.inset,
      merged: true,
      joinsBelow: joins.below,
      silent: !speaks || cell.place > joins.first,
    });
  }
  return cells;
}

export function cellOf<Data>(
  row: GanttRow<Data>,
  placed: PlacedColumn<Data>,
  place: number,
  text = placed.column.text(row),
): Cell<Data> {
  const { column, left, frozen, inset } = placed;
  return {
    column,
    left,
    frozen,
    inset,
    place,
    span: 1,
    text,
    tone: column.tone?.(row),
    style: column.style?.(row),
    link: openableAddress(column.link?.(row)),
    error: column.error?.(row),
    tick: column.tick?.(row),
  };
}
