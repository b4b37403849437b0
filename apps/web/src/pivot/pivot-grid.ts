import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { PivotCell, PivotInput, PivotPeriod, PivotTable } from '@longpole/client';
import { hoursText, moneyText, quantityText } from '../ui/amounts';
import { dayText } from '../ui/text';

/** More would make the page slow to draw. The export has them all. */
const MOST_CELLS = 20_000;

const MONTH = new Intl.DateTimeFormat(undefined, { month: 'short', year: 'numeric', timeZone: 'UTC' });

function labelText(label: string, period?: PivotPeriod | null): string {
  if (label === '') return '(none)';
  if (period === 'MONTH') return MONTH.format(new Date(label));
  return period === 'DAY' || period === 'WEEK' ? dayText(label) : label;
}

/** For each heading at one level, how many neighbours it spans: 0 where the one before covers it. */
function spansOf(headings: { labels: string[] }[], level: number): number[] {
  const spans = headings.map(() => 0);
  let first = 0;
  headings.forEach(({ labels }, at) => {
    if (labels.slice(0, level + 1).some((label, depth) => label !== headings[first].labels[depth]))
      first = at;
    spans[first]++;
  });
  return spans;
}

export interface Answer {
  table: PivotTable;
  asked: PivotInput;
  /** Undefined unless the cells are money. */
  currency?: string | null;
}

@Component({
  selector: 'lp-pivot-grid',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { tabindex: '0', role: 'region', 'aria-label': 'Pivot table' },
  templateUrl: './pivot-grid.html',
  styleUrl: './pivot-grid.css',
})
export class PivotGrid {
  readonly answer = input.required<Answer>();

  protected readonly columns = computed(() =>
    this.answer().table.columnFields.length > 0 ? this.answer().table.columns : [],
  );
  protected readonly stubs = computed(() =>
    this.answer().table.rowFields.length > 0 ? this.answer().table.rowFields : [''],
  );

  protected readonly tiers = computed(() =>
    (this.answer().asked.columns ?? []).map(({ period }, level) =>
      spansOf(this.columns(), level).flatMap((span, at) =>
        span > 0 ? [{ span, text: labelText(this.columns()[at].labels[level], period) }] : [],
      ),
    ),
  );

  protected readonly rows = computed(() => {
    const { table, asked } = this.answer();
    const rows =
      table.rowFields.length > 0 ? table.rows.slice(0, MOST_CELLS / (this.columns().length + 2)) : [];
    const levels = (asked.rows ?? []).map(({ period }, level) => ({ period, spans: spansOf(rows, level) }));
    return rows.map(({ labels, cells, total }, at) => ({
      headings: levels.flatMap(({ period, spans }, level) =>
        spans[at] > 0 ? [{ level, span: spans[at], text: labelText(labels[level], period) }] : [],
      ),
      cells: this.columns().map((_, column) => this.textOf(cells[column])),
      total: this.textOf(total),
    }));
  });

  protected textOf(cell: PivotCell | null): string {
    const { currency } = this.answer();
    if (cell?.type === 'DATE') return dayText(cell.items?.[0]);
    if (cell?.number == null) return '';
    if (cell.type === 'DURATION') return hoursText(cell.number);
    if (cell.type === 'PERCENT') return `${quantityText(cell.number)}%`;
    return currency === undefined ? quantityText(cell.number) : moneyText(cell.number, currency);
  }
}
