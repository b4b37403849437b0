import type { Drawing } from '@longpole/client';
import type { TierUnit, TimeScale } from '@longpole/gantt';

export const PANELS = ['details', 'why', 'conflicts', 'history'] as const;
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
  showSlack: boolean;
  showActuals: boolean;
  showCheckboxes: boolean;
  showHistogram: boolean;
  barLabel: Drawing['label'];
  /** Null follows the zoom. */
  upperTier: TierUnit | null;
  lowerTier: TierUnit | null;
  weekNumbers: boolean;
  panel: Panel | null;
}

export const USUAL_LAYOUT: Layout = {
  columns: ['number', 'name', 'duration', 'start', 'finish', 'percentComplete', 'totalSlack', 'predecessors', 'resource'],
  widths: {},
  gridWidth: null,
  scale: null,
  baselineId: null,
  showCritical: true,
  showSlack: false,
  showActuals: false,
  showCheckboxes: false,
  showHistogram: false,
  barLabel: 'both',
  upperTier: null,
  lowerTier: null,
  weekNumbers: false,
  panel: null,
};
