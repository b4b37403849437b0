import { formatInstant } from '@longpole/calendar';
import { quoted } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { type DateOrder, parseDate, type SheetDate } from './dates';

interface Reading extends Record<DateOrder, SheetDate | null> {
  text: string;
  place: string;
}

const DOTTED = /^\D*\d\d?\. ?\d\d?\./;

/** A sheet's dates, which can be read only together: one `25/03/2027` tells what every `04/03/2027` means. */
export class DateCells {
  private readonly readings = new Map<string, Reading>();

  add(text: string, place: () => string): void {
    if (this.readings.has(text)) return;
    const reading = {
      text,
      place: place(),
      DAY_FIRST: parseDate(text, 'DAY_FIRST'),
      MONTH_FIRST: parseDate(text, 'MONTH_FIRST'),
    };
    if (!reading.DAY_FIRST && !reading.MONTH_FIRST) {
      throw new Fault(
        reading.place,
        `${quoted(text)} is not a date that exists. Write it as year-month-day, such as 2027-01-04.`,
      );
    }
    this.readings.set(text, reading);
  }

  /** Call it once every cell has been added. */
  resolve(report: Report): (text: string | undefined) => SheetDate | null {
    const order = this.order(report);
    return (text) => this.readings.get(text ?? '')?.[order] ?? null;
  }

  private order(report: Report): DateOrder {
    const readings = [...this.readings.values()];
    const dayFirst = readings.find((reading) => !reading.MONTH_FIRST);
    const monthFirst = readings.find((reading) => !reading.DAY_FIRST);
    if (dayFirst && monthFirst) {
      const cause = `${quoted(monthFirst.text)} has the month first, but ${quoted(dayFirst.text)} in ${dayFirst.place} has the day first`;
      throw new Fault(monthFirst.place, `${cause}. Write all dates one way, such as 2027-01-04.`);
    }
    if (monthFirst) return 'MONTH_FIRST';
    const unclear = dayFirst ? [] : readings.filter((reading) => reading.DAY_FIRST?.day !== reading.MONTH_FIRST?.day);
    const undotted = unclear.find(({ text }) => !DOTTED.test(text));
    if (undotted) {
      const days = [undotted.DAY_FIRST, undotted.MONTH_FIRST].map((date) => formatInstant(date?.day ?? 0).slice(0, 10));
      const cause = `${quoted(undotted.text)} could be ${days.join(' or ')}, and no date in the file tells day from month`;
      throw new Fault(undotted.place, `${cause}. Write the dates as year-month-day.`);
    }
    if (unclear.length) report.note('guessed', 'Dates written with dots were read with the day first');
    return 'DAY_FIRST';
  }
}
