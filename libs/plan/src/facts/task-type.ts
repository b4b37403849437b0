import type { Flavoured } from '@longpole/calendar';
import { choice, optionalText, text } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type TaskTypeId = Flavoured<'task type'>;

export const BAR_STYLES = ['SOLID', 'ROUNDED', 'THIN', 'OUTLINED', 'HATCHED'] as const;

/** A planner's own sort of task, such as an inspection. It decides how a bar looks, and no date. */
export class TaskTypeTable extends Table<TaskTypeId> {
  readonly noun = 'task type';

  readonly name = text<TaskTypeId>();
  readonly colour = optionalText<TaskTypeId>();
  readonly barStyle = choice<TaskTypeId, (typeof BAR_STYLES)[number]>(BAR_STYLES);
}

export type TaskTypeFacts = RowOf<TaskTypeTable>;
