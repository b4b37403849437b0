import type { Table } from '../columns/table';
import { emptyFacts } from '../facts/facts';
import type { TaskFacts, TaskId } from '../facts/task';
import { customReader, customText } from '../notation/custom-values';
import { Plan } from '../plan';
import { Batch } from './batch';
import { putValue } from './custom-values';
import type { EditArguments } from './edit';
import { locate } from './outline';
import { topsOf } from './structure';
import type { TaskDates } from './task-dates';

type NamedTable = 'calendars' | 'resources' | 'taskTypes' | 'customFields';

/** Finds in one project what another calls by an id: the item of the same name, or else a copy. */
class Counterparts {
  private readonly known = new Map<string, number>();

  constructor(
    private readonly batch: Batch,
    private readonly source: Plan,
  ) {}

  of<Id extends number | null>(table: NamedTable, id: Id): Id {
    if (id === null || this.source === this.batch.plan) return id;
    const key = `${table} ${id}`;
    if (!this.known.has(key))
      this.known.set(key, this.batch.plan[table].name.find(this.source[table].name.get(id)) || this.copy(table, id));
    return this.known.get(key) as Id;
  }

  private copy(table: NamedTable, id: number): number {
    const row: Record<string, unknown> = (this.source[table] as Table).row(id);
    for (const field of ['baseId', 'calendarId']) if (row[field]) row[field] = this.of('calendars', row[field] as number);
    return this.batch.add(table, { ...row, ...('key' in row && { key: null }), ...('formula' in row && { formula: null }) });
  }
}

/** Copies subtrees, from this project or another, with their assignments, flags and field values, and the links among them. */
export function copyTasks(batch: Batch, { tasks, place, source = batch.plan }: EditArguments['copyTasks']): void {
  const counterparts = new Counterparts(batch, source);
  // Listed first, as the copies may land inside the originals.
  const subtrees = topsOf({ plan: source }, batch.resolveAll(tasks, source)).map((top) => source.outline.subtree(top));
  const copies = new Map<TaskId, TaskId>();
  const copy = (task: TaskId, spot: Partial<TaskFacts>): TaskId => {
    const row = source.tasks.row(task);
    copies.set(
      task,
      batch.add('tasks', {
        ...row,
        key: null,
        code: null,
        calendarId: counterparts.of('calendars', row.calendarId),
        typeId: counterparts.of('taskTypes', row.typeId),
        ...spot,
      }),
    );
    return copies.get(task) as TaskId;
  };

  let previous: TaskId | undefined;
  for (const [top, ...below] of subtrees) {
    previous = copy(top, locate(batch, previous ? { afterId: previous } : (place ?? {})));
    batch.announce('tasks', previous);
    for (const task of below) copy(task, { parentId: copies.get(source.outline.parent(task)) });
  }
  for (const [task, taskId] of copies) {
    for (const link of source.linksInto.of(task).map((id) => source.links.row(id))) {
      const predecessorId = copies.get(link.predecessorId);
      if (predecessorId) batch.add('links', { ...link, predecessorId, successorId: taskId });
    }
    for (const assignment of source.assignmentsOfTask.of(task).map((id) => source.assignments.row(id))) {
      batch.add('assignments', { ...assignment, taskId, resourceId: counterparts.of('resources', assignment.resourceId) });
    }
    for (const flag of source.markersOfTask.of(task)) batch.add('markers', { ...source.markers.row(flag), taskId });
    for (const { fieldId, value } of source.customCells.entriesOf(task).map((id) => source.customValues.row(id))) {
      const field = counterparts.of('customFields', fieldId);
      const [own, other] = [batch.plan.customFields.row(field), source.customFields.row(fieldId)];
      const isAlike = own.type === other.type && (source === batch.plan || own.choices.length === 0);
      const typed = other.type === 'CHOICES' ? (value as string[]) : customText(other, value, source.settings);
      putValue(batch, taskId, field, isAlike ? value : (customReader(own, batch.plan.settings)(typed) ?? null));
    }
  }
}

/** The subtrees as a plan of their own, which stays as it is while `source` goes on changing. */
export function clipOf(source: Plan, dates: TaskDates, tasks: readonly TaskId[]): Plan {
  const facts = emptyFacts();
  // Every plan needs a calendar. No real one can share this name, and be taken for it.
  facts.calendars.add({ name: '\0' });
  const clip = new Plan(facts);
  copyTasks(new Batch(clip, dates), { tasks, source });
  return clip;
}
