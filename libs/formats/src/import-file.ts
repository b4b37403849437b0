import { csvSheet } from './csv/csv';
import { json } from './json';
import { mspdi } from './mspdi/mspdi';
import type { ImportChoices } from './reading/choices';
import type { Format, ScheduledPlan } from './reading/format';
import { Fault, ImportError } from './reading/import-error';
import { MAX_FILE_BYTES } from './reading/limits';
import { type FullWarning, type ImportWarning, Report } from './reading/report';
import { scheduled } from './reading/scheduled';
import { TextFile, titleOf } from './reading/text-file';
import { rootNameOf } from './reading/xml';
import { findLayout, readerOf, readLayout } from './sheet/layout';
import { previewOf, type SheetPreview } from './sheet/preview';
import type { Sheet } from './sheet/sheet';
import { widgetXml } from './widgets/widgets';
import { xer } from './xer/xer';

/** In the order they are tried. Any other text may be a sheet. */
const FORMATS: readonly Format[] = [mspdi, xer, json, widgetXml];

const WHAT_IS_READ =
  "Longpole reads Microsoft Project XML, Primavera XER, GanttProject, Gantt widgets' data, and XLSX or CSV with a header " +
  'row that has a Name column.';
const NOT_A_PLAN = `This is not a plan in a known format. ${WHAT_IS_READ}`;

/** Files that people may well try, by their first bytes. */
const UNREADABLE: readonly [signature: string, advice: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'This is a binary Office file, such as an .mpp. In Microsoft Project, choose File > Save As > XML Format (*.xml); ' +
      'in Excel, save it as XLSX with no password. Then import that file.',
  ],
  ['\x1f\x8b', 'This file is compressed with gzip. Unpack it first.'],
  ['%PDF', `This is a PDF, which holds no plan. ${WHAT_IS_READ}`],
];

const UNREADABLE_XML: Record<string, string> = {
  APIBusinessObjects: 'This is Primavera XML. In P6, export the project as XER, and import that file.',
  Workbook: 'This is an Excel 2003 XML spreadsheet. Save it as XLSX or CSV, and import that file.',
};

export interface ImportedFile {
  format: string;
  projects: ScheduledPlan[];
  warnings: ImportWarning[];
  fullWarnings: FullWarning[];
}

type Opened = { name: string; sheets: Sheet[] } | { format: Format; file: TextFile };

function warningsOf({ warnings, fullWarnings }: Report): Pick<ImportedFile, 'warnings' | 'fullWarnings'> {
  return { warnings, fullWarnings };
}

/** Reads, checks and schedules every project in a file, whose format is told from its content. */
export function importFile(
  name: string,
  bytes: Uint8Array,
  choices: ImportChoices = {},
): Promise<ImportedFile> {
  return naming(name, async () => {
    const report = new Report();
    const opened = await open(name, bytes, choices, report);
    if ('format' in opened) {
      const drafts = await opened.format.read(opened.file, report, choices);
      return {
        format: drafts[0].dialect ?? opened.format.name,
        projects: drafts.map(scheduled),
        ...warningsOf(report),
      };
    }
    const layout = findLayout(opened.sheets, choices, report);
    if (layout.likeness === 0 && layout.sheet.isSeparatedText && !choices.columns?.length) {
      throw new Fault(
        null,
        `${NOT_A_PLAN} If it has one by another name, choose it (--column "HEADER=name").`,
      );
    }
    const draft = await readLayout(
      layout,
      readerOf(layout, { title: titleOf(name), choices, report }),
      report,
    );
    return { format: opened.name, projects: [scheduled(draft)], ...warningsOf(report) };
  });
}

/** How a sheet would be read. Null for a file of any other kind. */
export function previewFile(
  name: string,
  bytes: Uint8Array,
  choices: ImportChoices = {},
): Promise<SheetPreview | null> {
  return naming(name, async () => {
    const report = new Report();
    const opened = await open(name, bytes, choices, report);
    return 'format' in opened
      ? null
      : previewOf(opened.name, opened.sheets, { title: titleOf(name), choices, report });
  });
}

async function naming<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new ImportError(`${error.place ? `${name}, ${error.place}` : name}: ${error.message}`);
  }
}

async function open(
  name: string,
  content: Uint8Array,
  { encoding }: ImportChoices,
  report: Report,
): Promise<Opened> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const beginsWith = (signature: string): boolean =>
    bytes.toString('latin1', 0, signature.length) === signature;
  if (bytes.length === 0) throw new Fault(null, 'The file is empty.');
  if (bytes.length > MAX_FILE_BYTES) {
    throw new Fault(
      null,
      `The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it into several projects.`,
    );
  }
  const unreadable = UNREADABLE.find(([signature]) => beginsWith(signature));
  if (unreadable) throw new Fault(null, unreadable[1]);
  if (beginsWith('PK\x03\x04'))
    return { name: 'XLSX', sheets: await (await import('./xlsx/workbook')).workbookSheets(bytes) };

  const file = new TextFile(name, bytes, report, encoding);
  const format = FORMATS.find((candidate) => candidate.recognises(file));
  if (format) return { format, file };
  const root = rootNameOf(file);
  if (root) throw new Fault(null, Object.hasOwn(UNREADABLE_XML, root) ? UNREADABLE_XML[root] : NOT_A_PLAN);
  const sheet = csvSheet(file);
  // eslint-disable-next-line no-control-regex
  if (sheet.opening.length === 0 || /[\x01-\x08]/.test(file.head.slice(0, 100)))
    throw new Fault(null, NOT_A_PLAN);
  return { name: 'CSV', sheets: [sheet] };
}
