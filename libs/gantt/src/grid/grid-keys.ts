import type { GanttRow } from '../source/gantt-source';

export interface KeyContext {
  index: number;
  row: GanttRow | undefined;
  inTreeColumn: boolean;
  rowCount: number;
  rowsPerPage: number;
}

export type GridCommand =
  { kind: 'focusRow'; index: number } | { kind: 'moveColumn'; by: number } | { kind: 'toggle' | 'activate' };

/** What a key does in the grid, after the ARIA pattern for a treegrid. */
export function commandOf(key: string, { index, row, inTreeColumn, rowCount, rowsPerPage }: KeyContext): GridCommand | null {
  const rowByKey: Partial<Record<string, number>> = {
    ArrowUp: index - 1,
    ArrowDown: index + 1,
    PageUp: index - rowsPerPage,
    PageDown: index + rowsPerPage,
    Home: 0,
    End: rowCount - 1,
  };
  const target = rowByKey[key];
  if (target !== undefined) return { kind: 'focusRow', index: target };
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const opening = key === 'ArrowRight';
    if (inTreeColumn && row?.hasChildren && row.expanded !== opening) return { kind: 'toggle' };
    return { kind: 'moveColumn', by: opening ? 1 : -1 };
  }
  if (key === ' ' && row?.hasChildren) return { kind: 'toggle' };
  return key === 'Enter' ? { kind: 'activate' } : null;
}
