import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { ColumnLayout } from './column-layout';

@Component({
  selector: 'lp-totals-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'row' },
  template: `
    @for (placed of layout().placed; track placed.column.id) {
      @let text = totals()[placed.column.id] || (placed.column.tree ? 'Total' : '');
      <div
        role="gridcell"
        [attr.data-total]="placed.column.id"
        [attr.data-frozen]="placed.frozen"
        [style.--inset.px]="placed.inset"
        [class.end]="placed.column.align === 'end'"
        [class.tree]="placed.column.tree"
        [title]="text"
      >
        {{ text }}
      </div>
    }
  `,
  styleUrls: ['./totals-row.css', './frozen.css'],
})
export class TotalsRow<Data> {
  readonly layout = input.required<ColumnLayout<Data>>();
  readonly totals = input.required<Readonly<Partial<Record<string, string>>>>();
}
