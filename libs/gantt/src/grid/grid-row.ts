import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { GanttRow } from '../source/gantt-source';
import type { GanttColumn } from './column';

const INDENT = 16;
/** Deep outlines stop indenting where only this much of the column is left for the name. */
const NAME_ROOM = 140;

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
  readonly toggled = output<GanttRow<Data>>();
  readonly cellPressed = output<number>();

  protected readonly cells = computed(() => {
    const row = this.row();
    return this.columns().map((column) => ({
      column,
      text: row ? column.text(row) : '',
      tone: row && column.tone?.(row),
      indent: row && column.tree ? Math.min((row.level - 1) * INDENT, Math.max(0, column.width - NAME_ROOM)) : 0,
    }));
  });

  protected toggle(row: GanttRow<Data>, event: Event): void {
    event.stopPropagation();
    this.toggled.emit(row);
  }
}
