import { DURATION_UNITS } from '@longpole/calendar';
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
import { ACCRUALS } from './resource';

export * from './stored-fields';

export type TaskId = number;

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
  gap: number;
  duration: number;
  label: string | null;
}

export class TaskTable extends Table {
  readonly noun = 'task';

  /** The id that the imported file gave it. */
  readonly key = notCopied(optionalText());
  /** P6's activity id or WBS code. */
  readonly code = notCopied(optionalText());
  readonly name = text();
  readonly notes = rareText();
  readonly parentId = parentReference('tasks');
  /** A fractional key that orders siblings, so that a move rewrites one row. */
  readonly position = text();
  readonly kind = choice(TASK_KINDS);
  readonly active = flag(true);

  /** All of it, done or not. Null while unscheduled. Ignored on a summary that is not manual. */
  readonly duration = optionalInteger();
  /** What was planned, in working minutes. Nothing is worked out from it. */
  readonly originalDuration = optionalInteger();
  readonly durationUnit = choice(DURATION_UNITS, 'DAYS');
  readonly elapsed = flag();
  readonly estimated = flag();
  /** Two or more whose durations add up to the task's, or null. */
  readonly segments = object<readonly Segment[] | null>(null);

  readonly manual = flag();
  /** The dates of a manual or external task. With one of them, the duration gives the other. */
  readonly manualStart = optionalInstant();
  readonly manualFinish = optionalInstant();

  readonly calendarId = optionalReference('calendars', { onDelete: 'refuse', onCopy: 'share' });
  readonly ignoresResourceCalendars = flag();
  readonly constraintType = choice(CONSTRAINT_TYPES);
  readonly constraintDate = optionalInstant();
  readonly secondConstraintType = choice([null, ...CONSTRAINT_TYPES]);
  readonly secondConstraintDate = optionalInstant();
  readonly deadline = optionalInstant();
  readonly expectedFinish = optionalInstant();
  readonly levellingDelay = integer();
  readonly levellingDelayElapsed = flag(true);
  readonly priority = integer(500);
  readonly effortType = choice(EFFORT_TYPES);
  readonly effortDriven = flag();
  /** In the currency's units, to the cent. A summary's comes on top of what it rolls up. */
  readonly fixedCost = decimal();
  readonly fixedCostAccrual = choice(ACCRUALS);

  readonly percentComplete = decimal();
  readonly actualStart = optionalInstant();
  readonly actualFinish = optionalInstant();
  /** Null when it follows from `percentComplete`. */
  readonly remainingDuration = optionalInteger();
  /** Where the work done on a started task ends, or where P6 suspended it. */
  readonly stop = optionalInstant();
  /** What remains of a started task begins no earlier. */
  readonly resume = optionalInstant();

  readonly typeId = optionalReference('taskTypes', { onDelete: 'clear', onCopy: 'share' });
  /** `#rrggbb`. It wins over that of the task's type. */
  readonly colour = optionalText();
  /** Its bar is also drawn on the summaries above it. */
  readonly rollUp = flag();
  /** Whether its row was open in the file that it came from. */
  readonly savedOpen = choice([null, 'OPEN', 'CLOSED']);
}

export type TaskFacts = RowOf<TaskTable>;

export function needsDate(constraint: ConstraintType): boolean {
  return constraint !== 'AS_SOON_AS_POSSIBLE' && constraint !== 'AS_LATE_AS_POSSIBLE';
}
