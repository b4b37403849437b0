import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { choiceLabel, type Density } from '@longpole/gantt';
import { PaintBucket, Rows3, TableCellsSplit } from 'lucide';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { RadioOptions } from '../../ui/radio-options';
import { SwitchOption } from '../../ui/switch-option';
import { Dialogs } from '../dialogs/dialogs';
import { Display } from '../state/display';

const DENSITIES: Density[] = ['compact', 'normal', 'roomy'];

@Component({
  selector: 'lp-rows-menu',
  imports: [Icon, Popover, RadioOptions, SwitchOption],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let layout = display.layout();
    <lp-popover #menu label="Rows" [icon]="icons.rows">
      <ng-template>
        <lp-radio-options
          label="Density"
          [options]="densities"
          [value]="layout.density"
          (chosen)="display.change({ density: $event })"
        />
        <hr />
        <lp-switch-option
          label="Wrap text"
          [isOn]="layout.wrapsText"
          (switched)="display.change({ wrapsText: $event })"
        />
        <lp-switch-option
          label="Totals row"
          [isOn]="layout.showTotals"
          (switched)="display.change({ showTotals: $event })"
        />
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
  protected readonly densities = DENSITIES.map((value) => ({ value, label: choiceLabel(value) }));
}
