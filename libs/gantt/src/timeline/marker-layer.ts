import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Instant } from '@longpole/calendar';
import type { TimeAxis } from '@longpole/chart';
import { periodText } from '../gestures/gesture';

/** A named line or range through all rows. */
export interface TimeMarker {
  /** With one, it can be dragged and edited. The showings of a marker that repeats share theirs. */
  id?: string;
  at: Instant;
  /** Makes it a range. */
  until?: Instant | null;
  label: string;
  colour?: string | null;
  dashed?: boolean;
  /** One showing of many, which cannot be dragged. */
  repeats?: boolean;
}

/** A marker with less room than this on its right has its label on its left. */
const LABEL_ROOM = 70;

@Component({
  selector: 'lp-marker-layer',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (line of lines(); track $index) {
      <div
        class="marker"
        [class.dashed]="line.dashed"
        [class.range]="line.width > 0"
        [class.flipped]="line.flipped"
        [style.left.px]="line.left"
        [style.width.px]="line.width"
        [style.--colour]="line.colour"
      >
        @if (line.labelled) {
          <span
            [attr.data-grip]="line.id ? 'marker' : null"
            [attr.data-marker]="line.id"
            [class.fixed]="line.repeats"
            [style.margin-left.px]="line.left < 0 ? -line.left : 0"
            [title]="line.tooltip"
            >{{ line.label }}</span
          >
        }
      </div>
    }
  `,
  styleUrl: './marker-layer.css',
})
export class MarkerLayer {
  readonly markers = input.required<readonly TimeMarker[]>();
  readonly axis = input.required<TimeAxis>();

  protected readonly lines = computed(() => {
    const axis = this.axis();
    const lines = this.markers()
      .map((marker) => ({
        ...marker,
        ...axis.extent({ start: marker.at, finish: marker.until ?? marker.at }),
      }))
      .filter(({ left, width }) => left + width >= 0 && left <= axis.width)
      .sort((a, b) => a.at - b.at);
    const labelledAt = new Map<string | undefined, number>();
    return lines.map((line, index) => {
      const labelled = !line.repeats || line.left - (labelledAt.get(line.id) ?? -Infinity) > 2 * LABEL_ROOM;
      if (labelled) labelledAt.set(line.id, line.left);
      const room =
        (lines.slice(index + 1, index + 9).find(({ repeats }) => !repeats)?.left ?? axis.width) - line.left;
      const tooltip = periodText({ start: line.at, finish: line.until ?? line.at });
      return { ...line, labelled, tooltip, flipped: line.width === 0 && room < LABEL_ROOM };
    });
  });
}
