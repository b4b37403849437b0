import { open, rename, rm } from 'node:fs/promises';
import { bundledPath } from '../bundled';
import { CommandError } from './command-error';
import { type DatabaseOptions, withStore } from './database';

const refuseFile =
  (verb: string, file: string) =>
  ({ code, message }: NodeJS.ErrnoException): never => {
    throw new CommandError(
      `Cannot ${verb} ${file}: ${code === 'ENOENT' ? 'there is no such file or folder' : message}.`,
    );
  };

/** The file takes its name only when it is whole, so a failure never spoils an earlier backup. */
export async function backUp(file: string, options: DatabaseOptions): Promise<void> {
  const partial = `${file}.partial`;
  const handle = await open(partial, 'w', 0o600).catch(refuseFile('write', file));
  try {
    await withStore(options, (store) => store.backUp(handle.createWriteStream({ flush: true })));
    await rename(partial, file).catch(refuseFile('write', file));
  } finally {
    await rm(partial, { force: true });
  }
  console.log(`Backed up to ${file}.`);
}

export async function restore(file: string, options: DatabaseOptions): Promise<void> {
  const handle = await open(file).catch(refuseFile('read', file));
  await withStore(options, (store) => store.restore(handle.createReadStream(), bundledPath('migrations')));
  console.log(`Restored ${file}.`);
}
