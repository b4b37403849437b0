import type { Drawing } from '@longpole/client';
import type { CellMerge, Density, TierUnit, TimeScale } from '@longpole/gantt';
import type { ColourRule, ColumnLooks } from './looks';

export const PANELS = ['details', 'why', 'conflicts', 'history'] as const;
export type Panel = (typeof PANELS)[number];

/** How the rows are shown. */
export interface Layout {
  /** From the left. Null for the usual ones. */
  columns: readonly string[] | null;
  columnLooks: ColumnLooks;
  /** Of the columns that the user has resized. */
  widths: Readonly<Record<string, number>>;
  density: Density;
  wrapsText: boolean;
  showTotals: boolean;
  rules: readonly ColourRule[];
  merges: readonly CellMerge[];
  /** The tasks whose names span the grid. */
  headings: readonly string[];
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
  columns: null,
  columnLooks: {},
  widths: {},
  density: 'normal',
  wrapsText: false,
  showTotals: false,
  rules: [],
  merges: [],
  headings: [],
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
