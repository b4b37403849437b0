import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { CELL_EDIT } from './cell-edit-token';

const SEPARATOR = ', ';

/** Several of the column's choices. The text is those that are ticked, with commas between. */
@Component({
  selector: 'lp-choices-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'list',
    '[attr.aria-label]': 'edit.column.label',
    // A press on a label would take the focus away, and so close the editor.
    '(mousedown)': '$event.preventDefault()',
  },
  template: `
    @for (choice of choices; track $index) {
      <label #label>
        <input
          type="checkbox"
          [checked]="ticked.has(choice)"
          (change)="flip(choice)"
          (keydown.arrowUp)="step($event, label.previousElementSibling)"
          (keydown.arrowDown)="step($event, label.nextElementSibling)"
        />{{ choice }}
      </label>
    } @empty {
      <span tabindex="-1">No choices</span>
    }
  `,
  styleUrl: './editor.css',
})
export class ChoicesEditor {
  protected readonly edit = inject(CELL_EDIT);
  private readonly offered = this.edit.column.editor?.choices?.() ?? [];
  protected readonly ticked = new Set(choicesIn(this.edit.text(), this.offered));
  protected readonly choices = [...new Set([...this.offered, ...this.ticked])];

  protected flip(choice: string): void {
    if (!this.ticked.delete(choice)) this.ticked.add(choice);
    this.edit.text.set(this.choices.filter((each) => this.ticked.has(each)).join(SEPARATOR));
  }

  protected step(event: Event, label: Element | null): void {
    event.preventDefault();
    event.stopPropagation();
    label?.querySelector('input')?.focus();
  }
}

/** A choice may have a comma of its own, so the longest known one is taken first. */
function choicesIn(text: string, known: readonly string[]): string[] {
  const parts = text === '' ? [] : text.split(SEPARATOR);
  const found: string[] = [];
  while (parts.length > 0) {
    const last = parts.findLastIndex((_, end) => known.includes(parts.slice(0, end + 1).join(SEPARATOR)));
    found.push(parts.splice(0, Math.max(1, last + 1)).join(SEPARATOR));
  }
  return found;
}
