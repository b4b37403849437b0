/** Any CSS colours. Use `light-dark()` or a translucent one to suit both schemes. */
export interface CellStyle {
  background?: string | null;
  colour?: string | null;
  bold?: boolean;
}

export interface RowStyle extends CellStyle {
  barColour?: string | null;
  /** Its name spans the grid, in place of its cells. */
  heading?: boolean;
}

/** Cells that are drawn as one, wherever their rows and columns are neighbours. */
export interface CellMerge {
  rowIds: readonly string[];
  columnIds: readonly string[];
  /** Without it, the text of the top left cell. */
  text?: string;
}

export type Density = 'compact' | 'normal' | 'roomy';

const ONE_LINE_HEIGHTS: Record<Density, number> = { compact: 24, normal: 28, roomy: 36 };
export const LINE_HEIGHT = 17;

export function rowHeightOf(density: Density, textLines: number): number {
  return ONE_LINE_HEIGHTS[density] + (textLines - 1) * LINE_HEIGHT;
}
