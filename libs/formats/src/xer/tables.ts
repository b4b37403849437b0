import { MINUTES_PER_HOUR } from '@longpole/calendar';
import { Entry } from '../reading/entry';
import { Fault } from '../reading/import-error';
import type { TextFile } from '../reading/text-file';

const READ_TABLES = [
  'PROJECT',
  'SCHEDOPTIONS',
  'CALENDAR',
  'PROJWBS',
  'TASK',
  'TASKPRED',
  'TASKMEMO',
  'RSRC',
  'RSRCRATE',
  'TASKRSRC',
  'PROJCOST',
  'CURRTYPE',
  'UMEASURE',
  'ACTVTYPE',
  'ACTVCODE',
  'TASKACTV',
  'UDFTYPE',
  'UDFVALUE',
] as const;

export type Tables = Record<(typeof READ_TABLES)[number], Row[]>;

/** One row of a table. Columns vary by version, so they are found by name. */
export class Row extends Entry {
  constructor(
    line: number,
    private readonly columns: ReadonlyMap<string, number>,
    private readonly cells: readonly string[],
  ) {
    super(line);
  }

  /** P6 doubles quotes, and writes a line break as two DEL characters. */
  protected raw(field: string): string | undefined {
    const cell = this.cells[this.columns.get(field) ?? this.cells.length];
    if (!cell || (!cell.includes('"') && !cell.includes('\x7f'))) return cell;
    return cell.replaceAll('""', '"').replaceAll('\x7f\x7f', '\n');
  }

  /** From a field that counts hours. */
  minutes(field: string): number | null {
    const hours = this.number(field);
    return hours === null ? null : hours * MINUTES_PER_HOUR;
  }
}

/** The rows of the tables that are read, and the names of the others. */
export function readTables(file: TextFile): { tables: Tables; unread: Set<string> } {
  const tables = Object.fromEntries(READ_TABLES.map((name) => [name, [] as Row[]])) as Tables;
  const unread = new Set<string>();
  let rows: Row[] | undefined;
  let columns: Map<string, number> | undefined;
  let number = 0;
  for (const line of file.lines()) {
    number++;
    const cells = line.split('\t');
    const marker = cells[0].trim();
    if (marker === '%E' || marker === 'ERMTAIL') return { tables, unread };
    if (marker === '%T') {
      const name = cells[1]?.trim().toUpperCase();
      rows = tables[name as keyof Tables];
      columns = undefined;
      if (!rows) unread.add(name);
    } else if (marker === '%F') {
      columns = new Map(cells.map((name, at) => [name.trim().toLowerCase(), at]));
    } else if (marker === '%R' && rows) {
      if (!columns)
        throw new Fault(
          `line ${number}`,
          'This row comes before the %F line that names its columns. Export the file again.',
        );
      rows.push(new Row(number, columns, cells));
    }
  }
  throw new Fault(
    `line ${number}`,
    'The file ends without its %E line, so it was cut short. Export or copy it again.',
  );
}

export function indexBy(rows: Row[], field: string): Map<string, Row> {
  const index = new Map<string, Row>();
  for (const row of rows) {
    const id = row.required(field);
    const other = index.get(id);
    if (other)
      throw new Fault(
        row.place,
        `This row has the ${field} ${id}, as has ${other.place}. Give each row its own.`,
      );
    index.set(id, row);
  }
  return index;
}

export function groupBy(rows: Iterable<Row>, keyOf: (row: Row) => string | null): Map<string | null, Row[]> {
  const groups = new Map<string | null, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}
