import { isQuantity, readValue, VALUE_EXAMPLES } from '@longpole/expression';
import { aggregatesFor, type CustomFieldId, FIELD_TYPE_OF } from '../facts/custom-field';
import { PlanError, quoted } from '../plan-error';
import type { Batch } from './batch';
import { customFieldNamed } from './custom-values';
import type { CustomFieldChanges, EditArguments } from './edit';
import { conversionOf } from './field-conversion';

function checkedName({ plan }: Batch, field: CustomFieldId, typed: string | null): string {
  const name = typed?.trim() ?? '';
  if (name === '' || /^#\d+$/.test(name))
    throw new PlanError('INVALID', 'A field needs a name, other than # and a number.');
  const namesake = customFieldNamed(plan, name);
  if (namesake && namesake !== field)
    throw new PlanError('INVALID', `There is already a field ${quoted(name)}.`);
  return name;
}

/** One end of the range that a field allows. */
function limitOf(
  { plan }: Batch,
  field: CustomFieldId,
  text: string | null | undefined,
): number | null | undefined {
  if (!text?.trim()) return text === undefined ? undefined : null;
  const own = FIELD_TYPE_OF[plan.customFields.type.get(field)];
  const type = own === 'DATE_RANGE' ? 'DATE' : own;
  if (!isQuantity(type))
    throw new PlanError('INVALID', 'Only numbers, durations and dates can have a range.');
  const limit = readValue(type, text, plan.settings);
  if (limit === undefined)
    throw new PlanError(
      'INVALID',
      `The range of this field takes ${VALUE_EXAMPLES[type]}, not ${quoted(text)}.`,
    );
  return limit as number;
}

function convert(batch: Batch, field: CustomFieldId, changes: CustomFieldChanges, dropValues: boolean): void {
  const former = batch.plan.customFields.row(field);
  const { type, choices, values, lostCount } = conversionOf(batch.plan, field, changes);
  if (lostCount > 0 && !dropValues) {
    const lost = `${lostCount.toLocaleString('en')} ${lostCount === 1 ? 'value' : 'values'}`;
    throw new PlanError(
      'INVALID',
      `That change to the field ${quoted(former.name)} would lose ${lost}. Allow it with dropValues.`,
    );
  }
  if (
    new Set(choices.map(({ name }) => name)).size < choices.length ||
    choices.some(({ name }) => name === '')
  ) {
    throw new PlanError('INVALID', 'Each choice needs a name of its own.');
  }
  batch.update('customFields', field, { type, choices });
  for (const [entry, value] of values) {
    if (value === null) batch.remove('customValues', entry);
    else batch.follow('customValues', entry, { value });
  }
  if (FIELD_TYPE_OF[type] === FIELD_TYPE_OF[former.type]) return;
  const aggregate = aggregatesFor(FIELD_TYPE_OF[type]).find((suited) => suited === former.aggregate) ?? null;
  batch.follow('customFields', field, { format: null, least: null, most: null, aggregate });
  const lost = [
    former.format !== null && changes.format === undefined && 'format',
    (former.least ?? former.most) !== null && 'range',
    former.aggregate !== aggregate && changes.aggregate === undefined && 'roll-up',
  ].filter(Boolean);
  if (lost.length > 0)
    batch.warnThat(`The field ${quoted(former.name)} lost its ${lost.join(' and ')} with its former type.`);
}

function changeField(
  batch: Batch,
  field: CustomFieldId,
  changes: CustomFieldChanges,
  dropValues: boolean,
): void {
  const { name, type, choices, least, most, formula, ...plain } = changes;
  if (type || choices) convert(batch, field, changes, dropValues);
  batch.update('customFields', field, {
    ...plain,
    name: name === undefined ? undefined : checkedName(batch, field, name),
    formula: formula === undefined ? undefined : formula?.trim() ? formula : null,
    least: limitOf(batch, field, least),
    most: limitOf(batch, field, most),
  });
}

export function createCustomField(batch: Batch, { field, tempId }: EditArguments['createCustomField']): void {
  const id = batch.add('customFields', { name: checkedName(batch, 0, field.name ?? null), type: field.type });
  changeField(batch, id, field, false);
  batch.announce('customFields', id, tempId);
}

export function updateCustomField(
  batch: Batch,
  { id, changes, dropValues }: EditArguments['updateCustomField'],
): void {
  changeField(batch, batch.resolve('customFields', id), changes, dropValues ?? false);
}

export function deleteCustomField(batch: Batch, { id }: EditArguments['deleteCustomField']): void {
  batch.remove('customFields', batch.resolve('customFields', id));
}
