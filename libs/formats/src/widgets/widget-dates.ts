import {
  type Duration,
  type Instant,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  startOfDay,
} from '@longpole/calendar';
import type { ImportChoices } from '../reading/choices';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { DateCells } from '../stated/date-cells';
import type { SheetDate } from '../stated/dates';
import { Notation } from '../stated/notation';
import { DayCount } from '../stated/working-days';
import type { Conventions } from './conventions';
import type { Span } from './task-record';
import { quoted } from '@longpole/plan';

export interface ReadSpan {
  start: SheetDate | null;
  /** Where it names a day, the last one. */
  finish: SheetDate | null;
  duration: Duration | null;
}

export const instantIn = ({ day, time }: SheetDate): Instant => day + (time ?? 0);

/** A widget's dates, as the days that it drew. */
export class WidgetDates {
  readonly cells: DateCells;
  readonly notation = new Notation();
  private readonly texts = new Set<string>();
  private read: (text: string | null) => SheetDate | null = () => null;

  constructor(
    private readonly conventions: Conventions,
    choices: ImportChoices,
  ) {
    this.cells = new DateCells(choices, conventions.dateOrder);
  }

  add(place: string, { start, finish, duration }: Partial<Span>): void {
    for (const text of [start, finish]) if (text) this.texts.add(this.cells.add(text, () => place));
    if (duration && !this.notation.duration(duration))
      throw new Fault(place, `${quoted(duration)} is not a duration. Correct it.`);
  }

  /** Call it once every date has been added. */
  resolve(report: Report): void {
    const read = (this.read = this.cells.resolve(report));
    const times = [...this.texts].map((text) => (text.endsWith('Z') ? (read(text)?.time ?? 0) : NaN));
    const offsets = [
      ...new Set(times.map((time) => (time > MINUTES_PER_DAY / 2 ? time - MINUTES_PER_DAY : time))),
    ];
    // A browser saves its own midnight in UTC, and summer time moves that by an hour.
    if (
      times.length < 2 ||
      !offsets.some(Boolean) ||
      !(Math.max(...offsets) - Math.min(...offsets) <= MINUTES_PER_HOUR)
    )
      return;
    report.note(
      'guessed',
      'Every date is in UTC at one time of day, which was taken for midnight where the file was saved',
    );
    this.read = (text) => {
      const date = read(text);
      return date && { day: startOfDay(instantIn(date) + MINUTES_PER_DAY / 2 - 1), time: null };
    };
  }

  date(text: string | null): SheetDate | null {
    return this.read(text);
  }

  span(span: Span): ReadSpan {
    const start = this.read(span.start);
    const end = this.read(span.finish);
    const duration = span.duration === null ? null : this.notation.duration(span.duration);
    if (!end || end.time !== null || !this.conventions.endIsExclusive)
      return { start, finish: end, duration };
    if (start && instantIn(start) === end.day)
      return { start, finish: null, duration: this.notation.duration('0d') };
    return { start, finish: { day: end.day - MINUTES_PER_DAY, time: null }, duration };
  }

  /** Null if the spans do not tell. */
  countEveryDay(spans: ReadSpan[]): boolean | null {
    const count = new DayCount();
    for (const { start, finish, duration } of spans) {
      if (start && finish && duration?.unit === 'DAYS')
        count.add(start.day, finish.day + MINUTES_PER_DAY, duration.minutes / (8 * MINUTES_PER_HOUR));
    }
    return count.countsEveryDay;
  }
}
