import { Component, computed, inject, Injectable, signal } from '@angular/core';
import {
  type BeforeEvent,
  BUILT_IN_EDITORS,
  type CellMerge,
  formatInstant,
  Gantt,
  GANTT_EDITORS,
  GANTT_MENU_ITEMS,
  type GanttIntent,
  type GanttMenuItem,
  type GanttRow,
  MemorySource,
  type RowStyle,
} from '@longpole/gantt';
import { COLUMNS } from './columns';
import { type Job, refit } from './jobs';
import { StarsEditor } from './stars-editor';

@Injectable({ providedIn: 'root' })
class Refit {
  readonly jobs = signal(refit());
  readonly columns = signal(COLUMNS);

  change(id: string | undefined, changes: Partial<Job>): void {
    this.jobs.update((jobs) => jobs.map((job) => (job.id === id ? { ...job, ...changes } : job)));
  }
}

function approveItem(refit = inject(Refit)): GanttMenuItem<Job> {
  return { label: 'Approve', run: ({ row }) => refit.change(row?.id, { approved: 'Yes' }) };
}

function hideColumnItem(refit = inject(Refit)): GanttMenuItem<Job> {
  return {
    label: 'Hide column',
    appliesTo: ({ column }) => column !== undefined && !column.tree,
    run: ({ column }) => refit.columns.update((columns) => columns.filter((other) => other !== column)),
  };
}

/** Each way to bend the chart, once. */
@Component({
  selector: 'app-root',
  imports: [Gantt],
  providers: [
    { provide: GANTT_EDITORS, useValue: { ...BUILT_IN_EDITORS, stars: StarsEditor } },
    { provide: GANTT_MENU_ITEMS, multi: true, useFactory: approveItem },
    { provide: GANTT_MENU_ITEMS, multi: true, useFactory: hideColumnItem },
  ],
  templateUrl: './tour.html',
  styles:
    'lp-gantt { height: calc(100vh - 80px); --lp-bar: light-dark(#0c7d75, #45c4b5); } p { display: flex; gap: 12px; }',
})
export class Tour {
  protected readonly refit = inject(Refit);
  protected readonly source = new MemorySource(this.refit.jobs);
  protected readonly roomy = signal(false);
  protected readonly locked = signal(false);
  protected readonly totals = computed(() => ({
    cost: this.refit
      .jobs()
      .reduce((sum, { cost = 0 }) => sum + cost, 0)
      .toLocaleString('en'),
  }));
  protected readonly merges: CellMerge[] = [
    { rowIds: ['110', '111', '112'], columnIds: ['trades', 'notes'], text: 'One suite, let to a contractor' },
  ];

  protected readonly styleOf = ({ kind, data }: GanttRow<Job>): RowStyle | null => {
    if (kind === 'summary') return { heading: true };
    return data.hours === 0 ? { background: '#dc4a4a20', barColour: '#dc4a4a' } : null;
  };

  protected guard(event: BeforeEvent): void {
    if (this.locked()) event.preventDefault();
  }

  protected resize({ id, width }: { id: string; width: number }): void {
    this.refit.columns.update((columns) =>
      columns.map((column) => (column.id === id ? { ...column, width } : column)),
    );
  }

  protected reorder(ids: string[]): void {
    this.refit.columns.update((columns) => ids.flatMap((id) => columns.filter((column) => column.id === id)));
  }

  protected apply(intent: GanttIntent<Job>): void {
    if (intent.kind === 'editCell') this.refit.change(intent.row.id, { [intent.column.id]: intent.text });
    if (intent.kind === 'moveBar' || intent.kind === 'resizeBar') {
      this.refit.change(intent.row.id, {
        start: formatInstant(intent.period.start),
        finish: formatInstant(intent.period.finish),
      });
    }
  }
}
