import type { Table } from '../columns/table';
import { emptyFacts } from '../facts/facts';
import type { LinkFacts } from '../facts/link';
import type { TaskFacts, TaskId } from '../facts/task';
import { choiceIdOf, customReader, customText, type Definition } from '../notation/custom-values';
import { Plan } from '../plan';
import { describeTask, quoted } from '../plan-error';
import { Batch } from './batch';
import { putValue } from './custom-values';
import type { EditArguments } from './edit';
import { locate } from './outline';
import { topsOf } from './structure';
import type { TaskDates } from './task-dates';

type NamedTable = 'calendars' | 'resources' | 'taskTypes' | 'customFields';

/** Subtrees as a plan of their own, with what they were in the plan that they came from. */
class Clip extends Plan {
  origin: Plan | null = null;
  /** By the table and the id here, as in `tasks 3`. */
  readonly originalIds = new Map<string, number>();
  /** The links to tasks that were not copied, by the ids of the original. */
  readonly outerLinks: LinkFacts[] = [];
  /** The keys and codes of the original, which only one task of a project may have. */
  readonly labels = new Map<TaskId, Pick<TaskFacts, 'key' | 'code'>>();
}

/** Finds in one project what another calls by an id: the item of the same name, or else a copy. */
class Counterparts {
  readonly known = new Map<string, number>();

  constructor(
    private readonly batch: Batch,
    private readonly source: Plan,
  ) {}

  of<Id extends number | null>(table: NamedTable, id: Id): Id {
    if (id === null || this.source === this.batch.plan) return id;
    const key = `${table} ${id}`;
    if (!this.known.has(key)) this.known.set(key, this.existing(table, id) || this.copy(table, id));
    return this.known.get(key) as Id;
  }

  /** A clip keeps namesakes apart, and in its own project it finds each again, whatever that is called by now. */
  private existing(table: NamedTable, id: number): number | undefined {
    const { source } = this;
    const { plan } = this.batch;
    if (plan instanceof Clip) return undefined;
    const original = source instanceof Clip && source.origin === plan ? source.originalIds.get(`${table} ${id}`) : undefined;
    return original && plan[table].has(original) ? original : plan[table].name.find(source[table].name.get(id));
  }

  private copy(table: NamedTable, id: number): number {
    const row: Record<string, unknown> = (this.source[table] as Table).row(id);
    for (const field of ['baseId', 'calendarId']) if (row[field]) row[field] = this.of('calendars', row[field] as number);
    return this.batch.add(table, { ...row, ...('key' in row && { key: null }), ...('formula' in row && { formula: null }) });
  }
}

/** Copies subtrees, from this project or another, with their assignments, flags and field values, and the links among them. */
export function copyTasks(batch: Batch, edit: EditArguments['copyTasks']): void {
  const { source = batch.plan } = edit;
  const copies = copySubtrees(batch, edit, new Counterparts(batch, source));
  if (source instanceof Clip) restoreSurroundings(batch, source, copies);
}

/** Returns the copy of each task. */
function copySubtrees(batch: Batch, edit: EditArguments['copyTasks'], counterparts: Counterparts): Map<TaskId, TaskId> {
  const { tasks, place, source = batch.plan } = edit;
  const unfit = new Set<string>();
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
      const copied = isAlike ? value : (customReader(own, batch.plan.settings)(renamedChoices(typed, other, own)) ?? null);
      if (copied === null) unfit.add(own.name);
      putValue(batch, taskId, field, copied);
    }
  }
  for (const name of unfit) batch.warnThat(`Some values do not suit the field ${quoted(name)} here, and were left out.`);
  return copies;
}

/** A choice that has been renamed since the copy was made is still the same choice. */
function renamedChoices(typed: string | string[], from: Definition, to: Definition): string | string[] {
  const present = (name: string): string => {
    const former = from.choices.find((choice) => choice.name === name);
    const same = former && to.choices.find((choice) => choiceIdOf(choice) === choiceIdOf(former));
    return same?.name ?? name;
  };
  return typeof typed === 'string' ? present(typed) : typed.map(present);
}

