import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { TOUCH_SLACK } from '../scrolling/touch-pan';

const LONG_PRESS_MS = 500;
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_REACH = 24;

/**
 * Makes a long press a `contextmenu` and a double tap a `dblclick`. Only some browsers do, so theirs are
 * dropped.
 */
@Directive({ selector: '[lpTouchPresses]' })
export class TouchPresses {
  /** Null while a mouse, a pen or the keys are in use, or a text box is touched. */
  private press: PointerEvent | null = null;
  private lastTap: PointerEvent | null = null;
  private timer?: ReturnType<typeof setTimeout>;
  private wasLong = false;

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => unknown,
    ): void => element.addEventListener(type, listener, { capture: true });
    const stopWaiting = (): void => clearTimeout(this.timer);
    on('pointerdown', (event) => this.begin(event));
    on('pointermove', (event) => this.press && distance(event, this.press) >= TOUCH_SLACK && stopWaiting());
    on('pointerup', stopWaiting);
    on('pointercancel', stopWaiting);
    on('keydown', () => (this.press = null));
    // The click that follows would close the menu.
    on('touchend', (event) => this.wasLong && event.cancelable && event.preventDefault());
    on('contextmenu', (event) => this.dropIfNative(event));
    on('dblclick', (event) => this.dropIfNative(event));
    element.addEventListener('click', (event) => this.tap(event));
    inject(DestroyRef).onDestroy(stopWaiting);
  }

  private begin(event: PointerEvent): void {
    clearTimeout(this.timer);
    this.wasLong = false;
    const isOurs =
      event.pointerType === 'touch' && !(event.target as Element).closest('input, select, lp-editor-box');
    this.press = isOurs ? event : null;
    if (!isOurs || !event.isPrimary) return;
    this.timer = setTimeout(() => {
      this.wasLong = true;
      // Ends any pan or drag that the press had begun.
      event.target?.dispatchEvent(
        new PointerEvent('pointercancel', { bubbles: true, pointerId: event.pointerId }),
      );
      repeatAs('contextmenu', event);
    }, LONG_PRESS_MS);
  }

  private tap(click: MouseEvent): void {
    const { press, lastTap } = this;
    const isSecond =
      press &&
      lastTap &&
      press.timeStamp - lastTap.timeStamp < DOUBLE_TAP_MS &&
      distance(press, lastTap) < DOUBLE_TAP_REACH;
    this.lastTap = isSecond ? null : press;
    if (isSecond) repeatAs('dblclick', click);
  }

  private dropIfNative(event: Event): void {
    if (!this.press || !event.isTrusted) return;
    event.preventDefault();
    event.stopPropagation();
  }
}

function repeatAs(type: string, { target, clientX, clientY }: MouseEvent): void {
  target?.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, clientX, clientY }));
}

function distance(a: MouseEvent, b: MouseEvent): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}
