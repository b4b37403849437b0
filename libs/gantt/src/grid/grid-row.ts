import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { isAbout, type Refusal } from '../editing/cell-editing';
import type { GanttRow } from '../source/gantt-source';
import type { GanttColumn } from './column';
import { isBetween } from './selection';

/** How much of a row's subtree is ticked. */
export type CheckState = 'NONE' | 'SOME' | 'ALL';

const INDENT = 16;
/** Deep outlines stop indenting where only this much of the column is left for the name. */
const NAME_ROOM = 140;

export function indentOf({ level }: GanttRow, columnWidth: number): number {
  return Math.min((level - 1) * INDENT, Math.max(0, columnWidth - NAME_ROOM));
}

@Component({
  selector: 'lp-grid-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'row',
    '[attr.data-kind]': 'row()?.kind',
    '[attr.aria-busy]': 'row() ? null : true',
    '[attr.aria-level]': 'row()?.level',
    '[attr.aria-expanded]': 'row()?.hasChildren ? row()?.expanded : null',
    '[class.dimmed]': 'row()?.dimmed',
    '[class.marked]': 'row()?.marked',
    '[class.inactive]': 'row()?.bar?.active === false',
  },
  templateUrl: './grid-row.html',
  styleUrl: './grid-row.css',
})
export class GridRow<Data> {
  readonly row = input.required<GanttRow<Data> | undefined>();
  readonly columns = input.required<readonly GanttColumn<Data>[]>();
  /** The place of the cell that has the focus, if this row has it, and the id that the grid knows it by. */
  readonly focusedCell = input<{ column: number; id: string } | null>(null);
  readonly selectedColumns = input<readonly [number, number] | null>(null);
  readonly refusals = input<readonly Refusal[]>([]);
  /** Null for no checkbox. */
  readonly checkState = input<CheckState | null>(null);
  readonly toggled = output<GanttRow<Data>>();
  readonly checked = output<GanttRow<Data>>();

  protected readonly isBetween = isBetween;
  protected readonly cells = computed(() => {
    const row = this.row();
    const refusals = this.refusals().filter((refusal) => row && isAbout(refusal, row));
    return this.columns().map((column) => {
      const refusal = refusals.find(({ columnId }) => columnId === column.id);
      return {
        column,
        refusal,
        text: refusal?.text ?? (row ? column.text(row) : ''),
        tone: refusal ? 'alert' : row && column.tone?.(row),
        indent: row && column.tree ? indentOf(row, column.width) : 0,
      };
    });
  });

  /** Measured only when pointed at, as measuring every cell would slow scrolling. */
  protected explainIfClipped(cell: HTMLElement, text: string, refusal?: Refusal): void {
    cell.title = refusal?.reason ?? (cell.scrollWidth > cell.clientWidth ? text : '');
  }

  protected check(row: GanttRow<Data>, event: Event): void {
    event.stopPropagation();
    this.checked.emit(row);
  }

  protected toggle(row: GanttRow<Data>, event: Event): void {
    event.stopPropagation();
    this.toggled.emit(row);
  }
}
