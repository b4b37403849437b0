import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { TreeMode } from '@longpole/client';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { FilterDialog } from '../filter/filter-dialog';
import { Browsing } from '../state/browsing';
import { conditionCount, type FilterGroup } from '../state/filter-tree';
import { OpenProject } from '../state/open-project';
import { filterOf, NO_FILTERS } from '../state/view-state';

const TREE_MODES: { value: TreeMode; label: string }[] = [
  { value: 'ANCESTORS', label: 'With their ancestors' },
  { value: 'DESCENDANTS', label: 'With ancestors and descendants' },
  { value: 'LEAVES', label: 'As a list, without summaries' },
  { value: 'FLAT', label: 'As a flat list' },
];

@Component({
  selector: 'lp-filter-menu',
  imports: [Icon, Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let view = browsing.view();
    <lp-popover #menu label="Filter" icon="filter" [active]="hasFilters() && view.filterEnabled">
      <button type="button" class="option" (click)="menu.close(); editCustomFilter()">
        <lp-icon name="filter" />Custom filter…
      </button>
      <button type="button" class="option" [disabled]="!hasFilters()" (click)="menu.close(); clear()">
        <lp-icon name="close" />Clear all filters
      </button>
      <label class="option">
        <span class="spacer">Apply filters</span>
        <input
          type="checkbox"
          role="switch"
          [disabled]="!hasFilters()"
          [checked]="view.filterEnabled"
          (change)="browsing.change({ filterEnabled: !view.filterEnabled })"
        />
      </label>
      <hr />
      <h2 id="tree-modes">Show matches</h2>
      <div role="radiogroup" aria-labelledby="tree-modes">
        @for (mode of treeModes; track mode.value) {
          <label class="option">
            <input
              type="radio"
              name="tree-mode"
              [checked]="mode.value === view.treeMode"
              (change)="browsing.change({ treeMode: mode.value })"
            />
            {{ mode.label }}
          </label>
        }
      </div>
    </lp-popover>
  `,
})
export class FilterMenu {
  protected readonly browsing = inject(Browsing);
  private readonly project = inject(OpenProject);
  private readonly dialog = inject(Dialog);

  protected readonly treeModes = TREE_MODES;
  protected readonly hasFilters = computed(() => conditionCount(filterOf(this.browsing.view())) > 0);

  protected clear(): void {
    this.browsing.change(NO_FILTERS);
  }

  protected editCustomFilter(): void {
    const data = { filter: this.browsing.view().customFilter, fields: this.project.fields() };
    this.dialog
      .open<FilterGroup>(FilterDialog, { data, ariaLabel: 'Custom filter' })
      .closed.subscribe((customFilter) => customFilter && this.browsing.change({ customFilter, filterEnabled: true }));
  }
}
