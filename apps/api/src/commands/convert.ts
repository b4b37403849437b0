import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { exportChoicesOf, ExportError, exportFile, exportFormatOf } from '@longpole/formats';
import { quoted } from '@longpole/plan';
import { refuseIf } from './command-error';
import { fileRefusal, printWarnings, schedulePlanFile } from './plan-file';

async function write(from: string, to: string, options: object): Promise<void> {
  const format = exportFormatOf(to);
  const choices = exportChoicesOf(options);
  const projects = await schedulePlanFile(from, options);
  if (projects.length > 1 && !format.holdsSeveral) {
    const message = `A .${format.extension} file holds one project, so only ${quoted(projects[0].plan.settings.name)} was written. Write .xer or .json to keep all.`;
    printWarnings([{ kind: 'dropped', message, count: projects.length - 1 }]);
  }
  // A failure must leave a file of that name as it was.
  const draft = join(dirname(to), `.longpole-${randomUUID()}`);
  try {
    await pipeline(exportFile(projects, format, choices), createWriteStream(draft));
    await rename(draft, to);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error instanceof Error && 'syscall' in error
      ? fileRefusal('write', to, error as NodeJS.ErrnoException)
      : error;
  }
}

export const convert = (from: string, to: string, options: object): Promise<void> =>
  write(from, to, options).catch(refuseIf(ExportError));
