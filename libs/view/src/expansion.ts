import type { Arrangement } from './arranging/arrangement';
import { countBelow } from './bisect';

/**
 * Which of an arrangement's rows are in sight. It keeps only the closed rows that can be seen, with a running count of
 * what they hide, so opening a row costs the same however many children it has.
 */
export class Expansion {
  readonly rowCount: number;
  private readonly toggled = new Set<number>();
  /** Of each closed row in sight: its position, and its row. */
  private readonly closedPositions: Int32Array;
  private readonly closedRows: Int32Array;
  /** How many rows the first so many of them hide. */
  private readonly hiddenBy: Int32Array;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly expandToLevel: number,
    private readonly toggledIds: readonly string[],
  ) {
    for (const id of toggledIds) this.toggled.add(arrangement.positionOfId(id) ?? -1);
    const { positions, ends } = arrangement.branches;
    const isToggled = new Uint8Array(positions.length);
    for (const position of this.toggled) if (arrangement.hasChildren(position)) isToggled[countBelow(positions, position)] = 1;

    const [closedPositions, closedRows, hiddenBy] = [0, 0, 1].map((extra) => new Int32Array(positions.length + extra));
    let count = 0;
    for (let branch = 0, hiddenUntil = 0; branch < positions.length; branch++) {
      const position = positions[branch];
      if (position < hiddenUntil || this.isOpenByLevel(position) !== (isToggled[branch] === 1)) continue;
      hiddenUntil = ends[branch];
      closedPositions[count] = position;
      closedRows[count] = position - hiddenBy[count];
      hiddenBy[count + 1] = hiddenBy[count] + hiddenUntil - position - 1;
      count++;
    }
    this.closedPositions = closedPositions.subarray(0, count);
    this.closedRows = closedRows.subarray(0, count);
    this.hiddenBy = hiddenBy;
    this.rowCount = arrangement.tasks.length - hiddenBy[count];
  }

  isOpen(position: number): boolean {
    return this.isOpenByLevel(position) !== this.toggled.has(position);
  }

  positionAt(row: number): number {
    return row + this.hiddenBy[countBelow(this.closedRows, row)];
  }

  /** Its own row, or that of the closed row that hides it. */
  nearestRow(position: number): number {
    const closedBefore = countBelow(this.closedPositions, position);
    const row = position - this.hiddenBy[closedBefore];
    return closedBefore > 0 ? Math.max(row, this.closedRows[closedBefore - 1]) : row;
  }

  /** Null if it is hidden. */
  rowOf(position: number): number | null {
    const row = this.nearestRow(position);
    return this.positionAt(row) === position ? row : null;
  }

  /** The same, with every row above this one open. */
  revealing(position: number): { expansion: Expansion; toggled: string[] } {
    const { arrangement } = this;
    const toggled = new Set(this.toggledIds);
    for (const above of arrangement.ancestors(position).reverse()) {
      if (this.isOpenByLevel(above)) toggled.delete(arrangement.idAt(above));
      else toggled.add(arrangement.idAt(above));
    }
    return { expansion: new Expansion(arrangement, this.expandToLevel, [...toggled]), toggled: [...toggled] };
  }

  private isOpenByLevel(position: number): boolean {
    return this.arrangement.levels[position] < this.expandToLevel;
  }
}
