import type { FieldValue, FieldValues, ProjectField } from '@longpole/client';

/** A value as `Task` and `TaskChanges` spell it: a duration in minutes, and a date as a `LocalDateTime`. */
export type ApiValue = string | number | boolean | null;

export function apiValueOf({ type }: ProjectField, value: FieldValue | undefined): ApiValue {
  if (!value || value.text === '') return null;
  if (type === 'BOOLEAN') return value.text === 'Yes';
  return type === 'DATE' ? (value.items?.[0] ?? null) : (value.number ?? value.text);
}

/**
 * A task's value of a built-in field. What was just typed lies on the task under the name of its input, and
 * wins.
 */
export function declaredValue(field: ProjectField, task: { custom?: FieldValues }): ApiValue {
  const own = field.entry ? (task as Partial<Record<string, ApiValue>>)[field.entry.input] : undefined;
  return own === undefined ? apiValueOf(field, task.custom?.[field.id]) : own;
}
