import type { PrismaClient, SavedView } from './generated/client';

/** The saved views of all projects. */
export class ViewShelf {
  constructor(private readonly db: PrismaClient) {}

  of(projectId: number): Promise<SavedView[]> {
    return this.db.savedView.findMany({ where: { projectId }, orderBy: { id: 'asc' } });
  }

  put({ id, ...data }: Omit<SavedView, 'id'> & { id?: number }): Promise<SavedView> {
    return id ? this.db.savedView.update({ where: { id }, data }) : this.db.savedView.create({ data });
  }

  async remove(id: number): Promise<void> {
    await this.db.savedView.deleteMany({ where: { id } });
  }
}
