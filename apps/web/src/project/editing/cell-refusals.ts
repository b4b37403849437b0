import { computed, inject, Injectable } from '@angular/core';
import { type EditOrigin, type EditPlace, OUTBOX, RequestError, type TrackedEdit } from '@longpole/client';
import type { GanttColumn, GanttRow, Refusal, RefusalStore } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { OpenEditors } from '../../saving/open-editors';
import { Editor } from './editor';

/** A task's cell and its field in the panel are one place, so text that is refused in one shows in both. */
export function taskPlace(projectId: string, taskId: string, field: string): EditPlace {
  return ['task', projectId, taskId, field];
}

/** Keeps the grid's refused texts in the outbox, where they outlive the grid and the page. */
@Injectable()
export class CellRefusals implements RefusalStore {
  private readonly outbox = inject(OUTBOX);
  private readonly projectId = inject(OpenProject).api.projectId;

  readonly all = computed(() => this.outbox.edits().flatMap((edit) => this.refusalOf(edit) ?? []));

  constructor() {
    const { chart } = inject(Editor);
    // The grid hands over its open editor's text by itself, through `add`. A cell may be out of sight, so the
    // tray lists its refusal too.
    inject(OpenEditors).add({ shows: () => false, hasText: () => chart()?.hasUnsavedText() ?? false });
  }

  originOf(row: GanttRow | undefined, column: GanttColumn<never>, text: string): EditOrigin {
    const field = column.tree ? 'Name' : column.label;
    return {
      label: row ? `${field} of ${row.name ? `“${row.name}”` : 'a new task'}` : 'Typed in the grid',
      place: row && taskPlace(this.projectId, row.id, column.id),
      typed: [{ label: field, text }],
      // Predecessors are typed as row numbers, which may mean other tasks by now.
      mayOverwrite: column.id !== 'predecessors',
    };
  }

  add({ text, reason }: Refusal, row: GanttRow | undefined, column: GanttColumn<never>): void {
    this.outbox.keep(this.originOf(row, column, text), new RequestError(reason, 'REFUSED'));
  }

  dismiss({ rowId, columnId }: Refusal): void {
    const edit = this.outbox.at(taskPlace(this.projectId, rowId, columnId));
    if (edit?.state === 'refused') this.outbox.discard(edit.id);
  }

  private refusalOf({ place = [], state, typed, reason }: TrackedEdit): Refusal | null {
    const [kind, projectId, rowId, columnId] = place;
    const isOfCell = kind === 'task' && projectId === this.projectId;
    return isOfCell && state === 'refused' && typed ? { rowId, columnId, text: typed[0].text, reason } : null;
  }
}
