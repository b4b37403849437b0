import type { Instant } from '@longpole/calendar';
import { ChoiceColumn, DecimalColumn, DenseColumn, IntegerColumn, SparseColumn } from './column';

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
