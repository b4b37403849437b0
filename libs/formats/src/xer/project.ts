import { type Instant, STANDARD_WEEK } from '@longpole/calendar';
import { emptyFacts, type LinkType, quoted, ROOT, type TaskFacts, type TaskId } from '@longpole/plan';
import type { Draft, ScheduledPlan } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { SavedDates } from '../reading/saved-dates';
import { activityFactsOf, externalFactsOf } from './activity';
import { type Database, describeActivity } from './database';
import { Pool } from './pool';
import type { Programme } from './programme';
import { expensesOf } from './prices';
import { settingsOf } from './settings';
import { groupBy, type Row } from './tables';

const LINK_TYPE = /^(?:PR_)?(FS|SS|FF|SF)\d?$/;
const naturally = new Intl.Collator('en', { numeric: true }).compare;

/** One PROJECT row, with all that belongs to it. */
export class ProjectDraft implements Draft {
  readonly facts = emptyFacts();
  private readonly pool: Pool;
  private readonly activities: Row[];
  private readonly rows: Row[] = [];
  private readonly idOfRow = new Map<Row, TaskId>();
  private readonly savedDates = new SavedDates();

  constructor(
    private readonly project: Row,
    private readonly database: Database,
    private readonly programme: Programme,
    private readonly report: Report,
  ) {
    const key = project.required('proj_id');
    const wbs = database.wbsOfProject.get(key) ?? [];
    // The top of the WBS is the project itself.
    const top = wbs.find((node) => node.flag('proj_node_flag'));
    this.pool = new Pool(database, this.facts, report);
    this.activities = database.activitiesOfProject.get(key) ?? [];
    this.readSettings(key, top?.text('wbs_name') ?? project.text('proj_short_name') ?? `Project ${key}`);
    this.readOutline(wbs, top);
    this.readLinks();
    if (database.optionsOfProject.get(key)?.[0].text('sched_outer_depend_type') !== 'SD_None')
      this.readExternalDates();
  }

  placeOf(task: TaskId): string {
    return (this.rows[task] ?? this.project).place;
  }

  settle(scheduled: ScheduledPlan): void {
    const reportDifferences = (): void => this.savedDates.reportDifferences(scheduled, this.report);
    this.programme.join({ ...scheduled, taskOfRow: this.idOfRow, reportDifferences });
  }

  private readSettings(key: string, name: string): void {
    const { project, database, facts } = this;
    const calendars = [...database.calendars.values()];
    const calendar =
      database.calendars.get(project.text('clndr_id') ?? '') ??
      calendars.find((row) => row.flag('default_flag')) ??
      calendars[0];
    facts.settings = {
      ...settingsOf(project, database.optionsOfProject.get(key)?.[0], calendar),
      name,
      currency: database.currency,
      start: project.instant('plan_start_date') ?? this.earliestDate(name),
      calendarId:
        this.pool.calendarId(calendar?.text('clndr_id')) ??
        facts.calendars.add({ name: 'Standard', week: STANDARD_WEEK }),
    };
  }

  private earliestDate(name: string): Instant {
    let earliest = this.project.instant('last_recalc_date') ?? Infinity;
    for (const activity of this.activities) {
      earliest = Math.min(
        earliest,
        activity.instant('act_start_date') ?? activity.instant('target_start_date') ?? Infinity,
      );
    }
    if (earliest === Infinity)
      throw new Fault(
        this.project.place,
        `The project ${quoted(name)} has no dates. Give it a planned start.`,
      );
    this.report.note('guessed', 'A project that states no start begins on its earliest date', () =>
      quoted(name),
    );
    return earliest;
  }

