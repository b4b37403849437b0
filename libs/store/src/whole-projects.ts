import { type Facts, TABLE_NAMES } from '@longpole/plan';
import pg from 'pg';
import { inTransaction } from './connection';
import type { Project, Segment } from './generated/client';
import { ADVISORY_LOCKS } from './locks';
import { copyIn, copyOut } from './rows/copy';
import { factsOf, projectFields, type ScheduleDigest } from './rows/project-row';
import { readSegmentRows, segmentRows } from './rows/segments';
import { columnList } from './rows/tables';

export interface NewProject {
  facts: Facts;
  digest: ScheduleDigest;
}

/** Where a new project came from. */
export interface Provenance {
  /** Identifies the file, demo or request. While its projects exist, they are not made again. */
  origin?: string;
  /** The user who owns it. */
  ownerId?: number;
}

export interface StoredProject {
  facts: Facts;
  revision: number;
}

/** As Prisma reads them: `pg` would take a timestamp without a zone for local time. */
const TIMESTAMPS_AS_UTC = new pg.TypeOverrides();
TIMESTAMPS_AS_UTC.setTypeParser(pg.types.builtins.TIMESTAMP, (text) => new Date(`${text}Z`));

async function insertProject(
  client: pg.ClientBase,
  { facts, digest }: NewProject,
  { origin, ownerId }: Provenance,
): Promise<number> {
  const row = { ...projectFields(facts, digest), revision: 0, origin };
  const fields = columnList(Object.keys(row));
  const inserted = await client.query<{ id: number }>(
    `INSERT INTO "Project" (${fields}) SELECT ${fields} FROM json_populate_record(NULL::"Project", $1) RETURNING id`,
    [JSON.stringify(row)],
  );
  const { id } = inserted.rows[0];
  if (ownerId) await client.query(`INSERT INTO "Member" ("projectId", "userId", role) VALUES ($1, $2, 'OWNER')`, [id, ownerId]);
  for (const table of TABLE_NAMES) if (facts[table].count > 0) await copyIn(client, id, facts, table);
  await client.query('INSERT INTO "Segment" SELECT * FROM json_populate_recordset(NULL::"Segment", $1)', [
    JSON.stringify(segmentRows(id, facts, facts.tasks.segments.ids())),
  ]);
  return id;
}

async function madeBefore(client: pg.ClientBase, origin: string): Promise<number[]> {
  await client.query('SELECT pg_advisory_xact_lock($1, hashtext($2))', [ADVISORY_LOCKS.origin, origin]);
  const { rows } = await client.query<{ id: number }>('SELECT id FROM "Project" WHERE origin = $1 ORDER BY id', [origin]);
  return rows.map(({ id }) => id);
}

/** Stores all of them or none, and returns their ids. */
export function insertProjects(pool: pg.Pool, projects: readonly NewProject[], provenance: Provenance): Promise<number[]> {
  return inTransaction(pool, 'READ WRITE', async (client) => {
    const earlier = provenance.origin ? await madeBefore(client, provenance.origin) : [];
    if (earlier.length === projects.length) return earlier;
    const ids: number[] = [];
    for (const project of projects) ids.push(await insertProject(client, project, provenance));
    return ids;
  });
}

/** Reads one revision whole, whatever is written meanwhile. */
export function loadProject(pool: pg.Pool, id: number): Promise<StoredProject | null> {
  return inTransaction(pool, 'ISOLATION LEVEL REPEATABLE READ, READ ONLY', async (client) => {
    const found = await client.query<Project>({
      text: 'SELECT * FROM "Project" WHERE id = $1',
      values: [id],
      types: TIMESTAMPS_AS_UTC,
    });
    const [row] = found.rows;
    if (!row) return null;
    const facts = factsOf(row);
    for (const table of TABLE_NAMES) await copyOut(client, row, facts, table);
    readSegmentRows(facts, (await client.query<Segment>('SELECT * FROM "Segment" WHERE "projectId" = $1', [id])).rows);
    return { facts, revision: row.revision };
  });
}
