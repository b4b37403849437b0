import { integer, optionalInstant, optionalInteger, text } from '../columns/declare';
import { Table } from '../columns/table';

export type BaselineId = number;

export class BaselineTable extends Table {
  readonly name = text();
  readonly savedAt = optionalInstant();
}

/** One task's dates in one baseline. */
export class BaselineTaskTable extends Table {
  readonly baselineId = integer();
  readonly taskId = integer();
  readonly start = optionalInstant();
  readonly finish = optionalInstant();
  readonly duration = optionalInteger();
}
