import { inject } from '@angular/core';
import { formatInstant, weekdayOf } from '@longpole/calendar';
import { type BoardRow, type BucketSize, type Period, startOfWeek } from '@longpole/gantt';
import { periodFrom, periodOrNull } from '../connection/instants';
import { queryProject } from '../connection/requests';
import * as gql from '../generated/operations';
import { followLevelling } from './levelling-feed';

type Answer<Query extends { project: unknown }> = NonNullable<Query['project']>;
type Question<Variables> = Omit<Variables, 'projectId'>;

export type ResourceSettings = Answer<gql.ResourceSettingsQuery>;
export type UsageRow = Answer<gql.UsageTableQuery>['resources']['resources'][number];
export type UnassignedTask = NonNullable<Answer<gql.UnassignedTasksQuery>['rows']['rows'][number]['task']>;

/** Which rows of a list of resources to load. */
export interface RosterWindow {
  view: gql.ResourceViewInput;
  offset: number;
  limit: number;
}

export interface RosterPage<Row> {
  offset: number;
  totalCount: number;
  rows: Row[];
}

const MOST_BOOKINGS = 200;
const UNASSIGNED: gql.FilterInput = {
  and: [
    { field: 'resource', operator: 'EMPTY' },
    { field: 'milestone', operator: 'EQUAL', values: ['false'] },
    { field: 'actualStart', operator: 'EMPTY' },
  ],
};

export function rangeInput({ start, finish }: Period): { from: string; to: string } {
  return { from: formatInstant(start), to: formatInstant(finish) };
}

export const bucketsInput = (period: Period, size: BucketSize): gql.BucketsInput => ({
  ...rangeInput(period),
  ...size,
  firstWeekday: weekdayOf(startOfWeek(0)),
});

/**
 * What can be asked about one project's resources. Construct it where `inject` works. Failures are
 * `RequestError`s.
 */
export class ResourceApi {
  private readonly operations = {
    settings: inject(gql.ResourceSettingsGQL),
    names: inject(gql.ResourceNamesGQL),
    sheet: inject(gql.ResourceSheetGQL),
    details: inject(gql.ResourceDetailsGQL),
    assignments: inject(gql.TaskAssignmentsGQL),
    histogram: inject(gql.HistogramGQL),
    usage: inject(gql.UsageTableGQL),
    overloads: inject(gql.OverloadsGQL),
    costCurve: inject(gql.CostCurveGQL),
    stock: inject(gql.StockGQL),
    board: inject(gql.BoardRowsGQL),
    unassigned: inject(gql.UnassignedTasksGQL),
    levelling: inject(gql.LevellingGQL),
  };

  constructor(readonly projectId: string) {}

  settings(signal: AbortSignal): Promise<ResourceSettings> {
    return queryProject(this.operations.settings, { projectId: this.projectId }, signal);
  }

  async names(
    view: gql.ResourceViewInput,
    limit: number,
    signal: AbortSignal,
  ): Promise<RosterPage<gql.ResourceNameFragment>> {
    return pageOf(
      0,
      await queryProject(this.operations.names, { projectId: this.projectId, view, limit }, signal),
    );
  }

  async sheet(
    window: RosterWindow,
    signal: AbortSignal,
  ): Promise<RosterPage<gql.SheetResourceFragment> & { revision: number }> {
    const answer = await queryProject(
      this.operations.sheet,
      { projectId: this.projectId, ...window },
      signal,
    );
    return { ...pageOf(window.offset, answer), revision: answer.revision };
  }

  details(resourceId: string): Promise<Answer<gql.ResourceDetailsQuery>> {
    return queryProject(this.operations.details, { projectId: this.projectId, resourceId });
  }

  assignments(taskId: string, signal: AbortSignal): Promise<Answer<gql.TaskAssignmentsQuery>> {
    return queryProject(this.operations.assignments, { projectId: this.projectId, taskId }, signal);
  }

  async histogram(
    question: Question<gql.HistogramQueryVariables>,
    signal: AbortSignal,
  ): Promise<Answer<gql.HistogramQuery>['usage']> {
    return (await queryProject(this.operations.histogram, { projectId: this.projectId, ...question }, signal))
      .usage;
  }

