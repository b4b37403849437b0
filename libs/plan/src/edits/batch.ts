import { isDeepStrictEqual } from 'node:util';
import { type Change, inverseOf } from '../change';
import { checkIntegrity, checkUnchanged } from '../checks/integrity';
import { deletionText } from '../checks/item-names';
import { checkOutline } from '../checks/outline';
import { UnseenChanges } from '../checks/staleness';
import { checkProject, checkRows } from '../checks/values';
import type { AnyRow, RowOf } from '../columns/table';
import { type IdIn, TABLE_NAMES, type TableName } from '../facts/facts';
import { REFERENCES_TO } from '../facts/references';
import { DEFAULT_SETTINGS, type Settings } from '../facts/settings';
import type { TaskId } from '../facts/task';
import { columnOf } from '../indexes/referrers';
import type { Plan } from '../plan';
import { PlanError, quoted, wordsFor } from '../plan-error';
import type { Patch, Ref } from './edit';
import type { TaskDates } from './task-dates';
import { sentencesOf, type TaskWarning, type Warning } from './warnings';

export interface CreatedItem {
  tempId: string | null;
  id: number;
}

const WHOLE_NUMBER = /^\d{1,9}$/;

/** The fields of `patch` that differ from what `current` gives. */
function differences(
  patch: AnyRow,
  current: (field: string) => unknown,
  blank: (field: string) => unknown,
): [AnyRow, AnyRow] {
  const before: AnyRow = {};
  const after: AnyRow = {};
  for (const field in patch) {
    const value = patch[field];
    if (value === null && blank(field) !== null)
      throw new PlanError('INVALID', `The field ${wordsFor(field)} cannot be cleared.`);
    if (value === undefined || isDeepStrictEqual(value, current(field))) continue;
    before[field] = current(field);
    after[field] = value;
  }
  return [before, after];
}

/**
 * A batch under way: it changes the plan at once, and remembers how, so that it can be stored or rolled back.
 */
export class Batch {
  readonly changes: Change[] = [];
  readonly created: CreatedItem[] = [];
  /** Sentences for the batch's author, on where the result is not what was asked for. */
  readonly warnings: string[] = [];
  private readonly noted: Warning[] = [];
  private readonly lastSteps = new Map<string, () => unknown>();
  private readonly temporaryIds = new Map<string, { table: TableName; id: number }>();
  private readonly firstNewIds: number[];
  private checkedCount = 0;
  private datesAre: 'live' | 'to be frozen' | 'frozen' = 'live';
  private isFollowing = false;

  constructor(
    readonly plan: Plan,
    private readonly schedule: TaskDates,
    readonly unseen = new UnseenChanges(plan),
  ) {
    this.firstNewIds = TABLE_NAMES.map((table) => plan[table].nextId);
  }

  /** The dates with the edits so far. */
  dates(): TaskDates {
    if (this.datesAre !== 'frozen') this.check();
    if (this.datesAre === 'to be frozen') this.datesAre = 'frozen';
    return this.schedule;
  }

  /** Does one step for each task, rescheduling at most once however many there are. */
  forEach(tasks: readonly TaskId[], step: (task: TaskId) => void): void {
    if (tasks.length > 1) this.datesAre = 'to be frozen';
    for (const task of tasks) step(task);
    this.datesAre = 'live';
  }

  /** Tells the author of something that befell a task unasked. Many of one kind become one sentence. */
  warn(task: TaskId, warning: TaskWarning): void {
    this.noted.push({ ...warning, task });
  }

  /** The same for what concerns no task, as a whole sentence. */
  warnThat(sentence: string): void {
    this.noted.push(sentence);
  }

  /** Leaves a step until all edits are done and scheduled. It replaces an earlier one with the same key. */
  atEnd(key: string, step: () => unknown): void {
    this.lastSteps.set(key, step);
  }

  /** Gives a function that takes back the changes and warnings from here on. */
  savepoint(): () => void {
    const changeCount = this.changes.length;
    const warningCount = this.noted.length;
    return () => {
      for (const change of inverseOf(this.changes.splice(changeCount))) this.plan.apply(change);
      this.noted.length = warningCount;
      this.checkedCount = Math.min(this.checkedCount, changeCount);
      this.schedule.refresh();
    };
  }

  /** Checks the whole batch, and writes its warnings. */
  finish(): void {
    this.check();
    for (const step of this.lastSteps.values()) step();
    this.warnings.push(...sentencesOf(this.plan, this.noted));
  }

  resolveAll(refs: readonly Ref[], plan = this.plan): TaskId[] {
    return [
      ...new Set(
        refs.map((ref) =>
          typeof ref === 'number' && plan.tasks.has(ref) ? ref : this.resolve('tasks', ref, plan),
        ),
      ),
    ];
  }

  resolve<Name extends TableName>(table: Name, ref: Ref, plan = this.plan): IdIn<Name> {
    const temporary = this.temporaryIds.get(String(ref));
    const id = temporary?.table === table ? temporary.id : WHOLE_NUMBER.test(String(ref)) ? Number(ref) : 0;
    if (plan[table].has(id)) return id as IdIn<Name>;
    const hasExisted = id > 0 && id < plan[table].nextId;
    if (!hasExisted)
      throw new PlanError('NOT_FOUND', `There is no ${plan[table].noun} ${quoted(String(ref))}.`);
    throw new PlanError('NOT_FOUND', deletionText(plan, table, id, this.unseen.deletedRow(table, id)));
  }

