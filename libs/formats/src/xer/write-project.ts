import { type CalendarId, ROOT, type TaskId } from '@longpole/plan';
import type { ScheduledPlan } from '../reading/format';
import { codeOf } from '../writing/codes';
import { customColumns } from '../writing/custom-values';
import type { Numbering } from '../writing/numbering';
import { escaped } from '../writing/xml';
import { EXPENSE_ACCRUALS } from './prices';
import { LAG_CALENDARS, SLACK_MEASURES } from './settings';
import { activityFields, assignmentFields } from './write-activity';
import type { SharedPool } from './write-pool';
import { dateOf, type Fields, hoursOf } from './write-rows';

/** The ids that all the projects of a file draw on. */
export interface Ids {
  activities: Numbering;
  wbs: Numbering;
  others: Numbering;
  /** The project that each activity of the file is in. */
  owners: Map<number, number>;
}

/** One project's rows of each table. */
export class ProjectRows {
  readonly activities: TaskId[] = [];
  readonly stubs: TaskId[] = [];
  readonly activityIds: Int32Array;
  private readonly elements: TaskId[] = [];
  private readonly wbsIds: Int32Array;
  private readonly calendarIds = new Map<number | null, number>();
  private readonly resourceIds = new Map<number, number>();

  constructor(
    readonly project: ScheduledPlan,
    readonly id: number,
    private readonly ids: Ids,
    private readonly pool: SharedPool,
  ) {
    const { tasks, outline, calendars, resources, settings } = project.plan;
    const listOf = (task: TaskId): TaskId[] =>
      outline.isSummary(task) || tasks.kind.get(task) === 'WBS'
        ? this.elements
        : tasks.kind.get(task) === 'EXTERNAL'
          ? this.stubs
          : this.activities;
    for (const task of outline.layout.order) listOf(task).push(task);
    this.activityIds = ids.activities.claim(tasks, (task) =>
      listOf(task) === this.activities ? tasks.key.get(task) : null,
    );
    this.wbsIds = ids.wbs.claim(tasks, (task) =>
      listOf(task) === this.elements ? (tasks.key.get(task)?.replace('wbs:', '') ?? null) : null,
    );
    for (const task of this.activities)
      if (this.activityIds[task]) ids.owners.set(this.activityIds[task], id);
    for (const calendar of calendars.ids())
      this.calendarIds.set(calendar, pool.addCalendar(project, calendar));
    this.calendarIds.set(null, this.calendarId(settings.calendarId));
    for (const resource of resources.ids()) {
      this.resourceIds.set(
        resource,
        pool.addResource(project, resource, this.calendarId(resources.calendarId.get(resource))),
      );
    }
  }

  /** Call it once every project has claimed its ids. */
  number(): void {
    const { activities, wbs, owners } = this.ids;
    activities.fill(this.activityIds, this.activities);
    wbs.fill(this.wbsIds, [ROOT, ...this.elements]);
    for (const task of this.activities) owners.set(this.activityIds[task], this.id);
  }

  calendarId(calendar: CalendarId | null): number {
    return this.calendarIds.get(calendar) as number;
  }

  projectRow(): Fields {
    const { settings } = this.project.plan;
    return {
      proj_id: this.id,
      fy_start_month_num: 1,
      project_flag: true,
      def_complete_pct_type: 'CP_Drtn',
      proj_short_name: settings.name.slice(0, 40),
      clndr_id: this.calendarId(null),
      task_code_base: 1000,
      task_code_step: 10,
      critical_drtn_hr_cnt: hoursOf(settings.criticalSlackMinutes),
      last_recalc_date: dateOf(settings.statusDate),
      plan_start_date: dateOf(settings.start),
      plan_end_date: dateOf(settings.finish),
      scd_end_date: dateOf(this.project.schedule.projectFinish),
      def_duration_type: 'DT_FixedDUR2',
      task_code_prefix: 'A',
      def_qty_type: 'QT_Hour',
      def_task_type: 'TT_Task',
      critical_path_type: 'CT_TotFloat',
      export_flag: true,
    };
  }

  optionsRow(): Fields {
    const { settings } = this.project.plan;
    return {
      schedoptions_id: this.id,
      proj_id: this.id,
      sched_outer_depend_type: 'SD_Both',
      sched_open_critical_flag: settings.openEndsAreCritical,
      sched_lag_early_start_flag: settings.startLagFromEarlyStart,
      sched_retained_logic: settings.outOfSequence === 'RETAINED_LOGIC',
      sched_float_type: codeOf(SLACK_MEASURES, settings.slackMeasure),
      sched_calendar_on_relationship_lag: codeOf(LAG_CALENDARS, settings.lagCalendar),
      sched_use_expect_end_flag: settings.useExpectedFinish,
      sched_progress_override: settings.outOfSequence === 'PROGRESS_OVERRIDE',
    };
  }

