import type { Flavoured, Minutes } from '@longpole/calendar';
import { optionalInstant, optionalInteger, reference, text } from '../columns/declare';
import { Table } from '../columns/table';
import type { TaskId } from './task';

export type BaselineId = Flavoured<'baseline'>;
export type BaselineTaskId = Flavoured<'baseline task'>;

export class BaselineTable extends Table<BaselineId> {
  readonly noun = 'baseline';

  readonly name = text<BaselineId>();
  readonly savedAt = optionalInstant<BaselineId>();
}

/** One task's dates in one baseline. */
export class BaselineTaskTable extends Table<BaselineTaskId> {
  readonly noun = 'baseline entry';

  readonly baselineId = reference<BaselineTaskId, BaselineId>('baselines', {
    onDelete: 'cascade',
    onCopy: 'stay',
  });
  readonly taskId = reference<BaselineTaskId, TaskId>('tasks', { onDelete: 'cascade', onCopy: 'stay' });
  readonly start = optionalInstant<BaselineTaskId>();
  readonly finish = optionalInstant<BaselineTaskId>();
  readonly duration = optionalInteger<BaselineTaskId, Minutes>();
}
