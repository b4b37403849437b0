import type { OutputEmitterRef } from '@angular/core';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';
import type { RowSelection } from '../selection/selection';

/** Something that the user is about to do. It does not happen if a listener prevents it, there and then. */
export interface BeforeEvent {
  preventDefault(): void;
}

export interface BeforeEdit<Data = unknown> extends BeforeEvent {
  row: GanttRow<Data>;
  column: GanttColumn<Data>;
}

export interface BeforeDrag<Data = unknown> extends BeforeEvent {
  /** Null for a marker. */
  row: GanttRow<Data> | null;
  /**
   * What was taken hold of. `row` is a row of the grid, and `blank` the timeline of a row that has no dates.
   */
  part:
    | 'row'
    | 'blank'
    | 'bar'
    | 'start'
    | 'finish'
    | 'progress'
    | 'link-start'
    | 'link-finish'
    | 'deadline'
    | 'constraint'
    | 'flag'
    | 'marker';
}

export interface BeforeToggle<Data = unknown> extends BeforeEvent {
  row: GanttRow<Data>;
}

export interface BeforeSelect<Data = unknown> extends BeforeEvent {
  /** The row that would take the focus. Null if it has not arrived, or if all rows are being selected. */
  row: GanttRow<Data> | null;
  selection: RowSelection;
}

/** Tells the listeners, and says whether none of them objected. */
export function permits<Event extends BeforeEvent>(
  output: OutputEmitterRef<Event>,
  detail: Omit<Event, 'preventDefault'>,
): boolean {
  let permitted = true;
  const preventDefault = (): void => {
    permitted = false;
  };
  output.emit({ ...detail, preventDefault } as Event);
  return permitted;
}
