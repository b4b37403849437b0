import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, effect, inject, signal } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { RouterLink } from '@angular/router';
import { weekdayOf } from '@longpole/calendar';
import { type Aggregate, PivotApi, type PivotInput } from '@longpole/client';
import { startOfWeek } from '@longpole/gantt';
import { Download } from 'lucide';
import { readAddress } from '../open-project/address';
import { OpenProject } from '../open-project/open-project';
import { viewInputOf } from '../open-project/view-state';
import { AppBar } from '../shell/app-bar';
import { ganttQueryOf, ScreenSwitch } from '../shell/screen-switch';
import { Icon } from '../ui/icon';
import { Notices } from '../ui/notices';
import { remote } from '../ui/remote';
import { AxisEditor } from './axis-editor';
import { AGGREGATE_LABELS, type PivotChoice, readChoice, writeChoice } from './pivot-choice';
import { type Answer, PivotGrid } from './pivot-grid';

@Component({
  selector: 'lp-pivot-page',
  imports: [AppBar, AxisEditor, Icon, PivotGrid, RouterLink, ScreenSwitch],
  providers: [OpenProject],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './pivot-page.html',
  styleUrls: ['../ui/project-frame.css', './pivot-page.css'],
})
export class PivotPage {
  protected readonly project = inject(OpenProject);
  private readonly api = new PivotApi(this.project.api.projectId);
  private readonly notices = inject(Notices);
  private readonly ganttAddress = readAddress(ganttQueryOf(this.project.api.projectId));
  private readonly ganttView = viewInputOf(this.ganttAddress);

  protected readonly aggregateLabels = AGGREGATE_LABELS;
  protected readonly downloadIcon = Download;
  protected readonly ganttIsFiltered = Boolean(this.ganttView.treeMode ?? this.ganttView.rootId);
  protected readonly ganttSearch = this.ganttView.searchMode === 'FILTER' ? this.ganttAddress.search : '';
  protected readonly choice = signal(readChoice(location.search));
  private readonly allFields = remote(this.project.summary.value, (_, signal) => this.api.fields(signal));
  protected readonly fields = computed(() =>
    [...(this.allFields.value() ?? [])].sort((a, b) => a.label.localeCompare(b.label)),
  );
  protected readonly measure = computed(() => this.fields().find(({ id }) => id === this.choice().measure));
  protected readonly aggregate = computed(
    () => this.choice().aggregate ?? this.measure()?.aggregate ?? this.measure()?.aggregates[0],
  );

  private readonly question = computed(() => {
    const { rows, columns, measure, aggregate, filtered } = this.choice();
    const pivot: PivotInput = {
      rows,
      columns,
      aggregate,
      measure: measure || null,
      firstWeekday: weekdayOf(startOfWeek(0)),
    };
    const tasks = filtered && { ...this.ganttView, sort: [], groupBy: [], toggled: [] };
    return { pivot, view: { ...tasks, baselineId: this.ganttAddress.baselineId } };
  });

  protected readonly answer = remote(
    // The fields are loaded again after every edit, and the table with them.
    () => this.allFields.value() && { ...this.question() },
    async (question, signal): Promise<Answer> => {
      const isMoney = this.measure()?.isMoney && this.aggregate() !== 'COUNT';
      const currency = isMoney ? (this.project.summary.value()?.settings.currency ?? null) : undefined;
      return { table: await this.api.table(question, signal), asked: question.pivot, currency };
    },
  );

  constructor() {
    const title = inject(Title);
    const address = inject(Location);
    effect(() => title.setTitle(`${this.project.summary.value()?.name ?? 'Project'} · Pivot · Longpole`));
    effect(() =>
      address.replaceState(`/projects/${this.project.api.projectId}/pivot`, writeChoice(this.choice())),
    );
  }

  protected change(changes: Partial<PivotChoice>): void {
    this.choice.update((choice) => ({ ...choice, ...changes }));
  }

  protected setAggregate(aggregate: string): void {
    this.change({ aggregate: aggregate as Aggregate });
  }

  protected download(name: string): void {
    void this.notices.attempt(() => this.api.download(this.question(), `${name} pivot`));
  }
}
