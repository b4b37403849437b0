import { quoted } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import { CustomFields } from './custom-fields';
import { groupBy, indexBy, type Row, type Tables } from './tables';

type Groups = Map<string | null, Row[]>;

/** The tables of a file, indexed, with the references between activities checked. */
export class Database {
  readonly projects: Map<string, Row>;
  readonly calendars: Map<string, Row>;
  readonly resources: Map<string, Row>;
  readonly wbs: Map<string, Row>;
  readonly activities: Map<string, Row>;
  readonly optionsOfProject: Groups;
  readonly wbsOfProject: Groups;
  readonly activitiesOfProject: Groups;
  readonly linksInto: Groups;
  readonly linksOutOf: Groups;
  readonly assignmentsOfActivity: Groups;
  readonly memosOfActivity: Groups;
  readonly ratesOfResource: Groups;
  readonly expensesOfActivity: Groups;
  readonly customFields: CustomFields;
  readonly unitsOfMeasure: Groups;
  /** Amounts are kept in the base currency, which has the id 1. */
  readonly currency: string | null;

  constructor(tables: Tables) {
    const by = (rows: Row[], field: string): Groups => groupBy(rows, (row) => row.text(field));
    this.projects = indexBy(tables.PROJECT, 'proj_id');
    this.calendars = indexBy(tables.CALENDAR, 'clndr_id');
    this.resources = indexBy(tables.RSRC, 'rsrc_id');
    this.wbs = indexBy(tables.PROJWBS, 'wbs_id');
    this.activities = indexBy(tables.TASK, 'task_id');
    this.optionsOfProject = by(tables.SCHEDOPTIONS, 'proj_id');
    this.wbsOfProject = by(tables.PROJWBS, 'proj_id');
    this.activitiesOfProject = by(tables.TASK, 'proj_id');
    this.linksInto = by(tables.TASKPRED, 'task_id');
    this.linksOutOf = by(tables.TASKPRED, 'pred_task_id');
    this.assignmentsOfActivity = by(tables.TASKRSRC, 'task_id');
    this.memosOfActivity = by(tables.TASKMEMO, 'task_id');
    this.ratesOfResource = by(tables.RSRCRATE, 'rsrc_id');
    this.expensesOfActivity = by(tables.PROJCOST, 'task_id');
    this.customFields = new CustomFields(tables);
    this.unitsOfMeasure = by(tables.UMEASURE, 'unit_id');
    const code = tables.CURRTYPE.find((row) => row.text('curr_id') === '1')?.text('curr_short_name');
    this.currency = code && /^[A-Z]{3}$/.test(code) ? code : null;
    for (const activity of tables.TASK) this.checkActivity(activity);
    for (const link of tables.TASKPRED) this.checkLink(link);
  }

  private checkActivity(activity: Row): void {
    const project = activity.required('proj_id');
    if (this.projects.has(project)) return;
    const cause = `${describeActivity(activity)} belongs to project ${project}, but no PROJECT row has that proj_id`;
    throw new Fault(activity.place, `${cause}. Export the file again.`);
  }

  /** P6 exports links to projects that it leaves out; within one project, both ends must be there. */
  private checkLink(link: Row): void {
    if (link.text('proj_id') !== (link.text('pred_proj_id') ?? link.text('proj_id'))) return;
    const ids = [link.required('pred_task_id'), link.required('task_id')];
    const missing = ids.find((id) => !this.activities.has(id));
    if (missing === undefined) return;
    const present = this.activities.get(ids[0]) ?? this.activities.get(ids[1]);
    const subject = present ? `${describeActivity(present)} is linked to` : 'A link names';
    throw new Fault(
      link.place,
      `${subject} activity ${missing}, but no TASK row has that task_id. Correct or remove the link.`,
    );
  }
}

export function describeActivity(activity: Row): string {
  return `${quoted(activity.text('task_name') ?? '')} (${activity.text('task_code') ?? activity.text('task_id')})`;
}
