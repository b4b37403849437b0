import type { Instant } from '@longpole/calendar';
import { withRoomFor } from '../network/int-list';

/** Before every date: no limit going forward, and the dates of a task that has none. */
export const NONE: Instant = -(2 ** 30);
/** After every date: no limit going backward. */
export const NEVER: Instant = 2 ** 30 - 1;

/** An instant for each task id. */
interface Instants extends Int32Array {
  [task: number]: Instant;
}

abstract class DateColumns {
  protected abstract readonly blank: Instant;

  makeRoom(size: number): void {
    for (const [name, column] of this.columns)
      Object.assign(this, { [name]: withRoomFor(column, size, this.blank) });
  }

  cleared(): this {
    for (const [, column] of this.columns) column.fill(this.blank);
    return this;
  }

  private get columns(): [string, Int32Array][] {
    return Object.entries(this).filter(([, value]) => value instanceof Int32Array);
  }
}

/** What a forward pass finds, by task id. */
export class EarlyDates extends DateColumns {
  protected readonly blank = NONE;
  start: Instants = new Int32Array(0);
  finish: Instants = new Int32Array(0);
  /**
   * Where the work that remains begins. For a finished task, the date that it carries over from unfinished
   * predecessors.
   */
  resume: Instants = new Int32Array(0);
  /** Of a summary: the earliest that any task below it may start, and finish. */
  startLimit: Instants = new Int32Array(0);
  finishLimit: Instants = new Int32Array(0);
}

/** What the backward pass finds, by task id. */
export class LateDates extends DateColumns {
  protected readonly blank = NEVER;
  start: Instants = new Int32Array(0);
  finish: Instants = new Int32Array(0);
  /** What its predecessors must meet. Progress and levelling delay make these differ from its late dates. */
  dueStart: Instants = new Int32Array(0);
  dueFinish: Instants = new Int32Array(0);
  /** Of a summary: the latest that its first task may start, and that any may finish. */
  startLimit: Instants = new Int32Array(0);
  finishLimit: Instants = new Int32Array(0);
}

/**
 * Whether a child's move may shift the least of its siblings' values. If not, its summary need not look at
 * them again.
 */
export function mayMoveLeast(from: Instant, to: Instant, least: Instant): boolean {
  return from !== to && (from <= least || to <= least);
}

export function mayMoveGreatest(from: Instant, to: Instant, greatest: Instant): boolean {
  return from !== to && (from >= greatest || to >= greatest);
}
