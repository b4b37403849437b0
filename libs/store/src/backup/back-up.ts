import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { inTransaction } from '../connection';
import { Prisma } from '../generated/client';
import { appliedMigrations } from '../migrations';
import { StoreError } from '../store-error';
import { copyTarget, END_OF_TABLE, FORMAT, type Header, type TableLayout, VERSION } from './format';

const MODELS: string[] = Object.values(Prisma.ModelName);

/**
 * From the database's own catalogue, as it may be a release behind. Prisma's models come after those that
 * they refer to.
 */
async function tablesOf(client: pg.ClientBase): Promise<TableLayout[]> {
  const { rows } = await client.query<TableLayout>(
    `SELECT table_name AS name, array_agg(column_name::text ORDER BY ordinal_position) AS columns FROM information_schema.columns
     WHERE table_schema = current_schema() AND table_name = ANY($1) GROUP BY 1`,
    [MODELS],
  );
  return rows.sort((a, b) => MODELS.indexOf(a.name) - MODELS.indexOf(b.name));
}

async function* contents(client: pg.ClientBase): AsyncGenerator<string | Buffer> {
  const tables = await tablesOf(client);
  if (tables.length === 0) throw new StoreError('The database holds nothing of Longpole to back up.');
  const { rows } = await client.query<{ name: string; value: number }>(
    `SELECT sequencename AS name, last_value::int AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL AND split_part(sequencename, '_', 1) = ANY($1)`,
    [MODELS],
  );
  const sequences = Object.fromEntries(rows.map(({ name, value }) => [name, value]));
  const header: Header = {
    format: FORMAT,
    version: VERSION,
    migrations: await appliedMigrations(client),
    tables,
    sequences,
  };
  yield `${JSON.stringify(header)}\n`;
  for (const table of tables) {
    yield* client.query(copyStreams.to(`COPY ${copyTarget(table)} TO STDOUT`));
    yield END_OF_TABLE;
  }
}

/** Writes the database as it is at one moment, whatever is changed meanwhile. */
export function backUp(pool: pg.Pool, output: Writable): Promise<void> {
  return inTransaction(pool, 'ISOLATION LEVEL REPEATABLE READ, READ ONLY', (client) =>
    pipeline(contents(client), createGzip({ level: 3 }), output),
  );
}
