import { finished, pipeline } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseWhole } from 'csv-parse/sync';
import { Fault } from '../reading/import-error';
import type { TextFile } from '../reading/text-file';
import { columnsOf } from './columns';

const SEPARATORS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 50;
const MAX_ROW_CHARACTERS = 2_000_000;
const LENIENT: Options = { relax_quotes: true, relax_column_count: true, ltrim: true, max_record_size: MAX_ROW_CHARACTERS };

export interface Header {
  line: number;
  separator: string;
  cells: string[];
}

/** Of the opening lines, the one that names the most known columns, under whichever separator does. */
export function findHeader({ head }: TextFile): Header | null {
  let best: Header | null = null;
  let most = 0;
  for (const [at, text] of head.split(/\r\n|\n|\r/, MAX_TITLE_LINES).entries()) {
    for (const separator of SEPARATORS) {
      const [cells = []]: string[][] = parseWhole(text, { ...LENIENT, delimiter: separator, skip_records_with_error: true });
      const columns = columnsOf(cells);
      const known = Object.keys(columns).length;
      if (columns.name === undefined || known <= most) continue;
      best = { line: at + 1, separator, cells: cells.map((cell) => cell.trim()) };
      most = known;
    }
  }
  return best;
}

/** Every row below the header, numbered as a spreadsheet would. */
export async function readRows(file: TextFile, header: Header, onRow: (cells: string[], row: number) => void): Promise<void> {
  const parser = parse({
    ...LENIENT,
    delimiter: header.separator,
    from_line: header.line,
    record_delimiter: ['\r\n', '\n', '\r'],
  });
  let row = header.line - 1;
  parser.on('data', (cells: string[]) => {
    try {
      if (++row > header.line) onRow(cells, row);
    } catch (error) {
      parser.destroy(error as Error);
    }
  });
  try {
    await Promise.all([pipeline(file.chunks(), parser), finished(parser)]);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const place = `row ${header.line + parser.info.records}`;
    throw new Fault(
      place,
      'A quotation mark opens a cell and none closes it. Close it, or if the file was cut short, save it again.',
    );
  }
}
