import pg from 'pg';
import type { Prisma } from './generated/client';

const CHANNEL = 'longpole_projects';
const RETRY_MS = 1000;

/** Tells every server, once the transaction commits, that the project has changed or gone. */
export async function announce(db: Prisma.TransactionClient, projectId: number): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${String(projectId)})`;
}

/**
 * Calls `heard` with the id of each project announced, until the returned function is called. It reconnects by itself,
 * and then calls `heard` with null, as any project may have changed meanwhile.
 */
export function listen(url: string, heard: (projectId: number | null) => void): () => Promise<void> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let isStopped = false;

  function connect(): void {
    const own = (client = new pg.Client({ connectionString: url, keepAlive: true }));
    const reconnect = (): void => {
      clearTimeout(retry);
      if (!isStopped && own === client) retry = setTimeout(connect, RETRY_MS);
    };
    own.on('notification', ({ payload }) => heard(Number(payload)));
    own.on('error', reconnect).on('end', reconnect);
    own
      .connect()
      .then(() => own.query(`LISTEN ${CHANNEL}`))
      .then(() => heard(null), reconnect);
  }

  connect();
  return () => {
    isStopped = true;
    clearTimeout(retry);
    return client.end();
  };
}
