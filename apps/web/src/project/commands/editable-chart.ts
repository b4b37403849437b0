import { Dialog } from '@angular/cdk/dialog';
import {
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  type Provider,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import type { RowData } from '@longpole/client';
import { Gantt, GANTT_REFUSALS, type GanttIntent } from '@longpole/gantt';
import { Dialogs } from '../dialogs/dialogs';
import { CellEdits } from '../editing/cell-edits';
import { CellRefusals } from '../editing/cell-refusals';
import { Chosen } from '../editing/chosen';
import { TaskClipboard } from '../editing/clipboard';
import { Editor } from '../editing/editor';
import { NewTasks } from '../editing/new-tasks';
import { OutlineEdits } from '../editing/outline-edits';
import { TimelineEdits } from '../editing/timeline-edits';
import { Browsing } from '../state/browsing';
import { ChartMarkers } from '../state/chart-markers';
import { ChartCommands } from './chart-commands';
import { type Command, Commands } from './commands';
import type { LayoutCommands } from './layout-commands';

export const EDITING_SERVICES: Provider[] = [
  CellEdits,
  CellRefusals,
  { provide: GANTT_REFUSALS, useExisting: CellRefusals },
  ChartCommands,
  ChartMarkers,
  Chosen,
  Commands,
  Dialogs,
  Editor,
  NewTasks,
  OutlineEdits,
  TaskClipboard,
  TimelineEdits,
];

/** Hands what the user asks of the chart, by pointer, key or clipboard, to the service that does it. */
@Directive({
  selector: 'lp-gantt[lpEditable]',
  host: { '(document:keydown)': 'onKey($event)', '(document:paste)': 'onPaste($event)' },
})
export class EditableChart {
  private readonly chart = inject<Gantt<RowData>>(Gantt);
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly dialog = inject(Dialog);
  private readonly commands = inject(Commands);
  private readonly chartCommands = inject(ChartCommands);
  private readonly chosen = inject(Chosen);
  private readonly cells = inject(CellEdits);
  private readonly newTasks = inject(NewTasks);
  private readonly outline = inject(OutlineEdits);
  private readonly timeline = inject(TimelineEdits);
  private readonly clipboard = inject(TaskClipboard);

  constructor() {
    const editor = inject(Editor);
    const markers = inject(ChartMarkers);
    const { rows } = inject(Browsing);
    untracked(() => editor.chart.set(this.chart));
    inject(DestroyRef).onDestroy(() => editor.chart.set(undefined));
    this.chart.intended.subscribe((intent) => this.carryOut(intent));
    this.chart.markActivated.subscribe((target) => this.chartCommands.open(target));
    this.chart.menuRequested.subscribe(
      (target) =>
        void this.openMenu(target, (layout) => [
          ...this.chartCommands.menuFor(target),
          layout.forCells(target),
        ]),
    );
    this.chart.columnMenuRequested.subscribe(
      (target) => void this.openMenu(target, (layout) => layout.forColumn(target.column)),
    );
    effect(() => markers.inSight.set(this.chart.time.axis().period));
    // A plan is typed into as soon as it opens, without a click.
    effect(() => {
      if (rows.isOpen() && document.activeElement === document.body) untracked(() => this.chart.focus());
    });
  }

  protected onKey(event: KeyboardEvent): void {
    if (!event.defaultPrevented && this.isForChart(worksAnywhere(event)) && this.commands.press(event))
      event.preventDefault();
  }

  protected onPaste(event: ClipboardEvent): void {
    const [text, html] = ['text/plain', 'text/html'].map((type) => event.clipboardData?.getData(type) ?? '');
    const typed = this.chart.editorText();
    const isForBlankRow = this.newTasks.place !== null && typed === '' && /[\t\n]/.test(text.trim());
    if (!this.chart.editable() || !this.isForChart(false) || (typed !== null && !isForBlankRow)) return;
    event.preventDefault();
    void this.clipboard.paste(text, html);
  }

  /** Other text boxes keep their keys, and a button elsewhere on the page must not delete a task. */
  private isForChart(fromAnyButton: boolean): boolean {
    const active = document.activeElement ?? document.body;
    if (this.dialog.openDialogs.length > 0) return false;
    if (active.matches('input, textarea, select'))
      return this.element.contains(active) && this.chart.editorText() !== null;
    return fromAnyButton || active.matches('[role=treegrid]');
  }

  private carryOut(intent: GanttIntent<RowData>): void {
    switch (intent.kind) {
      case 'editCell':
        return this.newTasks.isDraft(intent.row)
          ? this.newTasks.create(intent.text)
          : this.cells.enter(intent);
      case 'leaveCell':
        return this.newTasks.giveUp();
      case 'append':
        return this.newTasks.append();
      case 'check':
        return this.chosen.tick(intent.row);
      case 'moveRows':
        return this.outline.drop(intent.target, intent.side);
      default:
        return this.timeline.apply(intent);
    }
  }

  private async openMenu(
    at: { clientX: number; clientY: number },
    groupsOf: (layout: LayoutCommands) => Command[][],
  ): Promise<void> {
    const [menu, commands] = await Promise.all([import('./command-menu'), import('./layout-commands')]);
    const layout = runInInjectionContext(this.injector, () => new commands.LayoutCommands());
    menu.openCommandMenu(this.injector, { x: at.clientX, y: at.clientY }, groupsOf(layout));
  }
}

/** Undo, redo and help work wherever the focus is. */
function worksAnywhere({ key }: KeyboardEvent): boolean {
  return /^([zy/]|F1)$/i.test(key);
}
