import { finished, pipeline } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseWhole } from 'csv-parse/sync';
import { Fault } from '../reading/import-error';
import type { TextFile } from '../reading/text-file';
import { headerScore } from '../sheet/header';
import { OPENING_ROWS, type Sheet, type SheetRow } from '../sheet/sheet';
import { unguarded } from './formula-guard';

const SEPARATORS = [',', ';', '\t', '|'];
const MAX_ROW_CHARACTERS = 2_000_000;
/** Excel's hint of the separator, which it does not show as a row. */
const SEPARATOR_LINE = /^"?sep=(.)"?\r?\n/i;
const ENOUGH = new Error('The reader has what it needs.');

function optionsFor(delimiter: string, head: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_CHARACTERS,
    // Leading spaces may be the outline, so they go only where they would hide an opening quotation mark.
    ltrim: new RegExp(`[${delimiter}] +"`).test(head),
  };
}

function rowOf(cells: string[], number: number): SheetRow {
  for (let at = 0; at < cells.length; at++) cells[at] = unguarded(cells[at]);
  return { number, cells };
}

/** Separated text, under the separator that gives the best header or, failing that, the most cells. */
export function csvSheet(file: TextFile): Sheet {
  const stated = SEPARATOR_LINE.exec(file.head)?.[1];
  const [{ options, opening }] = (stated && SEPARATORS.includes(stated) ? [stated] : SEPARATORS)
    .map((separator) => {
      const options = optionsFor(separator, file.head);
      const records: string[][] = parseWhole(file.head, {
        ...options,
        to: OPENING_ROWS,
        skip_records_with_error: true,
      });
      const opening = records.map((cells, at) => rowOf(cells, at + 1));
      // One that parts a single row of many is more likely part of its text.
      const isStray = records.length > 2 && records.filter((cells) => cells.length > 1).length === 1;
      const score = isStray ? 0 : Math.max(0, ...records.map(headerScore));
      return { options, opening, score, cells: records.flat().length };
    })
    .sort((a, b) => b.score - a.score || (a.score ? 0 : b.cells - a.cells));
  return {
    name: null,
    opening,
    isSeparatedText: true,
    decimalMark: null,
    read: (onRow) => readRows(file, options, onRow),
  };
}

async function readRows(file: TextFile, options: Options, onRow: (row: SheetRow) => boolean): Promise<void> {
  const parser = parse(options);
  let number = 0;
  parser.on('data', (cells: string[]) => {
    try {
      if (!parser.destroyed && !onRow(rowOf(cells, ++number))) throw ENOUGH;
    } catch (error) {
      parser.destroy(error as Error);
    }
  });
  try {
    await Promise.all([pipeline(file.chunks(), parser), finished(parser)]);
  } catch (error) {
    if (error === ENOUGH) return;
    if (!(error instanceof CsvError)) throw error;
    const advice = 'Close it, or if the file was cut short, save it again';
    throw new Fault(
      `row ${parser.info.records + 1}`,
      `A quotation mark opens a cell and none closes it. ${advice}.`,
    );
  }
}