  *wbsRows(): Generator<Fields> {
    const { tasks, outline, settings } = this.project.plan;
    for (const [at, task] of [ROOT, ...this.elements].entries()) {
      yield {
        wbs_id: this.wbsIds[task],
        proj_id: this.id,
        seq_num: at,
        est_wt: 1,
        proj_node_flag: task === ROOT,
        sum_data_flag: false,
        status_code: 'WS_Open',
        wbs_short_name:
          task === ROOT
            ? settings.name.slice(0, 40)
            : (tasks.code.get(task) ?? outline.layout.siblingNumber[task]),
        wbs_name: task === ROOT ? settings.name : tasks.name.get(task),
        parent_wbs_id: task === ROOT ? null : this.wbsIds[outline.parent(task)],
      };
    }
  }

  /** P6 lists activities by their codes, which must differ. */
  *activityRows(): Generator<Fields> {
    const { tasks, outline } = this.project.plan;
    const codes = new Set(this.activities.map((task) => tasks.code.get(task)));
    const hasCodes = codes.size === this.activities.length && !codes.has(null);
    for (const [at, task] of this.activities.entries()) {
      yield {
        task_id: this.activityIds[task],
        proj_id: this.id,
        wbs_id: this.wbsIds[outline.parent(task)],
        clndr_id: this.calendarId(tasks.calendarId.get(task)),
        task_code: hasCodes
          ? tasks.code.get(task)
          : `A${String(10 * (at + 1)).padStart(`${this.activities.length}0`.length, '0')}`,
        task_name: tasks.name.get(task),
        ...activityFields(this.project, task),
      };
    }
  }

  /** A link between two projects of the file is in both, and is written by its successor's. */
  *linkRows(written: ReadonlySet<number>): Generator<Fields> {
    const { links } = this.project.plan;
    for (const link of links.ids()) {
      const [pred_task_id, task_id] = [links.predecessorId, links.successorId].map(
        (end) => this.activityIds[end.get(link)],
      );
      const [pred_proj_id, proj_id] = [pred_task_id, task_id].map((activity) =>
        this.ids.owners.get(activity),
      );
      if (!pred_proj_id || !proj_id || (proj_id !== this.id && written.has(proj_id))) continue;
      const relation = { pred_type: `PR_${links.type.get(link)}`, lag_hr_cnt: hoursOf(links.lag.get(link)) };
      yield {
        task_pred_id: this.ids.others.fresh(),
        task_id,
        pred_task_id,
        proj_id,
        pred_proj_id,
        ...relation,
      };
    }
  }

  *assignmentRows(): Generator<Fields> {
    const { assignments, assignmentsOfTask } = this.project.plan;
    for (const task of this.activities) {
      for (const id of assignmentsOfTask.of(task)) {
        const rsrc_id = this.resourceIds.get(assignments.resourceId.get(id));
        yield {
          taskrsrc_id: this.ids.others.fresh(),
          ...this.ownerOf(task),
          rsrc_id,
          ...assignmentFields(this.project, id),
        };
      }
    }
  }

  *memoRows(): Generator<Fields> {
    for (const task of this.activities) {
      const html = escaped(this.project.plan.tasks.notes.get(task)?.replace(/\r\n?/g, '\n') ?? '').replaceAll(
        '\n',
        '<br>',
      );
      if (html)
        yield {
          memo_id: this.ids.others.fresh(),
          ...this.ownerOf(task),
          memo_type_id: 1,
          task_memo: `<html><body>${html}</body></html>`,
        };
    }
  }

  *expenseRows(): Generator<Fields> {
    const { fixedCost, fixedCostAccrual } = this.project.plan.tasks;
    for (const task of this.activities.filter((activity) => fixedCost.get(activity) !== 0)) {
      const cost_load_type =
        Object.keys(EXPENSE_ACCRUALS).find((code) => EXPENSE_ACCRUALS[code] === fixedCostAccrual.get(task)) ??
        'CL_Uniform';
      const amounts = { act_cost: 0, remain_cost: fixedCost.get(task), target_cost: fixedCost.get(task) };
      yield {
        cost_item_id: this.ids.others.fresh(),
        ...this.ownerOf(task),
        cost_name: 'Fixed cost',
        ...amounts,
        cost_load_type,
      };
    }
  }

  /** Choices are activity codes, and the rest user fields. */
  customRows(): { codes: Fields[]; values: Fields[] } {
    const [codes, values]: Fields[][] = [[], []];
    for (const column of customColumns(this.project)) {
      const field = column.type === 'CHOICE' ? null : this.pool.addUserField(column);
      for (const task of this.activities) {
        const value = column.value(task);
        if (value === null) continue;
        if (!field) codes.push({ ...this.ownerOf(task), ...this.pool.addCode(column.name, value as string) });
        else {
          values.push({
            udf_type_id: field.id,
            fk_id: this.activityIds[task],
            proj_id: this.id,
            udf_date: field.holds === 'DATE' ? dateOf(value as number) : null,
            udf_number: field.holds === 'NUMBER' || field.holds === 'MONEY' ? (value as number) : null,
            udf_text: field.holds === 'TEXT' ? column.text(task) : null,
          });
        }
      }
    }
    return { codes, values };
  }

  private ownerOf(task: TaskId): Fields {
    return { task_id: this.activityIds[task], proj_id: this.id };
  }
}
