import type { Readable, Writable } from 'node:stream';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { backUp } from './backup/back-up';
import { restore } from './backup/restore';
import { ChangeLog } from './change-log';
import { applySessionSettings } from './connection';
import { type ImportReport, PrismaClient } from './generated/client';
import { migrate } from './migrations';
import { announce, listen, type Topic } from './notifications';
import { People } from './people';
import { RequestLog } from './request-log';
import { type ProjectSummary, summaryOf } from './rows/project-row';
import { isDiskFull, isOutage, StoreError } from './store-error';
import { SavedViewStore } from './saved-view-store';
import {
  insertProjects,
  loadProject,
  type NewProject,
  type Provenance,
  type StoredProject,
} from './whole-projects';

/** Long enough for a batch that touches a million rows. */
const TRANSACTION_LIMITS = { maxWait: 60_000, timeout: 600_000 };
const PATIENCE_MS = 5000;
const CONNECTIONS = 20;

const ignore = (): void => undefined;

/** For `catch`: what the database or the disk refuses becomes one sentence. */
function inWords(task: string): (error: Error) => never {
  return (error) => {
    if (isDiskFull(error))
      throw new StoreError(`Cannot ${task}, as the disk is full. Make room, and try again.`);
    if (error instanceof pg.DatabaseError || isOutage(error))
      throw new StoreError(`Cannot ${task}: ${error.message}.`);
    throw error;
  };
}

/** Every project, in one PostgreSQL database. */
export class Store {
  readonly people: People;
  readonly savedViews: SavedViewStore;
  readonly requests: Pick<RequestLog, 'answerTo'>;
  private readonly pool: pg.Pool;
  private readonly prisma: PrismaClient;
  private readonly listenerStops: (() => Promise<void>)[] = [];

  constructor(readonly url: string) {
    // The pool drops a connection that fails, and opens another when it needs one. The query under way
    // reports the failure.
    this.pool = new pg.Pool({
      connectionString: url,
      max: CONNECTIONS,
      keepAlive: true,
      onConnect: applySessionSettings,
      connectionTimeoutMillis: TRANSACTION_LIMITS.maxWait,
    })
      .on('error', ignore)
      .on('connect', (client) => client.on('error', ignore));
    this.prisma = new PrismaClient({
      adapter: new PrismaPg(this.pool),
      transactionOptions: TRANSACTION_LIMITS,
    });
    this.people = new People(this.prisma, this.pool);
    this.savedViews = new SavedViewStore(this.prisma);
    this.requests = RequestLog.overPrisma(this.prisma);
  }

  /** Brings the database up to this release. True if it was empty. */
  async migrate(folder: string): Promise<boolean> {
    await this.checkEncoding();
    return migrate(this.pool, folder).catch(inWords('prepare the database'));
  }

  /**
   * Throws a `StoreError` unless the database answers. It has a connection of its own, so a busy pool is no
   * failure.
   */
  async ping(): Promise<void> {
    try {
      const client = new pg.Client({ connectionString: this.url, connectionTimeoutMillis: PATIENCE_MS }).on(
        'error',
        ignore,
      );
      await client.connect().finally(() => client.end());
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      throw new StoreError(`Cannot use the database: ${message || code}.`);
    }
  }

  async backUp(output: Writable): Promise<void> {
    await this.ping();
    await backUp(this.pool, output).catch(inWords('back up'));
  }

  async restore(input: Readable, migrationFolder: string): Promise<void> {
    await this.checkEncoding();
    await restore(this.pool, input, migrationFolder).catch(inWords('restore'));
    await this.migrate(migrationFolder);
  }

  async list(where: { origin?: string } = {}): Promise<ProjectSummary[]> {
    const rows = await this.prisma.project.findMany({
      where,
      orderBy: [{ updatedAt: 'desc' }, { id: 'desc' }],
    });
    return rows.map(summaryOf);
  }

  async find(id: number): Promise<ProjectSummary | null> {
    const row = await this.prisma.project.findUnique({ where: { id } });
    return row && summaryOf(row);
  }

  insert(projects: readonly NewProject[], provenance: Provenance = {}): Promise<number[]> {
    return this.insertAnswering(projects, provenance, (ids) => ids);
  }

  /** As `insert`, for a request whose answer holds more than the ids. */
  insertAnswering<Answer>(
    projects: readonly NewProject[],
    provenance: Provenance,
    answer: (ids: number[]) => Answer,
  ): Promise<Answer> {
    return insertProjects(this.pool, projects, provenance, answer);
  }

  importReport(id: number): Promise<ImportReport | null> {
    return this.prisma.importReport.findFirst({ where: { projects: { some: { id } } } });
  }

  load(id: number): Promise<StoredProject | null> {
    return loadProject(this.pool, id);
  }

  log(id: number): ChangeLog {
    return new ChangeLog(this.prisma, id);
  }

  /**
   * Runs `work` in a transaction that holds the project's row lock, which orders the writes of all servers.
   * Null if there is no such project.
   */
  withLock<Result>(
    id: number,
    work: (log: ChangeLog, revision: number) => Promise<Result>,
  ): Promise<Result | null> {
    return this.prisma.$transaction(async (db) => {
      const [row] = await db.$queryRaw<
        { revision: number }[]
      >`SELECT revision FROM "Project" WHERE id = ${id} FOR NO KEY UPDATE`;
      return row ? work(new ChangeLog(db, id), row.revision) : null;
    });
  }

  delete(id: number): Promise<boolean> {
    return this.prisma.$transaction(async (db) => {
      const { count } = await db.project.deleteMany({ where: { id } });
      const rows = { where: { projectId: id } };
      await db.task.deleteMany(rows);
      await db.segment.deleteMany(rows);
      await db.dependency.deleteMany(rows);
      await db.assignment.deleteMany(rows);
      await db.baselineTask.deleteMany(rows);
      await db.customValue.deleteMany(rows);
      await db.importReport.deleteMany({ where: { projects: { none: {} } } });
      await announce(db, id);
      return count > 0;
    });
  }

  /** Hears of changes through any server. Null means that some may have been missed. */
  onChange(heard: (topic: Topic | null) => void): void {
    this.listenerStops.push(listen(this.url, heard));
  }

  async close(): Promise<void> {
    await Promise.all(this.listenerStops.map((stop) => stop()));
    await this.prisma.$disconnect();
    await this.pool.end();
  }

  /**
   * Any other encoding lacks most of the world's letters, or, as SQL_ASCII does, knows nothing of letters.
   */
  private async checkEncoding(): Promise<void> {
    await this.ping();
    const { rows } = await this.pool
      .query<{ server_encoding: string }>('SHOW server_encoding')
      .catch(inWords('use the database'));
    const encoding = rows[0].server_encoding;
    if (encoding === 'UTF8') return;
    throw new StoreError(
      `The database's encoding is ${encoding}, which cannot hold all text, so use one made with ENCODING 'UTF8'. ` +
        '"longpole backup" and "longpole restore" move what this one holds.',
    );
  }
}
