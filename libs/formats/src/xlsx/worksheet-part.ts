import { type Instant, MINUTES_PER_DAY } from '@longpole/calendar';
import { columnLetter } from '../sheet/sheet';
import type { Cell } from '../sheet/task-table';
import { SERIAL_DAY_ZERO } from '../stated/dates';
import { escaped, XML_DECLARATION } from '../writing/xml';
import { type Look, MAIN_NAMESPACE, type Styles } from './styles-part';

export type StyledCell = [Cell, Look];

export interface WorksheetRow {
  cells: StyledCell[];
  level?: number;
}

export interface Worksheet {
  widths: number[];
  frozen: { rows: number; columns: number };
  /** The outline's depth. */
  levels: number;
  rows: Iterable<WorksheetRow>;
  showsGrid: boolean;
  /** Filters and conditional formats. */
  after: string;
}

const DEEPEST_GROUP = 7;
const LONGEST_TEXT = 32_767;

const serialOf = (date: Instant): number => (date - SERIAL_DAY_ZERO) / MINUTES_PER_DAY;

/** Text is never a formula here: only an `f` element is. */
function contentOf(cell: NonNullable<Cell>): string {
  if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}</v>`;
  if (typeof cell === 'number') return `><v>${cell}</v>`;
  if (typeof cell === 'string') {
    const text = escaped(
      cell
        .slice(0, LONGEST_TEXT)
        .replace(/\p{Surrogate}/u, '')
        .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'),
    );
    return ` t="inlineStr"><is><t${/^\s|\s$|\n/.test(cell) ? ' xml:space="preserve"' : ''}>${text}</t></is>`;
  }
  if ('percent' in cell) return `><v>${cell.percent / 100}</v>`;
  return `><v>${serialOf(cell.date)}</v>`;
}

export function* worksheetPart(
  { widths, frozen, levels, rows, showsGrid, after }: Worksheet,
  styles: Styles,
): Generator<string> {
  const letters = widths.map((_, at) => columnLetter(at));
  const groupOf = (level: number): number => Math.max(0, Math.min(level - 1, DEEPEST_GROUP));
  const pane = `xSplit="${frozen.columns}" ySplit="${frozen.rows}" topLeftCell="${letters[frozen.columns]}${frozen.rows + 1}"`;
  yield (
    `${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">` +
    '<sheetPr><outlinePr summaryBelow="0"/><pageSetUpPr fitToPage="1"/></sheetPr>' +
    `<sheetViews><sheetView showGridLines="${Number(showsGrid)}" workbookViewId="0">` +
    `<pane ${pane} activePane="bottomRight" state="frozen"/></sheetView></sheetViews>` +
    `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${groupOf(levels)}"/><cols>` +
    widths
      .map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
      .join('') +
    '</cols><sheetData>'
  );
  let number = 0;
  for (const { cells, level = 1 } of rows) {
    let xml = `<row r="${++number}"${level > 1 ? ` outlineLevel="${groupOf(level)}"` : ''}>`;
    cells.forEach(([cell, look], at) => {
      const isEmpty = cell === null || cell === '';
      if (!isEmpty || look.heading)
        xml += `<c r="${letters[at]}${number}" s="${styles.idOf(look)}"${isEmpty ? '>' : contentOf(cell)}</c>`;
    });
    yield `${xml}</row>`;
  }
  yield `</sheetData>${after}<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>`;
}
