import type { FieldValueFragment } from '../generated/operations';

/** By `Field.id`. */
export type FieldValues = Readonly<Partial<Record<string, FieldValueFragment>>>;

/** A task or a group, with its values of the fields that were asked for. */
export type WithValues<Owner> = Owner & { custom?: FieldValues };

export function byField(fields: readonly string[], values: readonly FieldValueFragment[] = []): FieldValues {
  return Object.fromEntries(values.map((value, place) => [fields[place], value]));
}
