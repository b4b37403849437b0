import { quoted } from '@longpole/plan';
import type { ImportChoices } from '../reading/choices';
import type { Draft } from '../reading/format';
import { Fault } from '../reading/import-error';
import type { Report } from '../reading/report';
import { type Header, headerOf, isTimed } from './header';
import { type DayHeader, dayHeaderOf, ResourceGrid } from './resource-grid';
import { columnLetter, placeIn, type Sheet, type SheetRow } from './sheet';
import { TaskList } from './task-list';

/** Where a file's plan is, and how it is laid out. */
export interface Layout {
  sheet: Sheet;
  header: Header;
  /** Set if it is a grid of people by day, and not a list of tasks. */
  days: DayHeader | null;
  /** 0 if it looks like no plan; higher the more it does. */
  likeness: number;
}

function layoutOf(sheet: Sheet, choices: ImportChoices): Layout {
  const header = headerOf(sheet, choices);
  const hasRowsBelow = (row: number): boolean =>
    sheet.opening.some(({ number, cells }) => number > row && cells.some((cell) => /\p{L}/u.test(cell)));
  const isList = header.columns.name !== undefined;
  const days = (isList && isTimed(header)) || choices.columns?.length ? null : dayHeaderOf(sheet, choices);
  if (days) return { sheet, header, days, likeness: hasRowsBelow(days.row) ? 3 : 1 };
  return {
    sheet,
    header,
    days,
    likeness: !isList ? 0 : !hasRowsBelow(header.row) ? 1 : isTimed(header) ? 3 : 2,
  };
}

/** The sheet that was chosen, or the first of those most like a plan. */
export function findLayout(sheets: Sheet[], choices: ImportChoices, report: Report): Layout {
  const filled = sheets.filter(({ opening }) => opening.length > 0);
  if (filled.length === 0) throw new Fault(null, 'Every sheet is empty.');
  if (choices.sheet !== undefined && filled[0].name !== null) {
    const chosen = filled.find(({ name }) => name?.toLowerCase() === choices.sheet?.toLowerCase());
    if (chosen) return layoutOf(chosen, choices);
    const names = filled.map(({ name }) => quoted(name ?? '')).join(', ');
    throw new Fault(
      null,
      `No sheet that holds anything is called ${quoted(choices.sheet)}. Choose one of ${names}.`,
    );
  }
  const guessing = { dateOrder: choices.dateOrder, year: choices.year };
  const [best, ...others] = filled
    .map((sheet) => layoutOf(sheet, guessing))
    .sort((a, b) => b.likeness - a.likeness);
  for (const { sheet } of others.filter(({ likeness }) => likeness > 1)) {
    report.note(
      'dropped',
      `Only the sheet ${quoted(best.sheet.name ?? '')} was read. Choose another to import that`,
      () => quoted(sheet.name ?? ''),
    );
  }
  return layoutOf(best.sheet, choices);
}

export interface Reading {
  title: string;
  choices: ImportChoices;
  report: Report;
}

export function readerOf(
  { sheet, header, days }: Layout,
  { title, choices, report }: Reading,
): TaskList | ResourceGrid {
  if (days) return new ResourceGrid(title, sheet, days, report);
  if (header.columns.name !== undefined) return new TaskList(title, sheet, header, report, choices);
  const advice = 'Head one Name, or choose it (--column "HEADER=name")';
  throw new Fault(placeIn(sheet, header.row), `No column is known to hold the tasks' names. ${advice}.`);
}

/** Reads at most `mostRows` below the header. */
export async function readLayout(
  layout: Layout,
  reader: TaskList | ResourceGrid,
  report: Report,
  mostRows = Infinity,
): Promise<Draft> {
  const { sheet, header, days } = layout;
  const headerRow = (days ?? header).row;
  let count = 0;
  if (!days) reportUnheaded(sheet.opening, header, report);
  if (!days && header.guessesNames) {
    report.note(
      'guessed',
      `No column is headed Name, so the names were taken from ${quoted(header.cells[header.columns.name ?? 0])}`,
    );
  }
  await sheet.read((row) => {
    if (row.number <= headerRow) return true;
    reader.addRow(row);
    return ++count < mostRows;
  });
  return reader.finish(count >= mostRows);
}

function reportUnheaded(opening: SheetRow[], { row, cells, roles }: Header, report: Report): void {
  const below = opening.filter(({ number }) => number > row);
  const width = Math.max(0, ...below.map((other) => other.cells.length));
  for (let at = 0; at < width; at++) {
    const isLost =
      !cells[at] && (roles[at] ?? 'ignore') === 'ignore' && below.some((other) => other.cells[at]?.trim());
    if (isLost) report.note('dropped', 'Columns with no header are left out', () => columnLetter(at));
  }
}
