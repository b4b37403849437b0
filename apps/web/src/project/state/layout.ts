import type { TimeScale } from '@longpole/gantt';

export const PANELS = ['details', 'why', 'conflicts'] as const;
export type Panel = (typeof PANELS)[number];

/** How the rows are shown. */
export interface Layout {
  columns: readonly string[];
  /** Of the columns that the user has resized. */
  widths: Readonly<Record<string, number>>;
  gridWidth: number | null;
  scale: TimeScale | null;
  baselineId: string | null;
  showCritical: boolean;
  panel: Panel | null;
}

export const USUAL_LAYOUT: Layout = {
  columns: ['number', 'name', 'duration', 'start', 'finish', 'percentComplete', 'totalSlack', 'predecessors', 'resource'],
  widths: {},
  gridWidth: null,
  scale: null,
  baselineId: null,
  showCritical: true,
  panel: null,
};
