import { Plan, PlanError } from '@longpole/plan';
import { Schedule } from '@longpole/schedule';
import { mspdi } from './mspdi/mspdi';
import type { Draft, Format, ScheduledPlan } from './reading/format';
import { Fault, ImportError } from './reading/import-error';
import { type ImportWarning, Report } from './reading/report';
import { TextFile } from './reading/text-file';
import { csv } from './sheet/sheet';
import { xer } from './xer/xer';

export const MAX_FILE_BYTES = 512 * 2 ** 20;

/** In the order they are tried. */
const FORMATS: readonly Format[] = [mspdi, xer, csv];

const WHAT_IS_READ = 'Longpole reads Microsoft Project XML, Primavera XER, and CSV with a header row that has a Name column.';

/** Files that people may well try, by their first bytes. */
const UNREADABLE: readonly [signature: string, advice: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'This is a binary Office file, such as an .mpp. In Microsoft Project, choose File > Save As > XML Format (*.xml); ' +
      'in Excel, save it as CSV. Then import that file.',
  ],
  ['PK\x03\x04', 'This is a workbook or a zip archive. Save the sheet as CSV, or unpack the archive, and import that file.'],
  ['\x1f\x8b', 'This file is compressed with gzip. Unpack it first.'],
  ['%PDF', `This is a PDF, which holds no plan. ${WHAT_IS_READ}`],
];

const NAMED_PLACES = 8;

export interface ImportedFile {
  format: string;
  projects: ScheduledPlan[];
  warnings: ImportWarning[];
}

/** Reads, checks and schedules every project in a file, whose format is told from its content. */
export async function importFile(name: string, bytes: Uint8Array): Promise<ImportedFile> {
  try {
    const report = new Report();
    const file = open(name, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), report);
    const format = FORMATS.find((candidate) => candidate.recognises(file));
    if (!format) throw new Fault(null, `This is not a plan in a known format. ${WHAT_IS_READ}`);
    const projects = (await format.read(file, report)).map(scheduled);
    return { format: format.name, projects, warnings: report.warnings };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new ImportError(`${error.place ? `${name}, ${error.place}` : name}: ${error.message}`);
  }
}

function open(name: string, bytes: Buffer, report: Report): TextFile {
  if (bytes.length === 0) throw new Fault(null, 'The file is empty.');
  if (bytes.length > MAX_FILE_BYTES) {
    throw new Fault(
      null,
      `The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it into several projects.`,
    );
  }
  const unreadable = UNREADABLE.find(([signature]) => bytes.toString('latin1', 0, signature.length) === signature);
  if (unreadable) throw new Fault(null, unreadable[1]);
  return new TextFile(name, bytes, report);
}

function scheduled(draft: Draft): ScheduledPlan {
  try {
    const plan = Plan.fromNew(draft.facts);
    const project = { plan, schedule: new Schedule(plan) };
    project.schedule.refresh();
    draft.settle(project);
    project.schedule.refresh();
    return project;
  } catch (error) {
    if (!(error instanceof PlanError)) throw error;
    const places = error.taskIds.slice(0, NAMED_PLACES).map((task) => draft.placeOf(task));
    throw new Fault(places.join(', ') + (error.taskIds.length > NAMED_PLACES ? ', …' : ''), error.message);
  }
}
