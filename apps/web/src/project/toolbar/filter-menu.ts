import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { TreeMode } from '@longpole/client';
import { Pencil } from 'lucide';
import { conditionCount, type FilterGroup, type NamedFilter, NO_RULES } from '../../open-project/filter-tree';
import { OpenProject } from '../../open-project/open-project';
import { filterOf, noFilters } from '../../open-project/view-state';
import { openForm } from '../../saving/form-dialog';
import { Icon } from '../../ui/icon';
import { Popover } from '../../ui/popover';
import { RadioOptions } from '../../ui/radio-options';
import { SwitchOption } from '../../ui/switch-option';
import { FilterDialog } from '../filter/filter-dialog';
import { Browsing } from '../state/browsing';

const TREE_MODES: { value: TreeMode; label: string }[] = [
  { value: 'ANCESTORS', label: 'With their ancestors' },
  { value: 'DESCENDANTS', label: 'With ancestors and descendants' },
  { value: 'LEAVES', label: 'As a list, without summaries' },
  { value: 'FLAT', label: 'As a flat list' },
];

@Component({
  selector: 'lp-filter-menu',
  imports: [Icon, Popover, RadioOptions, SwitchOption],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let view = browsing.view();
    <lp-popover #menu label="Filter" icon="filter" [active]="hasFilters() && view.filterEnabled">
      <ng-template>
        <button type="button" class="option" (click)="menu.close(); editCustomFilter()">
          <lp-icon name="filter" />Custom filter…
        </button>
        <button type="button" class="option" [disabled]="!hasFilters()" (click)="menu.close(); clear()">
          <lp-icon name="close" />Clear all filters
        </button>
        <lp-switch-option
          label="Apply filters"
          [disabled]="!hasFilters()"
          [isOn]="view.filterEnabled"
          (switched)="browsing.change({ filterEnabled: $event })"
        />
        <hr />
        <h2>Named filters</h2>
        @for (named of view.namedFilters; track $index) {
          <div class="option-line">
            <label class="option">
              <input
                type="checkbox"
                [checked]="named.isOn"
                (change)="changeNamed(named, { isOn: !named.isOn })"
              />
              <span class="clipped">{{ named.name }}</span>
            </label>
            <button
              type="button"
              class="button small"
              [title]="'Change ' + named.name"
              (click)="menu.close(); editNamed(named)"
            >
              <lp-icon [name]="editIcon" />
            </button>
            <button
              type="button"
              class="button small"
              [title]="'Remove ' + named.name"
              (click)="removeNamed(named)"
            >
              <lp-icon name="close" />
            </button>
          </div>
        }
        <button type="button" class="option" [disabled]="!hasUnnamed()" (click)="menu.close(); nameFilter()">
          <lp-icon name="save" />Name the present filter…
        </button>
        <hr />
        <h2>Show matches</h2>
        <lp-radio-options
          label="Show matches"
          [options]="treeModes"
          [value]="view.treeMode"
          (chosen)="browsing.change({ treeMode: $event })"
        />
      </ng-template>
    </lp-popover>
  `,
})
export class FilterMenu {
  protected readonly browsing = inject(Browsing);
  private readonly project = inject(OpenProject);
  private readonly dialog = inject(Dialog);

  protected readonly treeModes = TREE_MODES;
  protected readonly hasFilters = computed(() => conditionCount(filterOf(this.browsing.view())) > 0);
  private readonly unnamed = computed(() => filterOf({ ...this.browsing.view(), namedFilters: [] }));
  protected readonly hasUnnamed = computed(() => conditionCount(this.unnamed()) > 0);
  protected readonly editIcon = Pencil;

  protected clear(): void {
    this.browsing.change(noFilters(this.browsing.view()));
  }

  protected editCustomFilter(): void {
    this.edit('Custom filter', this.browsing.view().customFilter, (customFilter) =>
      this.browsing.change({ customFilter, filterEnabled: true }),
    );
  }

  protected nameFilter(): void {
    openForm(this.dialog, {
      title: 'Name this filter',
      text: 'It can then be switched on and off, beside any others, and is kept with the view.',
      fields: [{ label: 'Name', value: '' }],
      action: 'Keep',
      submit: async ([name]) => {
        const filter = {
          ...this.unnamed(),
          rules: this.unnamed().rules.filter((rule) => conditionCount(rule) > 0),
        };
        const others = this.browsing.view().namedFilters.filter((named) => named.name !== name);
        this.browsing.change({
          columnFilters: {},
          customFilter: NO_RULES,
          namedFilters: [...others, { name, filter, isOn: true }],
        });
      },
    });
  }

  protected editNamed(named: NamedFilter): void {
    this.edit(named.name, named.filter, (filter) => this.changeNamed(named, { filter }));
  }

  protected changeNamed({ name }: NamedFilter, changes: Partial<NamedFilter>): void {
    const namedFilters = this.browsing
      .view()
      .namedFilters.map((named) => (named.name === name ? { ...named, ...changes } : named));
    this.browsing.change({ namedFilters, filterEnabled: true });
  }

  protected removeNamed({ name }: NamedFilter): void {
    this.browsing.change({
      namedFilters: this.browsing.view().namedFilters.filter((named) => named.name !== name),
    });
  }

  private edit(title: string, filter: FilterGroup, apply: (filter: FilterGroup) => void): void {
    const data = { title, filter, fields: this.project.fields() };
    this.dialog
      .open<FilterGroup>(FilterDialog, { data, ariaLabel: title })
      .closed.subscribe((edited) => edited && apply(edited));
  }
}
