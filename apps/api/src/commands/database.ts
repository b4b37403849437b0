import { statfsSync } from 'node:fs';
import { AccountError } from '@longpole/accounts';
import { defaultDataFolder, startEmbeddedDatabase, Store, StoreError } from '@longpole/store';
import { refuseIf } from './command-error';

export interface DatabaseOptions {
  data?: string;
}

export interface Database {
  store: Store;
  /** Only the embedded database's disk can be looked at. */
  isOutOfRoom(): boolean;
  close(): Promise<void>;
}

/** PostgreSQL stops when it cannot make the next file of its write-ahead log, which is this large. */
const LEAST_ROOM_BYTES = 16 * 2 ** 20;

function isNearlyFull(folder: string): boolean {
  try {
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize < LEAST_ROOM_BYTES;
  } catch {
    return false;
  }
}

/**
 * The one that `DATABASE_URL` names, or else the embedded one. A `guest` may share that with a running
 * server.
 */
export async function openDatabase(
  { data }: DatabaseOptions,
  { guest }: { guest: boolean },
): Promise<Database> {
  const named = process.env['DATABASE_URL'];
  const folder = data ?? defaultDataFolder();
  const { url, stop } = named
    ? { url: named, stop: undefined }
    : await startEmbeddedDatabase(folder, import.meta.url, { guest });
  const store = new Store(url);
  return {
    store,
    isOutOfRoom: () => !named && isNearlyFull(folder),
    close: () => store.close().finally(stop),
  };
}

/** For a command that does one thing and ends. */
export async function withStore(
  options: DatabaseOptions,
  work: (store: Store) => Promise<void>,
): Promise<void> {
  const run = async (): Promise<void> => {
    const { store, close } = await openDatabase(options, { guest: true });
    await work(store).finally(close);
  };
  await run().catch(refuseIf(StoreError, AccountError));
}
