import type { Change, CreatedItem, Facts } from '@longpole/plan';
import type { BatchKind, Prisma } from './generated/client';
import { writeChangedRows } from './rows/changed-rows';
import { projectFields, type ScheduleDigest } from './rows/project-row';
import { chunksOf } from './rows/tables';

const CHANGES_PER_CHUNK = 5000;

export interface Receipt {
  revision: number;
  created: CreatedItem[];
}

export interface NewBatch extends Receipt {
  kind: BatchKind;
  actor: string;
  requestId?: string | null;
  /** The revision that it takes back. */
  reverts?: number;
  changes: readonly Change[];
}

/** One project's history of batches. */
export class ChangeLog {
  constructor(
    private readonly db: Prisma.TransactionClient,
    private readonly projectId: number,
  ) {}

  /** The changes that take the project from one revision to a later one. */
  async changesBetween(after: number, through: number): Promise<Change[]> {
    const chunks = await this.db.batchChunk.findMany({
      where: { projectId: this.projectId, revision: { gt: after, lte: through } },
      orderBy: [{ revision: 'asc' }, { index: 'asc' }],
    });
    return chunks.flatMap(({ changes }) => changes as unknown as Change[]);
  }

  async receiptFor(actor: string, requestId: string): Promise<Receipt | null> {
    const batch = await this.db.batch.findUnique({
      where: { projectId_actor_requestId: { projectId: this.projectId, actor, requestId } },
    });
    return batch && { revision: batch.revision, created: batch.created as unknown as CreatedItem[] };
  }

  /** The revision of the actor's latest batch that is still in force, and changed something. */
  async undoable(actor: string): Promise<number | null> {
    const batch = await this.latest({ actor, kind: { not: 'UNDO' }, reverted: false, chunks: { some: {} } });
    return batch?.revision ?? null;
  }

  /** The revision of the actor's latest undo that is still in force, unless they have edited since. */
  async redoable(actor: string): Promise<number | null> {
    const batch = await this.latest({ actor, OR: [{ kind: 'EDIT' }, { kind: 'UNDO', reverted: false }] });
    return batch?.kind === 'UNDO' ? batch.revision : null;
  }

  /** Writes a batch that `facts` already hold: its rows, its entry and the project's new revision. */
  async append({ changes, reverts, created, ...entry }: NewBatch, facts: Facts, digest: ScheduleDigest): Promise<void> {
    const { db, projectId } = this;
    const { revision } = entry;
    await writeChangedRows(db, projectId, facts, changes);
    await db.project.updateMany({ where: { id: projectId }, data: { ...projectFields(facts, digest), revision } });
    await db.batch.createMany({ data: { ...entry, projectId, created: created as unknown as Prisma.InputJsonArray } });
    let index = 0;
    for (const chunk of chunksOf(changes, CHANGES_PER_CHUNK)) {
      await db.batchChunk.createMany({
        data: { projectId, revision, index: index++, changes: chunk as unknown as Prisma.InputJsonArray },
      });
    }
    if (reverts) await db.batch.updateMany({ where: { projectId, revision: reverts }, data: { reverted: true } });
  }

  private latest(where: Prisma.BatchWhereInput): Promise<{ revision: number; kind: BatchKind } | null> {
    return this.db.batch.findFirst({
      where: { ...where, projectId: this.projectId },
      orderBy: { revision: 'desc' },
      select: { revision: true, kind: true },
    });
  }
}
