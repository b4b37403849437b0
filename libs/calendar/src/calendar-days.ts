import type { CalendarException, CalendarRules, DayRange, Shift, Week } from './calendar-rules';
import { type Instant, MINUTES_PER_DAY, startOfDay, weekdayOf } from './instant';
import { daysPicked } from './recurrence';
import { ascendingOnce, lastAtMost } from './sorted';

const MOST_EXCEPTION_DAYS = 200_000;

/** Where exceptions of one calendar overlap, the later in this list wins. A plain range beats them all. */
const PRECEDENCE = ['WEEKLY', 'MONTHLY', 'YEARLY', 'DAILY', undefined];

/** Values laid over ranges of days, each covering those before it. */
class Overlay<Value> {
  /** The midnights at which the value may change. */
  readonly edges: Int32Array;
  private readonly values: (Value | undefined)[];

  constructor(layers: (DayRange & { value: Value })[]) {
    const endOf = (day: Instant): Instant => startOfDay(day) + MINUTES_PER_DAY;
    this.edges = ascendingOnce(layers.flatMap(({ from, to }) => [startOfDay(from), endOf(to)]));
    this.values = Array.from(this.edges, () => undefined);
    for (const { from, to, value } of layers)
      this.values.fill(value, lastAtMost(this.edges, from), lastAtMost(this.edges, endOf(to)));
  }

  on(day: Instant): Value | undefined {
    return this.values.at(lastAtMost(this.edges, day));
  }
}

function overlayOf(exceptions: readonly CalendarException[]): Overlay<Shift[]> {
  const rank = ({ recurrence }: CalendarException): number => PRECEDENCE.indexOf(recurrence?.frequency);
  const layers: (DayRange & { value: Shift[] })[] = [];
  for (const { from, to, shifts: value, recurrence } of exceptions.toSorted((a, b) => rank(a) - rank(b))) {
    if (!recurrence || (recurrence.frequency === 'DAILY' && recurrence.interval === 1))
      layers.push({ from, to, value });
    else for (const day of daysPicked({ from, to }, recurrence)) layers.push({ from: day, to: day, value });
    if (layers.length > MOST_EXCEPTION_DAYS) {
      throw new RangeError(
        `has exceptions that recur on more than ${MOST_EXCEPTION_DAYS.toLocaleString('en')} days`,
      );
    }
  }
  return new Overlay(layers);
}

/**
 * Which shifts begin on which day. An exception, its own or a base's, beats any week; otherwise a calendar's
 * work weeks and usual week come before those of its base.
 */
export class CalendarDays {
  private readonly exceptions: Overlay<Shift[]>;
  private readonly workWeeks: Overlay<Week>;

  constructor(
    private readonly rules: CalendarRules,
    private readonly base?: CalendarDays,
  ) {
    this.exceptions = overlayOf(rules.exceptions);
    this.workWeeks = new Overlay(rules.workWeeks.map(({ from, to, week }) => ({ from, to, value: week })));
  }

  get inheritsEveryWeek(): boolean {
    return this.rules.workWeeks.length === 0 && this.rules.week.every((day) => day === null);
  }

  get ownEdges(): Instant[] {
    return [...this.exceptions.edges, ...this.workWeeks.edges];
  }

  get allEdges(): Instant[] {
    return [...this.ownEdges, ...(this.base?.allEdges ?? [])];
  }

  hasOwnException(day: Instant): boolean {
    return this.exceptions.on(day) !== undefined;
  }

  /** Given another weekday, the shifts that it would have under the rules in force on `day`. */
  shiftsOn(day: Instant, weekday = weekdayOf(day)): Shift[] {
    return this.exceptionOn(day) ?? this.usualShifts(day, weekday);
  }

  private exceptionOn(day: Instant): Shift[] | undefined {
    return this.exceptions.on(day) ?? this.base?.exceptionOn(day);
  }

  private usualShifts(day: Instant, weekday: number): Shift[] {
    return (
      this.workWeeks.on(day)?.[weekday] ??
      this.rules.week[weekday] ??
      this.base?.usualShifts(day, weekday) ??
      []
    );
  }
}
