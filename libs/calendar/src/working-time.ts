import { CalendarDays } from './calendar-days';
import type { CalendarRules } from './calendar-rules';
import {
  EARLIEST_INSTANT,
  type Instant,
  LATEST_INSTANT,
  type Minutes,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
  weekdayOf,
} from './instant';
import { Memo } from './memo';
import { ascendingOnce, lastAtMost, Lookup } from './sorted';
import { WeekPattern, WeekPatterns } from './week-pattern';

export interface Period {
  start: Instant;
  finish: Instant;
}

/**
 * Outside these bounds every minute counts as work, so arithmetic that runs off a calendar ends, at an
 * unsupported instant.
 */
const DAWN: Instant = EARLIEST_INSTANT - MINUTES_PER_WEEK;
const DUSK: Instant = LATEST_INSTANT + 1 + MINUTES_PER_WEEK;

/**
 * What a stretch of time follows: a weekly pattern, or the base calendar, whose holidays are then not copied.
 */
type Source = WeekPattern | WorkingTime;

/**
 * When work can be done. Time is cut into stretches that each repeat one week, with a running total of the
 * minutes worked before each, so every answer is a search among the stretches and a division by the week.
 */
export class WorkingTime {
  static readonly ALWAYS = new WorkingTime([], () => WeekPattern.ALWAYS);

  private readonly starts: Int32Array;
  private readonly workedByStart: Int32Array;
  /** What to add to the count of a stretch's source to get this calendar's. */
  private readonly offsets: Int32Array;
  private readonly workedByDusk: number;
  private readonly sources: Source[] = [];
  private readonly byInstant: Lookup;
  private readonly byWorked: Lookup;
  private readonly counts = new Memo((instant) => {
    const at = this.byInstant.lastAtMost(instant);
    return this.offsets[at] + this.sources[at].workedBy(instant);
  });
  private readonly instants = new Memo((worked) => {
    const at = this.byWorked.lastAtMost(worked);
    return this.sources[at].startAfter(worked - this.offsets[at]);
  });

  /**
   * A calendar's own rules first, then those of its bases. Throws a `RangeError` if exceptions recur on too
   * many days.
   */
  static of([own, ...bases]: readonly CalendarRules[]): WorkingTime {
    if (bases.length > 0) return WorkingTime.of(bases).derive(own);
    return WorkingTime.ofDays(new CalendarDays(own));
  }

  private static ofDays(days: CalendarDays, base?: WorkingTime): WorkingTime {
    const patterns = new WeekPatterns();
    // A night shift ends on the day after its own, so the first day under a new rule is a stretch by itself.
    const edges = (base ? days.ownEdges : days.allEdges).flatMap((edge) => [edge, edge + MINUTES_PER_DAY]);
    const sourceFrom = (day: Instant): Source => {
      const eve = day - MINUTES_PER_DAY;
      if (base && !days.hasOwnException(day) && !days.hasOwnException(eve)) return base;
      const runsOver = [days.shiftsOn(eve), days.shiftsOn(day, weekdayOf(eve))]
        .flat()
        .some(({ to }) => to > MINUTES_PER_DAY);
      return patterns.ofDays((weekday) =>
        days.shiftsOn(runsOver && weekday === weekdayOf(eve) ? eve : day, weekday),
      );
    };
    return new WorkingTime(edges, sourceFrom, days);
  }

  private constructor(
    edges: readonly Instant[],
    sourceFrom: (edge: Instant) => Source,
    private readonly days?: CalendarDays,
  ) {
    const starts: Instant[] = [];
    for (const edge of ascendingOnce([DAWN, ...edges, DUSK])) {
      const source = edge < DUSK ? sourceFrom(edge) : WeekPattern.ALWAYS;
      if (edge < DUSK && source === this.sources.at(-1)) continue;
      starts.push(edge);
      this.sources.push(source);
    }
    this.starts = Int32Array.from(starts);
    this.workedByStart = new Int32Array(starts.length);
    this.offsets = new Int32Array(starts.length);
    this.sources.forEach((source, at) => {
      if (at > 0) this.workedByStart[at] = this.offsets[at - 1] + this.sources[at - 1].workedBy(starts[at]);
      this.offsets[at] = this.workedByStart[at] - source.workedBy(starts[at]);
    });
    this.workedByDusk = this.workedByStart[starts.length - 1];
    this.byInstant = new Lookup(this.starts);
    this.byWorked = new Lookup(this.workedByStart);
  }

