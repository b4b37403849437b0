import type { CustomFieldId, CustomValue } from '../facts/custom-field';
import { emptyFacts, TABLE_NAMES } from '../facts/facts';
import type { TaskId } from '../facts/task';
import { choiceIdOf, customReader, customText, type Definition } from '../notation/custom-values';
import type { Plan } from '../plan';
import { describeTask, quoted } from '../plan-error';
import { Batch } from './batch';
import { Clip } from './clip';
import { putValue } from './custom-values';
import type { EditArguments } from './edit';
import { locate } from './outline';
import { type CopyFitter, RowCopier } from './row-copier';
import { topsOf } from './structure';
import type { TaskDates } from './task-dates';

/** Copies subtrees, from this project or another, with all that follows a task and the links among them. */
export function copyTasks(batch: Batch, edit: EditArguments['copyTasks']): void {
  const counterparts = copySubtrees(batch, edit);
  if (edit.source instanceof Clip) restoreSurroundings(batch, edit.source, counterparts.tasks);
}

function copySubtrees(batch: Batch, edit: EditArguments['copyTasks']): RowCopier['counterparts'] {
  const { tasks, place, source = batch.plan } = edit;
  const unfitFields = new Set<string>();
  const fitValue: CopyFitter = (copy, original) => {
    const task = copy['taskId'] as TaskId;
    const field = copy['fieldId'] as CustomFieldId;
    const value = fittedValue(source, original, batch.plan, field);
    if (value === null) unfitFields.add(batch.plan.customFields.name.get(field));
    putValue(batch, task, field, value);
    return batch.plan.customCells.entry(task, field);
  };
  const copier = new RowCopier(batch, source, { customValues: fitValue });

  // The subtrees are listed first, as the copies may land inside the originals.
  const tops = topsOf({ plan: source }, batch.resolveAll(tasks, source));
  const subtrees = tops.map((top) => source.outline.subtree(top));
  let previous: TaskId | undefined;
  for (const [top, ...below] of subtrees) {
    previous = copier.copy('tasks', top, locate(batch, previous ? { afterId: previous } : (place ?? {})));
    batch.announce('tasks', previous);
    for (const task of below) copier.copy('tasks', task);
  }
  // A link needs the copies of both its tasks, so it waits until all are there.
  for (const subtree of subtrees) for (const task of subtree) copier.copyFollowers('tasks', task);
  for (const name of unfitFields) {
    batch.warnThat(`Some values do not suit the field ${quoted(name)} here, and were left out.`);
  }
  return copier.counterparts;
}

/** A value of the source as a field of the target can hold it, or null if it does not suit that field. */
function fittedValue(source: Plan, entry: number, target: Plan, field: CustomFieldId): CustomValue | null {
  const value = source.customValues.value.get(entry);
  if (source === target) return value;
  const from = source.customFields.row(source.customValues.fieldId.get(entry));
  const to = target.customFields.row(field);
  if (from.type === to.type && to.choices.length === 0) return value;
  const typed = from.type === 'CHOICES' ? (value as string[]) : customText(from, value, source.settings);
  return customReader(to, target.settings)(renamedChoices(typed, from, to)) ?? null;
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

/**
 * A copy of a task that has been deleted since takes over its code, and its links to the rest of the project.
 */
function restoreSurroundings(batch: Batch, clip: Clip, copies: ReadonlyMap<TaskId, TaskId>): void {
  const { plan } = batch;
  const heirs = new Map<TaskId, TaskId>();
  const used = { key: labelsIn(plan, 'key'), code: labelsIn(plan, 'code') };
  for (const [task, copy] of clip.origin === plan ? copies : []) {
    const original = clip.originalIds.tasks.get(task) as TaskId;
    if (plan.tasks.has(original)) continue;
    heirs.set(original, copy);
    const { key = null, code = null } = clip.labels.get(original) ?? {};
    batch.update('tasks', copy, {
      key: used.key.has(key) ? null : key,
      code: used.code.has(code) ? null : code,
    });
  }
  const lost: TaskId[] = [];
  const copyOf = new Map([...copies].map(([task, copy]) => [clip.originalIds.tasks.get(task), copy]));
  for (const link of clip.outerLinks) {
    const [predecessorId, successorId] = [link.predecessorId, link.successorId].map(
      (end) => heirs.get(end) ?? end,
    );
    const isRestored = heirs.has(link.predecessorId) || heirs.has(link.successorId);
    if (isRestored && canLink(plan, predecessorId, successorId))
      batch.add('links', { ...link, predecessorId, successorId });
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
  const counterparts = copySubtrees(batch, { tasks, source });
  clip.origin = source;
  for (const table of TABLE_NAMES) {
    for (const [original, copy] of counterparts[table]) clip.originalIds[table].set(copy, original);
  }
  const copies = counterparts.tasks;
  for (const task of copies.keys()) {
    clip.labels.set(task, { key: source.tasks.key.get(task), code: source.tasks.code.get(task) });
    const inward = source.linksInto
      .of(task)
      .filter((link) => !copies.has(source.links.predecessorId.get(link)));
    const outward = source.linksOutOf
      .of(task)
      .filter((link) => !copies.has(source.links.successorId.get(link)));
    for (const link of [...inward, ...outward]) clip.outerLinks.push(source.links.row(link));
  }
  return clip;
}
