import type { Instant } from '@longpole/calendar';
import { withRoomFor } from '../network/int-list';

/** Before every date: no limit going forward, and the dates of a task that has none. */
export const NONE: Instant = -(2 ** 30);
/** After every date: no limit going backward. */
export const NEVER: Instant = 2 ** 30 - 1;

/** What a forward pass finds, by task id. */
export class EarlyDates {
  start = new Int32Array(0);
  finish = new Int32Array(0);
  /** Where the work that remains begins. For a finished task, the date that it carries over from unfinished predecessors. */
  resume = new Int32Array(0);
  /** Of a summary: the earliest that any task below it may start, and finish. */
  startLimit = new Int32Array(0);
  finishLimit = new Int32Array(0);

  makeRoom(size: number): void {
    for (const column of ['start', 'finish', 'resume', 'startLimit', 'finishLimit'] as const) {
      this[column] = withRoomFor(this[column], size, NONE);
    }
  }
}

/** What the backward pass finds, by task id. */
export class LateDates {
  start = new Int32Array(0);
  finish = new Int32Array(0);
  /** What its predecessors must meet. Progress and levelling delay make these differ from its late dates. */
  dueStart = new Int32Array(0);
  dueFinish = new Int32Array(0);
  /** Of a summary: the latest that its first task may start, and that any may finish. */
  startLimit = new Int32Array(0);
  finishLimit = new Int32Array(0);

  makeRoom(size: number): void {
    for (const column of ['start', 'finish', 'dueStart', 'dueFinish', 'startLimit', 'finishLimit'] as const) {
      this[column] = withRoomFor(this[column], size, NEVER);
    }
  }
}

/** Whether a child's move may shift the least of its siblings' values. If not, its summary need not look at them again. */
export function mayMoveLeast(from: Instant, to: Instant, least: Instant): boolean {
  return from !== to && (from <= least || to <= least);
}

export function mayMoveGreatest(from: Instant, to: Instant, greatest: Instant): boolean {
  return from !== to && (from >= greatest || to >= greatest);
}
