import { choice, decimal, integer, optionalInstant } from '../columns/declare';
import { type RowOf, Table } from '../columns/table';

export type AssignmentId = number;

/** How Project spreads an assignment's work over its time. */
export const CONTOURS = [
  'FLAT',
  'BACK_LOADED',
  'FRONT_LOADED',
  'DOUBLE_PEAK',
  'EARLY_PEAK',
  'LATE_PEAK',
  'BELL',
  'TURTLE',
] as const;
export type Contour = (typeof CONTOURS)[number];

export class AssignmentTable extends Table {
  readonly taskId = integer();
  readonly resourceId = integer();
  /** 1 is one, full time. For a material, the quantity. */
  readonly units = decimal(1);
  /** Minutes of work, done or not. */
  readonly work = decimal();
  readonly actualWork = decimal();
  /** The part of `work` that is done outside working time, and so takes none. */
  readonly overtimeWork = decimal();
  readonly contour = choice(CONTOURS);
  /** Working minutes from the task's start to its own. */
  readonly delay = integer();
  readonly levellingDelay = integer();
  readonly actualStart = optionalInstant();
  readonly actualFinish = optionalInstant();
}

export type AssignmentFacts = RowOf<AssignmentTable>;
