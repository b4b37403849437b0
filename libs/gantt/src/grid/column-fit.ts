import { clamp } from '@longpole/chart';

export const LEAST_COLUMN_WIDTH = 44;
const MOST_FITTED_WIDTH = 640;

/**
 * The width at which a column's header, total and cells in sight are whole. Null if the grid has no such
 * column.
 */
export function fittedWidth(grid: HTMLElement, columnId: string): number | null {
  const id = CSS.escape(columnId);
  const cells = [
    ...grid.querySelectorAll<HTMLElement>(
      `:is([data-header=${id}], [data-column=${id}], [data-total=${id}]):not([aria-colspan])`,
    ),
  ];
  if (cells.length === 0) return null;
  for (const { style } of cells) style.width = 'max-content';
  const widest = Math.max(...cells.map((cell) => cell.getBoundingClientRect().width));
  for (const { style } of cells) style.width = '';
  return clamp(Math.ceil(widest) + 1, LEAST_COLUMN_WIDTH, MOST_FITTED_WIDTH);
}
