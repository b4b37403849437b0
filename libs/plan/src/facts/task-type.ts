import { choice, optionalText, text } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export const BAR_STYLES = ['SOLID', 'ROUNDED', 'THIN', 'OUTLINED', 'HATCHED'] as const;

/** A planner's own sort of task, such as an inspection. It decides how a bar looks, and no date. */
export class TaskTypeTable extends Table {
  readonly noun = 'task type';

  readonly name = text();
  readonly colour = optionalText();
  readonly barStyle = choice(BAR_STYLES);
}

export type TaskTypeFacts = RowOf<TaskTypeTable>;
