import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { ResourceViewInput } from '@longpole/client';
import { Icon } from '../../ui/icon';
import type { Roster } from './roster';

@Component({
  selector: 'lp-sort-button',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" data-repeatable (click)="roster().sortBy(field())">
      <ng-content />
      @if (roster().orderOf(field()); as order) {
        <lp-icon [name]="order === 'ascending' ? 'up' : 'down'" />
      }
    </button>
  `,
  styles:
    'button { --size: 13px; display: inline-flex; gap: 3px; align-items: center; min-height: 24px; color: var(--lp-muted); font-size: 12px; font-weight: 550; }',
})
export class SortButton {
  readonly roster = input.required<Roster>();
  readonly field = input.required<NonNullable<ResourceViewInput['sortBy']>>();
}
