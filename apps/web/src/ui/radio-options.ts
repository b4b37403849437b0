import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

/** Lines of a popover, of which one is chosen. */
@Component({
  selector: 'lp-radio-options',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'radiogroup', '[attr.aria-label]': 'label()' },
  template: `
    @for (option of options(); track option.value) {
      <label class="option">
        <input
          type="radio"
          [name]="label()"
          [checked]="option.value === value()"
          (change)="chosen.emit(option.value)"
        />
        {{ option.label }}
      </label>
    }
  `,
  styles: ':host { display: block; }',
})
export class RadioOptions<Value> {
  readonly label = input.required<string>();
  readonly options = input.required<readonly { value: Value; label: string }[]>();
  readonly value = input.required<Value>();
  readonly chosen = output<Value>();
}
