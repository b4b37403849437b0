import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { Scale } from 'lucide';
import { Icon } from '../../ui/icon';
import { LevellingDialog } from './levelling-dialog';

@Component({
  selector: 'lp-level-button',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      type="button"
      class="button"
      aria-label="Level resources"
      title="Level resources"
      (click)="open()"
    >
      <lp-icon [name]="icon" /><span>Level</span>
    </button>
  `,
  styles: ':host { display: flex; } span { display: var(--caption, inline); }',
})
export class LevelButton {
  protected readonly icon = Scale;
  private readonly dialog = inject(Dialog);
  private readonly injector = inject(Injector);

  protected open(): void {
    this.dialog.open(LevellingDialog, { injector: this.injector, ariaLabel: 'Level resources' });
  }
}
