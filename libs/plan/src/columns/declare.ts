import type { Instant } from '@longpole/calendar';
import { ChoiceColumn, type Column, DecimalColumn, DenseColumn, IntegerColumn, SparseColumn } from './column';
import type { Reference } from './reference';

export const integer = (blank = 0): IntegerColumn<number> => new IntegerColumn('integer', blank);
export const optionalInteger = (): IntegerColumn<number | null> => new IntegerColumn<number | null>('integer', null);
export const optionalInstant = (): IntegerColumn<Instant | null> => new IntegerColumn<Instant | null>('instant', null);
export const decimal = (blank = 0): DecimalColumn => new DecimalColumn('decimal', blank);
export const flag = (blank = false): ChoiceColumn<boolean> => new ChoiceColumn('flag', [blank, !blank]);
export const text = (): DenseColumn<string> => new DenseColumn<string>('text', '');
export const optionalText = (): DenseColumn<string | null> => new DenseColumn<string | null>('text', null);
export const rareText = (): SparseColumn<string | null> => new SparseColumn<string | null>('text', null);
export const object = <Value>(blank: Value): SparseColumn<Value> => new SparseColumn('object', blank);
export const denseObject = <Value>(): DenseColumn<Value | null> => new DenseColumn<Value | null>('object', null);

export function choice<const Value extends string | null>(choices: readonly Value[], blank = choices[0]): ChoiceColumn<Value> {
  return new ChoiceColumn('choice', [blank, ...choices.filter((other) => other !== blank)]);
}

type Effects = Pick<Reference, 'onDelete' | 'onCopy'>;

/** The id of a row of the table `to`. Every row has one, so a delete cannot clear it. */
export function reference(to: string, effects: Effects & { onDelete: 'cascade' | 'refuse' }): IntegerColumn<number> {
  return Object.assign(integer(), { reference: { to, optional: false, ...effects } });
}

export function optionalReference(to: string, effects: Effects): IntegerColumn<number | null> {
  return Object.assign(optionalInteger(), { reference: { to, optional: true, ...effects } });
}

/** The id of the row above in a tree, or 0 at the top. A row is deleted and copied with the one above it. */
export function parentReference(to: string): IntegerColumn<number> {
  const reference: Reference = { to, optional: true, onDelete: 'cascade', onCopy: 'follow' };
  return Object.assign(integer(), { reference });
}

/** Marks a column whose value belongs to the original alone, such as a code that must be unique. */
export function notCopied<Declared extends Column<unknown>>(column: Declared): Declared {
  column.isCopied = false;
  return column;
}
