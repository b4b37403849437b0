import { formatInstant, type Instant, MINUTES_PER_HOUR } from '@longpole/calendar';

export type Fields = Record<string, string | number | boolean | null | undefined>;

export const dateOf = (instant: Instant | null | undefined): string | null =>
  instant == null ? null : formatInstant(instant).replace('T', ' ');
export const hoursOf = (minutes: number | null): number | null =>
  minutes === null ? null : Number((minutes / MINUTES_PER_HOUR).toFixed(6));

function cellOf(value: Fields[string]): string {
  if (typeof value !== 'string')
    return typeof value === 'boolean' ? (value ? 'Y' : 'N') : String(value ?? '');
  // eslint-disable-next-line no-control-regex
  return /["\x00-\x1f\x7f]/.test(value)
    ? value
        .replaceAll('"', '""')
        .replace(/[\x7f\t]/g, ' ')
        .replace(/\r\n?|\n/g, '\x7f\x7f')
    : value;
}

/** Its columns are the fields of its first row. A table with no rows is left out. */
export function* table(name: string, ...sources: Iterable<Fields>[]): Generator<string> {
  let columns: string[] | undefined;
  for (const rows of sources) {
    for (const row of rows) {
      if (!columns) yield `%T\t${name}\r\n%F\t${(columns = Object.keys(row)).join('\t')}\r\n`;
      yield `%R\t${columns.map((column) => cellOf(row[column])).join('\t')}\r\n`;
    }
  }
}
