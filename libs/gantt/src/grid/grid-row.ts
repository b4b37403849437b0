import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { isAbout, type Refusal } from '../editing/refusal-store';
import type { CellTemplates } from '../embedding/templates';
import type { GanttRow } from '../model/gantt-row';
import type { Merging } from '../model/merging';
import { isBetween } from '../selection/selection';
import { type Cell, cellOf, cellsOf, type Standing } from './cell';
import { CellContent } from './cell-content';
import type { ColumnLayout } from './column-layout';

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
  imports: [CellContent, NgTemplateOutlet],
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
    '[class.wrapped]': 'wrapped()',
    '[class.heading]': 'style()?.heading',
    '[class.bold]': 'style()?.bold',
    '[class.filled]': 'style()?.background',
    '[style.--_row-fill]': 'style()?.background',
    '[style.color]': 'style()?.colour',
  },
  templateUrl: './grid-row.html',
  styleUrls: ['./check.css', './frozen.css', './grid-row.css'],
})
export class GridRow<Data> {
  readonly row = input.required<GanttRow<Data> | undefined>();
  readonly layout = input.required<ColumnLayout<Data>>();
  readonly merging = input.required<Merging<Data>>();
  readonly standing = input.required<Standing>();
  readonly templates = input.required<CellTemplates<Data>>();
  readonly wrapped = input.required<boolean>();
  readonly editable = input.required<boolean>();
  /** The place of the cell that has the focus, if this row has it, and the id that the grid knows it by. */
  readonly focusedCell = input<{ column: number; id: string } | null>(null);
  readonly selectedColumns = input<readonly [number, number] | null>(null);
  readonly refusals = input<readonly Refusal[]>([]);
  /** Null for no checkbox. */
  readonly checkState = input<CheckState | null>(null);
  readonly toggled = output<GanttRow<Data>>();
  readonly checked = output<GanttRow<Data>>();
  /** The place of a tick box that was clicked. */
  readonly ticked = output<number>();

  protected readonly isBetween = isBetween;
  protected readonly style = computed(() => {
    const row = this.row();
    return row && this.merging().styleOf(row);
  });
  protected readonly cells = computed(() => {
    const row = this.row();
    const refusals = this.refusals().filter((refusal) => row && isAbout(refusal, row));
    return this.bareCells().map((cell) => {
      const { column, error, link, tick } = cell;
      const refusal = refusals.find(({ columnId }) => columnId === column.id);
      return Object.assign(cell, {
        refusal,
        text: refusal?.text ?? cell.text,
        tone: refusal || error ? 'alert' : cell.tone,
        template: refusal || !row ? undefined : this.templates()[column.id],
        rich: !refusal && Boolean(error || link || typeof tick === 'boolean'),
        indent: row && column.tree ? indentOf(row, column.width) : 0,
      });
    });
  });

  protected hasFocus({ place, span }: Cell<Data>): boolean {
    const focused = this.focusedCell();
    return focused !== null && focused.column >= place && focused.column < place + span;
  }

  /** Measured only when pointed at, as measuring every cell would slow scrolling. */
  protected explainIfClipped(cell: HTMLElement, text: string, reason?: string | null): void {
    const box = cell.querySelector('.text') ?? cell;
    const isClipped =
      cell.scrollWidth > cell.clientWidth ||
      box.scrollWidth > box.clientWidth ||
      box.scrollHeight > box.clientHeight;
    cell.title = reason ?? (isClipped ? text : '');
  }

  protected check(row: GanttRow<Data>, event: Event): void {
    event.stopPropagation();
    this.checked.emit(row);
  }

  protected toggle(row: GanttRow<Data>, event: Event): void {
    event.stopPropagation();
    this.toggled.emit(row);
  }

  private bareCells(): Cell<Data>[] {
    const row = this.row();
    const layout = this.layout();
    const { placed } = layout;
    if (!row) return placed.map((each, place) => Object.assign({ place, span: 1, text: '' }, each));
    if (!this.style()?.heading) return cellsOf(row, layout, this.merging(), this.standing());
    const tree = placed.find(({ column }) => column.tree) ?? placed[0];
    return [{ ...cellOf(row, tree, 0), span: placed.length, frozen: 'left', inset: 0 }];
  }
}