/** A copy of a task that has been deleted since takes over its code, and its links to the rest of the project. */
function restoreSurroundings(batch: Batch, clip: Clip, copies: ReadonlyMap<TaskId, TaskId>): void {
  const { plan } = batch;
  const heirs = new Map<TaskId, TaskId>();
  const used = { key: labelsIn(plan, 'key'), code: labelsIn(plan, 'code') };
  for (const [task, copy] of clip.origin === plan ? copies : []) {
    const original = clip.originalIds.get(`tasks ${task}`) as TaskId;
    if (plan.tasks.has(original)) continue;
    heirs.set(original, copy);
    const { key = null, code = null } = clip.labels.get(original) ?? {};
    batch.update('tasks', copy, { key: used.key.has(key) ? null : key, code: used.code.has(code) ? null : code });
  }
  const lost: TaskId[] = [];
  const copyOf = new Map([...copies].map(([task, copy]) => [clip.originalIds.get(`tasks ${task}`), copy]));
  for (const link of clip.outerLinks) {
    const [predecessorId, successorId] = [link.predecessorId, link.successorId].map((end) => heirs.get(end) ?? end);
    const isRestored = heirs.has(link.predecessorId) || heirs.has(link.successorId);
    if (isRestored && canLink(plan, predecessorId, successorId)) batch.add('links', { ...link, predecessorId, successorId });
    else lost.push((copyOf.get(link.successorId) ?? copyOf.get(link.predecessorId)) as TaskId);
  }
  if (lost.length === 0) return;
  const first = describeTask(plan, lost[0]);
  batch.warnThat(
    lost.length === 1
      ? `The link between ${first} and a task that was not copied was left out.`
      : `${lost.length.toLocaleString('en')} links to tasks that were not copied were left out, such as one of ${first}.`,
  );
}

function labelsIn({ tasks }: Plan, label: 'key' | 'code'): Set<string | null> {
  return new Set(tasks[label].inUse ? Array.from(tasks.ids(), (task) => tasks[label].get(task)) : []);
}

/** A task cannot be linked to a summary above it. */
function canLink({ tasks, outline }: Plan, one: TaskId, other: TaskId): boolean {
  const isBelow = (task: TaskId, summary: TaskId): boolean => outline.ancestors(task).includes(summary);
  return tasks.has(one) && tasks.has(other) && !isBelow(one, other) && !isBelow(other, one);
}

/** The subtrees as a plan of their own, which stays as it is while `source` goes on changing. */
export function clipOf(source: Plan, dates: TaskDates, tasks: readonly TaskId[]): Plan {
  const facts = emptyFacts();
  // Every plan needs a calendar. No real one can share this name, and be taken for it.
  facts.calendars.add({ name: '\0' });
  const clip = new Clip(facts);
  const batch = new Batch(clip, dates);
  const counterparts = new Counterparts(batch, source);
  const copies = copySubtrees(batch, { tasks, source }, counterparts);
  clip.origin = source;
  for (const [key, id] of counterparts.known) {
    const [table, original] = key.split(' ');
    clip.originalIds.set(`${table} ${id}`, Number(original));
  }
  for (const [task, copy] of copies) {
    clip.originalIds.set(`tasks ${copy}`, task);
    clip.labels.set(task, { key: source.tasks.key.get(task), code: source.tasks.code.get(task) });
    const inward = source.linksInto.of(task).filter((link) => !copies.has(source.links.predecessorId.get(link)));
    const outward = source.linksOutOf.of(task).filter((link) => !copies.has(source.links.successorId.get(link)));
    for (const link of [...inward, ...outward]) clip.outerLinks.push(source.links.row(link));
  }
  return clip;
}
