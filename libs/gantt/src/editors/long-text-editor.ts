import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { CELL_EDIT } from './cell-edit-token';

/** Enter takes the text, as in any cell. With Shift or Alt it begins a line. */
@Component({
  selector: 'lp-long-text-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <textarea
      #box
      rows="5"
      [attr.aria-label]="edit.column.label"
      [attr.aria-invalid]="edit.mistake() !== null"
      [placeholder]="edit.column.editor?.example ?? 'Shift+Enter begins a line'"
      [value]="edit.text()"
      (input)="edit.text.set(box.value)"
      (keydown)="onKey($event, box)"
    ></textarea>
  `,
  styleUrl: './editor.css',
})
export class LongTextEditor {
  protected readonly edit = inject(CELL_EDIT);

  protected onKey(event: KeyboardEvent, box: HTMLTextAreaElement): void {
    const breaksLine = event.key === 'Enter' && (event.shiftKey || event.altKey);
    if (breaksLine || event.key.startsWith('Arrow')) event.stopPropagation();
    if (!breaksLine) return;
    event.preventDefault();
    box.setRangeText('\n', box.selectionStart, box.selectionEnd, 'end');
    this.edit.text.set(box.value);
  }
}
