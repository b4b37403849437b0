import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { Cell } from './cell';

/** What a cell holds, if it is more than text. */
@Component({
  selector: 'lp-cell-content',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = cell();
    @if (shown.error) {
      <span class="error" role="img" [attr.aria-label]="shown.error" [title]="shown.error">!</span>
      {{ shown.text }}
    } @else if (shown.tick === true || shown.tick === false) {
      <button
        type="button"
        role="checkbox"
        class="check"
        tabindex="-1"
        [attr.aria-label]="shown.column.label"
        [attr.aria-checked]="shown.tick"
        [attr.aria-readonly]="!editable()"
        (click)="ticked.emit(); $event.stopPropagation()"
        (dblclick)="$event.stopPropagation()"
      ></button>
    } @else if (shown.link) {
      <a
        tabindex="-1"
        target="_blank"
        rel="noopener noreferrer"
        draggable="false"
        [href]="shown.link"
        [title]="shown.link"
        >{{ shown.text || shown.link }}</a
      >
    }
  `,
  styleUrls: ['./check.css', './cell-content.css'],
})
export class CellContent<Data> {
  readonly cell = input.required<Cell<Data>>();
  readonly editable = input.required<boolean>();
  readonly ticked = output();
}
