import { computed, inject, Injectable } from '@angular/core';
import type { EditInput, ProjectRow, RowData, TaskChanges } from '@longpole/client';
import type { CellIntent, ColumnEditor, GanttColumn } from '@longpole/gantt';
import { Notices } from '../../ui/notices';
import { Browsing } from '../state/browsing';
import { Display } from '../state/display';
import { CellRefusals } from './cell-refusals';
import { Chosen } from './chosen';
import { combined, taskFieldOf } from './custom-editing';
import { Editor, reasonOf } from './editor';
import type { TaskField } from './task-fields';
import { taskSketch } from './task-sketches';

/** Typing into cells, clearing them and filling them down. */
@Injectable()
export class CellEdits {
  private readonly editor = inject(Editor);
  private readonly refusals = inject(CellRefusals);
  private readonly chosen = inject(Chosen);
  private readonly browsing = inject(Browsing);
  private readonly display = inject(Display);
  private readonly notices = inject(Notices);

  readonly columns = computed(() =>
    this.display.columns().map((column): GanttColumn<RowData> => {
      const field = taskFieldOf(column.id, this.editor.words());
      return { ...column, editor: field && this.editorOf(field) };
    }),
  );

  enter({ row, column, text, refuse }: CellIntent<RowData>): void {
    try {
      const changes = this.changesOf([column], [text], row);
      void this.editor.attempt({
        edits: [{ updateTask: { id: row.id, changes } }],
        baseRevision: row.data.revision,
        origin: this.refusals.originOf(row, column, text),
        sketch: taskSketch([row.id], changes),
        kept: [row.id],
      });
    } catch (mistake) {
      refuse(reasonOf(mistake));
    }
  }

  /** The columns of the selected cells, from the left. Empty if whole rows are selected. */
  selectedColumns(): GanttColumn<RowData>[] {
    const { columns: ends, range, every, picked } = this.browsing.selection();
    if (this.chosen.isTicking()) return [];
    if (ends) return this.columns().slice(Math.min(...ends), Math.max(...ends) + 1);
    const focused = this.editor.chart()?.focusedColumn();
    return !focused || focused.handle || range || every || picked.size > 0 ? [] : [focused];
  }

  clear(): Promise<void> {
    const columns = this.selectedColumns().filter(({ handle }) => !handle);
    return this.notices.attempt(() =>
      this.changeChosen(
        this.changesOf(
          columns,
          columns.map(() => ''),
        ),
      ),
    );
  }

  changeChosen(changes: TaskChanges, selection = this.chosen.input()): Promise<unknown> {
    if (Object.keys(changes).length === 0) return Promise.resolve();
    const ids = this.chosen.rowsAtHand().flatMap(({ id, kind }) => (kind === 'task' ? id : []));
    const origin = { label: `Change ${this.chosen.names()}` };
    return this.editor.submit({
      edits: [{ updateTasks: { selection, changes } }],
      origin,
      sketch: taskSketch(ids, changes),
      kept: ids,
    });
  }

  /** Copies the top row of the selection to the rest; or, into a single row, the row above. */
  fillDown(): Promise<void> {
    const chart = this.editor.chart();
    const ends = this.browsing.selection().range ?? [this.browsing.focusedRow() ?? 0];
    const last = Math.max(...ends);
    const top = Math.min(...ends, last - 1);
    const columns =
      this.selectedColumns().length > 0 ? this.selectedColumns() : chart ? [chart.focusedColumn()] : [];
    const selection = this.chosen.between(top + 1, last);
    return this.notices.attempt(async () => {
      const source = top < 0 ? undefined : (await this.chosen.read(top, top)).at(0);
      if (!source) return;
      const texts = columns.map(({ editor }) => editor?.text(source) ?? undefined);
      await this.changeChosen(this.changesOf(columns, texts, source), selection);
    });
  }

  /**
   * Writes a block of texts over the cells from the focused one on. A single text fills the whole selection.
   */
  async paste(block: readonly string[][]): Promise<void> {
    const selected = this.selectedColumns();
    if (block.length === 1 && block[0].length === 1 && selected.length > 0) {
      await this.changeChosen(
        this.changesOf(
          selected,
          selected.map(() => block[0][0]),
        ),
      );
      return;
    }
    const first = Math.min(...(this.browsing.selection().range ?? [this.browsing.focusedRow() ?? 0]));
    const columns = this.columns().slice(
      this.columns().findIndex(({ id }) => id === (selected.at(0)?.id ?? 'name')),
    );
    const last = Math.min(first + block.length, this.browsing.shown.rowCount()) - 1;
    const rows: ProjectRow[] = [];
    for (let from = first; from <= last; from += 1000)
      rows.push(...(await this.chosen.read(from, Math.min(last, from + 999))));
    const edits = rows.flatMap((row, line): EditInput[] =>
      row.data.task
        ? [{ updateTask: { id: row.id, changes: this.changesOf(columns, block[line], row, true) } }]
        : [],
    );
    await this.editor.submit({
      edits,
      origin: { label: `Paste from “${rows.at(0)?.name ?? ''}” down` },
      kept: rows.filter(({ data }) => data.task).map(({ id }) => id),
    });
    if (rows.length < block.length)
      this.notices.show('The lines past the last row were left out. Paste on a name to add tasks.');
  }

  /** Cells that are read-only are passed over. */
  private changesOf(
    columns: readonly GanttColumn<RowData>[],
    texts: readonly (string | undefined)[],
    row?: ProjectRow,
    onlyNews = false,
  ): TaskChanges {
    const task = row?.data.task ?? undefined;
    const each = columns.map(({ id, editor }, place) => {
      const text = texts[place]?.trim();
      const present = row && editor?.text(row);
      if (text === undefined || present === null || (onlyNews && text === present)) return {};
      return taskFieldOf(id, this.editor.words())?.changes(text, this.editor.words(), task);
    });
    const changes = combined(each);
    // With a start or a duration beside it, a finish follows; set as well, it would pin the task by its other
    // end.
    if (changes.finish && (changes.start ?? changes.duration)) delete changes.finish;
    return changes;
  }

  private editorOf(field: TaskField): ColumnEditor<RowData> {
    const { words } = this.editor;
    return {
      kind: field.kind,
      example: field.example,
      text: ({ data: { task } }) => task && field.text(task, words()),
      choices: () => field.choices?.(words()) ?? [],
      mistakeIn(text) {
        try {
          field.changes(text, words());
          return null;
        } catch (cause) {
          return reasonOf(cause);
        }
      },
    };
  }
}
