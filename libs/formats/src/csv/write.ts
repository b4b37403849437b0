import { stringify } from 'csv-stringify/sync';
import { type Cell, taskTable } from '../sheet/task-table';
import { momentText } from '../writing/custom-values';
import type { Export } from '../writing/export';
import { guarded } from './formula-guard';

const ROWS_AT_ONCE = 500;

function textOf(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'object') return 'date' in cell ? momentText(cell.date) : `${cell.percent}%`;
  return typeof cell === 'string'
    ? guarded(cell)
    : typeof cell === 'boolean'
      ? cell
        ? 'Yes'
        : 'No'
      : String(cell);
}

export function* write(job: Export, delimiter = ','): Generator<string> {
  const rows = job.rows();
  const columns = taskTable(job, rows);
  // Other separators are quoted too, for a spreadsheet that splits at them. Excel needs the mark to see
  // UTF-8.
  const options = { delimiter, record_delimiter: '\r\n', quoted_match: /[;\t\r\n]/ };
  yield stringify([columns.map(({ header }) => guarded(header))], { ...options, bom: true });
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
    yield stringify(
      rows.slice(at, at + ROWS_AT_ONCE).map((row) => columns.map(({ cell }) => textOf(cell(row)))),
      options,
    );
  }
}
