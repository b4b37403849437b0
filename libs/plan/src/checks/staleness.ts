import type { Change } from '../change';
import type { AnyRow } from '../columns/table';
import { bearsOnDates, bearsOnLevelling } from '../date-fields';
import type { TableName } from '../facts/facts';
import { ROOT, type TaskId } from '../facts/task';
import type { Plan } from '../plan';
import { PlanError, wordsFor } from '../plan-error';
import { describeItem } from './item-names';

/** What others have changed since the revision that a batch's author saw. */
export class UnseenChanges {
  /** The fields changed in each row. */
  private readonly fields = new Map<string, Set<string>>();

  constructor(
    private readonly plan: Plan,
    private readonly changes: readonly Change[] = [],
  ) {
    for (const { table, id, after } of changes) {
      const key = `${table} ${id}`;
      this.fields.set(key, new Set([...(this.fields.get(key) ?? []), ...Object.keys(after ?? {})]));
    }
  }

  get mayHaveMovedDates(): boolean {
    return this.changes.some((change) => change.table !== 'baselineTasks' && bearsOnDates(change));
  }

  /** Refuses a change that would overwrite one of them. Changes to other fields of a row do not clash. */
  refuseOverwriting({ table, id, after }: Change): void {
    const fields = this.changes.length > 0 ? this.fields.get(`${table} ${id}`) : undefined;
    const field = fields && (after ? Object.keys(after).find((key) => fields.has(key)) : [...fields][0]);
    if (!field) return;
    const addition = this.changes.find(
      (change) => change.table === table && change.id === id && !change.before,
    );
    this.refuse(addition ?? { table, id, before: {}, after: { [field]: null } });
  }

  refuseIfLoadChanged(): void {
    const change = this.changes.find(bearsOnLevelling);
    if (change) this.refuse(change, ', so this levelling is out of date. Level again');
  }

  refuseIfSettingChanged(field: string): void {
    this.refuseOverwriting({ table: 'settings', id: 0, before: {}, after: { [field]: null } });
  }

  /**
   * For an edit that points at a moment within a task, and so means something else once the task has moved.
   */
  refuseIfMayHaveMoved(task: TaskId): void {
    if (!this.mayHaveMovedDates) return;
    const upstream = this.upstreamOf(task);
    const change = this.changes.find((each) => bearsOnDates(each) && this.touches(each, upstream));
    if (change)
      this.refuse(change, `, so ${describeItem(this.plan, 'tasks', task)} may have moved. Try again`);
  }

  /** The row as it was when one of them deleted it. */
  deletedRow(table: TableName, id: number): AnyRow | null {
    return (
      this.changes.findLast((change) => change.table === table && change.id === id && !change.after)
        ?.before ?? null
    );
  }

  /** The task and all that its dates rest on. */
  private upstreamOf(task: TaskId): Set<TaskId> {
    const { outline, links, linksInto } = this.plan;
    const found = new Set([task]);
    const predecessors = new Set<TaskId>();
    for (const each of found) {
      if (outline.parent(each) !== ROOT) found.add(outline.parent(each));
      for (const predecessor of linksInto.of(each).map((link) => links.predecessorId.get(link))) {
        if (predecessors.has(predecessor)) continue;
        predecessors.add(predecessor);
        for (const below of outline.subtree(predecessor)) found.add(below);
      }
    }
    return found;
  }

  private touches({ table, id, before, after }: Change, tasks: ReadonlySet<TaskId>): boolean {
    if (table === 'tasks') return tasks.has(id) || tasks.has(before?.['parentId'] as TaskId);
    if (table !== 'links' && table !== 'assignments') return table !== 'baselineTasks' && before !== null;
    const field = table === 'links' ? 'successorId' : 'taskId';
    return tasks.has(
      (before?.[field] ?? after?.[field] ?? this.plan[table].columns.get(field)?.get(id)) as TaskId,
    );
  }

  private refuse({ table, id, before, after }: Change, consequence = ''): never {
    const item = table === 'settings' ? 'the project' : describeItem(this.plan, table, id, after ?? before);
    const deed = !before ? 'added' : !after ? 'deleted' : `changed the ${wordsFor(Object.keys(after)[0])} of`;
    throw new PlanError('CONFLICT', `Someone has ${deed} ${item} in the meantime${consequence}.`);
  }
}
