import { computed, type Signal, signal } from '@angular/core';
import type { GanttRow, GanttSource, Period, RowRange, WorkingTime } from '@longpole/gantt';
import { type RowList, type Sketch, together } from './sketches';

interface Entry<Data> {
  sketch: Sketch<Data>;
  /** The revision that its edit made, once that is known. */
  revision: number;
}

/** The server's rows, with the edits that they do not hold yet drawn over them. */
export class SketchedRows<Data> implements GanttSource<Data> {
  private readonly entries = signal<readonly Entry<Data>[]>([]);
  private readonly pending = computed(() =>
    this.entries().filter(({ revision }) => revision > this.server.revision()),
  );
  /** The last of the sketches, which no edit stands behind yet. */
  readonly draft = signal<Sketch<Data> | null>(null);

  private readonly list = computed(() => {
    const sketches = [...this.pending().map(({ sketch }) => sketch), this.draft()].filter(
      (sketch) => sketch !== null,
    );
    return together(sketches)(this.serverList());
  });

  readonly hasSketches = computed(() => this.pending().length > 0 || this.draft() !== null);
  readonly rowCount = computed(() => this.list().count);
  readonly links = computed(() => this.list().links());
  readonly workingTime: Signal<WorkingTime | null>;

  constructor(
    private readonly server: GanttSource<Data> & { revision: Signal<number> },
    private readonly temporaryIdOf: (id: string) => string | undefined,
  ) {
    this.workingTime = server.workingTime;
  }

  /** Shows a sketch until rows of the edit's revision arrive, or the edit is refused. */
  show(sketch: Sketch<Data>, edit: Promise<{ revision: number }>): void {
    const entry = { sketch, revision: Infinity };
    const settle = (revision: number): void =>
      this.entries.update((entries) =>
        entries.map((other) => (other === entry ? { sketch, revision } : other)),
      );
    this.entries.set([...this.pending(), entry]);
    edit.then(
      ({ revision }) => settle(revision),
      () => settle(-Infinity),
    );
  }

  rowAt(index: number): GanttRow<Data> | undefined {
    return this.list().rowAt(index);
  }

  showRows(range: RowRange): void {
    this.server.showRows(range);
  }

  showTime(period: Period): void {
    this.server.showTime(period);
  }

  private serverList(): RowList<Data> {
    return {
      count: this.server.rowCount(),
      links: this.server.links,
      rowAt: (index) => {
        const row = this.server.rowAt(index);
        const formerId = row && this.temporaryIdOf(row.id);
        return formerId ? { ...row, formerId } : row;
      },
    };
  }
}
