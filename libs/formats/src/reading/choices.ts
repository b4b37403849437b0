import iconv from 'iconv-lite';
import { quoted } from '@longpole/plan';
import { ImportError } from './import-error';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a sheet's column can hold. Any number of columns may be `custom` or `ignore`. */
export const COLUMN_ROLES = [
  'id',
  'name',
  'level',
  'wbs',
  'parent',
  'duration',
  'start',
  'finish',
  'dates',
  'deadline',
  'milestone',
  'predecessors',
  'successors',
  'percentComplete',
  'resources',
  'notes',
  'custom',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** What the user says about a file, in place of a guess. */
export interface ImportChoices {
  sheet?: string;
  headerRow?: number;
  /** Each column by its header or its letter. */
  columns?: [column: string, role: ColumnRole][];
  dateOrder?: DateOrder;
  /** Of dates that have none. */
  year?: number;
  encoding?: string;
}

/** From the flags of a command, or the parameters of a request. Others than these are passed over. */
export function importChoicesOf(given: object): ImportChoices {
  const all = (name: string): string[] =>
    [(given as Record<string, unknown>)[name] ?? []].flat().map(String).filter(Boolean);
  const checked = (
    name: string,
    what: string,
    expected: string,
    isValid: (text: string) => boolean,
  ): string | undefined => {
    const text = all(name).at(-1);
    if (text === undefined || isValid(text)) return text;
    throw new ImportError(`The ${what} must be ${expected}, not ${quoted(text)}.`);
  };
  const headerRow = checked('headerRow', 'header row', 'a row number', (text) => /^[1-9]\d{0,5}$/.test(text));
  const year = checked('year', 'year', 'from 1900 to 2999', (text) => /^(19|2\d)\d\d$/.test(text));
  return {
    sheet: all('sheet').at(-1),
    headerRow: headerRow ? Number(headerRow) : undefined,
    columns: all('column').map(columnChoiceOf),
    dateOrder: checked('dateOrder', 'date order', 'dmy or mdy', (text) =>
      DATE_ORDERS.includes(text as DateOrder),
    ) as DateOrder,
    year: year ? Number(year) : undefined,
    encoding: checked('encoding', 'encoding', 'a name such as windows-1250', (text) =>
      iconv.encodingExists(text),
    ),
  };
}

function columnChoiceOf(text: string): [string, ColumnRole] {
  const [, column, name = ''] = /^(.+)=(\w+)$/s.exec(text) ?? [];
  const role = COLUMN_ROLES.find((known) => known.toLowerCase() === name.toLowerCase());
  if (role) return [column, role];
  throw new ImportError(
    `Write a column's choice as HEADER=ROLE, not ${quoted(text)}. The roles are ${COLUMN_ROLES.join(', ')}.`,
  );
}
