import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormStatus } from './form-status';
import type { Submission } from './submission';

/** The foot of a dialog's form: its state, any buttons of its own, Cancel, and the button that submits it. */
@Component({
  selector: 'lp-form-footer',
  imports: [FormStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <lp-form-status [of]="of()" />
    <footer>
      <ng-content />
      <span class="spacer"></span>
      <button type="button" class="button outlined" (click)="of().cancel()">
        {{ of().edit()?.isQueued ? 'Close' : 'Cancel' }}
      </button>
      @if (action()) {
        <button
          type="submit"
          class="button primary"
          [class.danger]="destructive()"
          [attr.aria-disabled]="of().isBusy()"
        >
          {{ action() }}
        </button>
      }
    </footer>
  `,
  styles: ':host { display: grid; grid-column: 1 / -1; gap: 14px; }',
})
export class FormFooter {
  readonly of = input.required<Submission>();
  /** The words on the submit button. Without them there is none. */
  readonly action = input('');
  readonly destructive = input(false, { transform: booleanAttribute });
}
