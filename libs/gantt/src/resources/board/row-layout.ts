import type { BoardRow } from './board-row';
import { lanesOf } from './booking-rules';

export const LANE_HEIGHT = 26;
const PADDING = 9;
const PLAIN_HEIGHT = LANE_HEIGHT + PADDING;

export interface PlacedRow {
  row: BoardRow;
  index: number;
  top: number;
  height: number;
  lanes: number[];
}

/** Where rows of different heights lie. A row that was never loaded counts as one lane high. */
export class RowLayout {
  readonly rows: PlacedRow[];
  /**
   * By index, the rows seen so far that are higher. They are remembered so that the rows below do not jump.
   */
  private readonly heights: Map<number, number>;

  constructor(
    loaded: readonly BoardRow[],
    offset: number,
    private readonly count: number,
    former?: RowLayout,
  ) {
    this.heights = new Map(former?.count === count ? former.heights : []);
    let top = this.topOf(offset);
    this.rows = loaded.map((row, at) => {
      const lanes = lanesOf(row.bookings);
      const height = PLAIN_HEIGHT + Math.max(0, ...lanes) * LANE_HEIGHT;
      if (height > PLAIN_HEIGHT) this.heights.set(offset + at, height);
      else this.heights.delete(offset + at);
      top += height;
      return { row, index: offset + at, top: top - height, height, lanes };
    });
  }

  get height(): number {
    return this.topOf(this.count);
  }

  indexAt(y: number): number {
    let low = 0;
    let high = Math.max(0, this.count - 1);
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.topOf(middle) <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private topOf(index: number): number {
    let top = index * PLAIN_HEIGHT;
    for (const [other, height] of this.heights) if (other < index) top += height - PLAIN_HEIGHT;
    return top;
  }
}
