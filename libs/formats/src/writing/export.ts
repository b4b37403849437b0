import type { BaselineId, TaskId } from '@longpole/plan';
import { type View, Views } from '@longpole/view';
import type { ScheduledPlan } from '../reading/format';
import type { ExportChoices } from './choices';
import { excerpt } from './excerpt';

/** A task, or the header of a group. */
export interface ListedRow {
  task: TaskId | null;
  label: string;
  level: number;
  hasChildren: boolean;
}

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const PAGE_ROWS = 1000;

/** What a writer is given: the projects, and which of their tasks to write. */
export class Export {
  /** The one that formats for a single project hold. */
  readonly project: ScheduledPlan;

  constructor(
    private readonly projects: readonly ScheduledPlan[],
    readonly choices: ExportChoices,
  ) {
    [this.project] = projects;
  }

  /** The view's baseline, or else the oldest. It is 0 if there is none. */
  get baseline(): BaselineId {
    const { baselines } = this.project.plan;
    const chosen = Number(this.choices.view?.baselineId);
    return baselines.has(chosen) ? chosen : (baselines.ids().at(0) ?? 0);
  }

  /** The view's rows as the screen shows them. */
  shown(): View {
    return new Views(this.project.plan, this.project.schedule).open(this.choices.view ?? {});
  }

  /** The view's rows, with those that closed ones hide. */
  rows({ plan, schedule } = this.project): ListedRow[] {
    const { outline, tasks } = plan;
    if (!this.choices.view) {
      const { order, level } = outline.layout;
      return Array.from(order, (task) => ({
        task,
        label: tasks.name.get(task),
        level: level[task],
        hasChildren: outline.isSummary(task),
      }));
    }
    const view = new Views(plan, schedule).open({
      ...this.choices.view,
      expandToLevel: null,
      asSaved: null,
      toggled: null,
    });
    const rows: ListedRow[] = [];
    while (rows.length < view.totalCount) {
      for (const { taskId: task, group, level, hasChildren } of view.page(rows.length, PAGE_ROWS).rows) {
        rows.push({ task, label: task ? tasks.name.get(task) : (group?.label ?? ''), level, hasChildren });
      }
    }
    return rows;
  }

  /** Each project, cut down to the view's tasks and their summaries. */
  readonly plans = (): ScheduledPlan[] => this.projects.map((project) => this.cutDown(project));

  readonly plan = (): ScheduledPlan => this.cutDown(this.project);

  private cutDown(project: ScheduledPlan): ScheduledPlan {
    if (!this.choices.view) return project;
    return excerpt(
      project,
      this.rows(project).flatMap(({ task }) => task ?? []),
    );
  }
}
