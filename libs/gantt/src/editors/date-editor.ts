import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { formatInstant, parseInstant, wallClockNow } from '@longpole/calendar';
import { dateText, parseDateText } from '@longpole/chart';
import { CELL_EDIT } from './cell-edit-token';

/** A date is typed, or picked from the browser's calendar, which Alt+↓ opens. */
@Component({
  selector: 'lp-date-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #box
      autocomplete="off"
      [attr.aria-label]="edit.column.label"
      [attr.aria-invalid]="edit.mistake() !== null"
      [value]="edit.text()"
      (input)="edit.text.set(box.value)"
      (keydown.alt.arrowDown)="picker.showPicker()"
    />
    <input
      #picker
      type="date"
      class="picker"
      tabindex="-1"
      aria-label="Pick a date"
      [value]="day()"
      (change)="pick(picker.value); box.focus()"
    />
  `,
  styleUrl: './editor.css',
})
export class DateEditor {
  protected readonly edit = inject(CELL_EDIT);
  protected readonly day = computed(() => {
    const typed = parseDateText(this.edit.text(), wallClockNow());
    return typed ? formatInstant(typed.day).slice(0, 10) : '';
  });

  protected pick(day: string): void {
    const instant = parseInstant(day);
    this.edit.text.set(instant === null ? '' : dateText(instant));
  }
}
