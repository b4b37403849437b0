import type { Instant } from '@longpole/calendar';
import { ChoiceColumn, type Column, DecimalColumn, DenseColumn, IntegerColumn, SparseColumn } from './column';
import type { Reference } from './reference';

// The first type argument of each of these is the id of the column's own table.

export const integer = <Id extends number, Value extends number = number>(
  blank = 0,
): IntegerColumn<Value, Id> => new IntegerColumn('integer', blank as Value);
export const optionalInteger = <Id extends number, Value extends number = number>(): IntegerColumn<
  Value | null,
  Id
> => new IntegerColumn<Value | null, Id>('integer', null);
export const optionalInstant = <Id extends number>(): IntegerColumn<Instant | null, Id> =>
  new IntegerColumn<Instant | null, Id>('instant', null);
export const decimal = <Id extends number, Value extends number = number>(
  blank = 0,
): DecimalColumn<Value, Id> => new DecimalColumn('decimal', blank as Value);
export const flag = <Id extends number>(blank = false): ChoiceColumn<boolean, Id> =>
  new ChoiceColumn('flag', [blank, !blank]);
export const text = <Id extends number>(): DenseColumn<string, Id> => new DenseColumn<string, Id>('text', '');
export const optionalText = <Id extends number>(): DenseColumn<string | null, Id> =>
  new DenseColumn<string | null, Id>('text', null);
export const rareText = <Id extends number>(): SparseColumn<string | null, Id> =>
  new SparseColumn<string | null, Id>('text', null);
export const object = <Id extends number, Value>(blank: Value): SparseColumn<Value, Id> =>
  new SparseColumn('object', blank);
export const denseObject = <Id extends number, Value>(): DenseColumn<Value | null, Id> =>
  new DenseColumn<Value | null, Id>('object', null);

export function choice<Id extends number, Value extends string | null>(
  choices: readonly Value[],
  blank = choices[0],
): ChoiceColumn<Value, Id> {
  return new ChoiceColumn('choice', [blank, ...choices.filter((other) => other !== blank)]);
}

type Effects = Pick<Reference, 'onDelete' | 'onCopy'>;

/** The id of a row of the table `to`. Every row has one, so a delete cannot clear it. */
export function reference<Id extends number, To extends number>(
  to: string,
  effects: Effects & { onDelete: 'cascade' | 'refuse' },
): IntegerColumn<To, Id> {
  return Object.assign(integer<Id, To>(), { reference: { to, optional: false, ...effects } });
}

export function optionalReference<Id extends number, To extends number>(
  to: string,
  effects: Effects,
): IntegerColumn<To | null, Id> {
  return Object.assign(optionalInteger<Id, To>(), { reference: { to, optional: true, ...effects } });
}

/** The id of the row above in a tree, or 0 at the top. A row is deleted and copied with the one above it. */
export function parentReference<Id extends number>(to: string): IntegerColumn<Id, Id> {
  const reference: Reference = { to, optional: true, onDelete: 'cascade', onCopy: 'follow' };
  return Object.assign(integer<Id, Id>(), { reference });
}

/** Marks a column whose value belongs to the original alone, such as a code that must be unique. */
export function notCopied<Declared extends Column<unknown>>(column: Declared): Declared {
  column.isCopied = false;
  return column;
}
