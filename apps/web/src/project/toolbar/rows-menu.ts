import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { choiceLabel, type Density } from '@longpole/gantt';
import { PaintBucket, Rows3, TableCellsSplit } from 'lucide';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { Dialogs } from '../dialogs/dialogs';
import { Display } from '../state/display';

@Component({
  selector: 'lp-rows-menu',
  imports: [Icon, Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let layout = display.layout();
    <lp-popover #menu label="Rows" [icon]="icons.rows">
      <ng-template>
        <div role="radiogroup" aria-label="Density">
          @for (density of densities; track density) {
            <label class="option">
              <input type="radio" name="density" [checked]="density === layout.density" (change)="display.change({ density })" />
              {{ choiceLabel(density) }}
            </label>
          }
        </div>
        <hr />
        <label class="option">
          <span class="spacer">Wrap text</span>
          <input
            type="checkbox"
            role="switch"
            [checked]="layout.wrapsText"
            (change)="display.change({ wrapsText: !layout.wrapsText })"
          />
        </label>
        <label class="option">
          <span class="spacer">Totals row</span>
          <input
            type="checkbox"
            role="switch"
            [checked]="layout.showTotals"
            (change)="display.change({ showTotals: !layout.showTotals })"
          />
        </label>
        <hr />
        <button type="button" class="option" (click)="menu.close(); dialogs.colourRules()">
          <lp-icon [name]="icons.rules" />Colour rules…
        </button>
        <button
          type="button"
          class="option"
          [disabled]="layout.merges.length + layout.headings.length === 0"
          (click)="menu.close(); display.change({ merges: [], headings: [] })"
        >
          <lp-icon [name]="icons.split" />Clear merges and headings
        </button>
      </ng-template>
    </lp-popover>
  `,
})
export class RowsMenu {
  protected readonly display = inject(Display);
  protected readonly dialogs = inject(Dialogs);
  protected readonly icons = { rows: Rows3, rules: PaintBucket, split: TableCellsSplit };
  protected readonly densities: Density[] = ['compact', 'normal', 'roomy'];
  protected readonly choiceLabel = choiceLabel;
}
