import { InjectionToken, type Signal, signal } from '@angular/core';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';

/** Text that was typed and not taken. */
export interface Refusal {
  /** It is empty for text that was typed where there was no row. */
  rowId: string;
  columnId: string;
  text: string;
  reason: string;
}

/** Holds the grid's refused texts, oldest first. */
export interface RefusalStore {
  readonly all: Signal<readonly Refusal[]>;
  add(refusal: Refusal, row: GanttRow | undefined, column: GanttColumn<never>): void;
  dismiss(refusal: Refusal): void;
}

/** A host provides this to keep refused texts for longer than the chart lives. */
export const GANTT_REFUSALS = new InjectionToken<RefusalStore>('GANTT_REFUSALS');

export class MemoryRefusals implements RefusalStore {
  readonly all = signal<readonly Refusal[]>([]);

  add(refusal: Refusal): void {
    this.all.update((all) => [...all, refusal]);
  }

  dismiss(refusal: Refusal): void {
    this.all.update((all) => all.filter((other) => other !== refusal));
  }
}

export function isAbout({ rowId }: Refusal, row: GanttRow): boolean {
  return rowId === row.id || rowId === row.formerId;
}
