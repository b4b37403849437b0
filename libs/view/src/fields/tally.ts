import type { UnitLengths } from '@longpole/calendar';
import { isQuantity } from '@longpole/expression';
import type { Aggregate, Outline, TaskId } from '@longpole/plan';
import { HEADER } from '../listing';
import { describeValue, type FieldValue } from './field-value';
import type { TaskField } from './task-field';

/** Enough about some numbers to give any aggregate of them. */
export class Tally {
  private count = 0;
  private sum = 0;
  private least = Infinity;
  private most = -Infinity;

  add(amount: number | null): void {
    if (amount === null) return;
    this.count++;
    this.sum += amount;
    if (amount < this.least) this.least = amount;
    if (amount > this.most) this.most = amount;
  }

  merge({ count, sum, least, most }: Tally): void {
    this.count += count;
    this.sum += sum;
    this.least = Math.min(this.least, least);
    this.most = Math.max(this.most, most);
  }

  result(aggregate: Aggregate, { isMoney }: TaskField): number | null {
    if (aggregate === 'COUNT') return this.count;
    if (this.count === 0) return null;
    const amount = { SUM: this.sum, MIN: this.least, MAX: this.most, AVERAGE: this.sum / this.count }[
      aggregate
    ];
    return isMoney ? Math.round(amount * 100) / 100 : amount;
  }

  describe(aggregate: Aggregate, field: TaskField, lengths: UnitLengths): FieldValue {
    return describeValue(
      aggregate === 'COUNT' ? 'NUMBER' : field.type,
      this.result(aggregate, field),
      lengths,
    );
  }
}

/**
 * What a task that is not a summary adds to a tally: its value or, if that is no quantity, 1 for having one.
 */
export function measureOf(field: TaskField): (task: TaskId) => number | null {
  if (isQuantity(field.type)) return field.get as (task: TaskId) => number | null;
  return (task) => {
    const value = field.get(task);
    return value && !(Array.isArray(value) && value.length === 0) ? 1 : null;
  };
}

/** The same for any task. A summary adds only what is its own, such as a fixed cost. */
export function ownMeasureOf(field: TaskField, outline: Outline): (task: TaskId) => number | null {
  const { parts } = field;
  const measure = measureOf(field);
  if (!parts) return (task) => (outline.isSummary(task) ? null : measure(task));
  return (task) => {
    const own = parts(task);
    return own.length === 0 && outline.isSummary(task)
      ? null
      : own.reduce((sum, [, amount]) => sum + amount, 0);
  };
}

export function totalOf(
  field: TaskField,
  rows: Int32Array,
  outline: Outline,
  lengths: UnitLengths,
): FieldValue {
  if (!field.aggregate) return describeValue('TEXT', null, lengths);
  const tally = new Tally();
  const measure = ownMeasureOf(field, outline);
  for (let at = 0; at < rows.length; at++) if (rows[at] !== HEADER) tally.add(measure(rows[at]));
  return tally.describe(field.aggregate, field, lengths);
}
