import { pipeline as connect, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { inTransaction } from '../connection';
import { closeIdGaps } from '../id-gaps';
import { applyScript, lockMigrations, readScripts, refuseUnknown } from '../migrations';
import { isDiskFull, isOutage, StoreError } from '../store-error';
import { copyTarget, END_OF_TABLE, FORMAT, type Header, VERSION } from './format';

const LONGEST_HEADER = 2 ** 20;

const notABackup = (): StoreError => new StoreError('That is not a Longpole backup.');
const damaged = (cause: string): StoreError =>
  new StoreError(`The backup is damaged (${cause}), so nothing was restored.`);

/** Hands out a stream of bytes in stretches, each up to a line that ends it. */
class Sections {
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async firstLine(): Promise<string> {
    while (!this.unread.includes('\n') && this.unread.length < LONGEST_HEADER) await this.readMore();
    const end = Math.max(0, this.unread.indexOf('\n'));
    return this.take(end).toString();
  }

  /**
   * What is unread always begins with the line break before it, so that an empty table ends like any other.
   */
  async *rows(): AsyncGenerator<Buffer> {
    const end = `\n${END_OF_TABLE}`;
    for (; !this.unread.includes(end); await this.readMore()) {
      const lastBreak = this.unread.lastIndexOf('\n');
      if (lastBreak > 0) yield Buffer.concat([this.take(lastBreak).subarray(1), Buffer.from('\n')]);
    }
    yield this.take(this.unread.indexOf(end) + end.length - 1).subarray(1, 1 - END_OF_TABLE.length);
  }

  /** Reading to the end is what makes gzip check its sum. */
  async finish(): Promise<void> {
    if (!(await this.chunks.next()).done) throw damaged('it goes on after its last table');
  }

  private take(length: number): Buffer {
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    return taken;
  }

  private async readMore(): Promise<void> {
    const { done, value } = await this.chunks.next();
    if (done) throw damaged('it ends too soon');
    this.unread = Buffer.concat([this.unread, value]);
  }
}

async function readHeader(sections: Sections): Promise<Header> {
  const header = await sections
    .firstLine()
    .then((line) => JSON.parse(line) as Header | null)
    .catch(() => null);
  if (header?.format !== FORMAT) throw notABackup();
  if (header.version > VERSION)
    throw new StoreError('The backup is from a newer Longpole, so upgrade to open it.');
  return header;
}

/** Fills an empty database, all or nothing, and leaves it at the release that wrote the backup. */
export async function restore(pool: pg.Pool, input: Readable, migrationFolder: string): Promise<void> {
  const sections = new Sections(connect(input, createGunzip(), () => undefined)[Symbol.asyncIterator]());
  const [{ migrations, tables, sequences }, scripts] = await Promise.all([
    readHeader(sections),
    readScripts(migrationFolder),
  ]);
  refuseUnknown(migrations, scripts, 'backup');
  await inTransaction(pool, 'READ WRITE', async (client) => {
    if ((await lockMigrations(client)).length > 0) {
      throw new StoreError(
        'That database is already in use, so restore into a new --data folder or an empty database.',
      );
    }
    for (const script of scripts)
      if (migrations.some(({ name }) => name === script.name)) await applyScript(client, script);
    try {
      for (const table of tables)
        await pipeline(
          sections.rows(),
          client.query(copyStreams.from(`COPY ${copyTarget(table)} FROM STDIN`)),
        );
      await sections.finish();
    } catch (error) {
      throw error instanceof StoreError || isDiskFull(error) || isOutage(error)
        ? error
        : damaged((error as Error).message);
    }
    for (const [name, value] of Object.entries(sequences))
      await client.query('SELECT setval($1, $2)', [pg.escapeIdentifier(name), value]);
    // An older backup has this done as it is migrated.
    if (migrations.length === scripts.length) await closeIdGaps(client);
  });
}
