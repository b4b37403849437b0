import { optionalInstant, optionalInteger, reference, text } from '../columns/declare';
import { Table } from '../columns/table';

export type BaselineId = number;

export class BaselineTable extends Table {
  readonly noun = 'baseline';

  readonly name = text();
  readonly savedAt = optionalInstant();
}

/** One task's dates in one baseline. */
export class BaselineTaskTable extends Table {
  readonly noun = 'baseline entry';

  readonly baselineId = reference('baselines', { onDelete: 'cascade', onCopy: 'stay' });
  readonly taskId = reference('tasks', { onDelete: 'cascade', onCopy: 'stay' });
  readonly start = optionalInstant();
  readonly finish = optionalInstant();
  readonly duration = optionalInteger();
}
