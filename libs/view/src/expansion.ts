import type { Plan } from '@longpole/plan';
import type { Arrangement } from './arranging/arrangement';
import { countBelow } from './bisect';

/**
 * Which of an arrangement's rows are in sight. It keeps only the closed rows that can be seen, with a running
 * count of what they hide, so opening a row costs the same however many children it has.
 */
export class Expansion {
  readonly rowCount: number;
  private readonly toggled = new Set<number>();
  /** Of each closed row in sight: its position, and its row. */
  private readonly closedPositions: number[] = [];
  private readonly closedRows: number[] = [];
  /** How many rows the first so many of them hide. */
  private readonly hiddenBy = [0];

  constructor(
    private readonly arrangement: Arrangement,
    private readonly expandToLevel: number,
    private readonly toggledIds: readonly string[],
    private readonly savedOpen: Plan['tasks']['savedOpen'] | null,
  ) {
    for (const id of toggledIds) this.toggled.add(arrangement.positionOfId(id) ?? -1);
    this.findClosedRows();
    this.rowCount = arrangement.tasks.length - this.hiddenBy[this.closedRows.length];
  }

  isOpen(position: number): boolean {
    return this.isOpenUntoggled(position) !== this.toggled.has(position);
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
      if (this.isOpenUntoggled(above)) toggled.delete(arrangement.idAt(above));
      else toggled.add(arrangement.idAt(above));
    }
    return {
      expansion: new Expansion(arrangement, this.expandToLevel, [...toggled], this.savedOpen),
      toggled: [...toggled],
    };
  }

  private findClosedRows(): void {
    const { positions, ends } = this.arrangement.branches;
    const toggled = [...Int32Array.from(this.toggled).sort(), this.arrangement.tasks.length];
    for (let branch = 0, nextToggled = 0, hidden = 0; branch < positions.length;) {
      const position = positions[branch];
      while (toggled[nextToggled] < position) nextToggled++;
      if (this.expandToLevel === Infinity && !this.savedOpen && position < toggled[nextToggled]) {
        branch = countBelow(positions, toggled[nextToggled]);
        continue;
      }
      const end = ends[branch++];
      if (this.isOpenUntoggled(position) !== (toggled[nextToggled] === position)) continue;
      this.closedPositions.push(position);
      this.closedRows.push(position - hidden);
      this.hiddenBy.push((hidden += end - position - 1));
      if (branch < positions.length && positions[branch] < end) branch = countBelow(positions, end);
    }
  }

  private isOpenUntoggled(position: number): boolean {
    const saved = this.savedOpen?.get(this.arrangement.tasks[position]);
    return saved ? saved === 'OPEN' : this.arrangement.levels[position] < this.expandToLevel;
  }
}
