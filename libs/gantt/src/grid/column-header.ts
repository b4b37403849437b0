import { ChangeDetectionStrategy, Component, computed, input, model, output } from '@angular/core';
import type { GanttColumn } from '../model/column';
import { cycleSort, type SortKey } from '../model/sort';
import { Drag } from '../scrolling/drag';
import { LEAST_COLUMN_WIDTH } from './column-fit';

@Component({
  selector: 'lp-column-header',
  imports: [Drag],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'columnheader',
    '[class.end]': 'column().align === "end"',
    '[attr.aria-sort]': 'direction()',
  },
  template: `
    <button
      type="button"
      [title]="
        'Sort by ' +
        column().label +
        '. Shift adds it to the sort; the arrow keys resize it, and with Shift move it.'
      "
      (click)="sortBy($event.shiftKey)"
      (keydown.arrowLeft)="resizeTo(column().width - 16)"
      (keydown.arrowRight)="resizeTo(column().width + 16)"
    >
      <span class="label">{{ column().label }}</span>
      @if (direction(); as direction) {
        <span class="order" aria-hidden="true"
          >{{ direction === 'ascending' ? '↑' : '↓' }}{{ sort().length > 1 ? rank() + 1 : '' }}</span
        >
      }
    </button>
    <div
      class="grip"
      aria-hidden="true"
      title="Drag to resize, or double-click to fit"
      lpDrag
      (dblclick)="fitRequested.emit()"
      (pressed)="grabbedWidth = column().width"
      (dragged)="resizeTo(grabbedWidth + $event.totalX)"
    ></div>
  `,
  styleUrl: './column-header.css',
})
export class ColumnHeader<Data> {
  readonly column = input.required<GanttColumn<Data>>();
  readonly sort = model.required<readonly SortKey[]>();
  readonly resized = output<number>();
  readonly fitRequested = output();

  protected grabbedWidth = 0;
  protected readonly rank = computed(() => this.sort().findIndex((key) => key.field === this.column().id));
  protected readonly direction = computed(() => {
    if (this.rank() < 0) return null;
    return this.sort()[this.rank()].descending ? 'descending' : 'ascending';
  });

  protected sortBy(keepOthers: boolean): void {
    this.sort.update((sort) => cycleSort(sort, this.column().id, keepOthers));
  }

  protected resizeTo(width: number): void {
    this.resized.emit(Math.max(LEAST_COLUMN_WIDTH, Math.round(width)));
  }
}
