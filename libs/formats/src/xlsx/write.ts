import { Readable } from 'node:stream';
import yazl from 'yazl';
import { columnLetter } from '../sheet/sheet';
import { type Cell, taskTable } from '../sheet/task-table';
import { batches } from '../writing/batched';
import type { Export, ListedRow } from '../writing/export';
import { ExportError } from '../writing/export-error';
import { XML_DECLARATION } from '../writing/xml';
import { ganttSheet } from './gantt-sheet';
import { type Look, MAIN_NAMESPACE, Styles } from './styles-part';
import { type Worksheet, worksheetPart, type WorksheetRow } from './worksheet-part';

/** Excel's rows, less the headers. */
const MOST_ROWS = 1_048_574;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SHEETS = ['Tasks', 'Gantt'];

function formatOf(cell: Cell): Look['format'] {
  if (typeof cell === 'string') return 'text';
  return cell === null || typeof cell !== 'object' ? 'general' : 'date' in cell ? 'moment' : 'percent';
}

function taskSheet(job: Export, rows: readonly ListedRow[], levels: number): Worksheet {
  const columns = taskTable(job, rows);
  // People look for the two dates side by side.
  columns.splice(5, 2, columns[6], columns[5]);
  function* sheetRows(): Generator<WorksheetRow> {
    yield { cells: columns.map(({ header }) => [header, { heading: true }]) };
    for (const row of rows) {
      const { level, hasChildren: bold } = row;
      const cells = columns.map(({ cell }) => cell(row));
      yield {
        level,
        cells: cells.map((cell, at) => [
          cell,
          { format: formatOf(cell), bold, indent: at === 1 ? level - 1 : 0, align: 'left' },
        ]),
      };
    }
  }
  const after = `<autoFilter ref="A1:${columnLetter(columns.length - 1)}${rows.length + 1}"/>`;
  return {
    widths: columns.map(({ width }) => width),
    frozen: { rows: 1, columns: 2 },
    levels,
    rows: sheetRows(),
    showsGrid: true,
    after,
  };
}

function relations(targets: [type: string, target: string][]): string[] {
  const list = targets.map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return [
    XML_DECLARATION,
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...list,
    '</Relationships>',
  ];
}

function packageParts(paths: string[]): Record<string, string[]> {
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return {
    '[Content_Types].xml': [
      `${XML_DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override('workbook.xml', 'sheet.main'),
      override('styles.xml', 'styles'),
      ...paths.map((path) => override(path, 'worksheet')),
      '</Types>',
    ],
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relations([
      ...paths.map((path): [string, string] => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/workbook.xml': [
      `${XML_DECLARATION}<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...SHEETS.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`),
      '</sheets></workbook>',
    ],
  };
}

export function write(job: Export): AsyncIterable<Uint8Array> {
  const rows = job.rows();
  if (rows.length > MOST_ROWS) {
    throw new ExportError(
      `A workbook holds at most ${MOST_ROWS.toLocaleString('en')} tasks. Filter the view, or write CSV.`,
    );
  }
  const levels = rows.reduce((deepest, { level }) => Math.max(deepest, level), 1);
  const styles = new Styles();
  const paths = SHEETS.map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const parts: Record<string, Iterable<string>> = {
    ...packageParts(paths),
    [`xl/${paths[0]}`]: worksheetPart(taskSheet(job, rows, levels), styles),
    [`xl/${paths[1]}`]: worksheetPart(ganttSheet(job.project, rows, levels), styles),
    'xl/styles.xml': styles.part(),
  };
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  for (const [path, part] of Object.entries(parts)) {
    // Each part is made only when the one before it has been packed.
    const stream = Readable.from(batches(part)).on('error', (error) => output.destroy(error));
    zip.addReadStream(stream, path, { compressionLevel: 3 });
  }
  zip.end();
  return output;
}
