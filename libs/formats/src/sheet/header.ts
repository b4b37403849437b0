import { quoted } from '@longpole/plan';
import type { ColumnRole, ImportChoices } from '../reading/choices';
import { Fault } from '../reading/import-error';
import { plain, weekdaysNamed } from '../stated/words';
import { type ColumnName, type Columns, columnsOf } from './columns';
import { columnLetter, placeIn, type Sheet, type SheetRow } from './sheet';

export interface Header {
  row: number;
  cells: string[];
  /** One for each cell. */
  roles: ColumnRole[];
  columns: Columns;
  /** No header says which column has the names, so the first unknown one was taken. */
  guessesNames: boolean;
}

/** A run of this many days or weeks is a chart drawn in cells. */
const SHORTEST_TIMELINE = 5;
/** Longer text is a template's advice. */
const LONGEST_HEADER = 160;
const TIMING: ColumnName[] = ['start', 'finish', 'duration', 'dates'];

export const isTimed = ({ columns }: Header): boolean => TIMING.some((name) => columns[name] !== undefined);

/** How much a row looks like the header of a task list. 0 if it does not. */
export function headerScore(cells: readonly string[]): number {
  const columns = columnsOf(cells);
  const known = Object.values(columns).filter((at) => at !== undefined).length;
  const timing = TIMING.filter((name) => columns[name] !== undefined).length;
  return columns.name !== undefined ? known + 1 : timing >= 2 ? known : 0;
}

/** The row that was chosen, or names the most known columns, or else the first of the fullest. */
export function headerOf(sheet: Sheet, { headerRow, columns: chosen = [] }: ImportChoices): Header {
  const filled = (row: SheetRow): number => row.cells.filter((cell) => cell.trim() !== '').length;
  const ranked = sheet.opening
    .filter(({ number }) => headerRow === undefined || number === headerRow)
    .map((row) => ({ row, score: headerScore(row.cells) }))
    .sort((a, b) => b.score - a.score || (a.score ? 0 : filled(b.row) - filled(a.row)));
  if (ranked.length === 0)
    throw new Fault(placeIn(sheet, headerRow ?? 1), 'There is no header in this row. Choose another.');
  const [{ row, score }] = ranked;
  const cells = Array.from(row.cells, (cell = '') =>
    cell.length > LONGEST_HEADER && !sheet.isSeparatedText ? '' : cell.trim().replace(/\s+/g, ' '),
  );
  const roles = guessedRoles(cells, score > 0);
  for (const [column, role] of chosen) {
    const named = cells.findIndex((cell) => plain(cell) === plain(column.trim()));
    const lettered = cells.findIndex((_, at) => columnLetter(at) === column);
    const at = lettered >= 0 ? lettered : named;
    if (at < 0) throw new Fault(placeIn(sheet, row.number), `The header has no column ${quoted(column)}.`);
    if (role !== 'custom' && role !== 'ignore' && roles.includes(role)) roles[roles.indexOf(role)] = 'custom';
    roles[at] = role;
  }
  const columns = Object.fromEntries(
    roles.flatMap((role, at) => (role === 'custom' || role === 'ignore' ? [] : [[role, at]])),
  );
  const guessesNames =
    roles.includes('name') &&
    columnsOf(cells).name === undefined &&
    !chosen.some(([, role]) => role === 'name');
  return { row: row.number, cells, roles, columns, guessesNames };
}

function guessedRoles(cells: string[], isHeader: boolean): ColumnRole[] {
  const roles = cells.map((cell): ColumnRole => (cell === '' ? 'ignore' : 'custom'));
  for (const [name, at] of Object.entries(columnsOf(cells)))
    if (at !== undefined) roles[at] = name as ColumnName;
  let run: number[] = [];
  for (let at = 0; at <= cells.length; at++) {
    if (at < cells.length && (cells[at] === '' || namesPeriod(cells[at]))) {
      if (cells[at] !== '') run.push(at);
      continue;
    }
    if (run.length >= SHORTEST_TIMELINE) for (const period of run) roles[period] = 'ignore';
    run = [];
  }
  if (isHeader && !roles.includes('name') && roles.includes('custom'))
    roles[roles.indexOf('custom')] = 'name';
  return roles;
}

function namesPeriod(cell: string): boolean {
  return /^((w|wk|week|cw|kw|s|q|day) ?)?[\d/. :-]+$/i.test(cell) || weekdaysNamed(plain(cell)).length > 0;
}
