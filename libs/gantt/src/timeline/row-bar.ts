import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { barShape, dateTimeText, type TimeAxis } from '@longpole/chart';
import type { GanttRow } from '../source/gantt-source';

/** All that one row puts on the timeline. */
@Component({
  selector: 'lp-row-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.data-kind]': 'row().bar?.milestone ? "milestone" : row().kind',
    '[class.critical]': 'showCritical() && row().bar?.critical',
    '[class.manual]': 'row().bar?.manual',
    '[class.inactive]': 'row().bar?.active === false',
    '[class.dimmed]': 'row().dimmed',
  },
  templateUrl: './row-bar.html',
  styleUrl: './row-bar.css',
})
export class RowBar {
  readonly row = input.required<GanttRow>();
  readonly axis = input.required<TimeAxis>();
  readonly showCritical = input.required<boolean>();
  /** The bar is out of sight, and the user asks to be taken to it. */
  readonly sought = output();

  protected readonly dateTimeText = dateTimeText;
  protected readonly shape = computed(() => {
    const { bar } = this.row();
    return bar && barShape(bar, this.axis());
  });
  protected readonly tooltip = computed(() => {
    const { bar, name } = this.row();
    if (!bar) return '';
    const dates = bar.milestone ? dateTimeText(bar.finish) : `${dateTimeText(bar.start)} – ${dateTimeText(bar.finish)}`;
    return `${name}\n${dates}\n${Math.round(bar.percentComplete)}% complete`;
  });

  protected count(links: number): string {
    return links.toLocaleString('en');
  }
}
