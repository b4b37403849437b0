import { posix } from 'node:path';
import { type Instant, instantOf } from '@longpole/calendar';
import { Fault } from '../reading/import-error';
import { localName, nodesAt, XmlReader } from '../reading/xml';
import { OPENING_ROWS, type Sheet, type SheetRow } from '../sheet/sheet';
import { SERIAL_DAY_ZERO } from '../stated/dates';
import { Archive } from './archive';
import { type CellStyle, cellStylesOf, numberText, PLAIN_STYLE } from './cell-styles';

/** What every sheet's cells refer to. */
interface Shared {
  strings: string[];
  styles: CellStyle[];
  dayZero: Instant;
}

const MOST_COLUMNS = 16_384;
const MOST_SHEETS = 200;

/** Excel writes what XML cannot hold as `_x000D_`. */
const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16) || 32))
    : text;

/** The sheets of an XLSX file, visible ones first. */
export async function workbookSheets(bytes: Buffer): Promise<Sheet[]> {
  const archive = await Archive.open(bytes);
  const workbook = await archive.tree('xl/workbook.xml');
  if (!workbook) {
    const isOtherKind =
      archive.has('content.xml') || archive.has('xl/workbook.bin') || archive.has('Index/Document.iwa');
    const advice = isOtherKind
      ? 'This workbook is not XLSX. Save it as XLSX or CSV'
      : 'This is a zip archive, but no workbook. Unpack it';
    throw new Fault(null, `${advice}, and import that file.`);
  }
  const relations = nodesAt(await archive.tree('xl/_rels/workbook.xml.rels'), 'Relationship').map(
    ({ attributes }) => attributes,
  );
  const pathOf = (relation?: Record<string, string>): string =>
    posix.resolve('/xl', relation?.['Target'] ?? '').slice(1);
  const part = (type: string): string =>
    pathOf(relations.find((relation) => relation['Type']?.endsWith(`/${type}`)));
  const counts1904 = /^(1|true)$/.test(nodesAt(workbook, 'workbookPr')[0]?.attributes['date1904'] ?? '');
  const shared = {
    strings: await readStrings(archive, part('sharedStrings')),
    styles: cellStylesOf(await archive.tree(part('styles'))),
    dayZero: counts1904 ? instantOf(1904, 1, 1) : SERIAL_DAY_ZERO,
  };
  const isHidden = (attributes: Record<string, string>): number =>
    Number(/hidden/i.test(attributes['state'] ?? ''));
  const listed = nodesAt(workbook, 'sheets', 'sheet').map(({ attributes }) => attributes);
  const sheets = new Map<string, Sheet>();
  for (const attributes of listed.sort((a, b) => isHidden(a) - isHidden(b)).slice(0, MOST_SHEETS)) {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    const name = attributes['name'] ?? '';
    const path = pathOf(relations.find((relation) => relation['Id'] === id));
    if (sheets.has(path)) continue;
    const read: Sheet['read'] = (onRow) => readRows(archive.text(path), name, shared, onRow);
    const opening: SheetRow[] = [];
    await read((row) => opening.push(row) < OPENING_ROWS);
    sheets.set(path, { name, opening, read, isSeparatedText: false, decimalMark: '.' });
  }
  return [...sheets.values()];
}

/** Gathers the text of a string or cell, less its formula and its phonetic guide. */
function gatherText({ parser }: XmlReader): {
  opened(name: string): void;
  closed(name: string): void;
  take(): string;
} {
  let text = '';
  let isWanted = false;
  let isPhonetic = false;
  const add = (more: string): unknown => isWanted && (text += more);
  parser.on('text', add);
  parser.on('cdata', add);
  return {
    opened(name) {
      isPhonetic ||= name === 'rPh';
      isWanted = !isPhonetic && (name === 't' || name === 'v');
    },
    closed(name) {
      isPhonetic &&= name !== 'rPh';
      isWanted = false;
    },
    take() {
      const whole = unescaped(text);
      text = '';
      return whole;
    },
  };
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  if (!archive.has(path)) return [];
  const reader = new XmlReader(() => path);
  const text = gatherText(reader);
  const strings: string[] = [];
  reader.parser.on('opentag', ({ name }) => text.opened(localName(name)));
  reader.parser.on('closetag', ({ name }) => {
    text.closed(localName(name));
    if (localName(name) === 'si') strings.push(text.take());
  });
  for await (const chunk of archive.text(path)) reader.write(chunk);
  reader.close();
  return strings;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

function cellText(
  text: string,
  type: string | undefined,
  style: CellStyle,
  { strings, dayZero }: Shared,
): string {
  if (type === 's') return strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const isNumber = (type ?? 'n') === 'n' && Number.isFinite(Number(text));
  return isNumber ? numberText(Number(text), style, dayZero) : text;
}

async function readRows(
  chunks: AsyncIterable<string>,
  sheet: string,
  shared: Shared,
  onRow: (row: SheetRow) => boolean,
): Promise<void> {
  const reader = new XmlReader(() => `sheet "${sheet}"`);
  const text = gatherText(reader);
  let row: SheetRow = { number: 0, cells: [] };
  let column = -1;
  let wantsMore = true;
  let hasBegun = false;
  reader.parser.on('opentag', ({ name: tag, attributes }) => {
    const name = localName(tag);
    text.opened(name);
    if (name === 'c') column = attributes['r'] ? columnOf(attributes['r']) : column + 1;
    if (name !== 'row') return;
    const hidden = /^(1|true)$/.test(attributes['hidden'] ?? '');
    row = {
      number: Number(attributes['r']) || row.number + 1,
      cells: [],
      group: Number(attributes['outlineLevel']) || 0,
      hidden,
    };
    column = -1;
  });
  reader.parser.on('closetag', ({ name: tag, attributes }) => {
    const name = localName(tag);
    text.closed(name);
    if (name === 'row' && row.cells.length > 0) wantsMore &&= onRow(row);
    if (name !== 'c') return;
    const raw = text.take();
    const style = shared.styles[Number(attributes['s'] ?? 0)] ?? PLAIN_STYLE;
    if (raw === '' || column < 0 || column >= MOST_COLUMNS) return;
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = cellText(raw, attributes['t'], style, shared);
    if (style.indent) (row.indents ??= [])[column] = style.indent;
  });
  for await (const chunk of chunks) {
    reader.write(chunk);
    hasBegun = true;
    if (!wantsMore) return;
  }
  if (hasBegun) reader.close();
}
