import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { OpenProject } from '../../open-project/open-project';
import { toggledIn } from '../../open-project/view-state';
import { Popover } from '../../ui/popover';
import { Browsing } from '../state/browsing';

/** Fields that would give every task a group of its own, or all of them the same. */
const POINTLESS = ['number', 'key', 'code', 'wbs', 'notes', 'dates', 'predecessors', 'successors', 'summary'];

@Component({
  selector: 'lp-group-menu',
  imports: [Popover],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <lp-popover label="Group" icon="group" [active]="chosen().length > 0">
      <ng-template>
        <h2>Group by, in the order ticked</h2>
        <div class="two-columns">
          @for (field of fields(); track field.id) {
            @let rank = chosen().indexOf(field.id) + 1;
            <label class="option">
              <input type="checkbox" [checked]="rank > 0" (change)="toggle(field.id)" />
              {{ field.label }}
              @if (rank > 0 && chosen().length > 1) {
                <span class="count" aria-hidden="true">{{ rank }}</span>
              }
            </label>
          }
        </div>
      </ng-template>
    </lp-popover>
  `,
})
export class GroupMenu {
  private readonly browsing = inject(Browsing);
  private readonly project = inject(OpenProject);

  protected readonly fields = computed(() =>
    this.project
      .fields()
      .filter(({ id }) => !POINTLESS.includes(id))
      .sort((a, b) => a.label.localeCompare(b.label)),
  );
  protected readonly chosen = computed(() => this.browsing.view().groupBy.map((key) => key.field));

  protected toggle(id: string): void {
    this.browsing.change({
      groupBy: toggledIn(this.chosen(), id).map((field) => ({ field, descending: false })),
    });
  }
}
