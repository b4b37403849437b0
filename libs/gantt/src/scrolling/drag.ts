import { DestroyRef, Directive, ElementRef, inject, input, output } from '@angular/core';

export interface DragStep {
  /** Since the last step. */
  dx: number;
  dy: number;
  /** Since the press. */
  totalX: number;
  totalY: number;
}

/** A press that moves less than this is a click. */
const SLACK = 3;

@Directive({ selector: '[lpDrag]', host: { '(pointerdown)': 'press($event)' } })
export class Drag {
  readonly ignoresTouch = input(false);
  readonly pressed = output<PointerEvent>();
  readonly dragged = output<DragStep>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private gesture?: AbortController;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.gesture?.abort());
  }

  protected press(press: PointerEvent): void {
    if (press.button !== 0 || (this.ignoresTouch() && press.pointerType === 'touch')) return;
    this.gesture?.abort();
    const gesture = (this.gesture = new AbortController());
    let last = press;
    const move = (event: PointerEvent): void => {
      const totalX = event.clientX - press.clientX;
      const totalY = event.clientY - press.clientY;
      if (event.pointerId !== press.pointerId || (last === press && Math.hypot(totalX, totalY) < SLACK))
        return;
      this.element.setPointerCapture(event.pointerId);
      this.dragged.emit({
        dx: event.clientX - last.clientX,
        dy: event.clientY - last.clientY,
        totalX,
        totalY,
      });
      last = event;
    };
    const { ownerDocument } = this.element;
    ownerDocument.addEventListener('pointermove', move, { signal: gesture.signal });
    for (const end of ['pointerup', 'pointercancel']) {
      ownerDocument.addEventListener(end, () => gesture.abort(), { signal: gesture.signal });
    }
    this.pressed.emit(press);
  }
}
