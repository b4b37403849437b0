import type { Instant } from '@longpole/calendar';
import type { Segment, TaskId } from '@longpole/plan';
import { amendTask, type ScheduledPlan } from '../reading/format';
import type { Element } from './element';

export interface Stretch {
  start: Instant;
  finish: Instant;
}

export const EDITED_CONTOUR = 8;
/** Types of TimephasedData. */
export const REMAINING_WORK = 1;
const ACTUAL_WORK = 2;

/**
 * When an assignment works, or null if it works without a break, as it does unless its contour was edited.
 */
export function stretchesOf(assignment: Element): Stretch[] | null {
  if (assignment.number('WorkContour') !== EDITED_CONTOUR) return null;
  return assignment.all('TimephasedData').flatMap((data) => {
    const type = data.number('Type');
    if (
      (type !== REMAINING_WORK && type !== ACTUAL_WORK) ||
      !data.text('Value')?.startsWith('P') ||
      !data.minutes('Value')
    )
      return [];
    const start = data.instant('Start');
    const finish = data.instant('Finish');
    return start === null || finish === null ? [] : [{ start, finish }];
  });
}

/** Project records a split only as working time in which none of a task's assignments works. */
export function splitTask({ plan, schedule }: ScheduledPlan, task: TaskId, stretches: Stretch[]): void {
  const time = schedule.workingTimeOf(task);
  const segments: Segment[] = [];
  let reached: Instant | null = null;
  for (const { start, finish } of stretches.sort((a, b) => a.start - b.start)) {
    const gap = reached === null ? 0 : time.between(reached, Math.max(reached, start));
    if (reached === null || gap > 0) segments.push({ gap, duration: 0, label: null });
    const from: Instant = Math.max(start, reached ?? start);
    reached = Math.max(from, finish);
    segments[segments.length - 1].duration += time.between(from, reached);
  }
  if (segments.length < 2 || segments.some(({ duration }) => duration === 0)) return;
  amendTask(plan, task, { segments, duration: segments.reduce((sum, { duration }) => sum + duration, 0) });
}
