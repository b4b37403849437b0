import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { inTransaction } from './connection';
import { ADVISORY_LOCKS } from './locks';
import { StoreError } from './store-error';

/** Prisma's own record, so that `prisma migrate deploy` remains usable on the same database. */
const CREATE_RECORD = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz, migration_name varchar(255) NOT NULL,
  logs text, rolled_back_at timestamptz, started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

async function applyIfMissing(client: pg.ClientBase, folder: string, name: string, known: string[]): Promise<boolean> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.migration]);
  await client.query(CREATE_RECORD);
  const { rows } = await client.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  const unknown = rows.find((row) => !known.includes(row.name));
  if (unknown)
    throw new StoreError(`The database was written by a newer Longpole (migration ${unknown.name}). Upgrade to open it.`);
  if (rows.some((row) => row.name === name)) return false;

  const script = await readFile(join(folder, name, 'migration.sql'), 'utf8');
  await client.query(script);
  await client.query(
    'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)',
    [randomUUID(), createHash('sha256').update(script).digest('hex'), name],
  );
  return true;
}

/** Applies the folder's missing migrations, each in a transaction. True if the database was empty. */
export async function migrate(pool: pg.Pool, folder: string): Promise<boolean> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
  const applied: boolean[] = [];
  for (const name of names)
    applied.push(await inTransaction(pool, 'READ WRITE', (client) => applyIfMissing(client, folder, name, names)));
  return applied[0];
}
