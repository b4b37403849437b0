import type { Change } from './change';
import { checkOutline } from './checks/outline';
import { checkReferences } from './checks/references';
import { checkProject, checkRows } from './checks/values';
import type { Table } from './columns/table';
import type { AssignmentTable } from './facts/assignment';
import type { BaselineId, BaselineTable, BaselineTaskTable } from './facts/baseline';
import type { CalendarTable } from './facts/calendar';
import type { CustomFieldTable, CustomValueTable } from './facts/custom-field';
import { type Facts, TABLE_NAMES, type TableName } from './facts/facts';
import type { LinkId, LinkTable } from './facts/link';
import type { MarkerTable } from './facts/marker';
import type { ResourceTable } from './facts/resource';
import type { Settings } from './facts/settings';
import { ROOT, type TaskId, type TaskTable } from './facts/task';
import type { TaskTypeTable } from './facts/task-type';
import { CustomCells } from './indexes/custom-cells';
import { OrderedLists } from './indexes/ordered-lists';
import { Outline } from './indexes/outline';
import { positionInIdOrder } from './indexes/positions';

interface Index {
  lists: Pick<OrderedLists, 'add' | 'remove'>;
  /** The fields that decide where a row stands in it. */
  fields: string[];
}

/** The facts of one project, checked and indexed. Read its tables freely; change them through `apply` alone. */
export class Plan implements Facts {
  settings: Readonly<Settings>;
  readonly calendars: CalendarTable;
  readonly resources: ResourceTable;
  readonly tasks: TaskTable;
  readonly links: LinkTable;
  readonly assignments: AssignmentTable;
  readonly baselines: BaselineTable;
  readonly baselineTasks: BaselineTaskTable;
  readonly taskTypes: TaskTypeTable;
  readonly markers: MarkerTable;
  readonly customFields: CustomFieldTable;
  readonly customValues: CustomValueTable;

  readonly outline: Outline;
  /** Each of these lists is in id order. */
  readonly linksInto: OrderedLists;
  readonly linksOutOf: OrderedLists;
  readonly assignmentsOfTask: OrderedLists;
  readonly assignmentsOfResource: OrderedLists;
  readonly baselinesOfTask: OrderedLists;
  /** `ROOT` has the markers that cross the whole chart. */
  readonly markersOfTask: OrderedLists;
  readonly customCells: CustomCells;

  private readonly indexes = new Map<TableName, Index[]>(TABLE_NAMES.map((table) => [table, []]));
  private readonly listeners: ((change: Change) => void)[] = [];

  /** For facts that have not been a plan before: checks every value, and orders siblings as they were added. */
  static fromNew(facts: Facts): Plan {
    checkProject(facts);
    positionInIdOrder(facts.tasks);
    const plan = new Plan(facts);
    for (const table of TABLE_NAMES) checkRows(facts, table, facts[table].ids());
    return plan;
  }

  constructor(facts: Facts) {
    checkReferences(facts);
    this.settings = facts.settings;
    this.calendars = facts.calendars;
    this.resources = facts.resources;
    this.tasks = facts.tasks;
    this.links = facts.links;
    this.assignments = facts.assignments;
    this.baselines = facts.baselines;
    this.baselineTasks = facts.baselineTasks;
    this.taskTypes = facts.taskTypes;
    this.markers = facts.markers;
    this.customFields = facts.customFields;
    this.customValues = facts.customValues;

    this.outline = new Outline(this.tasks);
    this.indexes.set('tasks', [{ lists: this.outline.children, fields: ['parentId', 'position'] }]);
    this.linksInto = this.indexBy('links', 'successorId', this.tasks);
    this.linksOutOf = this.indexBy('links', 'predecessorId', this.tasks);
    this.assignmentsOfTask = this.indexBy('assignments', 'taskId', this.tasks);
    this.assignmentsOfResource = this.indexBy('assignments', 'resourceId', this.resources);
    this.baselinesOfTask = this.indexBy('baselineTasks', 'taskId', this.tasks);
    this.markersOfTask = this.indexBy('markers', 'taskId', this.tasks);
    this.customCells = new CustomCells(this.customValues);
    this.indexes.set('customValues', [{ lists: this.customCells, fields: ['fieldId', 'taskId'] }]);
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

  linksBetween(predecessor: TaskId, successor: TaskId): LinkId[] {
    return this.linksOutOf.count(predecessor) < this.linksInto.count(successor)
      ? this.linksOutOf.of(predecessor).filter((link) => this.links.successorId.get(link) === successor)
      : this.linksInto.of(successor).filter((link) => this.links.predecessorId.get(link) === predecessor);
  }

  /** The id of the task's row in `baselineTasks`, or 0. */
  baselineEntry(task: TaskId, baseline: BaselineId): number {
    let entry = this.baselinesOfTask.first(task);
    while (entry && this.baselineTasks.baselineId.get(entry) !== baseline) entry = this.baselinesOfTask.next(entry);
    return entry;
  }

  private applyToTable(name: TableName, { id, before, after }: Change): void {
    const table: Table = this[name];
    const moved =
      this.indexes.get(name)?.filter(({ fields }) => !before || !after || fields.some((field) => field in after)) ?? [];
    if (before) for (const { lists } of moved) lists.remove(id);
    if (!after) table.remove(id);
    else if (!before) table.insert(id, after);
    else table.update(id, after);
    if (after) for (const { lists } of moved) lists.add(id);
  }

  private indexBy(table: TableName, field: string, owners: Table): OrderedLists {
    const column = this[table].columns.get(field) as { get(id: number): number | null };
    const lists = new OrderedLists(this[table].ids(), owners, (id) => column.get(id) ?? ROOT);
    this.indexes.get(table)?.push({ lists, fields: [field] });
    return lists;
  }
}
