import { inject, Injectable } from '@angular/core';
import { inserting, type OutlinePlace, type ProjectRow, type RowData, type Sketch } from '@longpole/client';
import { OpenProject } from '../../open-project/open-project';
import { Browsing } from '../state/browsing';
import { Editor } from './editor';
import { rowAbove, subtreeOf } from './subtrees';
import { newRow } from './task-sketches';

interface Draft {
  id: string;
  index: number;
  level: number;
  place: OutlinePlace;
  /** Where the focus returns to if it is given up. */
  origin: number | null;
}

/**
 * A new task is a blank row until it has a name. So one that is given up leaves nothing behind, not even a
 * step to undo.
 */
@Injectable()
export class NewTasks {
  private readonly project = inject(OpenProject);
  private readonly browsing = inject(Browsing);
  private readonly editor = inject(Editor);
  private readonly rows = this.browsing.shown;
  private draft: Draft | null = null;

  /** Null unless a blank row is being named. */
  get place(): OutlinePlace | null {
    return this.draft?.place ?? null;
  }

  isDraft({ id }: ProjectRow): boolean {
    return id === this.draft?.id;
  }

  /** After the last row, at its level. */
  append(): void {
    const index = this.rows.rowCount();
    const last = this.rows.rowAt(index - 1);
    this.begin(
      index,
      last?.level ?? 1,
      last?.data.task ? { afterId: last.id } : { parentId: this.browsing.view().rootId },
    );
  }

  /** Beside the focused task, or at the end if there is none. */
  insert(where: 'above' | 'below' | 'child'): void {
    const row = this.browsing.focused();
    if (!row?.data.task) this.append();
    else if (where === 'above') this.begin(row.index, row.level, { beforeId: row.id });
    else {
      const index = row.index + (subtreeOf(this.rows, row)?.length ?? 1);
      this.begin(
        index,
        row.level + (where === 'child' ? 1 : 0),
        where === 'child' ? { parentId: row.id } : { afterId: row.id },
      );
    }
    if (this.draft) this.editor.chart()?.editName(this.draft.index);
  }

  /** Indents or outdents the blank row, if there is one. */
  shift(by: 1 | -1): boolean {
    if (!this.draft) return false;
    const index = this.browsing.focusedRow() ?? this.draft.index;
    const level = this.draft.level + by;
    const above = rowAbove(this.rows, index, level);
    const splitsSiblings = (this.rows.rowAt(index + 1)?.level ?? 0) > level;
    if (above?.data.task && above.level >= level - 1 && level >= 1 && !splitsSiblings) {
      this.show({
        ...this.draft,
        index,
        level,
        place: above.level === level ? { afterId: above.id } : { parentId: above.id },
      });
    }
    return true;
  }

  create(name: string): void {
    if (!this.draft) return;
    const { id, place } = this.draft;
    const sketch = this.sketchOf(
      { ...this.draft, index: this.browsing.focusedRow() ?? this.draft.index },
      name,
    );
    this.show(null);
    if (place.parentId || this.browsing.view().groupBy.length > 0) this.browsing.reveal(id);
    const origin = { label: 'New task', typed: [{ label: 'Name', text: name }] };
    void this.editor.attempt({
      edits: [{ createTask: { tempId: id, task: { name }, place } }],
      origin,
      sketch,
      kept: [id],
    });
  }

  giveUp(): void {
    if (!this.draft) return;
    this.browsing.focusedRow.set(this.draft.origin);
    this.show(null);
  }

  private begin(index: number, level: number, place: OutlinePlace): void {
    this.show({
      id: this.project.queue.temporaryId(),
      index,
      level,
      place,
      origin: this.browsing.focusedRow(),
    });
  }

  private show(draft: Draft | null): void {
    this.draft = draft;
    this.rows.draft.set(draft && this.sketchOf(draft, ''));
  }

  private sketchOf({ id, index, level }: Draft, name: string): Sketch<RowData> {
    return inserting(
      newRow({ id, index, level, name }, this.browsing.rows.revision()),
      this.rows.rowAt(index - 1)?.id,
    );
  }
}
