import {
  DEFAULT_UNIT_LENGTHS,
  startOfDay,
  type Instant,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  minutesPerUnit,
  type Period,
  type Shift,
  WorkingTime,
} from '@longpole/calendar';
import type { Facts, Segment, TaskId } from '@longpole/plan';
import type { SheetDate } from '../stated/dates';
import type { Stated } from '../stated/stated-dates';
import type { WorkingDays } from '../stated/working-days';
import { instantIn, type ReadSpan } from './widget-dates';

const OFFICE_MINUTES = 8 * MINUTES_PER_HOUR;

function commonest(times: (number | null | undefined)[]): number | null {
  const counts = new Map<number, number>();
  for (const time of times) if (time != null) counts.set(time, (counts.get(time) ?? 0) + 1);
  return [...counts].find(([, count]) => count > Math.max(1, times.length / 2))?.[0] ?? null;
}

/** The eight-hour day that most tasks begin and end with, if there is one. */
export function usualWorkday(spans: ReadSpan[]): Shift[] | null {
  const ended = spans.filter(({ finish }) => finish);
  const from = commonest(ended.map(({ start }) => start?.time));
  const to = commonest(ended.map(({ finish }) => finish?.time));
  if (from === null || to === null) return null;
  if (to - from === OFFICE_MINUTES) return [{ from, to }];
  if (to - from !== OFFICE_MINUTES + MINUTES_PER_HOUR) return null;
  return [
    { from, to: from + OFFICE_MINUTES / 2 },
    { from: to - OFFICE_MINUTES / 2, to },
  ];
}

/** Gives tasks their durations and splits, on the project's calendar. */
export class Timing {
  /** `runsAllNight` says that the widget's hours are those of the clock. */
  constructor(
    private readonly facts: Facts,
    private readonly days: WorkingDays,
    private readonly runsAllNight: boolean,
    private readonly endIsExclusive: boolean,
  ) {}

  /** Where a task has both dates, they are what was drawn, and its duration follows from them. */
  apply(task: TaskId, span: ReadSpan, pieces: (ReadSpan & { label: string | null })[]): Stated {
    const { tasks } = this.facts;
    const { duration } = span;
    const segments = this.segmentsOf(pieces);
    if (segments) {
      tasks.update(task, { segments, duration: segments.reduce((sum, piece) => sum + piece.duration, 0) });
      return { task, start: pieces[0].start, finish: pieces[pieces.length - 1].finish };
    }
    const { start } = span;
    const finish = span.finish && duration ? this.lastWorkingDay(span.finish, start) : span.finish;
    const isTimed = duration?.unit === 'HOURS' || duration?.unit === 'MINUTES';
    const hasOddHours = start?.time != null && !this.days.time.isWorking(instantIn(start));
    const endsOddly = finish?.time != null && !this.days.time.isWorking(instantIn(finish) - 1);
    const elapsed = this.runsAllNight && duration?.minutes !== 0 && (isTimed || hasOddHours || endsOddly);
    tasks.update(task, { elapsed, durationUnit: duration?.unit });
    if (duration && (!start || !finish || (duration.minutes === 0 && start.day === finish.day))) {
      const units = duration.minutes / minutesPerUnit(duration.unit, false, DEFAULT_UNIT_LENGTHS);
      tasks.duration.set(task, units * minutesPerUnit(duration.unit, elapsed, this.facts.settings));
    }
    return { task, start: start && elapsed ? { ...start, time: start.time ?? 0 } : start, finish };
  }

  period({ start, finish, duration }: ReadSpan): Period | null {
    if (!start) return null;
    const from = this.days.start(start);
    const time = this.runsAllNight && duration?.unit === 'HOURS' ? WorkingTime.ALWAYS : this.days.time;
    const minutes =
      ((duration?.minutes ?? 0) *
        (duration?.unit === 'DAYS' ? this.facts.settings.minutesPerDay : OFFICE_MINUTES)) /
      OFFICE_MINUTES;
    return {
      start: from,
      finish: Math.max(from, finish ? this.days.finish(finish) : time.add(from, minutes)),
    };
  }

  /** A bar that is drawn to Monday morning ends on Friday. */
  private lastWorkingDay(finish: SheetDate, start: SheetDate | null): SheetDate {
    if (finish.time !== null || !start || !this.endIsExclusive) return finish;
    const last: Instant = this.days.time.previousFinish(finish.day + MINUTES_PER_DAY) - 1;
    return last >= start.day && last < finish.day ? { day: startOfDay(last), time: null } : finish;
  }

  private segmentsOf(pieces: (ReadSpan & { label: string | null })[]): Segment[] | null {
    if (pieces.length < 2) return null;
    pieces.sort((a, b) => (a.start && b.start ? instantIn(a.start) - instantIn(b.start) : 0));
    const segments: Segment[] = [];
    let reached: Instant | null = null;
    for (const piece of pieces) {
      const period = this.period(piece);
      const duration =
        period && this.days.time.between(Math.max(period.start, reached ?? period.start), period.finish);
      if (!period || !duration || duration < 0) return null;
      segments.push({
        gap: reached === null ? 0 : Math.max(0, this.days.time.between(reached, period.start)),
        duration,
        label: piece.label,
      });
      reached = period.finish;
    }
    return segments;
  }
}
