import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, output, type TemplateRef } from '@angular/core';
import { barShape, dateTimeText, type TimeAxis } from '@longpole/chart';
import type { RowContext } from '../embedding/templates';
import type { GanttRow } from '../model/gantt-row';
import { hasMarks, RowMarks } from './row-marks';

/** All that one row puts on the timeline. */
@Component({
  selector: 'lp-row-bar',
  imports: [NgTemplateOutlet, RowMarks],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.data-kind]': 'row().bar?.milestone ? "milestone" : row().kind',
    '[class.critical]': 'showCritical() && row().bar?.critical',
    '[class.manual]': 'row().bar?.manual',
    '[class.inactive]': 'row().bar?.active === false',
    '[attr.data-look]': 'row().bar?.look',
    '[style.--strong]': 'colour() ?? row().bar?.colour',
    '[class.dimmed]': 'row().dimmed',
  },
  templateUrl: './row-bar.html',
  styleUrl: './row-bar.css',
})
export class RowBar<Data> {
  readonly row = input.required<GanttRow<Data>>();
  readonly axis = input.required<TimeAxis>();
  readonly showCritical = input.required<boolean>();
  readonly colour = input<string | null>();
  readonly template = input.required<TemplateRef<RowContext<Data>> | null>();
  /** Whether it has the browser's own tooltip. */
  readonly titled = input.required<boolean>();
  readonly showGrips = input(false);
  /** The bar is out of sight, and the user asks to be taken to it. */
  readonly sought = output();

  protected readonly hasMarks = computed(() => hasMarks(this.row()));
  /** From the bar's left. */
  protected readonly progressReach = computed(() => {
    const shape = this.shape();
    const piece = shape?.pieces.findLast(({ done }, index) => done > 0 || index === 0);
    return shape && piece ? piece.left + piece.done - shape.left : 0;
  });
  protected readonly shape = computed(() => {
    const { bar } = this.row();
    return bar && barShape(bar, this.axis());
  });
  protected readonly tooltip = computed(() => {
    const { bar, name, warnings } = this.row();
    if (!bar || !this.titled()) return '';
    const dates = bar.milestone
      ? dateTimeText(bar.finish)
      : `${dateTimeText(bar.start)} – ${dateTimeText(bar.finish)}`;
    return [name, dates, `${Math.round(bar.percentComplete)}% complete`, bar.detail, ...warnings]
      .filter(Boolean)
      .join('\n');
  });

  protected count(links: number): string {
    return links.toLocaleString('en');
  }
}
