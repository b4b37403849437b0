import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { Instant } from '@longpole/calendar';
import { dateTimeText, headerTiers, type RowBand, type TimeAxis, timeOff } from '@longpole/chart';
import type { RowCursor } from '../gantt/row-cursor';
import type { RowSlot } from '../scrolling/row-slot';
import type { GanttRow, GanttSource } from '../source/gantt-source';
import { LinkLayer } from './link-layer';
import { RowBar } from './row-bar';

/** A named line through all rows. */
export interface TimeMarker {
  at: Instant;
  label: string;
  dashed?: boolean;
}

/** Rows and links to pick out, by id. */
export interface Highlight {
  rows: ReadonlySet<string>;
  links: ReadonlySet<string>;
}

/** A marker with less room than this on its right has its label on its left. */
const MARKER_LABEL_ROOM = 70;

/** The grid says the same in words, so assistive technology is spared the picture. */
@Component({
  selector: 'lp-timeline',
  imports: [LinkLayer, RowBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  templateUrl: './timeline.html',
  styleUrls: ['../gantt/row-states.css', './timeline.css'],
})
export class Timeline<Data> {
  readonly source = input.required<GanttSource<Data>>();
  readonly cursor = input.required<RowCursor<Data>>();
  readonly slots = input.required<readonly RowSlot<Data>[]>();
  readonly band = input.required<RowBand>();
  readonly shift = input.required<number>();
  readonly axis = input.required<TimeAxis>();
  readonly markers = input.required<readonly TimeMarker[]>();
  readonly highlight = input.required<Highlight | null>();
  readonly showCritical = input.required<boolean>();
  readonly activated = output<GanttRow<Data>>();
  readonly sought = output<GanttRow<Data>>();

  protected readonly tiers = computed(() => headerTiers(this.axis()));
  protected readonly timeOff = computed(() => {
    const workingTime = this.source().workingTime();
    return workingTime ? timeOff(workingTime, this.axis()) : [];
  });
  protected readonly lines = computed(() => {
    const { width } = this.axis();
    const lines = this.markers()
      .map((marker) => ({ ...marker, x: this.axis().clippedX(marker.at), tooltip: dateTimeText(marker.at) }))
      .filter(({ x }) => x >= 0 && x <= width)
      .sort((a, b) => a.at - b.at);
    return lines.map((line, index) => ({ ...line, flipped: (lines.at(index + 1)?.x ?? width) - line.x < MARKER_LABEL_ROOM }));
  });
}
