import type { GanttColumn } from '../model/column';

/** Frozen columns give way rather than leave the others less room than this. */
const LEAST_SCROLLING_WIDTH = 120;

export interface PlacedColumn<Data> {
  column: GanttColumn<Data>;
  left: number;
  frozen: 'left' | 'right' | null;
  /** How far a frozen column stays from its edge. */
  inset: number;
}

/** Where the columns stand in a grid that is `sightWidth` wide. A place is an index into them. */
export class ColumnLayout<Data> {
  readonly placed: readonly PlacedColumn<Data>[];
  readonly fullWidth: number;
  readonly frozenWidth = { left: 0, right: 0 };

  constructor(
    columns: readonly GanttColumn<Data>[],
    readonly sightWidth: number,
  ) {
    let right = 0;
    this.placed = columns.map((column) => ({
      column,
      left: (right += column.width) - column.width,
      frozen: null,
      inset: 0,
    }));
    this.fullWidth = right;
    this.freeze('left', this.placed);
    this.freeze('right', this.placed.toReversed());
  }

  /** From the left of all the columns, which are scrolled by `scroll`. */
  leftOf(place: number, scroll: number): number {
    const { column, left, frozen, inset } = this.placed[place];
    if (frozen === 'left') return Math.max(left, scroll + inset);
    return frozen === 'right' ? Math.min(left, scroll + this.sightWidth - inset - column.width) : left;
  }

  /** The topmost column at `x`, or the nearest. */
  placeAt(x: number, scroll: number): number {
    const under = this.placed.flatMap(({ column }, place) => {
      const left = this.leftOf(place, scroll);
      return x >= left && x < left + column.width ? place : [];
    });
    return (
      under.find((place) => this.placed[place].frozen) ?? under.at(0) ?? (x < 0 ? 0 : this.placed.length - 1)
    );
  }

  /** The scroll nearest to `scroll` at which no frozen column covers this one. */
  scrollShowing(place: number, scroll: number): number {
    const { column, left, frozen } = this.placed[place];
    if (frozen) return scroll;
    const covered = (side: string, others: readonly PlacedColumn<Data>[]): number =>
      others.reduce((sum, other) => sum + (other.frozen === side ? other.column.width : 0), 0);
    const least = left + column.width + covered('right', this.placed.slice(place)) - this.sightWidth;
    return Math.min(left - covered('left', this.placed.slice(0, place)), Math.max(scroll, least));
  }

  private freeze(side: 'left' | 'right', fromEdge: readonly PlacedColumn<Data>[]): void {
    const widths = this.frozenWidth;
    for (const placed of fromEdge) {
      const { tree, width, frozen = tree ? 'left' : null } = placed.column;
      if (frozen !== side) continue;
      if (this.sightWidth - widths.left - widths.right - width < LEAST_SCROLLING_WIDTH) return;
      Object.assign(placed, { frozen, inset: widths[side] });
      widths[side] += width;
    }
  }
}

/** All ids, with the column at `from` put in the gap before the one at `gap`. Null if that is where it is. */
export function reordered(columns: readonly { id: string }[], from: number, gap: number): string[] | null {
  if (gap === from || gap === from + 1 || gap < 0 || gap > columns.length) return null;
  const ids = columns.map(({ id }) => id);
  return ids.toSpliced(from, 1).toSpliced(gap > from ? gap - 1 : gap, 0, ids[from]);
}
