import type pg from 'pg';

/**
 * All that decides how values are written and read, and what locks mean. The database, its role or its URL
 * may say otherwise.
 */
const SESSION_SETTINGS = {
  TimeZone: 'UTC',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  extra_float_digits: '3',
  bytea_output: 'hex',
  client_encoding: 'UTF8',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  default_transaction_isolation: 'read committed',
  // Prisma names this schema in every query.
  search_path: 'public',
};

/** For each new connection, before its first use. */
export async function applySessionSettings(client: pg.ClientBase): Promise<void> {
  const statements = Object.entries(SESSION_SETTINGS).map(([name, value]) => `SET ${name} = '${value}'`);
  await client.query(statements.join('; '));
}

/** Runs `work` in a transaction on a bare connection, for COPY and scripts, which Prisma cannot send. */
export async function inTransaction<Result>(
  pool: pg.Pool,
  mode: 'READ WRITE' | 'ISOLATION LEVEL REPEATABLE READ, READ ONLY',
  work: (client: pg.ClientBase) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query(`BEGIN ${mode}`);
    const result = await work(client);
    await client.query('COMMIT');
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, even in the middle of a COPY.
    client.release(true);
    throw error;
  }
}
