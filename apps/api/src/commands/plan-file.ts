import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import {
  type ImportChoices,
  importChoicesOf,
  ImportError,
  importFile,
  type ImportWarning,
  MAX_FILE_BYTES,
  type ScheduledPlan,
} from '@longpole/formats';
import { CommandError, refuseIf } from './command-error';
import { printable } from './output';

export type { ScheduledPlan };

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function fileRefusal(
  verb: 'read' | 'write',
  path: string,
  { code = '', message }: NodeJS.ErrnoException,
): CommandError {
  const cause = verb === 'write' && code === 'ENOENT' ? 'there is no such folder' : (CAUSES[code] ?? message);
  return new CommandError(`Cannot ${verb} ${path}: ${cause}.`);
}

/** `options` are the command's flags. */
export async function readPlanFile(
  path: string,
  options: object,
): Promise<{ name: string; bytes: Uint8Array; choices: ImportChoices }> {
  const choices = await Promise.resolve(options).then(importChoicesOf).catch(refuseIf(ImportError));
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw fileRefusal('read', path, error);
  };
  if ((await stat(path).catch(refuse)).size > MAX_FILE_BYTES)
    throw new CommandError(`${path} is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB.`);
  return { name: basename(path), bytes: await readFile(path).catch(refuse), choices };
}

export function printWarnings(warnings: readonly ImportWarning[]): void {
  for (const { kind, message } of warnings) console.error(`${kind}: ${printable(message)}`);
}

/** The file's projects, scheduled. What the import has to report goes to standard error. */
export async function schedulePlanFile(path: string, options: object): Promise<ScheduledPlan[]> {
  const { name, bytes, choices } = await readPlanFile(path, options);
  const { projects, warnings } = await importFile(name, bytes, choices).catch(refuseIf(ImportError));
  printWarnings(warnings);
  return projects;
}
