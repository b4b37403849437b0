import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { OpenProject } from '../../open-project/open-project';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { TREE_COLUMN } from '../columns/built-in-columns';
import { Dialogs } from '../dialogs/dialogs';
import { Display } from '../state/display';

@Component({
  selector: 'lp-columns-menu',
  imports: [Icon, Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <lp-popover #menu label="Columns" icon="columns">
      <ng-template>
        @if (project.canEdit()) {
          <button type="button" class="option" (click)="menu.close(); dialogs.customFields()">
            <lp-icon name="add" />Custom fields…
          </button>
          <hr />
        }
        <div class="two-columns">
          @for (column of columns(); track column.id) {
            @let isShown = display.columnIds().includes(column.id);
            <label class="option">
              <input
                type="checkbox"
                [checked]="isShown"
                (change)="isShown ? display.hideColumn(column.id) : display.showColumn(column.id)"
              />
              <span class="clipped">{{ column.label }}</span>
            </label>
          }
        </div>
        <hr />
        <button type="button" class="option" (click)="reset()">Restore the usual columns and widths</button>
      </ng-template>
    </lp-popover>
  `,
})
export class ColumnsMenu {
  protected readonly project = inject(OpenProject);
  protected readonly display = inject(Display);
  protected readonly dialogs = inject(Dialogs);
  protected readonly columns = computed(() =>
    [...this.display.kinds()].flatMap(([id, { label }]) => (id === TREE_COLUMN ? [] : { id, label })),
  );

  protected reset(): void {
    this.display.change({ columns: null, columnLooks: {}, widths: {}, gridWidth: null });
  }
}
