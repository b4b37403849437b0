import { MINUTES_PER_HOUR } from '@longpole/calendar';
import type { FieldValue, Pivot } from '@longpole/view';
import { stringify } from 'csv-stringify/sync';
import { guarded } from './formula-guard';

function cellOf(value: FieldValue | null): string | number {
  if (value?.type === 'DURATION' && value.number !== null)
    return Number((value.number / MINUTES_PER_HOUR).toFixed(4));
  return value?.type === 'NUMBER' ? (value.number ?? '') : (value?.text.replace('T', ' ') ?? '');
}

/** A header line for each column field, then the rows, with totals to the right and below. */
export function pivotCsv({ rowFields, columnFields, columns, rows, total }: Pivot): string {
  const stub = (labels: string[]): string[] =>
    Array.from({ length: Math.max(1, rowFields.length) }, (_, at) => guarded(labels[at] ?? ''));
  const across = <Cell>(cells: Cell[]): Cell[] => (columnFields.length > 0 ? cells : []);
  const depth = Math.max(1, columnFields.length);
  const headers = Array.from({ length: depth }, (_, level) => [
    ...stub(level === depth - 1 ? rowFields : []),
    ...across(columns.map(({ labels }) => guarded(labels[level] ?? ''))),
    level === depth - 1 ? 'Total' : '',
  ]);
  const body =
    rowFields.length > 0
      ? rows.map((row) => [...stub(row.labels), ...across(row.cells.map(cellOf)), cellOf(row.total)])
      : [];
  const footer = [
    ...stub(['Total']),
    ...across(columns.map((column) => cellOf(column.total))),
    cellOf(total),
  ];
  return stringify([...headers, ...body, footer], {
    bom: true,
    record_delimiter: '\r\n',
    quoted_match: /[;\t\r\n]/,
  });
}
