import type pg from 'pg';
import type { Prisma } from './generated/client';
import { ADVISORY_LOCKS } from './locks';

/** Names a request that its caller may send again. */
export interface RequestKey {
  key: string;
  /** Its answer is forgotten when this user is removed. */
  userId?: number;
}

type Query = (sql: string, ...values: unknown[]) => Promise<unknown[]>;

/** The answers to requests that are not safe to repeat. */
export class RequestLog {
  private constructor(private readonly query: Query) {}

  static overPrisma(db: Prisma.TransactionClient): RequestLog {
    return new RequestLog((sql, ...values) => db.$queryRawUnsafe(sql, ...values));
  }

  static overConnection(client: pg.ClientBase): RequestLog {
    return new RequestLog(async (sql, ...values) => (await client.query(sql, values)).rows);
  }

  /** Undefined unless the request has been carried out. */
  async answerTo<Answer>(request: RequestKey | undefined): Promise<Answer | undefined> {
    if (!request) return undefined;
    const [row] = await this.query('SELECT answer FROM "AnsweredRequest" WHERE key = $1', request.key);
    return row ? (JSON.parse((row as { answer: string }).answer) as Answer) : undefined;
  }

  /**
   * Does `work` unless the request has been answered before. It must be called in the transaction that `work`
   * writes in, so that the effect and the answer are stored together. A repeat waits for a first try that is
   * still under way.
   */
  async once<Answer>(request: RequestKey | undefined, work: () => Promise<Answer>): Promise<Answer> {
    if (!request) return work();
    const { key, userId = null } = request;
    await this.query('SELECT pg_advisory_xact_lock($1, hashtext($2))::text', ADVISORY_LOCKS.request, key);
    const earlier = await this.answerTo<Answer>(request);
    if (earlier !== undefined) return earlier;
    const answer = await work();
    const insert = 'INSERT INTO "AnsweredRequest" (key, "userId", answer) VALUES ($1, $2, $3)';
    await this.query(insert, key, userId, JSON.stringify(answer ?? null));
    return answer;
  }
}
