import type { TemplateRef } from '@angular/core';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';

/** For a bar or a tooltip. */
export interface RowContext<Data = unknown> {
  $implicit: GanttRow<Data>;
}

export interface CellContext<Data = unknown> extends RowContext<Data> {
  column: GanttColumn<Data>;
  text: string;
}

/** By the id of the column. */
export type CellTemplates<Data = unknown> = Readonly<Partial<Record<string, TemplateRef<CellContext<Data>>>>>;
