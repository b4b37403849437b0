import { Fault } from '../reading/import-error';
import { NO_VALUE } from '../stated/words';
import type { ColumnName } from './columns';
import type { Header } from './header';
import { placeIn, type Sheet, type SheetRow } from './sheet';

const NON_ASCII = /[\x80-\uffff]/;
const TOTAL = /^(grand |sub-?)?(totals?|totales|summe|gesamt|toplam):?$/i;
/** The last line of the templates that come with Excel. */
const INSTRUCTION = /insert new rows? above/i;

/** The row in hand, read through its header. */
export class RowCells {
  private cells: readonly string[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly header: Header,
  ) {}

  /** Moves on to a row, and says what it is. */
  take({ cells, number }: SheetRow): 'task' | 'blank' | 'other' {
    const { header } = this;
    this.cells = cells;
    const filled = cells.findLastIndex((cell) => cell !== undefined && cell.trim() !== '') + 1;
    if (filled > header.cells.length && this.sheet.isSeparatedText) {
      const cause = `The row has ${filled} cells, but the header has ${header.cells.length}`;
      throw new Fault(
        placeIn(this.sheet, number),
        `${cause}. Put quotation marks round any cell that holds the separator.`,
      );
    }
    const name = this.text('name');
    const id = this.text('id');
    if (name === '') {
      // Project numbers its blank rows, and templates fill theirs with formulas.
      const holdsMore = header.roles.some(
        (role, at) => role !== 'id' && role !== 'ignore' && !/^\s*(0%?)?\s*$/.test(cells[at] ?? ''),
      );
      return !holdsMore && (id === '' || /^\d+$/.test(id))
        ? 'blank'
        : /\d/.test(id) && holdsMore
          ? 'task'
          : 'other';
    }
    if (filled > 1 && cells.every((cell, at) => cell.trim() === (header.cells[at] ?? ''))) return 'blank';
    return id === '' && this.text('start') === '' && (TOTAL.test(name) || INSTRUCTION.test(name))
      ? 'other'
      : 'task';
  }

  textAt(at: number | undefined): string {
    return at === undefined ? '' : (this.cells[at]?.trim() ?? '');
  }

  text(column: ColumnName): string {
    return this.textAt(this.header.columns[column]);
  }

  /** With look-alike digits, spaces and signs made plain. */
  value(column: ColumnName): string {
    const text = this.text(column);
    if (text === '' || NO_VALUE.test(text)) return '';
    return NON_ASCII.test(text) ? text.normalize('NFKC').replaceAll('−', '-') : text;
  }
}
