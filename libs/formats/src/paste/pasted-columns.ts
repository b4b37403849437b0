import { spellingOf } from '@longpole/expression';
import { lastingNameOf, type Plan, quoted } from '@longpole/plan';
import type { ColumnRole } from '../reading/choices';
import type { Report } from '../reading/report';
import { type Header, headerOf, headerScore } from '../sheet/header';
import { columnLetter, type Sheet, type SheetRow } from '../sheet/sheet';
import { parseDate } from '../stated/dates';
import { Notation } from '../stated/notation';
import { NO_VALUE } from '../stated/words';
import { FURTHER_COLUMNS, furtherColumnHeaded, GRID_COLUMNS } from './further-columns';

/** What each column of a paste holds. */
export interface PastedColumns {
  /** For the sheet's reader, which passes over the `further` ones. */
  header: Header;
  /** By their places: facts that an import does not read, and custom fields as `#3`. */
  further: Map<number, string>;
}

const A_LEAP_YEAR = 2000;
const LINKS = /^\d+\s*(\p{L}{2})?\s*([+-].*?)?(\s*[,;]\s*\d+\s*(\p{L}{2})?\s*([+-].*)?)*$/u;
const isDate = (text: string): boolean =>
  !/^\d+([,;]\s*\d+)*$/.test(text) &&
  Boolean(parseDate(text, 'dmy', A_LEAP_YEAR) ?? parseDate(text, 'mdy', A_LEAP_YEAR));

export function pastedColumns(
  sheet: Sheet,
  rows: SheetRow[],
  grid: readonly string[],
  plan: Plan,
  report: Report,
): PastedColumns {
  const headerRow = headerRowOf(sheet.opening, plan);
  const columns = headerRow
    ? headedColumns(sheet, headerRow, plan, report)
    : bareColumns(rows, grid, plan, report);
  const { header, further } = columns;
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (let at = 0; at < width; at++) {
    if ((header.roles[at] ?? 'ignore') !== 'ignore' || further.has(at)) continue;
    if (!rows.some(({ number, cells }) => number > header.row && cells[at]?.trim())) continue;
    report.note('dropped', 'Columns that match no field that can be typed in were left out', () =>
      header.cells[at] ? quoted(header.cells[at]) : `column ${at + 1}`,
    );
  }
  return columns;
}

function customFieldHeaded({ customFields }: Plan, heading: string): string | undefined {
  const field = customFields
    .ids()
    .find((id) => spellingOf(customFields.name.get(id)) === spellingOf(heading));
  return field && heading !== '' ? lastingNameOf(field) : undefined;
}

/**
 * A task may well be called "Text" or "Item", so one known word makes a header only in a first line that
 * holds no values.
 */
function headerRowOf(opening: SheetRow[], plan: Plan): SheetRow | undefined {
  const holdsValues = ({ cells }: SheetRow): boolean =>
    cells.some((cell) => /^\s*\d/.test(cell) && !customFieldHeaded(plan, cell));
  return opening
    .slice(0, -1)
    .find(
      (row, at) =>
        headerScore(row.cells) > 2 || (at === 0 && headerScore(row.cells) > 0 && !holdsValues(row)),
    );
}

function headedColumns(sheet: Sheet, row: SheetRow, plan: Plan, report: Report): PastedColumns {
  const { columns: known, roles } = headerOf(sheet, { headerRow: row.number });
  const names = known.name;
  const further = new Map<number, string>();
  row.cells.forEach((cell, at) => {
    // A heading that an import reads means the same here: "Original duration" is the duration if no other
    // column is.
    const isSpare = roles[at] === 'custom' || roles[at] === 'ignore';
    const field = customFieldHeaded(plan, cell.trim()) ?? (isSpare ? furtherColumnHeaded(cell) : undefined);
    if (field && at !== names && ![...further.values()].includes(field)) further.set(at, field);
  });
  const ignored = [...further.keys()].map((at): [string, ColumnRole] => [columnLetter(at), 'ignore']);
  const header = headerOf(sheet, { headerRow: row.number, columns: ignored });
  if (header.guessesNames) {
    report.note(
      'guessed',
      `No column is headed Name, so the names were taken from ${quoted(header.cells[names ?? 0])}`,
    );
  }
  if (row.number > 1)
    report.note('dropped', `The lines above the headings in line ${row.number} were left out`);
  if (row.cells.length === 1)
    report.note('guessed', `The first line, ${quoted(header.cells[0])}, was read as a heading`);
  return {
    header: { ...header, roles: header.roles.map((role) => (role === 'custom' ? 'ignore' : role)) },
    further,
  };
}

/** Each is the grid's column in that place, unless its values cannot be, and can be another's. */
function bareColumns(rows: SheetRow[], grid: readonly string[], plan: Plan, report: Report): PastedColumns {
  const notation = new Notation();
  const isResource = (text: string): boolean =>
    Boolean(plan.resources.name.find(text.replace(/\s*[,;[].*/, '')));
  const tests: Record<string, (text: string) => boolean> = {
    duration: (text) => notation.duration(text.replace(/(?<=\d)[.,](?=\d{3})/g, '')) !== null,
    start: isDate,
    finish: isDate,
    predecessors: (text) => LINKS.test(text),
    percentComplete: (text) => /^[\d.,]+\s*%$/.test(text),
    resource: isResource,
  };
  const filled = rows.filter(({ cells }) => cells.some((cell) => cell.trim()));
  const isNumbered = filled.every(({ cells }) => cells.length > 1 && /^\d+$/.test(cells[0]));
  const fromName = grid.includes('name') ? grid.slice(grid.indexOf('name')) : ['name'];
  const expected = !isNumbered
    ? fromName
    : grid[0] === 'number' && grid.includes('name')
      ? grid
      : ['number', ...fromName];
  const width = filled.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const ids: (string | undefined)[] = [];
  for (let at = 0; at < width; at++) {
    const texts = filled
      .map(({ cells }) => cells[at]?.trim() ?? '')
      .filter((text) => text !== '' && !NO_VALUE.test(text));
    const own = texts.length > 0 && !ids.includes(expected[at]) ? expected.at(at) : undefined;
    const suits = (id: string): boolean => !ids.includes(id) && texts.every(tests[id]);
    const isStrict = own === undefined || ['duration', 'start', 'finish'].includes(own);
    const isDoubtful = texts.length > 0 && isStrict && !(own && suits(own));
    ids.push((isDoubtful ? Object.keys(tests).find(suits) : undefined) ?? own);
  }

  const further = new Map<number, string>();
  const cells = ids.map((id = '', at) => {
    if (Object.hasOwn(GRID_COLUMNS, id)) return GRID_COLUMNS[id][1];
    const custom = /^#\d+$/.test(id) && plan.customFields.has(Number(id.slice(1)));
    const field = FURTHER_COLUMNS.get(id);
    if (!custom && !field) return '';
    further.set(at, id);
    return field ? (field.header ?? field.label) : plan.customFields.name.get(Number(id.slice(1)));
  });
  const roles = ids.map((id = ''): ColumnRole =>
    Object.hasOwn(GRID_COLUMNS, id) ? GRID_COLUMNS[id][0] : 'ignore',
  );
  const columns = Object.fromEntries(roles.flatMap((role, at) => (role === 'ignore' ? [] : [[role, at]])));
  const read = cells.filter(Boolean);
  if (read.length > 1)
    report.note('guessed', `With no headings, the columns were read as ${read.join(', ')}`);
  return { header: { row: 0, cells, roles, columns, guessesNames: false }, further };
}
