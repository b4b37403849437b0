import { Component, inject } from '@angular/core';
import { CELL_EDIT } from '@longpole/gantt';

@Component({
  selector: 'app-stars-editor',
  template: `<input
    #slider
    type="range"
    min="1"
    max="5"
    aria-label="Stars"
    [value]="edit.text()"
    (input)="edit.text.set(slider.value)"
  />`,
  styles: ':host { display: grid; background: Canvas; } input { min-width: 0; }',
})
export class StarsEditor {
  protected readonly edit = inject(CELL_EDIT);
}