  /** The calendar that has these rules and this one as its base. It shares whatever it does not change. */
  derive(rules: CalendarRules): WorkingTime {
    const days = new CalendarDays(rules, this.days);
    if (!days.inheritsEveryWeek) return WorkingTime.ofDays(days);
    return rules.exceptions.length === 0 ? this : WorkingTime.ofDays(days, this);
  }

  get hasWork(): boolean {
    return this.between(EARLIEST_INSTANT, LATEST_INSTANT + 1) > 0;
  }

  /** A running count of working minutes. Only differences mean anything. */
  workedBy(instant: Instant): Minutes {
    if (instant < DAWN) return instant - DAWN;
    if (instant >= DUSK) return this.workedByDusk + instant - DUSK;
    return this.counts.get(instant);
  }

  /** The last instant at which `workedBy` gives this count: when the next working minute begins. */
  startAfter(worked: Minutes): Instant {
    if (worked < 0) return DAWN + worked;
    if (worked >= this.workedByDusk) return DUSK + worked - this.workedByDusk;
    return this.instants.get(worked);
  }

  /** The first instant at which `workedBy` gives this count. */
  finishOf(worked: Minutes): Instant {
    return this.startAfter(worked - 1) + 1;
  }

  /** Whether the minute that begins at this instant is worked. */
  isWorking(instant: Instant): boolean {
    return this.nextStart(instant) === instant;
  }

  /** The first instant from this one on at which work can begin. */
  nextStart(instant: Instant): Instant {
    return this.startAfter(this.workedBy(instant));
  }

  /** The last instant up to this one at which work can end. */
  previousFinish(instant: Instant): Instant {
    return this.finishOf(this.workedBy(instant));
  }

  /** Going forward it lands on a finish, going back on a start. Adding nothing moves nothing. */
  add(instant: Instant, minutes: Minutes): Instant {
    if (minutes === 0) return instant;
    const worked = this.workedBy(instant) + minutes;
    return minutes > 0 ? this.finishOf(worked) : this.startAfter(worked);
  }

  /** Working minutes; negative if `to` comes first. */
  between(from: Instant, to: Instant): Minutes {
    return this.workedBy(to) - this.workedBy(from);
  }

  /** The unbroken stretches of work in a range, cut off at its ends. */
  periods(from: Instant, to: Instant): Period[] {
    const periods: Period[] = [];
    for (let start = this.nextStart(from); start < to;) {
      const finish = this.endOfRun(start, to);
      periods.push({ start, finish });
      start = this.nextStart(finish);
    }
    return periods;
  }

  /** The time when both work. */
  intersect(other: WorkingTime): WorkingTime {
    if (other === WorkingTime.ALWAYS || this === WorkingTime.ALWAYS)
      return other === WorkingTime.ALWAYS ? this : other;
    return this.combine(other, 'commonTo');
  }

  /** The time when either works. */
  union(other: WorkingTime): WorkingTime {
    return this.combine(other, 'eitherOf');
  }

  /** Halves its way to the first idle minute, since a run may cross any number of days and stretches. */
  private endOfRun(start: Instant, limit: Instant): Instant {
    let reached = start + 1;
    let most = limit;
    while (reached < most) {
      const middle = Math.ceil((reached + most) / 2);
      if (this.between(start, middle) === middle - start) reached = middle;
      else most = middle - 1;
    }
    return reached;
  }

  private combine(other: WorkingTime, how: 'commonTo' | 'eitherOf'): WorkingTime {
    if (other === this) return this;
    const patterns = new WeekPatterns();
    return new WorkingTime([...this.edges(), ...other.edges()], (edge) =>
      patterns[how](this.patternAt(edge), other.patternAt(edge)),
    );
  }

  private edges(): Instant[] {
    const base = this.sources.find((source) => source instanceof WorkingTime);
    return [...this.starts, ...(base?.edges() ?? [])];
  }

  private patternAt(instant: Instant): WeekPattern {
    const source = this.sources[lastAtMost(this.starts, instant)];
    return source instanceof WorkingTime ? source.patternAt(instant) : source;
  }
}
