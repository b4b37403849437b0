import { inject, Injectable } from '@angular/core';
import * as lucide from 'lucide';
import { OpenProject } from '../../open-project/open-project';
import { keysOf } from '../../ui/keys';
import { Notices } from '../../ui/notices';
import { Dialogs } from '../dialogs/dialogs';
import { CellEdits } from '../editing/cell-edits';
import { Chosen } from '../editing/chosen';
import { TaskClipboard } from '../editing/clipboard';
import { Editor } from '../editing/editor';
import { NewTasks } from '../editing/new-tasks';
import { OutlineEdits } from '../editing/outline-edits';
import { Display } from '../state/display';

export interface Command {
  label: string;
  icon: lucide.IconNode;
  /** The first is the one shown. */
  keys?: string[];
  /** Its keys work in an open editor too, which is closed first. */
  whileTyping?: boolean;
  /** It changes nothing, so a viewer may use it. */
  forViewers?: boolean;
  /** Each of several quick clicks counts. */
  repeats?: boolean;
  /** Says more than the label, in a tooltip. */
  detail?(): string | undefined;
  enabled?(): boolean;
  run(): unknown;
}

/**
 * Everything that can be asked for by name. The toolbar, the menus, the keys and the list of shortcuts all
 * read this table.
 */
@Injectable()
export class Commands {
  private readonly project = inject(OpenProject);
  private readonly display = inject(Display);
  private readonly editor = inject(Editor);
  private readonly chosen = inject(Chosen);
  private readonly cells = inject(CellEdits);
  private readonly newTasks = inject(NewTasks);
  private readonly outline = inject(OutlineEdits);
  private readonly clipboard = inject(TaskClipboard);
  private readonly dialogs = inject(Dialogs);
  private readonly notices = inject(Notices);
  private readonly onTasks = { enabled: this.chosen.exists };
  private readonly onOutline = { ...this.onTasks, whileTyping: true, repeats: true };

