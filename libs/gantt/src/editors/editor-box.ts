import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  Injector,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import type { CellEdit } from '../editing/cell-editing';
import { CELL_EDIT } from './cell-edit-token';
import { BUILT_IN_EDITORS, GANTT_EDITORS } from './editors';

/**
 * Holds the open editor. It outlives the rows, so neither scrolling nor others' changes disturb what is being
 * typed.
 */
@Component({
  selector: 'lp-editor-box',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<ng-container #outlet />',
})
export class EditorBox {
  private readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });
  private readonly editors = inject(GANTT_EDITORS);
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  /** The start of the option that held keys have spelt so far. */
  private sought = '';

  /** At once, not at the next render: the key that opened the editor has yet to land in it. */
  show(edit: CellEdit): void {
    this.sought = '';
    const outlet = this.outlet();
    const injector = Injector.create({
      parent: outlet.injector,
      providers: [{ provide: CELL_EDIT, useValue: edit }],
    });
    const editor = this.editors[edit.column.editor?.kind ?? ''] ?? BUILT_IN_EDITORS.text;
    outlet.createComponent(editor, { injector }).changeDetectorRef.detectChanges();
    const control = this.element.querySelector<HTMLElement>('input, select, textarea, [tabindex]');
    control?.focus({ preventScroll: true });
    if (edit.overtyping && (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement))
      control.select();
  }

  /** Does for a key that was held back what the browser does for one that is pressed. */
  type({ key }: KeyboardEvent): void {
    const control = document.activeElement;
    const text = key === 'Backspace' ? '' : key;
    if (!this.contains(control) || [...text].length > 1) return;
    if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
      const end = control.selectionEnd ?? 0;
      const start = control.selectionStart ?? 0;
      control.setRangeText(text, text === '' && start === end ? Math.max(0, start - 1) : start, end, 'end');
      control.dispatchEvent(new Event('input'));
    } else if (control instanceof HTMLSelectElement) {
      this.sought += text.toLowerCase();
      control.value =
        [...control.options].find((option) => option.text.toLowerCase().startsWith(this.sought))?.value ??
        control.value;
      control.dispatchEvent(new Event('change'));
    }
  }

  clear(): void {
    this.outlet().clear();
  }

  contains(target: EventTarget | null): boolean {
    return target instanceof Node && this.element.contains(target);
  }
}
