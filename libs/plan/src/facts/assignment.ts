import { decimal, integer, optionalInstant } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type AssignmentId = number;

export class AssignmentTable extends Table {
  readonly taskId = integer();
  readonly resourceId = integer();
  /** 1 is one, full time. For a material, the quantity. */
  readonly units = decimal(1);
  /** Minutes of work, done or not. */
  readonly work = decimal();
  readonly actualWork = decimal();
  /** Working minutes from the task's start to its own. */
  readonly delay = integer();
  readonly levellingDelay = integer();
  readonly actualStart = optionalInstant();
  readonly actualFinish = optionalInstant();
}

export type AssignmentFacts = RowOf<AssignmentTable>;
