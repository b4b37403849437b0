import type { Instant, WorkingTime } from '@longpole/calendar';
import type { ConstraintType, Settings, TaskKind } from '@longpole/plan';

/** All that the engine asks about where Microsoft Project and Primavera P6 differ. */
export interface Rules {
  /** Nothing that remains to be done lies before it. Null where work may be planned in the past. */
  dataDate: Instant | null;
  /** Whether a link or a constraint can place a task before the project starts. */
  mayPrecedeProjectStart: boolean;
  /** Where the backward pass begins, if not at the finish of the last task. */
  finishBy: Instant | null;
  lagCalendar: Settings['lagCalendar'];
  slackMeasure: Settings['slackMeasure'];

  /** Whether the constraint holds where a link would push the task past it. */
  beatsLinks(constraint: ConstraintType): boolean;
  /** Whether the push that a constraint withstands counts as negative slack on its own task. */
  withstoodPushCostsSlack: boolean;
  /**
   * What a task that is as late as possible uses up. Total slack pushes its successors; free slack does not.
   */
  lateTasksUse: 'TOTAL_SLACK' | 'FREE_SLACK';
  /**
   * Where a task ends if it may not finish before `limit`, which lies in the time off after its last minute
   * of work.
   */
  finishInTimeOff(limit: Instant, time: WorkingTime): Instant;
  /**
   * Whether a lead between two finishes that lands between two days ends on the evening, and not on the next
   * morning.
   */
  finishLeadEndsOnEvening: boolean;
  /** Where a task with no duration falls if it may come no earlier than `limit`. */
  momentFrom(limit: Instant, time: WorkingTime, kind: TaskKind): Instant;
  /** Where it falls if it may come no later than `limit`. */
  momentBy(limit: Instant, time: WorkingTime, kind: TaskKind): Instant;
  /** Whether a task is worked on its resources' calendars. */
  followsResources(kind: TaskKind, isFixedDuration: boolean): boolean;
  /** Whether a task's own calendar also limits when its resources work. */
  taskCalendarLimitsResources: boolean;

  /** The links that still hold back what remains of a started task. */
  linksOnStartedWork: 'ALL' | 'INTO_FINISH' | 'NONE';
  /** Whether a task that finished out of sequence passes its predecessors' dates on to its successors. */
  finishedWorkCarriesLinks: boolean;
  /**
   * Whether actual dates bind both passes: those after the data date hold successors back, and predecessors
   * are due by them.
   */
  actualDatesBind: boolean;
  /** Whether what is left of a lag from a started task's start counts from where its work resumes. */
  startLagFromRemainder: boolean;
  usesExpectedFinish: boolean;
  finishedWorkHasSlack: boolean;
  freeSlackWithinTotal: boolean;
}
