import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Popover } from '../../ui/popover';
import { COLUMN_KINDS, TREE_COLUMN } from '../columns';
import { Display } from '../state/display';
import { USUAL_LAYOUT } from '../state/layout';
import { toggledIn } from '../state/view-state';

@Component({
  selector: 'lp-columns-menu',
  imports: [Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <lp-popover label="Columns" icon="columns">
      <div class="two-columns">
        @for (column of columns; track column.id) {
          <label class="option">
            <input type="checkbox" [checked]="display.layout().columns.includes(column.id)" (change)="toggle(column.id)" />
            {{ column.label }}
          </label>
        }
      </div>
      <hr />
      <button type="button" class="option" (click)="reset()">Restore the usual columns and widths</button>
    </lp-popover>
  `,
})
export class ColumnsMenu {
  protected readonly display = inject(Display);
  protected readonly columns = Object.entries(COLUMN_KINDS)
    .filter(([id]) => id !== TREE_COLUMN)
    .map(([id, { label }]) => ({ id, label }));

  protected toggle(id: string): void {
    this.display.change({ columns: toggledIn(this.display.layout().columns, id) });
  }

  protected reset(): void {
    this.display.change({ columns: USUAL_LAYOUT.columns, widths: {}, gridWidth: null });
  }
}
