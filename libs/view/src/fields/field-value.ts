import { formatInstant, type UnitLengths } from '@longpole/calendar';
import { type FieldType, isQuantity, tidy, type Value, valueText } from '@longpole/expression';
import type { TaskId } from '@longpole/plan';
import type { TaskField } from './task-field';

/** The GraphQL type of the same name describes each field. */
export interface FieldValue {
  type: FieldType;
  text: string;
  number: number | null;
  items: string[] | null;
  error: string | null;
}

export function describeValue(
  type: FieldType,
  value: Value,
  lengths: UnitLengths,
  error: string | null = null,
): FieldValue {
  const number = isQuantity(type) && type !== 'DATE' && value !== null ? tidy(value as number) : null;
  const dates =
    type === 'DATE_RANGE'
      ? (value as readonly number[] | null)
      : type === 'DATE' && value !== null
        ? [value as number]
        : null;
  const items = type === 'LIST' ? [...(value as string[])] : (dates?.map(formatInstant) ?? null);
  return { type, text: valueText(type, value, lengths), number, items, error };
}

export function valueAt(field: TaskField, task: TaskId, lengths: UnitLengths): FieldValue {
  const count = field.countBelow?.(task) ?? null;
  if (count !== null) return describeValue('NUMBER', count, lengths);
  return describeValue(field.type, field.get(task), lengths, field.troubleAt?.(task));
}
