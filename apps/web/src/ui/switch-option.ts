import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

/** A line of a popover that is on or off. */
@Component({
  selector: 'lp-switch-option',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label class="option">
      <span class="spacer">{{ label() }}</span>
      <input
        type="checkbox"
        role="switch"
        [disabled]="disabled()"
        [checked]="isOn()"
        (change)="switched.emit(!isOn())"
      />
    </label>
  `,
  styles: ':host { display: block; }',
})
export class SwitchOption {
  readonly label = input.required<string>();
  readonly isOn = input.required<boolean>();
  readonly disabled = input(false);
  readonly switched = output<boolean>();
}
