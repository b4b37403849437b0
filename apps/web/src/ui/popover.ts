import { CdkTrapFocus } from '@angular/cdk/a11y';
import { CdkConnectedOverlay, CdkOverlayOrigin, type ConnectedPosition } from '@angular/cdk/overlay';
import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, contentChild, input, signal, TemplateRef } from '@angular/core';
import type { IconNode } from 'lucide';
import { Icon, type IconName } from './icon';

const BELOW: ConnectedPosition[] = (['start', 'end'] as const).map((side) => ({
  originX: side,
  originY: 'bottom',
  overlayX: side,
  overlayY: 'top',
  offsetY: 4,
}));

/**
 * A toolbar button that opens a small panel of controls. They come as a template, so that a closed one costs
 * nothing.
 */
@Component({
  selector: 'lp-popover',
  imports: [CdkConnectedOverlay, CdkOverlayOrigin, CdkTrapFocus, Icon, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      #origin="cdkOverlayOrigin"
      cdkOverlayOrigin
      type="button"
      class="button"
      aria-haspopup="dialog"
      [class.active]="active()"
      [title]="label()"
      [attr.aria-label]="label()"
      [attr.aria-expanded]="isOpen()"
      (click)="isOpen.set(!isOpen())"
    >
      <lp-icon [name]="icon()" />
      <span class="caption">{{ caption() ?? label() }}</span>
    </button>
    <ng-template
      cdkConnectedOverlay
      [cdkConnectedOverlayOrigin]="origin"
      [cdkConnectedOverlayOpen]="isOpen()"
      [cdkConnectedOverlayPositions]="positions"
      (overlayOutsideClick)="close()"
      (detach)="close()"
    >
      <div class="popover" role="dialog" cdkTrapFocus cdkTrapFocusAutoCapture [attr.aria-label]="label()">
        <ng-container *ngTemplateOutlet="content()" />
      </div>
    </ng-template>
  `,
  styles: ':host { display: flex; } .caption { display: var(--caption, inline); }',
})
export class Popover {
  readonly label = input.required<string>();
  readonly icon = input.required<IconName | IconNode>();
  /** The text on the button, if not the label. */
  readonly caption = input<string>();
  /** Something inside is in force. */
  readonly active = input(false);

  readonly isOpen = signal(false);
  protected readonly content = contentChild.required(TemplateRef);
  protected readonly positions = BELOW;

  close(): void {
    this.isOpen.set(false);
  }
}
