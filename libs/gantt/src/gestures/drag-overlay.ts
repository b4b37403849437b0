import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { RowBand, TimeAxis } from '@longpole/chart';
import type { DragSession } from './drag-session';

/** A tooltip this near the top goes below the pointer. */
export const TOOLTIP_ROOM = 90;

/** The outline, line and tooltip of a drag. */
@Component({
  selector: 'lp-drag-overlay',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (session().proposal(); as proposal) {
      @let pointer = session().pointer();
      @if (ghost(); as ghost) {
        <div
          class="ghost"
          [class.tall]="ghost.y === null"
          [style.left.px]="ghost.left"
          [style.width.px]="ghost.width"
          [style.top.px]="ghost.y"
        ></div>
      }
      @if (proposal.tether; as tether) {
        <svg [class.forbidden]="proposal.forbidden">
          <line
            [attr.x1]="axis().clippedX(tether.at)"
            [attr.y1]="middleOf(tether.row)"
            [attr.x2]="pointer.x"
            [attr.y2]="pointer.y"
          />
        </svg>
      }
      <div
        class="tooltip"
        [class.below]="pointer.y < tooltipRoom"
        [style.top.px]="pointer.y"
        [style.--share]="share()"
      >
        <div [class.alarming]="proposal.forbidden">{{ proposal.text }}</div>
        @if (session().forecast(); as forecast) {
          <div class="forecast" [class.alarming]="forecast.alarming">{{ forecast.text }}</div>
        }
      </div>
    }
  `,
  styleUrls: ['../styles/tooltip.css', './drag-overlay.css'],
})
export class DragOverlay<Data> {
  readonly session = input.required<DragSession<Data>>();
  readonly axis = input.required<TimeAxis>();
  readonly band = input.required<RowBand>();
  readonly shift = input.required<number>();

  protected readonly tooltipRoom = TOOLTIP_ROOM;
  protected readonly share = computed(() =>
    Math.min(1, Math.max(0, this.session().pointer().x / this.axis().width)),
  );
  protected readonly ghost = computed(() => {
    const ghost = this.session().proposal()?.ghost;
    return ghost && { ...this.axis().extent(ghost), y: ghost.row === null ? null : this.middleOf(ghost.row) };
  });

  protected middleOf(row: number): number {
    const { first, rowHeight } = this.band();
    return (row - first + 0.5) * rowHeight - this.shift();
  }
}
