import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { lastPosition, positionOfThumb, type ScrollRange, thumbOf } from '@longpole/chart';
import { Drag, type DragStep } from './drag';
import { hostSize } from './host-size';

/**
 * Drawn rather than native: a browser cannot make an element as tall as a million rows, or as wide as a
 * decade of hours.
 */
@Component({
  selector: 'lp-scrollbar',
  imports: [Drag],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'scrollbar',
    '[class.vertical]': 'vertical()',
    '[attr.aria-orientation]': 'vertical() ? "vertical" : "horizontal"',
    '[attr.aria-valuenow]': 'percent()',
  },
  template: `
    @if (last() > 0) {
      <div class="track" lpDrag (pressed)="grab($event)" (dragged)="slide($event)">
        <div class="thumb" [style.--offset.px]="thumb().offset" [style.--length.px]="thumb().length"></div>
      </div>
    }
  `,
  styleUrl: './scrollbar.css',
})
export class Scrollbar {
  readonly range = input.required<ScrollRange>();
  readonly vertical = input(false);
  readonly scrolled = output<number>();

  private readonly size = hostSize();
  private readonly trackLength = computed(() => (this.vertical() ? this.size().height : this.size().width));
  private grabbedOffset = 0;

  protected readonly last = computed(() => lastPosition(this.range()));
  protected readonly thumb = computed(() => thumbOf(this.range(), this.trackLength()));
  protected readonly percent = computed(() => Math.round((100 * this.range().position) / (this.last() || 1)));

  /** A press beside the thumb brings the thumb under the pointer. */
  protected grab(press: PointerEvent): void {
    const { offset, length } = this.thumb();
    const onThumb = press.target !== press.currentTarget;
    this.grabbedOffset = onThumb ? offset : (this.vertical() ? press.offsetY : press.offsetX) - length / 2;
    if (!onThumb) this.moveThumbTo(this.grabbedOffset);
  }

  protected slide({ totalX, totalY }: DragStep): void {
    this.moveThumbTo(this.grabbedOffset + (this.vertical() ? totalY : totalX));
  }

  private moveThumbTo(offset: number): void {
    this.scrolled.emit(positionOfThumb(this.range(), this.trackLength(), offset));
  }
}
