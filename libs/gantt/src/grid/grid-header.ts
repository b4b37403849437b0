import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
  output,
  signal,
} from '@angular/core';
import type { GanttTarget } from '../editing/intent';
import { ConditionEditor } from '../filter-row/condition-editor';
import { edgeSpeed, trackPointer } from '../gestures/pointer-tracking';
import type { GanttColumn } from '../model/column';
import { type ColumnFilters, type Condition, withCondition } from '../model/condition';
import type { SortKey } from '../model/sort';
import { ColumnHeader } from './column-header';
import { type ColumnLayout, type PlacedColumn, reordered } from './column-layout';

/** The rows that the header has besides that of the labels. */
export function extraHeaderRows(columns: readonly GanttColumn[]): {
  groups: boolean;
  filters: boolean;
  count: number;
} {
  const groups = columns.some((column) => column.headerGroup);
  const filters = columns.some((column) => column.filter);
  return { groups, filters, count: Number(groups) + Number(filters) };
}

/** The headers that span columns, the columns' own, and the filter row. */
@Component({
  selector: 'lp-grid-header',
  imports: [ColumnHeader, ConditionEditor],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'rowgroup' },
  templateUrl: './grid-header.html',
  styleUrls: ['./grid-header.css', './frozen.css'],
})
export class GridHeader<Data> {
  readonly layout = input.required<ColumnLayout<Data>>();
  readonly scroll = input.required<number>();
  readonly sort = model.required<readonly SortKey[]>();
  readonly filters = model.required<ColumnFilters>();
  readonly resized = output<{ id: string; width: number }>();
  readonly fitRequested = output<string>();
  readonly reordered = output<string[]>();
  readonly menuRequested = output<GanttTarget<Data> & { column: GanttColumn<Data> }>();
  readonly nudged = output<number>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly columns = computed(() => this.layout().placed.map(({ column }) => column));
  /** An element loses the focus when it is moved. */
  private toRefocus: HTMLElement | null = null;

  protected readonly rows = computed(() => extraHeaderRows(this.columns()));
  protected readonly carried = signal<{ from: number; gap: number } | null>(null);
  protected readonly groups = computed(() => {
    const groups: (PlacedColumn<Data> & { label: string; span: number })[] = [];
    for (const placed of this.layout().placed) {
      const last = groups.at(-1);
      const label = placed.column.headerGroup ?? '';
      if (last?.label !== label || last.frozen !== placed.frozen) groups.push({ ...placed, label, span: 1 });
      else Object.assign(last, { span: last.span + 1, inset: Math.min(last.inset, placed.inset) });
    }
    return groups;
  });

  constructor() {
    afterRenderEffect(() => {
      this.columns();
      if (document.activeElement === document.body) this.toRefocus?.focus();
      this.toRefocus = null;
    });
  }

  protected setFilter(id: string, condition: Condition | null): void {
    this.filters.update((filters) => withCondition(filters, id, condition));
  }

  protected requestMenu(column: GanttColumn<Data>, event: MouseEvent): void {
    event.preventDefault();
    this.menuRequested.emit({ clientX: event.clientX, clientY: event.clientY, row: null, column });
  }

  protected step(from: number, gap: number, { target }: Event): void {
    this.toRefocus = target as HTMLElement;
    this.move(from, gap);
  }

  protected carry(from: number, press: PointerEvent): void {
    if (press.button !== 0) return;
    press.stopPropagation();
    if (!(press.target as Element).closest('button')) return;
    const xOf = ({ clientX }: MouseEvent): number => clientX - this.element.getBoundingClientRect().left;
    trackPointer(press, this.element, {
      move: (event) => {
        const layout = this.layout();
        const x = xOf(event);
        const place = layout.placeAt(x, this.scroll());
        const isPast = x > layout.leftOf(place, this.scroll()) + layout.placed[place].column.width / 2;
        this.carried.set({ from, gap: place + Number(isPast) });
      },
      scroll: (event) => {
        const dx = edgeSpeed(xOf(event) - this.scroll(), 0, this.layout().sightWidth);
        if (dx) this.nudged.emit(dx);
        return dx !== 0;
      },
      end: (dropped) => {
        const carried = this.carried();
        this.carried.set(null);
        if (dropped && carried) this.move(from, carried.gap);
      },
    });
  }

  private move(from: number, gap: number): void {
    const ids = reordered(this.columns(), from, gap);
    if (ids) this.reordered.emit(ids);
  }
}
