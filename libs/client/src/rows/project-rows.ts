import { inject } from '@angular/core';
import { formatInstant } from '@longpole/calendar';
import type { GanttSource, Period } from '@longpole/gantt';
import { periodFrom } from '../connection/instants';
import { queryProject } from '../connection/requests';
import { RowsGQL, type ViewInput, WorkingPeriodsGQL } from '../generated/operations';
import { type Drawing, pageFrom, type RowData } from './row-page';
import { type PageLoader, RowWindow, type WindowListener } from './row-window';
import { WorkingTimeWindow } from './working-time-window';

/** A set of fields that rows bring only when asked, because they cost the server more or are seldom shown. */
export type RowExtra = 'baseline' | 'slack' | 'predecessors' | 'facts' | 'costs';

export interface RowContent {
  extras: readonly RowExtra[];
  /** The baseline to draw under the bars. Without it, the `baseline` extra is of the oldest. */
  baselineId: string | null;
  drawing: Drawing;
  /** The ids of the fields, built in or custom, whose values are wanted. */
  fields: string[];
  /** Each task says which of these it matches. */
  searches: string[];
}

/** A project's rows, as the Gantt chart wants them. Construct it where `inject` works. */
export class ProjectRows extends RowWindow<RowData> implements GanttSource<RowData> {
  private readonly rowsQuery = inject(RowsGQL);
  private readonly periodsQuery = inject(WorkingPeriodsGQL);
  private readonly calendar = new WorkingTimeWindow((within, signal) => this.workingPeriods(within, signal));

  readonly workingTime = this.calendar.value;

  constructor(
    private readonly projectId: string,
    listener: WindowListener,
  ) {
    super(listener);
  }

  /** The rows shown so far stay until those of this view, from `first` on, have arrived. */
  openView(
    view: ViewInput,
    content: RowContent,
    first: number,
    signal: AbortSignal,
    ready?: () => Promise<void>,
  ): Promise<void> {
    return this.open(this.loaderOf(view, content), first, signal, ready);
  }

  showTime(period: Period): void {
    this.calendar.show(period);
  }

  reloadWorkingTime(): void {
    this.calendar.reload();
  }

  private loaderOf(
    view: ViewInput,
    { extras, baselineId, drawing, fields, searches }: RowContent,
  ): PageLoader<RowData> {
    const variables = {
      projectId: this.projectId,
      view,
      baselineId,
      baseline: extras.includes('baseline') || baselineId !== null,
      slack: extras.includes('slack') || drawing.slack,
      actuals: drawing.actuals,
      predecessors: extras.includes('predecessors'),
      costs: extras.includes('costs'),
      facts: extras.includes('facts'),
      fields,
      values: fields.length > 0,
      searches,
      passes: searches.length > 0,
    };
    // Marks tell matches from other rows, so there is no call for them where the others are hidden or dimmed.
    const shown = {
      ...drawing,
      fields,
      searches,
      baseline: baselineId !== null,
      marks: view.searchMode === 'MARK' || view.treeMode === 'DESCENDANTS',
    };
    return async ({ first, count }, signal) => {
      const { rows } = await queryProject(
        this.rowsQuery,
        { ...variables, offset: first, limit: count },
        signal,
      );
      return pageFrom(rows, shown);
    };
  }

  private async workingPeriods({ start, finish }: Period, signal: AbortSignal): Promise<Period[]> {
    const variables = { projectId: this.projectId, from: formatInstant(start), to: formatInstant(finish) };
    const { calendar } = await queryProject(this.periodsQuery, variables, signal);
    return calendar?.workingPeriods.map(periodFrom) ?? [];
  }
}
