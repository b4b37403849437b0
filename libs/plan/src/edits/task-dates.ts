import type { Instant, Minutes, Period, WorkingTime } from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import type { CalendarId } from '../facts/calendar';
import type { TaskId } from '../facts/task';

export interface DatedSegment {
  start: Instant;
  finish: Instant;
  duration: Minutes;
  label: string | null;
}

/** What edits need to know of the schedule, which lies above the plan. */
export interface TaskDates {
  /** Brings the dates up to date with the plan, or throws a `PlanError`. */
  refresh(): void;
  start(task: TaskId): Instant | null;
  finish(task: TaskId): Instant | null;
  duration(task: TaskId): Minutes | null;
  segments(task: TaskId): readonly DatedSegment[];
  assignmentDates(assignment: AssignmentId): Period | null;
  workingTime(calendar: CalendarId): WorkingTime;
  workingTimeOf(task: TaskId): WorkingTime;
}
