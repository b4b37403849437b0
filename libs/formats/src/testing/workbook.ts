import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { columnLetter } from '../sheet/sheet';
import { escaped } from '../writing/xml';

/** Style 1 is a date, 2 a percentage, 3 and 4 are indented once and twice. */
type Cell = string | number | null | { value: string | number; style: number };
type Row = Cell[] | { cells: Cell[]; attributes: string };

const STYLES =
  '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/>' +
  '<xf><alignment indent="1"/></xf><xf><alignment indent="2"/></xf></cellXfs></styleSheet>';

export function zipOf(parts: Record<string, string | Buffer>): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

/** With shared strings, as Excel saves them. */
export function workbookOf(sheets: Record<string, Row[]>): Promise<Buffer> {
  const strings: string[] = [];
  const cellOf = (cell: Cell, reference: string) => {
    if (cell === null) return '';
    const { value, style } = typeof cell === 'object' ? cell : { value: cell, style: 0 };
    const content = typeof value === 'string' ? `t="s"><v>${strings.push(value) - 1}` : `><v>${value}`;
    return `<c r="${reference}" s="${style}" ${content}</v></c>`;
  };
  const rowOf = (row: Row, at: number) => {
    const { cells, attributes } = Array.isArray(row) ? { cells: row, attributes: '' } : row;
    return `<row r="${at + 1}" ${attributes}>${cells.map((cell, column) => cellOf(cell, columnLetter(column) + (at + 1))).join('')}</row>`;
  };
  const names = Object.keys(sheets);
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/${at}.xml`,
    `<worksheet><sheetData>${rows.map(rowOf).join('')}</sheetData></worksheet>`,
  ]);
  const relations = [...names.keys(), 'styles', 'sharedStrings'].map(
    (id) => `<Relationship Id="${id}" Type="x/${id}" Target="${id}.xml"/>`,
  );
  return zipOf({
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
  });
}
