import { computed, type Signal, signal } from '@angular/core';
import { MINUTES_PER_WEEK, startOfDay, wallClockNow } from '@longpole/calendar';
import type { LinkEnd, Period } from '@longpole/chart';
import type { GanttColumn } from '../model/column';
import type { GanttRow } from '../model/gantt-row';
import type { Arrangement, GanttLink, GanttSource } from '../model/gantt-source';
import { type CellValue, compareValues, meets } from './memory-filter';
import { hullOf, type MemoryTask, type OutlineNode, outlineOf } from './memory-outline';

/**
 * Shows an array of tasks, and follows its signal. It opens, closes, sorts and filters rows, but schedules
 * nothing.
 */
export class MemorySource<Task extends MemoryTask = MemoryTask> implements GanttSource<Task> {
  private readonly closed = signal<ReadonlySet<string>>(new Set());
  private readonly arrangement = signal<Arrangement<Task>>({ columns: [], sort: [], filters: {} });
  private readonly outline = computed(() => outlineOf(this.tasks()));
  /** The nodes that pass the filters, as true, and their other ancestors, as false. */
  private readonly matches = computed(() => {
    const { columns, filters } = this.arrangement();
    const passes = (node: OutlineNode<Task>): boolean =>
      columns.every((column) => {
        const condition = filters[column.id];
        return !condition || meets(valueOf(node, column), condition, column.filter?.type);
      });
    const matches = new Map([...this.outline().values()].filter(passes).map((node) => [node, true]));
    for (const { parent } of matches.keys()) if (parent && !matches.has(parent)) matches.set(parent, false);
    return matches;
  });
  private readonly rows = computed(() => {
    const rows: GanttRow<Task>[] = [];
    const waiting = this.shownOf([...this.outline().values()].filter(({ parent }) => !parent)).reverse();
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      const expanded = !this.closed().has(node.row.id);
      rows.push({ ...node.row, index: rows.length, expanded, dimmed: !this.matches().get(node) });
      if (expanded) for (const child of this.shownOf(node.children).reverse()) waiting.push(child);
    }
    return rows;
  });
  private readonly indexes = computed(() => new Map(this.rows().map(({ id, index }) => [id, index])));

  readonly rowCount = computed(() => this.rows().length);
  readonly workingTime = signal(null).asReadonly();
  readonly links = computed(() =>
    this.tasks().flatMap(({ id, predecessorIds = [] }) =>
      predecessorIds.flatMap((predecessorId): GanttLink | [] => {
        const from = this.linkEnd(predecessorId, 'finish');
        const to = this.linkEnd(id, 'start');
        return from && to
          ? { id: `${predecessorId}>${id}`, type: 'FS', from, to, critical: false, active: true }
          : [];
      }),
    ),
  );
  /** For the chart's `span`: all the tasks' dates, or this week if they have none. */
  readonly span = computed<Period>(() => {
    const today = startOfDay(wallClockNow());
    return (
      hullOf([...this.outline().values()].flatMap(({ row }) => row.bar ?? [])) ?? {
        start: today,
        finish: today + MINUTES_PER_WEEK,
      }
    );
  });

  constructor(private readonly tasks: Signal<readonly Task[]>) {}

  rowAt(index: number): GanttRow<Task> | undefined {
    return this.rows()[index];
  }

  showRows(): void {
    // Every row is at hand.
  }

  showTime(): void {
    // It has no calendar.
  }

  arrange(arrangement: Arrangement<Task>): void {
    this.arrangement.set(arrangement);
  }

  setExpanded(id: string, expanded: boolean): void {
    const closed = new Set(this.closed());
    if (expanded) closed.delete(id);
    else closed.add(id);
    this.closed.set(closed);
  }

  locate(id: string): number | null {
    const node = this.outline().get(id);
    if (!node || !this.matches().has(node)) return null;
    for (let above = node.parent; above; above = above.parent) this.setExpanded(above.row.id, true);
    return this.indexes().get(id) ?? null;
  }

  private shownOf(siblings: readonly OutlineNode<Task>[]): OutlineNode<Task>[] {
    const { columns, sort } = this.arrangement();
    const shown = siblings.filter((node) => this.matches().has(node));
    // Sorting is stable, so the last key goes first.
    for (const { field, descending } of sort.toReversed()) {
      const column = columns.find(({ id }) => id === field);
      if (column) shown.sort((a, b) => compareValues(valueOf(a, column), valueOf(b, column), descending));
    }
    return shown;
  }

  private linkEnd(id: string, side: 'start' | 'finish'): LinkEnd | null {
    const node = this.outline().get(id);
    const bar = node?.row.bar;
    if (!node || !bar) return null;
    let shown = this.matches().has(node) ? node : null;
    while (shown && !this.indexes().has(shown.row.id)) shown = shown.parent;
    const shape = shown !== node ? 'HIDDEN' : bar.milestone ? 'MILESTONE' : 'BAR';
    return { row: shown && (this.indexes().get(shown.row.id) ?? null), at: bar[side], shape };
  }
}

function valueOf<Task>({ row }: OutlineNode<Task>, column: GanttColumn<Task>): CellValue {
  return column.value ? column.value(row) : (column.tick?.(row) ?? column.text(row));
}
