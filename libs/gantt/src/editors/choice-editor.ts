import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { CELL_EDIT } from './cell-edit-token';

@Component({
  selector: 'lp-choice-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <select
      #list
      [attr.aria-label]="edit.column.label"
      (change)="edit.text.set(list.value)"
      (keydown.arrowUp)="$event.stopPropagation()"
      (keydown.arrowDown)="$event.stopPropagation()"
    >
      @for (choice of edit.column.editor?.choices?.(); track $index) {
        <option [value]="choice" [selected]="choice === edit.text()">{{ choice }}</option>
      }
    </select>
  `,
  styleUrl: './editor.css',
})
export class ChoiceEditor {
  protected readonly edit = inject(CELL_EDIT);
}
