import { Dialog } from '@angular/cdk/dialog';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Title } from '@angular/platform-browser';
import { wallClockNow } from '@longpole/calendar';
import { periodFrom, type ProjectRow, type RowData } from '@longpole/client';
import { type ColumnFilters, Gantt } from '@longpole/gantt';
import { ChartColumn } from 'lucide';
import { ExportMenu } from '../files/export-menu';
import type { Panel } from '../open-project/layout';
import { OpenProject } from '../open-project/open-project';
import { noFilters, WHOLE_PLAN } from '../open-project/view-state';
import { workdayOf } from '../open-project/workday';
import { HistogramPane } from '../resources/gantt-screen/histogram-pane';
import { LevelButton } from '../resources/levelling/level-button';
import { AppBar } from '../shell/app-bar';
import { ScreenSwitch } from '../shell/screen-switch';
import { Icon } from '../ui/icon';
import { dayText, percentText } from '../ui/text';
import { FROM_LOCAL, respeltColumns, TO_LOCAL } from './columns/local-conditions';
import { Commands } from './commands/commands';
import { EditableChart, EDITING_SERVICES } from './commands/editable-chart';
import { CellEdits } from './editing/cell-edits';
import { Chosen } from './editing/chosen';
import { TimelineEdits } from './editing/timeline-edits';
import { SidePanel } from './panel/side-panel';
import { GoToDialog } from './search/go-to-dialog';
import { SearchBox } from './search/search-box';
import { keepAddressCurrent } from './state/address-sync';
import { Browsing } from './state/browsing';
import { ChartMarkers } from './state/chart-markers';
import { Display } from './state/display';
import { Explanation } from './state/explanation';
import { totalsRow } from './state/totals';
import { StatusBar } from './status-bar';
import { ChartMenu } from './toolbar/chart-menu';
import { ColumnsMenu } from './toolbar/columns-menu';
import { EditToolbar } from './toolbar/edit-toolbar';
import { FilterMenu } from './toolbar/filter-menu';
import { GroupMenu } from './toolbar/group-menu';
import { OutlineMenu } from './toolbar/outline-menu';
import { RowsMenu } from './toolbar/rows-menu';
import { TrackingMenu } from './toolbar/tracking-menu';
import { ViewsMenu } from './views/views-menu';

@Component({
  selector: 'lp-project-page',
  imports: [
    AppBar,
    ChartMenu,
    ColumnsMenu,
    EditableChart,
    EditToolbar,
    ExportMenu,
    FilterMenu,
    Gantt,
    GroupMenu,
    HistogramPane,
    Icon,
    LevelButton,
    OutlineMenu,
    RowsMenu,
    ScreenSwitch,
    SearchBox,
    SidePanel,
    StatusBar,
    TrackingMenu,
    ViewsMenu,
  ],
  providers: [OpenProject, Display, Browsing, Explanation, EDITING_SERVICES],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:keydown)': 'onShortcut($event)' },
  templateUrl: './project-page.html',
  styleUrls: ['../ui/project-frame.css', './project-page.css'],
})
export class ProjectPage {
  protected readonly project = inject(OpenProject);
  protected readonly display = inject(Display);
  protected readonly browsing = inject(Browsing);
  protected readonly explanation = inject(Explanation);
  protected readonly cells = inject(CellEdits);
  protected readonly chosen = inject(Chosen);
  protected readonly markers = inject(ChartMarkers);
  protected readonly timelineEdits = inject(TimelineEdits);
  private readonly commands = inject(Commands);
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly dialog = inject(Dialog);
  private readonly injector = inject(Injector);

  protected readonly histogramIcon = ChartColumn;
  protected readonly gantt = viewChild<Gantt<RowData>>('gantt');
  private readonly searchBox = viewChild(SearchBox);

  private readonly columnFilters = computed(() => this.browsing.view().columnFilters);

  protected readonly totals = totalsRow();
  protected readonly typedFilters = computed(() =>
    respeltColumns(this.columnFilters(), this.project.fields(), TO_LOCAL),
  );
  protected readonly viewInput = computed(() => this.browsing.inputOf());
  protected readonly chart = computed(() => {
    const summary = this.project.summary.value();
    if (!summary) return null;
    const overview = `${dayText(summary.start)} – ${dayText(summary.finish)} · ${percentText(summary.percentComplete)} complete`;
    return { ...summary, span: periodFrom(summary), workday: workdayOf(summary), overview };
  });

  constructor() {
    keepAddressCurrent();
    const title = inject(Title);
    effect(() => title.setTitle(`${this.chart()?.name ?? 'Project'} · Longpole`));
    afterRenderEffect(() => {
      const id = this.display.newColumn();
      if (id === null || !this.display.columnIds().includes(id)) return;
      this.gantt()?.scrollToColumn(id);
      this.display.newColumn.set(null);
    });
    this.browsing.arrived.pipe(takeUntilDestroyed()).subscribe((row) => this.gantt()?.scrollToBar(row));
  }

  protected togglePanel(panel: Panel, isOpen: boolean): void {
    this.display.change({ panel: isOpen ? null : panel });
  }

  protected filterColumns(typed: ColumnFilters): void {
    this.browsing.change({
      columnFilters: respeltColumns(typed, this.project.fields(), FROM_LOCAL),
      filterEnabled: true,
    });
  }

  protected showToday(): void {
    this.gantt()?.scrollToTime(wallClockNow());
  }

  protected showEverything(): void {
    this.browsing.change({ ...noFilters(this.browsing.view()), search: '', rootId: null });
  }

  protected resetView(): void {
    this.display.change({ baselineId: null });
    this.browsing.change(WHOLE_PLAN);
  }

  protected activate(row: ProjectRow): void {
    if (row.kind === 'group') this.browsing.toggle(row);
    else if (this.display.panel() === 'details')
      this.element.querySelector<HTMLElement>('lp-task-sheet input')?.focus();
    else if (this.display.panel() !== 'why') this.display.change({ panel: 'details' });
  }

  protected goToTask(): void {
    const dialog = this.dialog.open<string>(GoToDialog, { injector: this.injector, ariaLabel: 'Go to task' });
    dialog.closed.subscribe(
      (taskId) => taskId && this.browsing.goTo(taskId).then(() => this.gantt()?.focus()),
    );
  }

  protected addTask(): void {
    this.commands.run(this.commands.all.insertBelow);
  }

  /** The browser's own Find would see only the rows on the screen. */
  protected onShortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || this.dialog.openDialogs.length > 0) return;
    if (event.key === 'f') this.searchBox()?.focus();
    else if (event.key === 'g') this.goToTask();
    else return;
    event.preventDefault();
  }
}
