import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { CELL_EDIT } from './cell-edit-token';

@Component({
  selector: 'lp-text-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #box
      autocomplete="off"
      [attr.aria-label]="edit.column.label"
      [attr.aria-invalid]="edit.mistake() !== null"
      [placeholder]="edit.column.editor?.example ?? ''"
      [value]="edit.text()"
      (input)="edit.text.set(box.value)"
    />
  `,
  styleUrl: './editor.css',
})
export class TextEditor {
  protected readonly edit = inject(CELL_EDIT);
}
