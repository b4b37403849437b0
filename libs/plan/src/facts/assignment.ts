import { DURATION_UNITS, type DurationUnit, type Flavoured, type Minutes } from '@longpole/calendar';
import {
  choice,
  decimal,
  integer,
  object,
  optionalInstant,
  optionalInteger,
  reference,
} from '../columns/declare';
import { type RowOf, Table } from '../columns/table';
import type { ResourceId } from './resource';
import type { TaskId } from './task';

export type AssignmentId = Flavoured<'assignment'>;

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

/** The share of its units that an assignment uses on average. */
const MEAN_LOAD: Record<Contour, number> = {
  FLAT: 1,
  BACK_LOADED: 0.6,
  FRONT_LOADED: 0.6,
  DOUBLE_PEAK: 0.5,
  EARLY_PEAK: 0.5,
  LATE_PEAK: 0.5,
  BELL: 0.5,
  TURTLE: 0.7,
};

export class AssignmentTable extends Table<AssignmentId> {
  readonly noun = 'assignment';

  readonly taskId = reference<AssignmentId, TaskId>('tasks', { onDelete: 'cascade', onCopy: 'follow' });
  readonly resourceId = reference<AssignmentId, ResourceId>('resources', {
    onDelete: 'cascade',
    onCopy: 'share',
  });
  /** 1 is one, full time. For a material, the quantity. */
  readonly units = decimal<AssignmentId>(1);
  /** Makes a material's `units` the quantity for each hour, day or the like of the task. */
  readonly unitsPer = choice<AssignmentId, DurationUnit | null>([null, ...DURATION_UNITS]);
  /** Hours of work, or units of anything else, that are paid for on top and take no time. */
  readonly extraQuantity = decimal<AssignmentId>();
  /**
   * The index of the one segment that it works on. Its work then follows from that segment, and `work` is 0.
   */
  readonly segment = optionalInteger<AssignmentId>();
  /** Replaces the resource's rate. */
  readonly rate = object<AssignmentId, number | null>(null);
  /** On top of what the rates give. It is how an amount of a cost resource is stated. */
  readonly fixedCost = decimal<AssignmentId>();
  /** Minutes of work, done or not. */
  readonly work = decimal<AssignmentId, Minutes>();
  readonly actualWork = decimal<AssignmentId, Minutes>();
  /** The part of `work` that is done outside working time, and so takes none. */
  readonly overtimeWork = decimal<AssignmentId, Minutes>();
  readonly contour = choice<AssignmentId, Contour>(CONTOURS);
  /** Working minutes from the task's start to its own. */
  readonly delay = integer<AssignmentId, Minutes>();
  readonly levellingDelay = integer<AssignmentId, Minutes>();
  readonly actualStart = optionalInstant<AssignmentId>();
  readonly actualFinish = optionalInstant<AssignmentId>();

  /** The minutes of work that it does in a working minute, on average. */
  pace(assignment: AssignmentId): number {
    return this.units.get(assignment) * MEAN_LOAD[this.contour.get(assignment)];
  }
}

export type AssignmentFacts = RowOf<AssignmentTable>;
