import { inject } from '@angular/core';
import { queryProject } from '../connection/requests';
import * as gql from '../generated/operations';
import { byField, type WithValues } from '../rows/field-values';

export type ConflictList = NonNullable<gql.ConflictsQuery['project']>['conflicts'];
export type FoundTask = gql.TaskNameFragment & { wbs: string };

/** What can be asked of one project. Construct it where `inject` works. Failures are `RequestError`s. */
export class ProjectApi {
  private readonly operations = {
    summary: inject(gql.ProjectSummaryGQL),
    revision: inject(gql.RevisionGQL),
    conflicts: inject(gql.ConflictsGQL),
    task: inject(gql.TaskDetailsGQL),
    explanation: inject(gql.ExplanationGQL),
    locate: inject(gql.LocateGQL),
    nextMatch: inject(gql.NextMatchGQL),
    findTasks: inject(gql.FindTasksGQL),
  };

  constructor(readonly projectId: string) {}

  summary(signal?: AbortSignal): Promise<gql.ProjectSummaryFragment> {
    return queryProject(this.operations.summary, { projectId: this.projectId }, signal);
  }

  async revision(signal?: AbortSignal): Promise<number> {
    return (await this.standing(signal)).revision;
  }

  /** The revision, and what the caller may do with the project. */
  standing(signal?: AbortSignal): Promise<{ revision: number; role: gql.Role }> {
    return queryProject(this.operations.revision, { projectId: this.projectId }, signal);
  }

  async conflicts(limit: number, signal?: AbortSignal): Promise<ConflictList> {
    return (await queryProject(this.operations.conflicts, { projectId: this.projectId, limit }, signal))
      .conflicts;
  }

  async task(
    taskId: string,
    baselineId: string | null,
    signal?: AbortSignal,
    fields: string[] = [],
  ): Promise<(WithValues<gql.TaskDetailsFragment> & { revision: number }) | null> {
    const { task, revision } = await queryProject(
      this.operations.task,
      { projectId: this.projectId, taskId, baselineId, fields },
      signal,
    );
    return task && { ...task, custom: byField(fields, task.values), revision };
  }

  async explanation(
    taskId: string,
    limit: number,
    signal?: AbortSignal,
  ): Promise<gql.ExplanationFragment | null> {
    const { task } = await queryProject(
      this.operations.explanation,
      { projectId: this.projectId, taskId, limit },
      signal,
    );
    return task?.explanation ?? null;
  }

  async locate(
    view: gql.ViewInput,
    taskId: string,
    signal?: AbortSignal,
  ): Promise<gql.LocationFragment | null> {
    return (await queryProject(this.operations.locate, { projectId: this.projectId, view, taskId }, signal))
      .locate;
  }

  async nextMatch(
    view: gql.ViewInput,
    fromTaskId: string | null,
    backwards: boolean,
  ): Promise<{ taskId: string; ordinal: number } | null> {
    const { nextMatch } = await queryProject(this.operations.nextMatch, {
      projectId: this.projectId,
      view,
      fromTaskId,
      backwards,
    });
    return nextMatch && { taskId: nextMatch.task.id, ordinal: nextMatch.ordinal };
  }

  /** The first few tasks, anywhere in the project, that pass a filter. */
  async findTasks(filter: gql.FilterInput, signal?: AbortSignal): Promise<FoundTask[]> {
    const view: gql.ViewInput = { filter, treeMode: 'FLAT' };
    const { rows } = await queryProject(
      this.operations.findTasks,
      { projectId: this.projectId, view },
      signal,
    );
    return rows.rows.flatMap((row) => row.task ?? []);
  }
}
