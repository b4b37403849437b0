import type { Instant, Minutes, WorkingTime } from '@longpole/calendar';

/**
 * Working minutes on one calendar, counted from the task's start. Delays and the gaps of a split are among
 * them.
 */
export interface Strand {
  time: WorkingTime;
  minutes: Minutes;
}

/**
 * The time that a task takes, wherever it is put. It has a strand for each calendar it is worked on, and none
 * if it is a moment.
 */
export class Workload {
  readonly strands: readonly Strand[];

  constructor(
    strands: readonly Strand[],
    private readonly momentFrom = (limit: Instant): Instant => limit,
  ) {
    this.strands = strands.every(({ minutes }) => minutes > 0)
      ? strands
      : strands.filter(({ minutes }) => minutes > 0);
  }

  get isMoment(): boolean {
    return this.strands.length === 0;
  }

  /** The first instant from `limit` on at which it can begin. */
  firstStart(limit: Instant): Instant {
    if (this.isMoment) return this.momentFrom(limit);
    let first = Infinity;
    for (const { time } of this.strands) first = Math.min(first, time.nextStart(limit));
    return first;
  }

  finishFrom(start: Instant): Instant {
    let finish = start;
    for (const { time, minutes } of this.strands) finish = Math.max(finish, time.add(start, minutes));
    return finish;
  }

  /** The latest start that has it done by `finish`. */
  startFor(finish: Instant): Instant {
    let start = finish;
    for (const { time, minutes } of this.strands) start = Math.min(start, time.add(finish, -minutes));
    return start;
  }

  /** What is left at `stop` if it began at `start`. */
  after(start: Instant, stop: Instant): Workload {
    return new Workload(
      this.strands.map(({ time, minutes }) => ({ time, minutes: minutes - time.between(start, stop) })),
    );
  }
}