  async usage(
    window: RosterWindow,
    buckets: gql.BucketsInput,
    signal: AbortSignal,
  ): Promise<RosterPage<UsageRow>> {
    return pageOf(
      window.offset,
      await queryProject(this.operations.usage, { projectId: this.projectId, ...window, buckets }, signal),
    );
  }

  async overloads(
    question: Question<gql.OverloadsQueryVariables>,
    signal: AbortSignal,
  ): Promise<Answer<gql.OverloadsQuery>['overloads']> {
    return (await queryProject(this.operations.overloads, { projectId: this.projectId, ...question }, signal))
      .overloads;
  }

  costCurve(buckets: gql.BucketsInput, signal: AbortSignal): Promise<Answer<gql.CostCurveQuery>> {
    return queryProject(this.operations.costCurve, { projectId: this.projectId, buckets }, signal);
  }

  async stock(
    resourceId: string,
    buckets: gql.BucketsInput,
    signal: AbortSignal,
  ): Promise<Answer<gql.StockQuery>['resource']> {
    return (
      await queryProject(this.operations.stock, { projectId: this.projectId, resourceId, buckets }, signal)
    ).resource;
  }

  /** Bookings and days off are loaded for `loaded`, and free days are counted in `shown`. */
  async board(
    window: RosterWindow,
    loaded: Period,
    shown: Period,
    signal: AbortSignal,
  ): Promise<RosterPage<BoardRow>> {
    const { from: shownFrom, to: shownTo } = rangeInput(shown);
    const variables = {
      projectId: this.projectId,
      ...window,
      ...rangeInput(loaded),
      shownFrom,
      shownTo,
      bookings: MOST_BOOKINGS,
    };
    const page = pageOf(window.offset, await queryProject(this.operations.board, variables, signal));
    const rows = page.rows.map(({ daysOff, bookings, ...resource }): BoardRow => ({
      ...resource,
      isCut: bookings.length === MOST_BOOKINGS,
      daysOff: daysOff.map((days) => ({ ...periodFrom(days), blocks: days.reason === 'UNAVAILABLE' })),
      bookings: bookings.flatMap(({ id, units, task, ...dates }) => {
        const period = periodOrNull(dates);
        const { id: taskId, name, colour, actualStart } = task;
        const segments = task.segments.flatMap((segment) => periodOrNull(segment) ?? []);
        return period
          ? { ...period, id, units, taskId, name, colour, segments, hasStarted: actualStart !== null }
          : [];
      }),
    }));
    return { ...page, rows };
  }

  /** The first tasks that have not started and have no one on them, by their start. */
  async unassigned(search: string, signal: AbortSignal): Promise<RosterPage<UnassignedTask>> {
    const filter = search
      ? { and: [UNASSIGNED, { field: 'name', operator: 'CONTAINS' as const, values: [search] }] }
      : UNASSIGNED;
    const view: gql.ViewInput = { filter, treeMode: 'LEAVES', sort: [{ field: 'start' }] };
    const { rows } = await queryProject(
      this.operations.unassigned,
      { projectId: this.projectId, view },
      signal,
    );
    return { offset: 0, totalCount: rows.totalCount, rows: rows.rows.flatMap(({ task }) => task ?? []) };
  }

  /** Where no WebSocket gets through, it asks again without one, and so without progress. */
  async level(
    options: gql.LevellingOptions,
    onProgress: (percent: number) => void,
    signal: AbortSignal,
  ): Promise<gql.LevellingProposalFragment> {
    const variables = { projectId: this.projectId, options };
    return (
      (await followLevelling(variables, onProgress, signal)) ??
      (await queryProject(this.operations.levelling, variables, signal)).levelling
    );
  }
}

function pageOf<Row>(
  offset: number,
  { resources }: { resources: { totalCount: number; resources: Row[] } },
): RosterPage<Row> {
  return { offset, totalCount: resources.totalCount, rows: resources.resources };
}
