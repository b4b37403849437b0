import {
  daysPicked,
  type Flavoured,
  type Instant,
  MINUTES_PER_DAY,
  type Recurrence,
  startOfDay,
} from '@longpole/calendar';
import { object, optionalInstant, optionalReference, optionalText, text } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';
import type { TaskId } from './task';

export type MarkerId = Flavoured<'marker'>;

export interface Occurrence {
  start: Instant;
  finish: Instant | null;
}

/** A named line or range across the chart or, with a task, a flag on that task's row. */
export class MarkerTable extends Table<MarkerId> {
  readonly noun = 'marker';

  readonly name = text<MarkerId>();
  readonly taskId = optionalReference<MarkerId, TaskId>('tasks', { onDelete: 'cascade', onCopy: 'follow' });
  readonly start = optionalInstant<MarkerId>();
  /** Null for a line. */
  readonly finish = optionalInstant<MarkerId>();
  readonly colour = optionalText<MarkerId>();
  readonly recurrence = object<MarkerId, Recurrence | null>(null);
  /** The last day on which it may repeat. Null for no end. */
  readonly until = optionalInstant<MarkerId>();

  /** Those that touch the range. Each repeat has the first's time of day and length. */
  occurrences(marker: MarkerId, from: Instant, to: Instant): Occurrence[] {
    const [start, finish, until] = [this.start, this.finish, this.until].map((column) => column.get(marker));
    const recurrence = this.recurrence.get(marker);
    if (start === null) return [];
    const length = (finish ?? start) - start;
    const days =
      recurrence &&
      daysPicked({ from: start, to: Math.min(to + MINUTES_PER_DAY, until ?? Infinity) }, recurrence);
    return (days?.map((day) => day + start - startOfDay(start)) ?? [start])
      .filter((at) => at <= to && at + length >= from)
      .sort((a, b) => a - b)
      .map((at) => ({ start: at, finish: finish === null ? null : at + length }));
  }
}

export type MarkerFacts = RowOf<MarkerTable>;
