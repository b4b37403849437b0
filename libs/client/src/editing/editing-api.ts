import { inject } from '@angular/core';
import { formatInstant } from '@longpole/calendar';
import type { Period } from '@longpole/gantt';
import { queryProject } from '../connection/requests';
import * as gql from '../generated/operations';
import { browserSessionId } from './browser-session';

type Answer<Query extends { project: unknown }> = NonNullable<Query['project']>;

export type MarkerShowings = Answer<gql.MarkersQuery>['markers'][number];
export type ProjectSettings = Answer<gql.SettingsQuery>;

const LINKS_PER_PAGE = 1000;

/**
 * What the editing screens ask of one project. Construct it where `inject` works. Failures are
 * `RequestError`s.
 */
export class EditingApi {
  private readonly operations = {
    history: inject(gql.HistoryGQL),
    undoSteps: inject(gql.UndoStepsGQL),
    linkBans: inject(gql.LinkBansGQL),
    checkStates: inject(gql.CheckStatesGQL),
    linksAround: inject(gql.LinksAroundGQL),
    markers: inject(gql.MarkersGQL),
    settings: inject(gql.SettingsGQL),
    calendarNames: inject(gql.CalendarNamesGQL),
    calendarRules: inject(gql.CalendarRulesGQL),
  };

  constructor(private readonly projectId: string) {}

  async history(limit: number, signal?: AbortSignal): Promise<gql.HistoryLineFragment[]> {
    return (await queryProject(this.operations.history, { projectId: this.projectId, limit }, signal))
      .history;
  }

  undoSteps(signal?: AbortSignal): Promise<Answer<gql.UndoStepsQuery>> {
    return queryProject(
      this.operations.undoSteps,
      { projectId: this.projectId, sessionId: browserSessionId() },
      signal,
    );
  }

  /** Those of `among` that may not wait for the task. */
  async bannedSuccessors(taskId: string, among: string[]): Promise<string[]> {
    const { task } = await queryProject(this.operations.linkBans, {
      projectId: this.projectId,
      taskId,
      among,
    });
    return task?.linkBans.successors ?? [];
  }

  async checkStates(
    selection: gql.SelectionInput,
    taskIds: string[],
    signal?: AbortSignal,
  ): Promise<{ count: number; states: Map<string, gql.CheckState> }> {
    const answer = await queryProject(
      this.operations.checkStates,
      { projectId: this.projectId, selection, taskIds },
      signal,
    );
    const { tasks, states } = answer.selection;
    return { count: tasks.totalCount, states: new Map(taskIds.map((id, at) => [id, states[at]])) };
  }

  /** One of the links that begin or end at a task. */
  async link(taskId: string, linkId: string): Promise<gql.LinkDetailsFragment | null> {
    for (let offset = 0; ; offset += LINKS_PER_PAGE) {
      const { task } = await queryProject(this.operations.linksAround, {
        projectId: this.projectId,
        taskId,
        offset,
      });
      const links = task ? [...task.predecessors.dependencies, ...task.successors.dependencies] : [];
      const link = links.find(({ id }) => id === linkId);
      if (link || links.length < LINKS_PER_PAGE) return link ?? null;
    }
  }

  async markers({ start, finish }: Period, signal?: AbortSignal): Promise<MarkerShowings[]> {
    const variables = { projectId: this.projectId, from: formatInstant(start), to: formatInstant(finish) };
    return (await queryProject(this.operations.markers, variables, signal)).markers;
  }

  settings(): Promise<ProjectSettings> {
    return queryProject(this.operations.settings, { projectId: this.projectId });
  }

  async calendarNames(signal?: AbortSignal): Promise<{ id: string; name: string }[]> {
    return (await queryProject(this.operations.calendarNames, { projectId: this.projectId }, signal))
      .calendars;
  }

  /** Without an id, the project's own. */
  calendarRules(calendarId: string | null, signal?: AbortSignal): Promise<Answer<gql.CalendarRulesQuery>> {
    return queryProject(this.operations.calendarRules, { projectId: this.projectId, calendarId }, signal);
  }
}
