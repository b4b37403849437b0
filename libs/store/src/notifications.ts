import pg from 'pg';
import type { Prisma } from './generated/client';

const CHANNEL = 'longpole_projects';
const USER_CHANNEL = 'longpole_users';
const RETRY_MS = 1000;

/** Tells every server, once the transaction commits, that the project has changed or gone. */
export async function announce(db: Prisma.TransactionClient, projectId: number): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${String(projectId)})`;
}

/** Tells every server, once the transaction commits, that what the user may do has changed. */
export async function announceAccess(db: Prisma.TransactionClient, userId: number): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${USER_CHANNEL}, ${String(userId)})`;
}

/** What an announcement is about. */
export type Topic = `${'project' | 'user'} ${number}`;

/**
 * Calls `heard` with the topic of each announcement, until the returned function is called. It reconnects by
 * itself, and then calls `heard` with null, as anything may have changed meanwhile.
 */
export function listen(url: string, heard: (topic: Topic | null) => void): () => Promise<void> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let isStopped = false;

  function connect(): void {
    const own = (client = new pg.Client({ connectionString: url, keepAlive: true }));
    const reconnect = (): void => {
      clearTimeout(retry);
      if (!isStopped && own === client) retry = setTimeout(connect, RETRY_MS);
    };
    own.on('notification', ({ channel, payload }) =>
      heard(`${channel === CHANNEL ? 'project' : 'user'} ${Number(payload)}`),
    );
    own.on('error', reconnect).on('end', reconnect);
    own
      .connect()
      .then(() => own.query(`LISTEN ${CHANNEL}; LISTEN ${USER_CHANNEL}`))
      .then(() => heard(null), reconnect);
  }

  connect();
  return () => {
    isStopped = true;
    clearTimeout(retry);
    return client.end();
  };
}
