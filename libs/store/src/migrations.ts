import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { inTransaction } from './connection';
import { closeIdGaps } from './id-gaps';
import { ADVISORY_LOCKS } from './locks';
import { StoreError } from './store-error';

export interface Migration {
  name: string;
  checksum: string;
}

type Script = Migration & { sql: string };

/** Prisma's own record, so that `prisma migrate deploy` remains usable on the same database. */
const CREATE_RECORD = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz, migration_name varchar(255) NOT NULL,
  logs text, rolled_back_at timestamptz, started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

export async function readScripts(folder: string): Promise<Script[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
  const read = async (name: string): Promise<Script> => {
    const sql = (await readFile(join(folder, name, 'migration.sql'), 'utf8')).replaceAll('\r\n', '\n');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  };
  return Promise.all(names.map(read));
}

export async function appliedMigrations(client: pg.ClientBase): Promise<Migration[]> {
  const { rows } = await client.query<Migration>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return rows;
}

/** Waits for any other server that is migrating, until the transaction ends. */
export async function lockMigrations(client: pg.ClientBase): Promise<Migration[]> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.migration]);
  await client.query(CREATE_RECORD);
  return appliedMigrations(client);
}

export function refuseUnknown(
  applied: readonly Migration[],
  known: readonly Migration[],
  what: 'database' | 'backup',
): void {
  const unknown = applied.find(({ checksum }) => !known.some((script) => script.checksum === checksum));
  if (unknown)
    throw new StoreError(
      `The ${what} is from a newer Longpole (migration ${unknown.name}), so upgrade to open it.`,
    );
}

export async function applyScript(client: pg.ClientBase, { name, sql, checksum }: Script): Promise<void> {
  await client.query(sql);
  await client.query(
    'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)',
    [randomUUID(), checksum, name],
  );
}

/** Applies the folder's missing migrations, all or none. True if the database was empty. */
export async function migrate(pool: pg.Pool, folder: string): Promise<boolean> {
  const scripts = await readScripts(folder);
  return inTransaction(pool, 'READ WRITE', async (client) => {
    const applied = await lockMigrations(client);
    refuseUnknown(applied, scripts, 'database');
    const missing = scripts.filter((script) => !applied.some(({ name }) => name === script.name));
    for (const script of missing) await applyScript(client, script);
    if (missing.length > 0) await closeIdGaps(client);
    return applied.length === 0;
  });
}
