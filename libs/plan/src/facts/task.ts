import { DURATION_UNITS, type DurationUnit, type Flavoured, type Minutes } from '@longpole/calendar';
import {
  choice,
  decimal,
  flag,
  integer,
  notCopied,
  object,
  optionalInstant,
  optionalInteger,
  optionalReference,
  optionalText,
  parentReference,
  rareText,
  text,
} from '../columns/declare';
import { type RowOf, Table } from '../columns/table';
import type { CalendarId } from './calendar';
import { type Accrual, ACCRUALS } from './resource';
import type { TaskTypeId } from './task-type';

export * from './stored-fields';

export type TaskId = Flavoured<'task'>;

/** The parent of the top tasks. It also ends every list of ids. */
export const ROOT: TaskId = 0;

export const TASK_KINDS = [
  'TASK',
  'MILESTONE',
  'START_MILESTONE',
  'FINISH_MILESTONE',
  'RESOURCE_DEPENDENT',
  'LEVEL_OF_EFFORT',
  'WBS_SUMMARY',
  'WBS',
  'EXTERNAL',
] as const;
export type TaskKind = (typeof TASK_KINDS)[number];

export const CONSTRAINT_TYPES = [
  'AS_SOON_AS_POSSIBLE',
  'AS_LATE_AS_POSSIBLE',
  'MUST_START_ON',
  'MUST_FINISH_ON',
  'START_NO_EARLIER_THAN',
  'START_NO_LATER_THAN',
  'FINISH_NO_EARLIER_THAN',
  'FINISH_NO_LATER_THAN',
  'START_ON',
  'FINISH_ON',
] as const;
export type ConstraintType = (typeof CONSTRAINT_TYPES)[number];

export const EFFORT_TYPES = ['FIXED_UNITS', 'FIXED_DURATION', 'FIXED_WORK'] as const;
export type EffortType = (typeof EFFORT_TYPES)[number];

/** One stretch of a split task. Gaps are working time, so a split keeps its shape when the task moves. */
export interface Segment {
  /** Working minutes since the previous segment ended; 0 for the first. */
  gap: Minutes;
  duration: Minutes;
  label: string | null;
}

export class TaskTable extends Table<TaskId> {
  readonly noun = 'task';

  /** The id that the imported file gave it. */
  readonly key = notCopied(optionalText<TaskId>());
  /** P6's activity id or WBS code. */
  readonly code = notCopied(optionalText<TaskId>());
  readonly name = text<TaskId>();
  readonly notes = rareText<TaskId>();
  readonly parentId = parentReference<TaskId>('tasks');
  /** A fractional key that orders siblings, so that a move rewrites one row. */
  readonly position = text<TaskId>();
  readonly kind = choice<TaskId, TaskKind>(TASK_KINDS);
  readonly active = flag<TaskId>(true);

  /** All of it, done or not. Null while unscheduled. Ignored on a summary that is not manual. */
  readonly duration = optionalInteger<TaskId, Minutes>();
  /** What was planned, in working minutes. Nothing is worked out from it. */
  readonly originalDuration = optionalInteger<TaskId, Minutes>();
  readonly durationUnit = choice<TaskId, DurationUnit>(DURATION_UNITS, 'DAYS');
  readonly elapsed = flag<TaskId>();
  readonly estimated = flag<TaskId>();
  /** Two or more whose durations add up to the task's, or null. */
  readonly segments = object<TaskId, readonly Segment[] | null>(null);

  readonly manual = flag<TaskId>();
  /** The dates of a manual or external task. With one of them, the duration gives the other. */
  readonly manualStart = optionalInstant<TaskId>();
  readonly manualFinish = optionalInstant<TaskId>();

  readonly calendarId = optionalReference<TaskId, CalendarId>('calendars', {
    onDelete: 'refuse',
    onCopy: 'share',
  });
  readonly ignoresResourceCalendars = flag<TaskId>();
  readonly constraintType = choice<TaskId, ConstraintType>(CONSTRAINT_TYPES);
  readonly constraintDate = optionalInstant<TaskId>();
  readonly secondConstraintType = choice<TaskId, ConstraintType | null>([null, ...CONSTRAINT_TYPES]);
  readonly secondConstraintDate = optionalInstant<TaskId>();
  readonly deadline = optionalInstant<TaskId>();
  readonly expectedFinish = optionalInstant<TaskId>();
  readonly levellingDelay = integer<TaskId, Minutes>();
  readonly levellingDelayElapsed = flag<TaskId>(true);
  readonly priority = integer<TaskId>(500);
  readonly effortType = choice<TaskId, EffortType>(EFFORT_TYPES);
  readonly effortDriven = flag<TaskId>();
  /** In the currency's units, to the cent. A summary's comes on top of what it rolls up. */
  readonly fixedCost = decimal<TaskId>();
  readonly fixedCostAccrual = choice<TaskId, Accrual>(ACCRUALS);

  readonly percentComplete = decimal<TaskId>();
  readonly actualStart = optionalInstant<TaskId>();
  readonly actualFinish = optionalInstant<TaskId>();
  /** Null when it follows from `percentComplete`. */
  readonly remainingDuration = optionalInteger<TaskId, Minutes>();
  /** Where the work done on a started task ends, or where P6 suspended it. */
  readonly stop = optionalInstant<TaskId>();
  /** What remains of a started task begins no earlier. */
  readonly resume = optionalInstant<TaskId>();

  readonly typeId = optionalReference<TaskId, TaskTypeId>('taskTypes', {
    onDelete: 'clear',
    onCopy: 'share',
  });
  /** `#rrggbb`. It wins over that of the task's type. */
  readonly colour = optionalText<TaskId>();
  /** Its bar is also drawn on the summaries above it. */
  readonly rollUp = flag<TaskId>();
  /** Whether its row was open in the file that it came from. */
  readonly savedOpen = choice<TaskId, 'OPEN' | 'CLOSED' | null>([null, 'OPEN', 'CLOSED']);
}

export type TaskFacts = RowOf<TaskTable>;

export function needsDate(constraint: ConstraintType): boolean {
  return constraint !== 'AS_SOON_AS_POSSIBLE' && constraint !== 'AS_LATE_AS_POSSIBLE';
}
