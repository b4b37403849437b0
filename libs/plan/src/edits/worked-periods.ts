import type { Period } from '@longpole/calendar';
import type { AssignmentId } from '../facts/assignment';
import type { Facts } from '../facts/facts';
import type { TaskDates } from './task-dates';

/**
 * The segment that an assignment is on, if any. A task can lose segments by being shortened; theirs then fall
 * to its last.
 */
export function segmentOf({ assignments, tasks }: Facts, assignment: AssignmentId): number | null {
  const index = assignments.segment.get(assignment);
  const segments = index === null ? null : tasks.segments.get(assignments.taskId.get(assignment));
  return segments && index !== null ? Math.min(index, segments.length - 1) : null;
}

/**
 * An assignment's dates, less the gaps of a split. A caller that has those dates at hand may give them as
 * `span`.
 */
export function workedPeriods(
  facts: Facts,
  dates: TaskDates,
  assignment: AssignmentId,
  span?: Period | null,
): Period[] {
  const task = facts.assignments.taskId.get(assignment);
  const index = segmentOf(facts, assignment);
  if (index !== null) {
    // A pause in started work can cut a segment in two.
    const planned = facts.tasks.segments.get(task) ?? [];
    const before = planned.slice(0, index).reduce((sum, { duration }) => sum + duration, 0);
    let reached = 0;
    return dates.segments(task).filter(({ duration }) => {
      reached += duration;
      return reached > before && reached <= before + planned[index].duration;
    });
  }
  const whole = span ?? dates.assignmentDates(assignment);
  if (!whole) return [];
  const pieces = dates
    .segments(task)
    .map(({ start, finish }) => ({
      start: Math.max(start, whole.start),
      finish: Math.min(finish, whole.finish),
    }))
    .filter(({ start, finish }) => start < finish);
  return pieces.length > 0 ? pieces : [whole];
}
