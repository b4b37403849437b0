import type { Instant } from '@longpole/calendar';
import type { Bar, Period } from '@longpole/chart';

export interface GanttRow<Data = unknown> {
  id: string;
  /** The id that it had while it was being added. */
  formerId?: string;
  index: number;
  /** 1 for a top row. */
  level: number;
  kind: 'task' | 'summary' | 'group';
  name: string;
  /** A short note after the name, such as the size of a group. */
  badge: string | null;
  hasChildren: boolean;
  expanded: boolean;
  /** Shown only as the way to something else. */
  dimmed: boolean;
  marked: boolean;
  warnings: readonly string[];
  /** Null while it has no dates. */
  bar: GanttBar | null;
  flags?: readonly GanttFlag[];
  /** How many of its links are too many to draw. */
  bundledPredecessors: number;
  bundledSuccessors: number;
  /** The source's own, for its columns to read. */
  data: Data;
}

export interface GanttBar extends Bar {
  label: string;
  /** Follows the label, more quietly. */
  detail: string;
  critical: boolean;
  manual: boolean;
  active: boolean;
  /** Any CSS colour, in place of the usual one. */
  colour?: string | null;
  look?: 'solid' | 'rounded' | 'thin' | 'outlined' | 'hatched';
  /** The date that it is tied to, and by which of its ends. */
  constraint?: { label: string; at: Instant; side: 'start' | 'finish' } | null;
  /** How late it could finish. */
  slackUntil?: Instant | null;
  /** When work was really done. */
  actual?: Period | null;
  /** Bars of rows below it that are drawn on it too. */
  rolledUp?: readonly (Period & { label: string; milestone: boolean; colour: string | null })[];
}

/** A named date on one row. */
export interface GanttFlag {
  id: string;
  at: Instant;
  label: string;
  colour: string | null;
}
