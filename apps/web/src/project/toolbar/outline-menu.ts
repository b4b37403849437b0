import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { Browsing } from '../state/browsing';

@Component({
  selector: 'lp-outline-menu',
  imports: [Icon, Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let isNarrowed = browsing.view().rootId !== null;
    <lp-popover #menu label="Outline" icon="outline" [active]="isNarrowed">
      <ng-template>
        <button type="button" class="option" (click)="menu.close(); browsing.expandTo(null)">
          <lp-icon name="expand" />Expand all
        </button>
        <button type="button" class="option" (click)="menu.close(); browsing.expandTo(1)">
          <lp-icon name="collapse" />Collapse all
        </button>
        <h2>Show to level</h2>
        <div class="levels">
          @for (level of levels; track level) {
            <button
              type="button"
              class="button"
              [attr.aria-label]="'Level ' + level"
              (click)="menu.close(); browsing.expandTo(level)"
            >
              {{ level }}
            </button>
          }
        </div>
        <hr />
        <button
          type="button"
          class="option"
          [disabled]="!focusedSummaryId()"
          (click)="menu.close(); browsing.change({ rootId: focusedSummaryId() })"
        >
          <lp-icon name="subtree" />Show only this subtree
        </button>
        @if (isNarrowed) {
          <button type="button" class="option" (click)="menu.close(); browsing.change({ rootId: null })">
            <lp-icon name="outline" />Show the whole project
          </button>
        }
      </ng-template>
    </lp-popover>
  `,
  styles: '.levels { display: flex; }',
})
export class OutlineMenu {
  protected readonly browsing = inject(Browsing);
  protected readonly levels = [1, 2, 3, 4, 5, 6, 7, 8];
  protected readonly focusedSummaryId = computed(() => {
    const row = this.browsing.focused();
    return row?.kind === 'summary' ? row.id : null;
  });
}
