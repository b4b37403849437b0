import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  signal,
} from '@angular/core';
import { clamp } from '@longpole/chart';
import type { GanttTarget } from '../editing/intent';
import { GANTT_MENU_ITEMS, type GanttMenuItem } from './menu-items';

/** Offers the host's `GANTT_MENU_ITEMS`. */
@Component({
  selector: 'lp-item-menu',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'menu',
    // An automatic popover would be dismissed by the release of the button that opened it.
    popover: 'manual',
    '(keydown)': 'onKey($event)',
    '(focusout)': 'onBlur($event)',
    '(mousedown)': '$event.preventDefault()',
    '(contextmenu)': '$event.preventDefault()',
  },
  template: `
    @if (offer(); as offer) {
      @for (item of offer.items; track item) {
        <button type="button" role="menuitem" tabindex="-1" (click)="close(); item.run(offer.target)">
          {{ item.label }}
        </button>
      }
    }
  `,
  styleUrl: './item-menu.css',
})
export class ItemMenu {
  private readonly items = inject(GANTT_MENU_ITEMS);
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly view = inject(ChangeDetectorRef);
  private opener: Element | null = null;

  protected readonly offer = signal<{ target: GanttTarget; items: GanttMenuItem[] } | null>(null);

  open(target: GanttTarget): void {
    const items = this.items.filter((item) => item.appliesTo?.(target) ?? target.row !== null);
    if (items.length === 0) return;
    const { element } = this;
    this.opener = document.activeElement;
    this.offer.set({ target, items });
    this.view.detectChanges();
    element.togglePopover(true);
    element.style.left = `${clamp(target.clientX, 0, innerWidth - element.offsetWidth)}px`;
    element.style.top = `${clamp(target.clientY, 0, innerHeight - element.offsetHeight)}px`;
    element.querySelector('button')?.focus();
  }

  protected close(): void {
    if (this.opener instanceof HTMLElement) this.opener.focus({ preventScroll: true });
    this.element.togglePopover(false);
  }

  protected onBlur({ relatedTarget }: FocusEvent): void {
    if (!this.element.contains(relatedTarget as Node | null)) this.element.togglePopover(false);
  }

  protected onKey(event: KeyboardEvent): void {
    const buttons = [...this.element.querySelectorAll('button')];
    const place = buttons.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (place + 1) % buttons.length, ArrowUp: place - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) buttons.at(next)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') this.close();
    else return;
    event.preventDefault();
  }
}
