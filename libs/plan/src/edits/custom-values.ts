import { spellingOf } from '@longpole/expression';
import type { CustomFieldId, CustomValue } from '../facts/custom-field';
import type { TaskId } from '../facts/task';
import { customReader, customText, exampleFor } from '../notation/custom-values';
import type { Plan } from '../plan';
import { PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import type { TypedValue } from './edit';
import { passOver, rollsUp } from './refusals';

export function customFieldNamed({ customFields }: Plan, name: string): CustomFieldId | undefined {
  return (
    customFields.name.find(name) ||
    customFields.ids().find((id) => spellingOf(customFields.name.get(id)) === spellingOf(name))
  );
}

export function putValue(
  batch: Batch,
  taskId: TaskId,
  fieldId: CustomFieldId,
  value: CustomValue | null,
): void {
  const entry = batch.plan.customCells.entry(taskId, fieldId);
  if (value === null) return entry ? batch.remove('customValues', entry) : undefined;
  if (entry) batch.update('customValues', entry, { value });
  else batch.add('customValues', { taskId, fieldId, value });
}

/** Null for an empty cell. Refuses what breaks the field's rules. */
function checkedValue(
  { customFields, settings }: Plan,
  field: CustomFieldId,
  { text, items }: TypedValue,
): CustomValue | null {
  const definition = customFields.row(field);
  const { name, formula, readOnly, required, least, most } = definition;
  const refuse = (reason: string): never => {
    throw new PlanError('INVALID', `The field ${quoted(name)} ${reason}.`);
  };
  if (formula) refuse('is worked out by its formula');
  if (readOnly) refuse('is read-only');
  const typed = items ?? text ?? '';
  if (String(typed).trim() === '') return required ? refuse('is required, so it cannot be emptied') : null;
  const value =
    customReader(definition, settings)(typed) ??
    refuse(`takes ${exampleFor(definition)}, not ${quoted(String(typed))}`);
  const limitText = (limit: number): string =>
    customText({ type: definition.type === 'DATE_RANGE' ? 'DATE' : definition.type }, limit, settings);
  for (const amount of [value].flat().filter((part) => typeof part === 'number')) {
    if (least !== null && amount < least) refuse(`must be at least ${limitText(least)}`);
    if (most !== null && amount > most) refuse(`must be at most ${limitText(most)}`);
  }
  return value;
}

export function setValues(batch: Batch, tasks: readonly TaskId[], values: readonly TypedValue[]): void {
  const { plan } = batch;
  for (const typed of values) {
    const field =
      customFieldNamed(plan, typed.field) ?? batch.resolve('customFields', typed.field.replace(/^#/, ''));
    const value = checkedValue(plan, field, typed);
    const isRolledUp = (task: TaskId): boolean =>
      plan.customFields.aggregate.get(field) !== null && plan.outline.isSummary(task);
    const own = passOver(batch, tasks, isRolledUp, rollsUp(quoted(plan.customFields.name.get(field))));
    for (const task of own) putValue(batch, task, field, value);
  }
}
