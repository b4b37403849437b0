import type { Change, CreatedItem, Facts } from '@longpole/plan';
import type { Batch, BatchKind, Prisma } from './generated/client';
import { announce } from './notifications';
import { writeChangedRows } from './rows/changed-rows';
import { projectFields, type ScheduleDigest } from './rows/project-row';
import { chunksOf } from './rows/tables';

const CHANGES_PER_CHUNK = 5000;

export interface Receipt {
  revision: number;
  created: CreatedItem[];
  warnings: string[];
}

export interface NewBatch extends Receipt {
  kind: BatchKind;
  actor: string;
  summary: string;
  clientId?: string | null;
  requestId?: string | null;
  sessionId?: string | null;
  /** The revision that it takes back. */
  reverts?: number;
  changes: readonly Change[];
}

export type LogEntry = Pick<Batch, 'revision' | 'kind' | 'actor' | 'summary' | 'appliedAt' | 'reverted'>;

/** Thrown when changes are asked for that the log no longer holds. */
export class TrimmedError extends Error {}

function sentBy(actor: string, sessionId?: string | null): Prisma.BatchWhereInput {
  return { actor, byFormerAccount: false, sessionId: sessionId ?? undefined };
}

/** One project's history of batches. */
export class ChangeLog {
  constructor(
    private readonly db: Prisma.TransactionClient,
    private readonly projectId: number,
  ) {}

  /** The changes that take the project from one revision to a later one, less any that one client made. */
  async changesBetween(after: number, through: number, exceptClientId?: string | null): Promise<Change[]> {
    const others = exceptClientId
      ? { batch: { OR: [{ clientId: null }, { clientId: { not: exceptClientId } }] } }
      : {};
    const chunks = await this.db.batchChunk.findMany({
      where: { projectId: this.projectId, revision: { gt: after, lte: through }, ...others },
      orderBy: [{ revision: 'asc' }, { index: 'asc' }],
    });
    // Asked second, as entries go oldest first: if this one is still there, none went while they were read.
    if (!(await this.db.batch.count({ where: { projectId: this.projectId, revision: after + 1 } })))
      throw new TrimmedError();
    return chunks.flatMap(({ changes }) => changes as unknown as Change[]);
  }

  async receiptFor(actor: string, requestId: string): Promise<Receipt | null> {
    const batch = await this.db.batch.findUnique({
      where: { projectId_actor_requestId: { projectId: this.projectId, actor, requestId } },
    });
    return (
      batch && {
        revision: batch.revision,
        created: batch.created as unknown as CreatedItem[],
        warnings: batch.warnings,
      }
    );
  }

  /** Who made the batches after a revision, less any that one client sent. */
  async actorsSince(revision: number, exceptClientId?: string | null): Promise<string[]> {
    const others = exceptClientId ? { OR: [{ clientId: null }, { clientId: { not: exceptClientId } }] } : {};
    const batches = await this.db.batch.groupBy({
      by: ['actor'],
      where: { projectId: this.projectId, revision: { gt: revision }, ...others },
    });
    return batches.map(({ actor }) => actor);
  }

  /** The latest first. */
  entries(skip: number, take: number): Promise<LogEntry[]> {
    return this.db.batch.findMany({
      where: { projectId: this.projectId },
      orderBy: { revision: 'desc' },
      omit: { created: true, warnings: true },
      skip,
      take,
    });
  }

  /** The actor's latest batch that is still in force, and changed something. A session keeps to its own. */
  undoable(actor: string, sessionId?: string | null): Promise<LogEntry | null> {
    return this.latest({
      ...sentBy(actor, sessionId),
      kind: { not: 'UNDO' },
      reverted: false,
      chunks: { some: {} },
    });
  }

  /** The actor's latest undo that is still in force, unless they have edited since. */
  async redoable(actor: string, sessionId?: string | null): Promise<LogEntry | null> {
    const entry = await this.latest({
      ...sentBy(actor, sessionId),
      OR: [{ kind: 'EDIT' }, { kind: 'UNDO', reverted: false }],
    });
    return entry?.kind === 'UNDO' ? entry : null;
  }

  /** Writes a batch that `facts` already hold: its rows, its entry and the project's new revision. */
  async append(
    { changes, reverts, created, ...entry }: NewBatch,
    facts: Facts,
    digest: ScheduleDigest,
  ): Promise<void> {
    const { db, projectId } = this;
    const { revision } = entry;
    await writeChangedRows(db, projectId, facts, changes);
    await db.project.updateMany({
      where: { id: projectId },
      data: { ...projectFields(facts, digest), revision },
    });
    await db.batch.createMany({
      data: { ...entry, projectId, created: created as unknown as Prisma.InputJsonArray },
    });
    let index = 0;
    for (const chunk of chunksOf(changes, CHANGES_PER_CHUNK)) {
      await db.batchChunk.createMany({
        data: { projectId, revision, index: index++, changes: chunk as unknown as Prisma.InputJsonArray },
      });
    }
    if (reverts)
      await db.batch.updateMany({ where: { projectId, revision: reverts }, data: { reverted: true } });
    await announce(db, projectId);
  }

  /** Forgets every entry up to and including a revision. */
  async trim(through: number): Promise<void> {
    await this.db.batch.deleteMany({ where: { projectId: this.projectId, revision: { lte: through } } });
  }

  private latest(where: Prisma.BatchWhereInput): Promise<LogEntry | null> {
    return this.db.batch.findFirst({
      where: { ...where, projectId: this.projectId },
      orderBy: { revision: 'desc' },
      omit: { created: true, warnings: true },
    });
  }
}