  /** As P6 lists them: under each WBS element, its activities by id, then the elements below it. */
  private readOutline(wbs: Row[], top: Row | undefined): void {
    const below = wbs
      .filter((node) => node !== top)
      .sort((a, b) => (a.number('seq_num') ?? 0) - (b.number('seq_num') ?? 0));
    const activities = this.activities.toSorted((a, b) =>
      naturally(a.text('task_code') ?? '', b.text('task_code') ?? ''),
    );
    const parentKeyOf = (row: Row, field: string): string | null => {
      const key = row.text(field);
      return key === top?.text('wbs_id') ||
        (!top && !this.database.wbs.has(key ?? '') && field === 'parent_wbs_id')
        ? null
        : key;
    };
    const activitiesIn = groupBy(activities, (row) => parentKeyOf(row, 'wbs_id'));
    const nodesIn = groupBy(below, (row) => parentKeyOf(row, 'parent_wbs_id'));
    const waiting: [node: Row | null, parent: TaskId][] = [[null, ROOT]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, parentId] = next;
      const key = node?.text('wbs_id') ?? null;
      const task = node
        ? this.add(node, {
            key: `wbs:${key}`,
            code: node.text('wbs_short_name'),
            name: node.text('wbs_name') ?? '',
            kind: 'WBS',
            parentId,
          })
        : ROOT;
      for (const activity of activitiesIn.get(key) ?? []) this.addActivity(activity, task);
      for (const child of nodesIn.get(key)?.toReversed() ?? []) waiting.push([child, task]);
    }
    this.refuseOrphans(
      below,
      'parent_wbs_id',
      (node) => `The WBS element ${quoted(node.text('wbs_name') ?? '')}`,
    );
    this.refuseOrphans(activities, 'wbs_id', describeActivity);
  }

  private refuseOrphans(rows: Row[], field: string, describe: (row: Row) => string): void {
    const orphans = rows.filter((row) => !this.idOfRow.has(row));
    const orphan = orphans.find((row) => !this.database.wbs.has(row.text(field) ?? '')) ?? orphans[0];
    if (!orphan) return;
    const cause = `${describe(orphan)} has the parent ${orphan.text(field)}, which is not in the project's WBS`;
    throw new Fault(orphan.place, `${cause}. Correct its ${field}.`);
  }

  private addActivity(activity: Row, parentId: TaskId): void {
    const key = activity.text('task_id');
    const calendarId = this.pool.calendarId(activity.text('clndr_id'));
    if (calendarId === null && activity.text('clndr_id') !== null) {
      this.report.note('guessed', "Activities whose calendar is not in the file use the project's", () =>
        describeActivity(activity),
      );
    }
    const task = this.add(activity, {
      ...activityFactsOf(activity, this.database.memosOfActivity.get(key) ?? []),
      ...expensesOf(this.database.expensesOfActivity.get(key) ?? []),
      parentId,
      calendarId,
    });
    this.database.customFields.copy(key, this.facts, task);
    for (const assignment of this.database.assignmentsOfActivity.get(key) ?? [])
      this.pool.assign(task, assignment);
    if (activity.text('act_end_date') !== null) return;
    this.savedDates.add(
      task,
      activity.instant('act_start_date') ?? activity.instant('early_start_date'),
      activity.instant('early_end_date'),
    );
  }

  private readLinks(): void {
    const { linksInto, linksOutOf } = this.database;
    const keys = this.activities.map((activity) => activity.text('task_id'));
    const links = new Set(
      [linksInto, linksOutOf].flatMap((index) => keys.flatMap((key) => index.get(key) ?? [])),
    );
    for (const link of links) {
      const [predecessorId, successorId] = ['pred_task_id', 'task_id'].map((field) =>
        this.linkEnd(link.required(field)),
      );
      if (!predecessorId || !successorId) {
        this.report.note(
          'dropped',
          'Links to projects that are not in the file are left out',
          () => link.place,
        );
        continue;
      }
      const type = link.parsed(
        'pred_type',
        'a type of link such as PR_FS',
        (text) => (LINK_TYPE.exec(text)?.[1] as LinkType) ?? null,
      );
      this.facts.links.add({
        predecessorId,
        successorId,
        type: type ?? 'FS',
        lag: link.minutes('lag_hr_cnt') ?? 0,
      });
    }
  }

  /** For links to projects that are not in the file, P6 leaves on the activity the dates that they allow. */
  private readExternalDates(): void {
    const { tasks, links, settings } = this.facts;
    const stubs = [...tasks.ids()].filter((task) => tasks.kind.get(task) === 'EXTERNAL');
    const linkedTo = (index: Database['linksInto'], field: string): Set<string | null> =>
      new Set(
        stubs
          .flatMap((stub) => index.get(this.rows[stub].text('task_id')) ?? [])
          .map((link) => link.text(field)),
      );
    const waitsForStub = linkedTo(this.database.linksOutOf, 'task_id');
    const holdsStub = linkedTo(this.database.linksInto, 'pred_task_id');
    for (const activity of this.activities) {
      const key = activity.text('task_id');
      const task = this.idOfRow.get(activity) as TaskId;
      const start = activity.instant('external_early_start_date');
      const finish = activity.instant('external_late_end_date');
      if (finish !== null && !holdsStub.has(key)) tasks.deadline.set(task, finish);
      if (start === null || start <= (settings.statusDate ?? settings.start) || waitsForStub.has(key))
        continue;
      const name = `Work in another project before ${tasks.code.get(task) ?? key}`;
      const stub = tasks.add({
        key: `external:before:${key}`,
        name,
        kind: 'EXTERNAL',
        duration: 0,
        manualStart: start,
      });
      this.rows[stub] = activity;
      links.add({ predecessorId: stub, successorId: task });
    }
  }

  /** An activity of another project gets a stub, the first time that a link needs it. */
  private linkEnd(key: string): TaskId | undefined {
    const activity = this.database.activities.get(key);
    if (!activity || this.idOfRow.has(activity)) return activity && this.idOfRow.get(activity);
    const owner = this.database.projects.get(activity.required('proj_id')) as Row;
    this.report.note(
      'guessed',
      'Links to other projects end in external tasks, which stay where the import put them',
      () => describeActivity(activity),
    );
    return this.add(activity, {
      ...externalFactsOf(activity, owner),
      calendarId: this.pool.calendarId(activity.text('clndr_id')),
    });
  }

  private add(row: Row, facts: Partial<TaskFacts>): TaskId {
    const task = this.facts.tasks.add(facts);
    this.rows[task] = row;
    this.idOfRow.set(row, task);
    return task;
  }
}
