import type { UnitLengths } from '@longpole/calendar';
import type { RowData, RowExtra, RowGroup, RowTask } from '@longpole/client';
import type { GanttColumn } from '@longpole/gantt';

export type Units = UnitLengths & { currency?: string | null };

/** How a field is shown as a column. Its id is the field's. */
export interface ColumnKind {
  label: string;
  width: number;
  align?: 'end';
  needs?: RowExtra;
  /** Its links, tick boxes and error marks. */
  marks?: Pick<GanttColumn<RowData>, 'link' | 'tick' | 'error'>;
  text(task: RowTask, units: Units): string | number | null | undefined;
  total?(group: RowGroup, units: Units): string;
  tone?(task: RowTask): 'muted' | 'alert' | null;
}

/** By id, in the order that they are offered. */
export type ColumnKinds = ReadonlyMap<string, ColumnKind>;
