import { formatInstant } from '@longpole/calendar';
import { quoted } from '@longpole/plan';
import type { DateOrder, ImportChoices } from '../reading/choices';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { parseDate, type SheetDate } from './dates';

interface Reading extends Record<DateOrder, SheetDate | null> {
  text: string;
  place: string;
}

const DOTTED = /^\D*\d\d?\. ?\d\d?\./;
const FIRST_PART = { dmy: 'day', mdy: 'month' };
const A_LEAP_YEAR = 2000;

/** A file's dates, which can be read only together: one `25/03/2027` tells what every `04/03/2027` means. */
export class DateCells {
  /** Null until `resolve`, and after it if no date depends on it. */
  order: DateOrder | null = null;
  private readonly readings = new Map<string, Reading>();

  /** `usualOrder` is what the file's program writes unless it is told otherwise. */
  constructor(
    private readonly choices: ImportChoices,
    private readonly usualOrder?: DateOrder,
  ) {}

  /** Returns the one copy of the text that need be kept. */
  add(text: string, place: () => string): string {
    const known = this.readings.get(text);
    if (known) return known.text;
    const { year, dateOrder } = this.choices;
    const reading = {
      text,
      place: place(),
      dmy: parseDate(text, 'dmy', year),
      mdy: parseDate(text, 'mdy', year),
    };
    if (!reading.dmy && !reading.mdy) {
      const lacksYear = !year && (parseDate(text, 'dmy', A_LEAP_YEAR) ?? parseDate(text, 'mdy', A_LEAP_YEAR));
      const cause = lacksYear
        ? 'has no year. Write the dates with their years, or choose the year (--year)'
        : 'is not a date that exists. Write it as year-month-day, such as 2027-01-04';
      throw new Fault(reading.place, `${quoted(text)} ${cause}.`);
    }
    if (dateOrder && !reading[dateOrder]) {
      throw new Fault(
        reading.place,
        `${quoted(text)} is no date with the ${FIRST_PART[dateOrder]} first. Choose the other order.`,
      );
    }
    this.readings.set(text, reading);
    return text;
  }

  /** Call it once every cell has been added. */
  resolve(report: Report): (text: string | null | undefined) => SheetDate | null {
    this.order = this.choices.dateOrder ?? this.orderShown(report);
    const order = this.order ?? 'dmy';
    return (text) => (text ? (this.readings.get(text)?.[order] ?? null) : null);
  }

  private orderShown(report: Report): DateOrder | null {
    const readings = [...this.readings.values()];
    const dayFirst = readings.find((reading) => !reading.mdy);
    const monthFirst = readings.find((reading) => !reading.dmy);
    if (dayFirst && monthFirst) {
      const cause = `${quoted(monthFirst.text)} has the month first, but ${quoted(dayFirst.text)} in ${dayFirst.place} has the day first`;
      throw new Fault(monthFirst.place, `${cause}. Write all dates one way, such as 2027-01-04.`);
    }
    if (dayFirst ?? monthFirst) return dayFirst ? 'dmy' : 'mdy';
    const unclear = readings.filter(({ dmy, mdy }) => dmy?.day !== mdy?.day);
    if (unclear.length === 0) return null;
    const undotted = unclear.find(({ text }) => !DOTTED.test(text));
    if (!undotted) {
      report.note('guessed', 'Dates written with dots were read with the day first');
      return 'dmy';
    }
    // No widget writes the day first with slashes unless it is told to.
    if (this.usualOrder === 'mdy' || (this.usualOrder && !undotted.text.includes('/'))) {
      report.note(
        'guessed',
        `Dates were read with the ${FIRST_PART[this.usualOrder]} first, as is usual in this format`,
      );
      return this.usualOrder;
    }
    const days = [undotted.dmy, undotted.mdy].map((date) => formatInstant(date?.day ?? 0).slice(0, 10));
    const cause = `${quoted(undotted.text)} could be ${days.join(' or ')}, and no date in the file tells day from month`;
    throw new Fault(
      undotted.place,
      `${cause}. Choose the date order (--date-order dmy or mdy), or write year-month-day.`,
    );
  }
}
