import type { Prisma, PrismaClient, SavedView } from './generated/client';
import { ADVISORY_LOCKS } from './locks';
import { type RequestKey, RequestLog } from './request-log';

/** The saved views of all projects. */
export class SavedViewStore {
  constructor(private readonly db: Prisma.TransactionClient) {}

  /** Changes to one project's views take turns, on all servers. Null if there is no such project. */
  exclusively<Answer>(
    projectId: number,
    request: RequestKey | undefined,
    work: (shelf: SavedViewStore) => Promise<Answer>,
  ): Promise<Answer | null> {
    return (this.db as PrismaClient).$transaction(async (db) => {
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.savedViews}, ${projectId})`;
      // This lock holds off the project's deletion, and does not wait for a long batch.
      const found = await db.$queryRaw<
        unknown[]
      >`SELECT id FROM "Project" WHERE id = ${projectId} FOR KEY SHARE`;
      return found.length > 0
        ? RequestLog.overPrisma(db).once(request, () => work(new SavedViewStore(db)))
        : null;
    });
  }

  of(projectId: number): Promise<SavedView[]> {
    return this.db.savedView.findMany({ where: { projectId }, orderBy: { id: 'asc' } });
  }

  put({ id, ...data }: Omit<SavedView, 'id' | 'version'> & { id?: number }): Promise<SavedView> {
    if (!id) return this.db.savedView.create({ data });
    return this.db.savedView.update({ where: { id }, data: { ...data, version: { increment: 1 } } });
  }

  async remove(id: number): Promise<void> {
    await this.db.savedView.deleteMany({ where: { id } });
  }
}
