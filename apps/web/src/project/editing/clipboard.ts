import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { EditingApi, EditQueue, type OutlinePlace, type SelectionInput } from '@longpole/client';
import { Notices } from '../../ui/notices';
import { counted } from '../../ui/text';
import { Browsing } from '../state/browsing';
import { OpenProject } from '../state/open-project';
import { CellEdits } from './cell-edits';
import { Chosen, marking } from './chosen';
import { Editor } from './editor';
import { NewTasks } from './new-tasks';
import { OutlineEdits } from './outline-edits';
import { pastedTasks } from './pasted-tasks';
import { excelIndents, readSheet, writeSheet } from './sheet-text';
import { refuse } from './task-fields';

/** The tasks behind the text on the clipboard. It is stored where every tab finds it, for pasting between projects. */
interface Clip {
  projectId: string;
  selection: SelectionInput;
  revision: number;
  cut: boolean;
  /** Tells whether the clipboard still holds this copy. */
  fingerprint: string;
}

const STORAGE_KEY = 'longpole.clip';
const MOST_LINES = 10_000;

/** Copies and pastes cells as text that spreadsheets understand, and rows as whole tasks too. */
@Injectable()
export class TaskClipboard {
  private readonly project = inject(OpenProject);
  private readonly browsing = inject(Browsing);
  private readonly editor = inject(Editor);
  private readonly chosen = inject(Chosen);
  private readonly cells = inject(CellEdits);
  private readonly outline = inject(OutlineEdits);
  private readonly newTasks = inject(NewTasks);
  private readonly notices = inject(Notices);
  private readonly injector = inject(Injector);
  private copying: Promise<unknown> = Promise.resolve();

  /** Cut tasks stay until they are pasted, so that they keep all their links. */
  copy(cut: boolean): void {
    const [selected, rule] = [this.cells.selectedColumns(), this.chosen.input()];
    this.copying = this.notices.attempt(async () => {
      const { rows, complete } = await this.chosen.readRows(MOST_LINES);
      const top = Math.min(...rows.map(({ level }) => level));
      const columns = selected.length > 0 ? selected : this.cells.columns();
      const text = writeSheet(
        rows.map((row) => columns.map((column) => (column.tree ? '  '.repeat(row.level - top) : '') + column.text(row))),
      );
      writeClipboard(text);
      localStorage.removeItem(STORAGE_KEY);
      if (selected.length > 0) return cut ? this.cells.clear() : undefined;
      await this.project.queue.drained();
      const picked = rule.rows && complete ? marking(rows.map(({ id }) => id)) : rule;
      const selection = { ...picked, marks: picked.marks?.map((mark) => ({ ...mark, id: this.project.queue.realId(mark.id) })) };
      const clip: Clip = {
        projectId: this.project.api.projectId,
        selection,
        revision: this.browsing.rows.revision(),
        cut,
        fingerprint: fingerprintOf(text),
      };
      localStorage.setItem(STORAGE_KEY, JSON.stringify(clip));
      if (!complete)
        this.notices.show(`Other programs get only the first ${counted(MOST_LINES, 'row')}. Export the project for more.`);
      else if (cut) this.notices.show('Paste to move the tasks there.');
    });
  }

  /** From a menu. A browser that will not show its clipboard still pastes tasks that were copied here. */
  async pasteFromMenu(): Promise<void> {
    await this.paste((await navigator.clipboard?.readText().catch(() => null)) ?? null, '');
  }

  paste(text: string | null, html: string): Promise<void> {
    const isOnBlankRow = this.newTasks.place !== null;
    const afterId = this.browsing.focusedTaskId();
    const place = this.newTasks.place ?? (afterId ? { afterId } : { parentId: this.browsing.view().rootId });
    if (isOnBlankRow) this.editor.chart()?.commitEdit();
    return this.notices.attempt(async () => {
      await this.copying;
      const clip: Clip | null = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? 'null');
      const isClip = clip !== null && (text === null || fingerprintOf(text) === clip.fingerprint);
      // Tasks that have been deleted since they were copied still paste, as their text.
      if (isClip && (await this.stillExists(clip))) return this.pasteTasks(clip, place);
      if (!text) refuse('There is nothing to paste. Press Ctrl+V to paste from another program.');
      const block = readSheet(text);
      if (block.length > MOST_LINES) refuse(`At most ${counted(MOST_LINES, 'line')} can be pasted. Import the file instead.`);
      const isOneCell = block.length === 1 && block[0].length === 1;
      if (afterId && !isOnBlankRow && (isOneCell || this.cells.selectedColumns().length > 0)) return this.cells.paste(block);
      const sheet = { block, indents: excelIndents(html), columns: this.cells.columns().map(({ id }) => id) };
      const { createdIds } = await this.editor.submit({ edits: pastedTasks(sheet, place, this.editor.words()) });
      if (createdIds.length > 0) await this.browsing.goTo(createdIds[0]);
    });
  }

  private async stillExists({ projectId, selection }: Clip): Promise<boolean> {
    await this.project.queue.drained();
    const source = runInInjectionContext(this.injector, () => new EditingApi(projectId));
    return source.checkStates(selection, []).then(
      ({ count }) => count > 0,
      () => false,
    );
  }

  private async pasteTasks({ projectId, selection, revision, cut }: Clip, place: OutlinePlace): Promise<void> {
    const isOwn = projectId === this.project.api.projectId;
    // Row numbers mean the same tasks only in the revision that they were read at.
    const baseRevision = isOwn && selection.rows ? revision : undefined;
    const pasted = await (cut && isOwn
      ? this.outline.move(place, selection, { baseRevision })
      : this.outline.copy(place, selection, projectId, baseRevision));
    if (!pasted || !cut) return;
    localStorage.removeItem(STORAGE_KEY);
    if (isOwn) return;
    const source = runInInjectionContext(this.injector, () => new EditQueue(projectId));
    await source.apply({ edits: [{ deleteTasks: { selection } }], baseRevision: selection.marks?.length ? null : revision });
  }
}

function fingerprintOf(text: string): string {
  const plain = text.replaceAll('\r', '').trimEnd();
  return `${plain.length} ${plain.slice(0, 500)}`;
}

/** The older way works on plain HTTP too, where the Clipboard API does not exist. */
function writeClipboard(text: string): void {
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', write);
  const written = document.execCommand('copy');
  document.removeEventListener('copy', write);
  if (!written) navigator.clipboard?.writeText(text).catch(() => undefined);
}
