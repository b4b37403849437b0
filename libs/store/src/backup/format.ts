import pg from 'pg';
import type { Migration } from '../migrations';

// A backup is gzip. Inside is one line of JSON, the header; then for each of its tables, in order, the rows
// in the text format of PostgreSQL's COPY, and a line that holds only `\.`. Since it names its migrations,
// any later release can read it.

export const FORMAT = 'longpole-backup';
export const VERSION = 1;
export const END_OF_TABLE = '\\.\n';

export interface TableLayout {
  name: string;
  columns: string[];
}

export interface Header {
  format: typeof FORMAT;
  version: number;
  migrations: Migration[];
  /** Each after those that it refers to. */
  tables: TableLayout[];
  /** The last value of each, so that no id is used twice. */
  sequences: Record<string, number>;
}

export function copyTarget({ name, columns }: TableLayout): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}
