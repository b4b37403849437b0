import { computed, effect, inject, Injectable, signal } from '@angular/core';
import { isTemporaryId, type ProjectRow, type SelectionInput, type TaskMark } from '@longpole/client';
import { type CheckState, isSelected, NO_SELECTION } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { remote } from '../../ui/remote';
import { counted } from '../../ui/text';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';

const ROWS_PER_READ = 1000;
const NOTHING_TICKED: ReadonlyMap<string, CheckState> = new Map();

/** The tasks that commands act on: the ticked ones, or else the selected ones, or else the focused one. */
@Injectable()
export class Chosen {
  private readonly project = inject(OpenProject);
  private readonly browsing = inject(Browsing);
  private readonly display = inject(Display);

  private readonly ticks = signal<readonly TaskMark[]>([]);
  private readonly hasCheckboxes = computed(() => this.display.layout().showCheckboxes);
  private readonly idsInSight = computed(
    () => {
      const { first, count } = this.browsing.rows.inSight();
      return this.loaded(first, first + count).flatMap(({ id, data }) =>
        data.task && !isTemporaryId(id) ? id : [],
      );
    },
    { equal: (a, b) => a.join() === b.join() },
  );
  /** Only the server knows how much of a closed or unloaded subtree is ticked. */
  private readonly ticked = remote(
    () =>
      this.isTicking()
        ? { marks: [...this.ticks()], ids: this.idsInSight(), changes: this.project.changes() }
        : undefined,
    ({ marks, ids }, signal) => this.project.editingApi.checkStates({ marks }, ids, signal),
  );

  readonly isTicking = computed(() => this.ticks().length > 0);
  readonly checkStates = computed(() =>
    this.hasCheckboxes() ? (this.ticked.value()?.states ?? NOTHING_TICKED) : null,
  );
  readonly exists = computed(
    () =>
      this.isTicking() ||
      this.browsing.selection() !== NO_SELECTION ||
      this.browsing.focusedTaskId() !== null,
  );
  readonly description = computed(() => {
    const { range, every } = this.browsing.selection();
    if (this.isTicking()) return `${counted(this.ticked.value()?.count ?? 0, 'task')} ticked`;
    if (every === 'undimmed') return 'All selected';
    return range && range[0] !== range[1]
      ? `${counted(Math.abs(range[1] - range[0]) + 1, 'row')} selected`
      : '';
  });

  constructor() {
    effect(() => {
      if (!this.hasCheckboxes() || (this.ticked.value()?.count === 0 && !this.ticked.isLoading()))
        this.clearTicks();
    });
  }

  tick(row: ProjectRow): void {
    if (!row.data.task) return;
    this.display.change({ showCheckboxes: true });
    const id = this.project.queue.realId(row.id);
    const latest = this.ticks().at(-1);
    const selected = !(latest?.id === id ? latest.selected : this.checkStates()?.get(id) === 'ALL');
    this.ticks.update((ticks) => [
      ...ticks.filter((tick) => tick.id !== id),
      { id, selected, subtree: true },
    ]);
  }

  clearTicks(): void {
    if (this.isTicking()) this.ticks.set([]);
  }

  /** By id where the rows are at hand, as ids hold whatever others do meanwhile. Otherwise by rule. */
  input(): SelectionInput {
    if (this.isTicking()) return { marks: [...this.ticks()] };
    const selection = this.browsing.selection();
    const { every, range, picked } = selection;
    if (selection === NO_SELECTION) return marking([this.browsing.focusedTaskId() ?? []].flat());
    const base = range
      ? this.between(...range)
      : every
        ? { view: this.browsing.inputOf(), matches: true }
        : {};
    return {
      ...base,
      marks: [...(base.marks ?? []), ...[...picked].map(([id, selected]) => ({ id, selected }))],
    };
  }

  between(one: number, other: number): SelectionInput {
    const first = Math.min(one, other);
    const last = Math.max(one, other);
    const rows = last - first < ROWS_PER_READ ? this.loaded(first, last) : [];
    if (rows.length <= last - first) return { view: this.browsing.inputOf(), rows: { first, last } };
    return marking(rows.filter(({ data }) => data.task).map(({ id }) => id));
  }

  /** Those that are in or near sight. */
  rowsAtHand(): ProjectRow[] {
    const { first, count } = this.browsing.rows.inSight();
    const states = this.ticked.value()?.states;
    const rows = this.loaded(first - 2 * count, first + 3 * count);
    return rows.filter(
      (row) => row.data.task && (this.isTicking() ? states?.get(row.id) === 'ALL' : this.isPicked(row)),
    );
  }

  /** Names them in a few words, such as `“Dig” and others`. */
  names(): string {
    const [first, second] = this.rowsAtHand();
    return first ? `“${first.name}”${second ? ' and others' : ''}` : 'the chosen tasks';
  }

  /**
   * The chosen rows of the view, from the server if need be. Only the first `most` candidates are looked at.
   */
  async readRows(most: number): Promise<{ rows: ProjectRow[]; complete: boolean }> {
    const selection = this.browsing.selection();
    const focused = this.browsing.focusedRow() ?? 0;
    const isPlain = !this.isTicking() && !selection.every && selection.picked.size === 0;
    const ends = isPlain ? (selection.range ?? [focused]) : [0, this.browsing.shown.rowCount() - 1];
    const first = Math.min(...ends);
    const last = Math.max(...ends);
    const rows: ProjectRow[] = [];
    for (let from = first; from <= last && from < first + most; from += ROWS_PER_READ) {
      const page = (await this.read(from, Math.min(last, from + ROWS_PER_READ - 1))).filter(
        ({ data }) => data.task,
      );
      const ids = page.map(({ id }) => id);
      const ticked = this.isTicking() ? await this.project.editingApi.checkStates(this.input(), ids) : null;
      rows.push(
        ...page.filter(
          (row) => isPlain || (ticked ? ticked.states.get(row.id) === 'ALL' : isSelected(selection, row)),
        ),
      );
    }
    return { rows, complete: last < first + most };
  }

  /** At most a thousand rows. */
  async read(first: number, last: number): Promise<readonly ProjectRow[]> {
    const rows = this.loaded(first, last);
    if (rows.length > last - first) return rows;
    await this.project.queue.drained();
    return this.browsing.rows.read({ first, count: last - first + 1 });
  }

  private isPicked(row: ProjectRow): boolean {
    const selection = this.browsing.selection();
    return selection === NO_SELECTION ? row.index === this.browsing.focusedRow() : isSelected(selection, row);
  }

  private loaded(first: number, last: number): ProjectRow[] {
    return Array.from(
      { length: last - first + 1 },
      (_, offset) => this.browsing.shown.rowAt(first + offset) ?? [],
    ).flat();
  }
}

export function marking(ids: readonly string[]): SelectionInput {
  return { marks: ids.map((id) => ({ id })) };
}
