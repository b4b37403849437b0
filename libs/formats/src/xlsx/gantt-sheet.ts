import {
  civilTimeOf,
  type Instant,
  instantOf,
  MINUTES_PER_DAY,
  MINUTES_PER_WEEK,
  startOfDay,
  weekdayOf,
} from '@longpole/calendar';
import type { ScheduledPlan } from '../reading/format';
import { columnLetter } from '../sheet/sheet';
import type { ListedRow } from '../writing/export';
import { escaped } from '../writing/xml';
import { BAR_FILLS } from './styles-part';
import type { StyledCell, Worksheet, WorksheetRow } from './worksheet-part';

const MOST_PERIODS = 160;
const HEADERS = ['Task', 'Start', 'Finish', 'Kind'];
const HEADER_ROWS = 2;

function monthsOn(day: Instant, months: number): Instant {
  const { year, month } = civilTimeOf(day);
  return instantOf(year, month + months, 1);
}

/** The first day of each column: days, weeks or months, whichever is the finest that fits. */
function periodsOf(start: Instant, finish: Instant): Instant[] {
  const first = startOfDay(start);
  const days = (finish - first) / MINUTES_PER_DAY;
  const months = Math.ceil(days / 30 / MOST_PERIODS);
  const nth = (count: number): Instant => {
    if (days < MOST_PERIODS) return first + count * MINUTES_PER_DAY;
    return days < 7 * MOST_PERIODS
      ? first - weekdayOf(first) * MINUTES_PER_DAY + count * MINUTES_PER_WEEK
      : monthsOn(first, count * months);
  };
  const periods = [nth(0)];
  while (periods[periods.length - 1] <= finish) periods.push(nth(periods.length));
  return periods;
}

/** Bars are conditional formats, so they cost nothing a row, and follow a date that is changed. */
export function ganttSheet(
  { plan, schedule }: ScheduledPlan,
  rows: readonly ListedRow[],
  levels: number,
): Worksheet {
  const periods = periodsOf(schedule.projectStart, schedule.projectFinish);
  const step = periods[1] - periods[0];
  const first = columnLetter(HEADERS.length);
  const next = columnLetter(HEADERS.length + 1);
  const top = HEADER_ROWS + 1;
  const isCovered = `$B${top}<>"",$B${top}<${next}$${HEADER_ROWS},$C${top}>=${first}$${HEADER_ROWS}`;
  const conditions: Record<keyof typeof BAR_FILLS, string> = {
    summary: `AND(${isCovered},$D${top}="Summary")`,
    milestone: `AND(${isCovered},$D${top}="Milestone")`,
    task: `AND(${isCovered})`,
    dayOff: step === MINUTES_PER_DAY ? `WEEKDAY(${first}$${HEADER_ROWS},2)>5` : 'FALSE',
  };
  const rules = Object.values(conditions).map(
    (formula, at) =>
      `<cfRule type="expression" dxfId="${at}" priority="${at + 1}" stopIfTrue="1"><formula>${escaped(formula)}</formula></cfRule>`,
  );
  const area = `${first}${top}:${columnLetter(HEADERS.length + periods.length - 2)}${HEADER_ROWS + Math.max(1, rows.length)}`;
  const isMonthly = step > MINUTES_PER_WEEK;
  const titleOf = (day: Instant): string =>
    new Date(day * 60_000).toLocaleDateString('en', {
      timeZone: 'UTC',
      year: 'numeric',
      month: isMonthly ? undefined : 'short',
    });

  function* sheetRows(): Generator<WorksheetRow> {
    const titles = periods.map((day, at) =>
      at > 0 && titleOf(day) === titleOf(periods[at - 1]) ? null : titleOf(day),
    );
    yield {
      cells: [plan.settings.name, null, null, null, ...titles].map((title) => [title, { bold: true }]),
    };
    yield {
      cells: [
        ...HEADERS.map((header): StyledCell => [header, { heading: true }]),
        ...periods.map((date): StyledCell => [
          { date },
          { heading: true, format: isMonthly ? 'month' : 'dayOfMonth', align: 'center' },
        ]),
      ],
    };
    for (const { task, label, level, hasChildren: bold } of rows) {
      const dates = [task && schedule.start(task), task && schedule.finish(task)];
      const kind = bold ? 'Summary' : task && schedule.isMilestone(task) ? 'Milestone' : null;
      const cells = dates.map((date): StyledCell => [
        date === null ? null : { date },
        { format: 'day', bold, align: 'left' },
      ]);
      yield { level, cells: [[label, { bold, indent: level - 1 }], ...cells, [kind, {}]] };
    }
  }

  return {
    widths: [44, 12, 12, 10, ...periods.map(() => 3.3)],
    frozen: { rows: HEADER_ROWS, columns: HEADERS.length },
    levels,
    rows: sheetRows(),
    showsGrid: false,
    after: `<conditionalFormatting sqref="${area}">${rules.join('')}</conditionalFormatting>`,
  };
}
