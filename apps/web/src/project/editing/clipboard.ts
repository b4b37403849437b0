import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { parseInstant } from '@longpole/calendar';
import {
  EditingApi,
  type EditInput,
  EditQueue,
  type OutlinePlace,
  RequestError,
  type SelectionInput,
} from '@longpole/client';
import { parseDateText } from '@longpole/gantt';
import { OpenProject } from '../../open-project/open-project';
import { Viewer } from '../../session/viewer';
import { Notices } from '../../ui/notices';
import { BROWSER_NUMBERS } from '../../ui/numbers';
import { counted } from '../../ui/text';
import { Browsing } from '../state/browsing';
import { CellEdits } from './cell-edits';
import { Chosen, marking } from './chosen';
import { Editor } from './editor';
import { NewTasks } from './new-tasks';
import { OutlineEdits } from './outline-edits';
import { excelIndents, readSheet, writeSheet } from './sheet-text';
import { refuse } from './task-fields';

/**
 * The tasks behind the text on the clipboard. It is stored where every tab finds it, for pasting between
 * projects.
 */
interface Clip {
  projectId: string;
  selection: SelectionInput;
  /** The tasks are pasted as they were at this revision. */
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
  private readonly storageKey = inject(Viewer).ownKey(STORAGE_KEY);
  private copying: Promise<unknown> = Promise.resolve();

  /** Cut tasks stay until they are pasted, so that they keep all their links. */
  copy(cut: boolean): void {
    const selected = this.cells.selectedColumns();
    const rule = this.chosen.input();
    this.copying = this.notices.attempt(async () => {
      const { rows, complete } = await this.chosen.readRows(MOST_LINES);
      const top = Math.min(...rows.map(({ level }) => level));
      const columns = selected.length > 0 ? selected : this.cells.columns();
      const text = writeSheet(
        rows.map((row) =>
          columns.map((column) => (column.tree ? '  '.repeat(row.level - top) : '') + column.text(row)),
        ),
      );
      writeClipboard(text);
      localStorage.removeItem(this.storageKey);
      if (selected.length > 0) return cut ? this.cells.clear() : undefined;
      const revision = await this.revisionShown();
      const picked = rule.rows && complete ? marking(rows.map(({ id }) => id)) : rule;
      const selection = {
        ...picked,
        marks: picked.marks?.map((mark) => ({ ...mark, id: this.project.queue.realId(mark.id) })),
      };
      const clip: Clip = {
        projectId: this.project.api.projectId,
        selection,
        revision,
        cut,
        fingerprint: fingerprintOf(text),
      };
      localStorage.setItem(this.storageKey, JSON.stringify(clip));
      if (!complete)
        this.notices.show(
          `Other programs get only the first ${counted(MOST_LINES, 'row')}. Export the project for more.`,
        );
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
      const clip: Clip | null = JSON.parse(localStorage.getItem(this.storageKey) ?? 'null');
      const isClip = clip !== null && (text === null || fingerprintOf(text) === clip.fingerprint);
      if (isClip && (await this.pasteTasks(clip, place))) return;
      if (!text) refuse('There is nothing to paste. Press Ctrl+V to paste from another program.');
      const lines = readSheet(text);
      if (lines.length > MOST_LINES)
        refuse(`At most ${counted(MOST_LINES, 'line')} can be pasted. Import the file instead.`);
      const isOneCell = lines.length === 1 && lines[0].length === 1;
      const isOverCells = isOneCell || this.cells.selectedColumns().length > 0;
      if (afterId && !isOnBlankRow && !isClip && isOverCells) return this.cells.paste(lines);
      const columns = this.cells.columns().map(({ id }) => id);
      const habits = { locale: BROWSER_NUMBERS.locale, monthFirst: isMonthFirst() };
      await this.add([{ pasteTasks: { lines, indents: excelIndents(html), columns, place, ...habits } }]);
    });
  }

  /** The revision that the rows on screen show, once the user's own edits are in it. */
  private async revisionShown(): Promise<number> {
    if (!this.project.queue.isBusy() && !this.browsing.isLoading()) return this.browsing.rows.revision();
    await this.project.queue.drained();
    return this.project.api.revision();
  }

  private async add(edits: EditInput[]): Promise<void> {
    const { createdIds } = await this.editor.submit({ edits });
    this.browsing.keep(createdIds);
    if (createdIds.length > 0) await this.browsing.goTo(createdIds[0]);
  }

  /** False if their project is out of reach, so that only their text is left to paste. */
  private async pasteTasks(clip: Clip, place: OutlinePlace): Promise<boolean> {
    const mayBeGone = clip.cut || clip.projectId !== this.project.api.projectId;
    const count = mayBeGone ? await this.countOf(clip) : 0;
    if (count === null) return false;
    await (clip.cut ? this.moveCut(clip, count, place) : this.add([asCopied(clip, place)]));
    return true;
  }

  /**
   * Cut tasks are moved as they are now. If any has been deleted meanwhile, they all come back as they were
   * cut.
   */
  private async moveCut(clip: Clip, count: number, place: OutlinePlace): Promise<void> {
    const { projectId, selection, revision } = clip;
    const isOwn = projectId === this.project.api.projectId;
    const isWhole = count > 0 && (!isPlainList(selection) || count === selection.marks?.length);
    const removal = count > 0 ? [{ deleteTasks: { selection } }] : [];
    if (isWhole && isOwn) {
      // Row numbers mean the same tasks only in the revision that they were read at.
      if (
        !(await this.outline.move(place, selection, { baseRevision: selection.rows ? revision : undefined }))
      )
        return;
    } else if (isWhole) await this.add([{ copyTasks: { selection, place, fromProjectId: projectId } }]);
    else await this.add([...(isOwn ? removal : []), asCopied(clip, place)]);
    localStorage.removeItem(this.storageKey);
    if (isOwn || removal.length === 0) return;
    const source = runInInjectionContext(this.injector, () => new EditQueue(projectId));
    await source.apply({ edits: removal, baseRevision: selection.marks?.length ? null : revision });
  }

  /** How many of the tasks there still are. Null if their project has been deleted, or closed to the user. */
  private async countOf({ projectId, selection }: Clip): Promise<number | null> {
    await this.project.queue.drained();
    const source = runInInjectionContext(this.injector, () => new EditingApi(projectId));
    try {
      return (await source.checkStates(selection, [])).count;
    } catch (cause) {
      if (RequestError.from(cause).code === 'NO_PROJECT') return null;
      throw cause;
    }
  }
}

function asCopied({ projectId, selection, revision }: Clip, place: OutlinePlace): EditInput {
  return { copyTasks: { selection, place, fromProjectId: projectId, fromRevision: revision } };
}

function isPlainList({ rows, matches, marks }: SelectionInput): boolean {
  return !rows && !matches && (marks ?? []).every(({ selected = true, subtree }) => selected && !subtree);
}

function isMonthFirst(): boolean {
  return parseDateText('1/2/2000', 0)?.day === parseInstant('2000-01-02');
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
