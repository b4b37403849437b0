import {
  type CalendarException,
  civilTimeOf,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
} from '@longpole/calendar';
import { type Facts, newProjectFacts, type ResourceId, type TaskId } from '@longpole/plan';
import type { ImportChoices } from '../reading/choices';
import type { Draft } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { fillBlanks, summariesOf } from '../stated/blanks';
import { parseDate } from '../stated/dates';
import { type Stated, StatedDates } from '../stated/stated-dates';
import { monthNamed, plain } from '../stated/words';
import { isWeekend, SEVEN_DAY_CALENDAR } from '../stated/working-days';
import { placeIn, type Sheet, type SheetRow } from './sheet';

/** The row that heads a column for each day. */
export interface DayHeader {
  row: number;
  firstColumn: number;
  /** From that column on. Null if the sheet names no month. */
  days: Instant[] | null;
}

const FEWEST_DAYS = 5;
/** A grid may leave out weekends. */
const LONGEST_STEP = 3 * MINUTES_PER_DAY;
const UNAVAILABLE = /^[x×✗]$/i;
const PROJECT_LABEL = /^(project( name)?|proyecto|projekt|projet|projeto|proje):?$/i;

/** The first stretch of cells that name one day after another. */
function runOf(
  cells: string[],
  dayOf: (text: string, previous?: Instant) => Instant | null,
): Omit<DayHeader, 'row'> | null {
  for (let firstColumn = 1; firstColumn < Math.min(cells.length, 20); firstColumn++) {
    const days: Instant[] = [];
    for (let at = firstColumn; at < cells.length; at++) {
      const previous = days.at(-1);
      const day = dayOf(cells[at]?.trim() ?? '', days.at(-1));
      if (day === null || (previous !== undefined && (day <= previous || day > previous + LONGEST_STEP)))
        break;
      days.push(day);
    }
    if (days.length >= FEWEST_DAYS) return { firstColumn, days };
  }
  return null;
}

function monthAbove(rows: SheetRow[], year?: number): Instant | null {
  for (const cell of rows.flatMap(({ cells }) => cells)) {
    const [, name = '', written = year] =
      /^([a-z]+)\.?(?: de)?[ ,-]*(\d{4})?$/.exec(plain(cell.trim())) ?? [];
    if (monthNamed(name) && written) return instantOf(Number(written), monthNamed(name), 1);
    const date = /^\d{4}-/.test(cell) ? parseDate(cell, 'dmy') : null;
    if (date) return date.day - (civilTimeOf(date.day).day - 1) * MINUTES_PER_DAY;
  }
  return null;
}

/** Days are headed by dates, or by their numbers below a cell that names the month. */
export function dayHeaderOf({ opening }: Sheet, { dateOrder, year }: ImportChoices): DayHeader | null {
  for (const [at, { cells, number: row }] of opening.entries()) {
    const orders = dateOrder ? [dateOrder] : (['dmy', 'mdy'] as const);
    const dated = orders
      .map((order) => runOf(cells, (text) => parseDate(text, order, year)?.day ?? null))
      .find(Boolean);
    if (dated) return { row, ...dated };
    if (cells.filter((cell) => /^\s*\d\d?\s*$/.test(cell)).length < FEWEST_DAYS) continue;
    const month = monthAbove(opening.slice(0, at), year);
    const numbered = runOf(cells, (text, previous) => {
      if (!/^\d\d?$/.test(text)) return null;
      const from = civilTimeOf(previous ?? month ?? 0);
      return instantOf(
        from.year,
        from.month + Number(previous !== undefined && Number(text) < from.day),
        Number(text),
      );
    });
    if (numbered) return { row, ...numbered, days: month === null ? null : numbered.days };
  }
  return null;
}

/** A row a person and a column a day. Neighbouring cells with one label are one booking. */
export class ResourceGrid {
  private readonly facts: Facts;
  private readonly days: Instant[];
  private readonly bookings: (Stated & { row: number })[] = [];
  private readonly resourceIds = new Map<string, ResourceId>();

  constructor(
    title: string,
    private readonly sheet: Sheet,
    private readonly header: DayHeader,
    private readonly report: Report,
  ) {
    if (!header.days) {
      const advice = 'Put a date or a month such as "March 2027" above them';
      throw new Fault(
        placeIn(sheet, header.row),
        `The days are numbered, but no cell says of which month and year. ${advice}.`,
      );
    }
    this.days = header.days;
    const titles = sheet.opening
      .filter(({ number }) => number < header.row)
      .map(({ cells }) => cells.filter((cell) => cell.trim()));
    const named = titles.flatMap((cells) =>
      cells.filter((_, at) => PROJECT_LABEL.test(cells[at - 1]?.trim() ?? '')),
    );
    this.facts = newProjectFacts(named[0]?.trim() ?? title, 0);
    this.facts.settings = { ...this.facts.settings, opensOn: 'BOARD' };
  }

  addRow({ cells, number }: SheetRow): void {
    const { facts, days, header } = this;
    const name = cells
      .slice(0, header.firstColumn)
      .find((cell) => /\p{L}/u.test(cell ?? ''))
      ?.trim();
    const labels = days.map((_, at) => cells[header.firstColumn + at]?.trim() ?? '');
    if (!name) {
      if (labels.some((label) => label.length > 3))
        this.report.note('dropped', 'Rows that name nobody are left out', () => `row ${number}`);
      return;
    }
    const resourceId = this.resourceIds.get(name) ?? facts.resources.add({ name });
    this.resourceIds.set(name, resourceId);
    for (let first = 0, last = 0; first < labels.length; first = ++last) {
      while (labels[last + 1] === labels[first]) last++;
      const from = days[first];
      const to = days[last];
      if (UNAVAILABLE.test(labels[first]))
        this.addAbsence(resourceId, { name: 'Unavailable', from, to, shifts: [], recurrence: null });
      else if (labels[first] !== '') {
        const task = facts.tasks.add({ key: String(facts.tasks.nextId), name: labels[first] });
        facts.assignments.add({ taskId: task, resourceId });
        this.bookings.push({
          task,
          row: number,
          start: { day: from, time: null },
          finish: { day: to, time: null },
        });
      }
    }
  }

  finish(): Draft {
    const { facts, report, bookings, sheet } = this;
    if (facts.resources.count === 0)
      throw new Fault(placeIn(sheet, this.header.row), 'The sheet has days and no people below them.');
    const placeOf = (task: TaskId): string => placeIn(sheet, bookings[task - 1].row);
    const weekend = this.days.filter(isWeekend);
    if (
      bookings.some(({ start, finish }) =>
        weekend.some((day) => day >= (start?.day ?? 0) && day <= (finish?.day ?? 0)),
      )
    ) {
      facts.calendars.update(facts.settings.calendarId, SEVEN_DAY_CALENDAR);
      report.note('guessed', 'Some bookings fall on weekends, so the project works seven days a week');
    }
    const stated = new StatedDates(facts, report, placeOf);
    for (const booking of bookings) stated.add(booking, false);
    stated.startProject({ day: this.days[0], time: null });
    fillBlanks(facts, summariesOf(facts), true, report);
    return { facts, placeOf, settle: (project) => stated.settle(project) };
  }

  private addAbsence(resource: ResourceId, absence: CalendarException): void {
    const { calendars, resources, settings } = this.facts;
    const calendar =
      resources.calendarId.get(resource) ??
      calendars.add({ name: resources.name.get(resource), baseId: settings.calendarId });
    resources.calendarId.set(resource, calendar);
    calendars.exceptions.set(calendar, [...calendars.exceptions.get(calendar), absence]);
  }
}