  resolveOptional<Name extends TableName>(
    table: Name,
    ref: Ref | null | undefined,
  ): IdIn<Name> | null | undefined {
    return ref == null ? ref : this.resolve(table, ref);
  }

  /** Tells the caller the id of a new item, and lets later edits call it `tempId`. */
  announce<Name extends TableName>(table: Name, id: IdIn<Name>, tempId: string | null = null): void {
    if (tempId !== null && (/^\d+$/.test(tempId) || this.temporaryIds.has(tempId))) {
      throw new PlanError(
        'INVALID',
        `The temporary id ${quoted(tempId)} must not be a number, nor be used twice.`,
      );
    }
    if (tempId !== null) this.temporaryIds.set(tempId, { table, id });
    this.created.push({ tempId, id });
  }

  add<Name extends TableName>(table: Name, row: Patch<RowOf<Plan[Name]>>): IdIn<Name> {
    const { columns, nextId: id } = this.plan[table];
    const blank = (field: string): unknown => columns.get(field)?.blank;
    const [, after] = differences(row, blank, () => null);
    for (const field in after) if (after[field] === null) Reflect.deleteProperty(after, field);
    this.apply({ table, id, before: null, after });
    return id as IdIn<Name>;
  }

  update<Name extends TableName>(table: Name, id: IdIn<Name>, patch: Patch<RowOf<Plan[Name]>>): void {
    const { columns } = this.plan[table];
    const [before, after] = differences(
      patch,
      (field) => columns.get(field)?.get(id),
      (field) => columns.get(field)?.blank,
    );
    if (Object.keys(after).length > 0) this.apply({ table, id, before, after });
  }

  /**
   * An update that only follows from another. It is worked out from the present facts, so it is never stale.
   */
  follow<Name extends TableName>(table: Name, id: IdIn<Name>, patch: Patch<RowOf<Plan[Name]>>): void {
    this.isFollowing = true;
    this.update(table, id, patch);
    this.isFollowing = false;
  }

  /** Removes a row, and does to the rows that refer to it what their columns declare. */
  remove<Name extends TableName>(table: Name, id: IdIn<Name>): void {
    for (const reference of REFERENCES_TO[table]) {
      const { from, field, onDelete } = reference;
      // The integrity check refuses to remove a row that something still refers to.
      if (onDelete === 'refuse') continue;
      for (const referrer of this.plan.referrers(reference, id)) {
        if (onDelete === 'clear')
          this.follow(from, referrer, { [field]: columnOf(this.plan, reference).blank });
        else if (this.plan[from].has(referrer)) this.remove(from, referrer);
      }
    }
    const before: AnyRow = {};
    for (const [field, column] of this.plan[table].columns) {
      const value = column.get(id);
      if (value !== column.blank && !isDeepStrictEqual(value, column.blank)) before[field] = value;
    }
    this.apply({ table, id, before, after: null });
  }

  updateSettings(patch: Patch<Settings>): void {
    const [before, after] = differences(
      patch,
      (field) => this.plan.settings[field as keyof Settings],
      (field) => DEFAULT_SETTINGS[field as keyof Settings],
    );
    if (Object.keys(after).length > 0) this.apply({ table: 'settings', id: 0, before, after });
  }

  /** Takes back an earlier batch, unless that would overwrite a later change. */
  revert(changes: readonly Change[]): void {
    for (const change of inverseOf(changes)) {
      checkUnchanged(this.plan, change);
      this.apply(change);
    }
  }

  /** Refuses the changes so far if they leave a bad value, or a plan that cannot be scheduled. */
  check(): void {
    if (this.checkedCount === this.changes.length) return;
    const unchecked = this.changes.slice(this.checkedCount);
    checkProject(this.plan);
    for (const name of TABLE_NAMES) {
      const ids = unchecked
        .filter(({ table, id }) => table === name && this.plan[name].has(id))
        .map(({ id }) => id);
      checkRows(this.plan, name, ids);
    }
    // Undo can take a field back to a type that values entered since do not have.
    if (unchecked.some(({ table, before }) => table === 'customFields' && before?.['type']))
      checkRows(this.plan, 'customValues', this.plan.customValues.ids());
    if (unchecked.some(({ table, after }) => table === 'tasks' && after && 'parentId' in after))
      checkOutline(this.plan);
    this.schedule.refresh();
    this.checkedCount = this.changes.length;
  }

  rollBack(): void {
    for (const change of inverseOf(this.changes.splice(0))) this.plan.apply(change);
    TABLE_NAMES.forEach((table, at) => (this.plan[table].nextId = this.firstNewIds[at]));
    this.schedule.refresh();
  }

  private apply(change: Change): void {
    if (!this.isFollowing) this.unseen.refuseOverwriting(change);
    checkIntegrity(this.plan, change);
    this.plan.apply(change);
    this.changes.push(change);
  }
}
