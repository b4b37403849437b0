import type pg from 'pg';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import type { Credential, Prisma, PrismaClient, Role, User } from './generated/client';
import { ADVISORY_LOCKS } from './locks';
import { announceAccess } from './notifications';
import { type RequestKey, RequestLog } from './request-log';

export type NewCredential = Pick<Credential, 'userId' | 'kind' | 'secretHash' | 'name' | 'expiresAt'>;
export type Throttle = Pick<RateLimiterPostgres, 'consume' | 'reward' | 'delete'>;

/** Who holds a credential, and their roles. */
export interface Holder
  extends Pick<Credential, 'lastUsedAt' | 'kind'>, Pick<User, 'name' | 'isAdministrator'> {
  credentialId: number;
  userId: number;
  roles: Record<string, Role>;
}

/** Users, their credentials and their roles in projects. */
export class People {
  constructor(
    private readonly db: Prisma.TransactionClient,
    private readonly pool: pg.Pool,
  ) {}

  /**
   * For changes that must leave an owner or an administrator: they take turns, on all servers. A repeated
   * `request` does nothing.
   */
  exclusively<Result>(work: (people: People) => Promise<Result>, request?: RequestKey): Promise<Result> {
    return (this.db as PrismaClient).$transaction(async (db) => {
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.people})`;
      return RequestLog.overPrisma(db).once(request, () => work(new People(db, this.pool)));
    });
  }

  async hasAnswered(request: RequestKey | undefined): Promise<boolean> {
    return (await RequestLog.overPrisma(this.db).answerTo(request)) !== undefined;
  }

  users(): Promise<User[]> {
    return this.db.user.findMany({ orderBy: { id: 'asc' } });
  }

  user(name: string): Promise<User | null> {
    return this.db.user.findUnique({ where: { name } });
  }

  /**
   * What an earlier holder of the name did stays in the history, but is not the new user's to undo or repeat.
   */
  async addUser(data: Omit<User, 'id'>): Promise<User> {
    await this.db.batch.updateMany({
      where: { actor: data.name },
      data: { byFormerAccount: true, requestId: null },
    });
    return this.db.user.create({ data });
  }

  async updateUser(id: number, data: Partial<Omit<User, 'id' | 'name'>>): Promise<User> {
    await announceAccess(this.db, id);
    return this.db.user.update({ where: { id }, data });
  }

  async removeUser(id: number): Promise<void> {
    await this.db.user.delete({ where: { id } });
    await announceAccess(this.db, id);
  }

  /** Every request begins with this, so it is one statement, and a prepared one. */
  async holderOf(secretHash: string): Promise<Holder | null> {
    const { rows } = await this.pool.query<Holder>({
      name: 'holder',
      text: `SELECT c.id AS "credentialId", c.kind, c."lastUsedAt", c."userId", u.name, u."isAdministrator",
          (SELECT coalesce(json_object_agg("projectId", role), '{}') FROM "Member" WHERE "userId" = u.id) AS roles
        FROM "Credential" c JOIN "User" u ON u.id = c."userId"
        WHERE c."secretHash" = $1 AND (c."expiresAt" IS NULL OR c."expiresAt" > now())`,
      values: [secretHash],
    });
    return rows[0] ?? null;
  }

  tokensOf(userId: number): Promise<Credential[]> {
    return this.db.credential.findMany({ where: { userId, kind: 'TOKEN' }, orderBy: { id: 'desc' } });
  }

  async addCredential(data: NewCredential): Promise<Credential> {
    await this.db.credential.deleteMany({ where: { kind: 'SESSION', expiresAt: { lt: new Date() } } });
    return this.db.credential.create({ data });
  }

  /** Null if it has been revoked. */
  async replaceSecret(id: number, secretHash: string): Promise<Credential | null> {
    const [credential] = await this.db.credential.updateManyAndReturn({
      where: { id },
      data: { secretHash },
    });
    if (credential) await announceAccess(this.db, credential.userId);
    return credential ?? null;
  }

  async noteUse(id: number): Promise<void> {
    await this.db.credential.updateMany({ where: { id }, data: { lastUsedAt: new Date() } });
  }

  async removeCredential(userId: number, id: number): Promise<boolean> {
    const { count } = await this.db.credential.deleteMany({ where: { userId, id } });
    if (count > 0) await announceAccess(this.db, userId);
    return count > 0;
  }

  async removeSessions(userId: number, exceptId = 0): Promise<void> {
    await this.db.credential.deleteMany({ where: { userId, kind: 'SESSION', id: { not: exceptId } } });
    await announceAccess(this.db, userId);
  }

  members(projectId: number): Promise<{ user: User; role: Role }[]> {
    return this.db.member.findMany({
      where: { projectId },
      include: { user: true },
      orderBy: { user: { name: 'asc' } },
    });
  }

  async setRole(projectId: number, userId: number, role: Role | null): Promise<void> {
    await this.db.member.deleteMany({ where: { projectId, userId } });
    if (role) await this.db.member.create({ data: { projectId, userId, role } });
    await announceAccess(this.db, userId);
  }

  /** Gives every project that has no owner to the longest-standing administrator. */
  async adoptOrphans(): Promise<void> {
    await this.db.$executeRaw`
      INSERT INTO "Member" ("projectId", "userId", role)
      SELECT p.id, first.id, 'OWNER' FROM "Project" p, (SELECT id FROM "User" WHERE "isAdministrator" ORDER BY id LIMIT 1) first
      WHERE NOT EXISTS (SELECT FROM "Member" WHERE "projectId" = p.id AND role = 'OWNER')
      ON CONFLICT ("projectId", "userId") DO UPDATE SET role = 'OWNER'`;
  }

  /** Allows so many tries for each key in so many seconds. */
  throttle(keyPrefix: string, points: number, duration: number): Throttle {
    const table = { storeClient: this.pool, storeType: 'pool', tableName: 'Throttle', tableCreated: true };
    return new RateLimiterPostgres({ ...table, keyPrefix, points, duration });
  }
}
