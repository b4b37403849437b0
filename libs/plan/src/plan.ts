import type { Change } from './change';
import { checkOutline } from './checks/outline';
import { checkReferences } from './checks/references';
import { checkProject, checkRows } from './checks/values';
import type { Table } from './columns/table';
import type { AssignmentId } from './facts/assignment';
import type { BaselineId, BaselineTaskId } from './facts/baseline';
import { byTable, type Facts, TABLE_NAMES, type TableName, Tables } from './facts/facts';
import type { LinkId } from './facts/link';
import type { MarkerId } from './facts/marker';
import { type ReferenceField, REFERENCES, REFERENCES_FROM } from './facts/references';
import type { ResourceId } from './facts/resource';
import type { Settings } from './facts/settings';
import { ROOT, type TaskId } from './facts/task';
import { CustomCells } from './indexes/custom-cells';
import { OrderedLists } from './indexes/ordered-lists';
import { Outline } from './indexes/outline';
import { positionInIdOrder } from './indexes/positions';
import { columnOf, isDeletedInBulk, type ReferrerFinder, scanningFinder } from './indexes/referrers';

interface Index {
  lists: Pick<OrderedLists, 'add' | 'remove'>;
  /** The fields that decide where a row stands in it. */
  fields: string[];
}

function referenceOf(table: TableName, field: string): ReferenceField {
  return REFERENCES_FROM[table].find((reference) => reference.field === field) as ReferenceField;
}

/**
 * The facts of one project, checked and indexed. Read its tables freely; change them through `apply` alone.
 */
export class Plan extends Tables implements Facts {
  settings: Readonly<Settings>;

  readonly outline: Outline;
  /** Each of these lists is in id order. */
  readonly linksInto: OrderedLists<TaskId, LinkId>;
  readonly linksOutOf: OrderedLists<TaskId, LinkId>;
  readonly assignmentsOfTask: OrderedLists<TaskId, AssignmentId>;
  readonly assignmentsOfResource: OrderedLists<ResourceId, AssignmentId>;
  readonly baselinesOfTask: OrderedLists<TaskId, BaselineTaskId>;
  /** `ROOT` has the markers that cross the whole chart. */
  readonly markersOfTask: OrderedLists<TaskId, MarkerId>;
  readonly customCells: CustomCells;

  private readonly indexes = byTable<Index[]>(() => []);
  private readonly finders = new Map<ReferenceField, ReferrerFinder>();
  private readonly listeners: ((change: Change) => void)[] = [];

  /**
   * For facts that have not been a plan before: checks every value, and orders siblings as they were added.
   */
  static fromNew(facts: Facts): Plan {
    checkProject(facts);
    positionInIdOrder(facts.tasks);
    const plan = new Plan(facts);
    for (const table of TABLE_NAMES) checkRows(facts, table, facts[table].ids());
    return plan;
  }

  constructor(facts: Facts) {
    super();
    checkReferences(facts);
    this.settings = facts.settings;
    for (const table of TABLE_NAMES) Object.assign(this, { [table]: facts[table] });

    this.outline = new Outline(this.tasks);
    this.indexes.tasks.push({ lists: this.outline.children, fields: ['parentId', 'position'] });
    this.finders.set(referenceOf('tasks', 'parentId'), (task) => this.outline.children.of(task));

    this.customCells = new CustomCells(this.customValues);
    this.indexes.customValues.push({ lists: this.customCells, fields: ['fieldId', 'taskId'] });
    this.finders.set(referenceOf('customValues', 'taskId'), (task) => this.customCells.entriesOf(task));

    this.linksInto = this.indexBy(referenceOf('links', 'successorId'));
    this.linksOutOf = this.indexBy(referenceOf('links', 'predecessorId'));
    this.assignmentsOfTask = this.indexBy(referenceOf('assignments', 'taskId'));
    this.assignmentsOfResource = this.indexBy(referenceOf('assignments', 'resourceId'));
    this.baselinesOfTask = this.indexBy(referenceOf('baselineTasks', 'taskId'));
    this.markersOfTask = this.indexBy(referenceOf('markers', 'taskId'));
    for (const reference of REFERENCES.filter((other) => !this.finders.has(other))) {
      if (isDeletedInBulk(reference.to)) this.indexBy(reference);
      else this.finders.set(reference, scanningFinder(this, reference));
    }
    checkOutline(this);
  }

  /** The listener hears of each change just after it is made, when the rest of its batch may not be. */
  onChange(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  /** Checks nothing: changes come from edits, which do, or from the log. */
  apply(change: Change): void {
    if (change.table === 'settings') this.settings = { ...this.settings, ...change.after };
    else this.applyToTable(change.table, change);
    for (const listener of this.listeners) listener(change);
  }

  /** The rows whose field `reference` holds this id. */
  referrers(reference: ReferenceField, id: number): number[] {
    const find = this.finders.get(reference) as ReferrerFinder;
    return find(id);
  }

  linksBetween(predecessor: TaskId, successor: TaskId): LinkId[] {
    return this.linksOutOf.count(predecessor) < this.linksInto.count(successor)
      ? this.linksOutOf.of(predecessor).filter((link) => this.links.successorId.get(link) === successor)
      : this.linksInto.of(successor).filter((link) => this.links.predecessorId.get(link) === predecessor);
  }

  /** The id of the task's row in `baselineTasks`, or 0. */
  baselineEntry(task: TaskId, baseline: BaselineId): BaselineTaskId {
    let entry = this.baselinesOfTask.first(task);
    while (entry && this.baselineTasks.baselineId.get(entry) !== baseline)
      entry = this.baselinesOfTask.next(entry);
    return entry;
  }

  private applyToTable(name: TableName, { id, before, after }: Change): void {
    const table: Table = this[name];
    const moved = this.indexes[name].filter(
      ({ fields }) => !before || !after || fields.some((field) => field in after),
    );
    if (before) for (const { lists } of moved) lists.remove(id);
    if (!after) table.remove(id);
    else if (!before) table.insert(id, after);
    else table.update(id, after);
    if (after) for (const { lists } of moved) lists.add(id);
  }

  private indexBy(reference: ReferenceField): OrderedLists {
    const { from, field, to } = reference;
    const column = columnOf(this, reference);
    const lists = new OrderedLists<number, number>(
      this[from].ids(),
      this[to],
      (id) => column.get(id) ?? ROOT,
    );
    this.indexes[from].push({ lists, fields: [field] });
    this.finders.set(reference, (id) => lists.of(id));
    return lists;
  }
}
