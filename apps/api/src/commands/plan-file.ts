import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { ImportError, importFile, type ImportWarning, MAX_FILE_BYTES } from '@longpole/formats';
import { CommandError, refuseIf } from './command-error';
import { printable } from './output';

export type ScheduledPlan = Awaited<ReturnType<typeof importFile>>['projects'][number];

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export async function readPlanFile(path: string, _options: object): Promise<{ name: string; bytes: Uint8Array }> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw new CommandError(`Cannot read ${path}: ${CAUSES[error.code ?? ''] ?? error.message}.`);
  };
  if ((await stat(path).catch(refuse)).size > MAX_FILE_BYTES)
    throw new CommandError(`${path} is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB.`);
  return { name: basename(path), bytes: await readFile(path).catch(refuse) };
}

export function printWarnings(warnings: readonly ImportWarning[]): void {
  for (const { kind, message } of warnings) console.error(`${kind}: ${printable(message)}`);
}

/** The file's projects, scheduled. What the import has to report goes to standard error. */
export async function schedulePlanFile(path: string, options: object): Promise<ScheduledPlan[]> {
  const { name, bytes } = await readPlanFile(path, options);
  const { projects, warnings } = await importFile(name, bytes).catch(refuseIf(ImportError));
  printWarnings(warnings);
  return projects;
}