  // prettier-ignore
  readonly all = {
    undo: { label: 'Undo', icon: lucide.Undo2, keys: ['Ctrl+Z'], ...this.reverting('undo') },
    redo: { label: 'Redo', icon: lucide.Redo2, keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], ...this.reverting('redo') },
    insertBelow: { label: 'Add task', icon: lucide.Plus, keys: ['Ctrl+Enter'], whileTyping: true, run: () => this.newTasks.insert('below') },
    insertAbove: { label: 'Add task above', icon: lucide.ArrowUpToLine, keys: ['Insert', 'Ctrl+I'], ...this.onTasks, run: () => this.newTasks.insert('above') },
    insertChild: { label: 'Add subtask', icon: lucide.CornerDownRight, keys: ['Ctrl+Shift+Enter'], ...this.onOutline, run: () => this.newTasks.insert('child') },
    indent: { label: 'Indent', icon: lucide.IndentIncrease, keys: ['Alt+Shift+ArrowRight', 'Ctrl+]'], ...this.onOutline, run: () => this.outline.indent(1) },
    outdent: { label: 'Outdent', icon: lucide.IndentDecrease, keys: ['Alt+Shift+ArrowLeft', 'Ctrl+['], ...this.onOutline, run: () => this.outline.indent(-1) },
    moveUp: { label: 'Move up', icon: lucide.ArrowUp, keys: ['Alt+Shift+ArrowUp'], ...this.onOutline, run: () => this.outline.step(-1) },
    moveDown: { label: 'Move down', icon: lucide.ArrowDown, keys: ['Alt+Shift+ArrowDown'], ...this.onOutline, run: () => this.outline.step(1) },
    link: { label: 'Link in order', icon: lucide.Link, keys: ['Ctrl+F2'], ...this.onTasks, run: () => this.outline.link() },
    unlink: { label: 'Unlink', icon: lucide.Unlink, keys: ['Ctrl+Shift+F2'], ...this.onTasks, run: () => this.outline.unlink() },
    milestone: { label: 'Make a milestone', icon: lucide.Diamond, keys: ['Ctrl+M'], ...this.onTasks, run: () => this.notices.attempt(() => this.cells.changeChosen({ duration: '0d' })) },
    cut: { label: 'Cut', icon: lucide.Scissors, keys: ['Ctrl+X'], ...this.onTasks, run: () => this.clipboard.copy(true) },
    copy: { label: 'Copy', icon: lucide.Copy, keys: ['Ctrl+C'], forViewers: true, ...this.onTasks, run: () => this.clipboard.copy(false) },
    paste: { label: 'Paste', icon: lucide.ClipboardPaste, keys: ['Ctrl+V'], run: () => this.clipboard.pasteFromMenu() },
    duplicate: { label: 'Duplicate', icon: lucide.CopyPlus, keys: ['Ctrl+Shift+D'], ...this.onTasks, run: () => this.outline.duplicate() },
    fillDown: { label: 'Fill down', icon: lucide.ArrowDownToLine, keys: ['Ctrl+D'], ...this.onTasks, run: () => this.cells.fillDown() },
    changeMany: { label: 'Change many tasks…', icon: lucide.PencilRuler, keys: ['Ctrl+E'], run: () => this.dialogs.changeMany() },
    clear: { label: 'Clear cells; on a name, delete', icon: lucide.Eraser, keys: ['Delete'], ...this.onTasks, run: () => this.clear() },
    delete: { label: 'Delete task', icon: lucide.Trash2, keys: ['Ctrl+Delete', 'Ctrl+Backspace'], ...this.onTasks, run: () => this.outline.delete() },
    details: { label: 'Task details', icon: lucide.PanelRight, keys: ['Alt+Enter'], forViewers: true, ...this.onTasks, run: () => this.display.change({ panel: 'details' }) },
    history: { label: 'History', icon: lucide.ScrollText, forViewers: true, run: () => this.display.change({ panel: 'history' }) },
    settings: { label: 'Project settings…', icon: lucide.Settings, run: () => this.dialogs.settings() },
    calendars: { label: 'Calendars…', icon: lucide.CalendarCog, run: () => this.dialogs.calendars() },
    taskTypes: { label: 'Task types…', icon: lucide.Palette, run: () => this.dialogs.taskTypes() },
    customFields: { label: 'Custom fields…', icon: lucide.Settings2, run: () => this.dialogs.customFields() },
    shortcuts: { label: 'Keyboard shortcuts', icon: lucide.Keyboard, keys: ['F1', 'Ctrl+/'], forViewers: true, run: () => this.showShortcuts() },
  } satisfies Record<string, Command>;

  /** From a button or a menu. The grid takes the focus first, so that the keys go on working. */
  run(command: Command): void {
    this.editor.chart()?.focus();
    command.run();
  }

  /** True if the keys were a command's. */
  press(event: KeyboardEvent): boolean {
    const { all } = this;
    const command = Object.values<Command>(all).find(({ keys }) => keys?.includes(keysOf(event)));
    const chart = this.editor.chart();
    // The browser hands over its clipboard only in the paste event that follows.
    if (!command || !chart || command === all.paste) return false;
    if (!this.project.canEdit() && !command.forViewers) return false;
    if (
      (command === all.indent || command === all.outdent) &&
      this.newTasks.shift(command === all.indent ? 1 : -1)
    )
      return true;
    const typed = chart.editorText();
    const isIdle =
      typed === null ||
      (this.newTasks.place !== null && typed === '' && command !== all.clear && command !== all.delete);
    if (!isIdle && !command.whileTyping) return false;
    if (chart.commitEdit() && command.enabled?.() !== false) command.run();
    return true;
  }

  private showShortcuts(): void {
    this.dialogs.shortcuts(Object.values<Command>(this.all));
  }

  private clear(): unknown {
    return this.cells.selectedColumns().length > 0 ? this.cells.clear() : this.outline.delete();
  }

  private reverting(direction: 'undo' | 'redo'): Pick<Command, 'detail' | 'enabled' | 'repeats' | 'run'> {
    const { undoSteps, queue, summary } = this.project;
    const detail = (): string | undefined => undoSteps.value()?.[`${direction}able`]?.summary;
    return {
      detail,
      repeats: true,
      enabled: () => detail() !== undefined || queue.isBusy() || summary.isLoading() || undoSteps.isLoading(),
      run: () => this.notices.attempt(() => this.project[direction]()),
    };
  }
}
