import { inject } from '@angular/core';
import { EARLIEST_INSTANT, formatInstant, LATEST_INSTANT, MINUTES_PER_DAY } from '@longpole/calendar';
import type { Period, WorkingTime } from '@longpole/gantt';
import { periodFrom, periodOrNull } from '../connection/instants';
import { RequestError } from '../connection/request-error';
import { dataOf, queryProject } from '../connection/requests';
import * as gql from '../generated/operations';

/** Fetched on either side of what is in sight, as a drag can scroll the chart. */
const MARGIN = 200 * MINUTES_PER_DAY;
/** The most that the server gives at once. */
const LONGEST_RANGE = 3660 * MINUTES_PER_DAY;

export interface DropPreview extends gql.EditForecastFragment {
  /** Where the dragged task would be. It is unknown if so many move that the server does not list it. */
  landing: Period | 'unmoved' | 'unknown';
}

/**
 * What a drag of one task asks of the server. Construct it where `inject` works. Failures are
 * `RequestError`s.
 */
export class DragApi {
  private readonly operations = {
    periods: inject(gql.TaskWorkingPeriodsGQL),
    minutes: inject(gql.TaskWorkingMinutesGQL),
    preview: inject(gql.PreviewDropGQL),
  };

  constructor(private readonly projectId: string) {}

  /**
   * The time in which the task can be worked on, around a period. Null if that is too long, or the task is
   * gone.
   */
  async workingTime(taskId: string, around: Period): Promise<WorkingTime | null> {
    const start = Math.max(EARLIEST_INSTANT, Math.floor(around.start) - MARGIN);
    const finish = Math.min(LATEST_INSTANT, Math.ceil(around.finish) + MARGIN);
    if (finish - start > LONGEST_RANGE) return null;
    const { task } = await queryProject(
      this.operations.periods,
      this.variablesFor(taskId, { start, finish }),
    );
    return task && { within: { start, finish }, periods: task.workingPeriods.map(periodFrom) };
  }

  async workingMinutes(taskId: string, period: Period): Promise<number> {
    const { task } = await queryProject(this.operations.minutes, this.variablesFor(taskId, period));
    return task?.workingMinutesBetween ?? 0;
  }

  async preview(taskId: string, edits: gql.EditInput[]): Promise<DropPreview> {
    const { result } = await dataOf(
      this.operations.preview.mutate({ variables: { projectId: this.projectId, edits } }),
    );
    if (!('moved' in result))
      throw new RequestError('message' in result ? result.message : '', result.__typename);
    const own = result.moved.find(({ task }) => task.id === taskId);
    const isComplete = result.moved.length === result.movedCount;
    return { ...result, landing: (own && periodOrNull(own)) ?? (!own && isComplete ? 'unmoved' : 'unknown') };
  }

  private variablesFor(taskId: string, { start, finish }: Period): gql.TaskWorkingPeriodsQueryVariables {
    return { projectId: this.projectId, taskId, from: formatInstant(start), to: formatInstant(finish) };
  }
}
