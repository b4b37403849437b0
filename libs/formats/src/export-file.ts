import { ViewError } from '@longpole/view';
import type { ScheduledPlan } from './reading/format';
import { batched } from './writing/batched';
import type { ExportChoices } from './writing/choices';
import { type Chunks, Export } from './writing/export';
import { ExportError } from './writing/export-error';

export interface ExportFormat {
  extension: string;
  mediaType: string;
  /** Whether one file can hold several projects. */
  holdsSeveral?: true;
  /** Loads its libraries only when it is asked for. */
  write(job: Export): Promise<Chunks>;
}

const JSON_TYPE = 'application/json';

/** The longer of two extensions that end alike comes first. */
// prettier-ignore
export const EXPORT_FORMATS: readonly ExportFormat[] = [
  { extension: 'xml', mediaType: 'application/xml', write: async (job) => (await import('./mspdi/write')).write(job) },
  { extension: 'xer', mediaType: 'application/octet-stream', holdsSeveral: true, write: async (job) => (await import('./xer/write')).write(job) },
  { extension: 'xlsx', mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', write: async (job) => (await import('./xlsx/write')).write(job) },
  { extension: 'csv', mediaType: 'text/csv', write: async (job) => (await import('./csv/write')).write(job) },
  { extension: 'tsv', mediaType: 'text/tab-separated-values', write: async (job) => (await import('./csv/write')).write(job, '\t') },
  { extension: 'ics', mediaType: 'text/calendar', write: async (job) => (await import('./icalendar/write')).write(job) },
  { extension: 'dhtmlx.json', mediaType: JSON_TYPE, write: async (job) => (await import('./widgets/dhtmlx/write')).write(job) },
  { extension: 'bryntum.json', mediaType: JSON_TYPE, write: async (job) => (await import('./widgets/bryntum/write')).write(job) },
  { extension: 'svar.json', mediaType: JSON_TYPE, write: async (job) => (await import('./widgets/svar/write')).write(job) },
  { extension: 'syncfusion.json', mediaType: JSON_TYPE, write: async (job) => (await import('./widgets/syncfusion/write')).write(job) },
  { extension: 'json', mediaType: JSON_TYPE, holdsSeveral: true, write: async (job) => (await import('./longpole/write')).write(job) },
  { extension: 'pdf', mediaType: 'application/pdf', write: async (job) => (await import('./picture/pdf')).write(job) },
  { extension: 'svg', mediaType: 'image/svg+xml', write: async (job) => (await import('./picture/svg')).write(job) },
  { extension: 'png', mediaType: 'image/png', write: async (job) => (await import('./picture/png')).write(job) },
  { extension: 'html', mediaType: 'text/html', write: async (job) => (await import('./picture/print-view')).write(job) },
];

/** The format that a file's name asks for. */
export function exportFormatOf(name: string): ExportFormat {
  const format = EXPORT_FORMATS.find(({ extension }) => `.${name.toLowerCase()}`.endsWith(`.${extension}`));
  if (format) return format;
  const advice = /(^|\.)mpp$/i.test(name) ? ' Microsoft Project opens .xml.' : '';
  throw new ExportError(
    `Longpole writes files that end in ${EXPORT_FORMATS.map(({ extension }) => `.${extension}`).join(', ')}.${advice}`,
  );
}

/** The file's bytes, made as they are taken. An `ExportError` comes before the first of them. */
export async function* exportFile(
  projects: readonly ScheduledPlan[],
  format: ExportFormat,
  choices: ExportChoices = {},
): AsyncGenerator<Uint8Array> {
  try {
    yield* batched(await format.write(new Export(projects, choices)));
  } catch (error) {
    throw error instanceof ViewError ? new ExportError(error.message) : error;
  }
}
