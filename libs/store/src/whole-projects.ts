import { type Facts, TABLE_NAMES } from '@longpole/plan';
import pg from 'pg';
import { inTransaction } from './connection';
import type { Project, Segment } from './generated/client';
import { ADVISORY_LOCKS } from './locks';
import { type RequestKey, RequestLog } from './request-log';
import { copyIn, copyOut } from './rows/copy';
import { factsOf, projectFields, type ScheduleDigest } from './rows/project-row';
import { readSegmentRows, segmentRows } from './rows/segments';
import { columnList } from './rows/tables';
import { storable } from './storable';

export interface NewProject {
  facts: Facts;
  digest: ScheduleDigest;
}

/** Where a new project came from. */
export interface Provenance {
  /** Identifies the file or demo. While its projects exist, they are not made again. */
  origin?: string;
  /** The user who owns it. */
  ownerId?: number;
  /** The request that asked for it. Sent again, it makes nothing, even if its projects have been deleted. */
  request?: RequestKey;
  /** The report of the file that it was read from. */
  report?: { fileName: string; format: string; warnings: readonly object[] };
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
  importReportId?: number,
): Promise<number> {
  const row = { ...projectFields(facts, digest), revision: 0, origin, importReportId };
  const fields = columnList(Object.keys(row));
  const inserted = await client.query<{ id: number }>(
    `INSERT INTO "Project" (${fields}) SELECT ${fields} FROM json_populate_record(NULL::"Project", $1) RETURNING id`,
    [JSON.stringify(row)],
  );
  const { id } = inserted.rows[0];
  if (ownerId)
    await client.query(`INSERT INTO "Member" ("projectId", "userId", role) VALUES ($1, $2, 'OWNER')`, [
      id,
      ownerId,
    ]);
  for (const table of TABLE_NAMES) if (facts[table].count > 0) await copyIn(client, id, facts, table);
  await client.query('INSERT INTO "Segment" SELECT * FROM json_populate_recordset(NULL::"Segment", $1)', [
    JSON.stringify(segmentRows(id, facts, facts.tasks.segments.ids())),
  ]);
  return id;
}

async function madeBefore(client: pg.ClientBase, origin: string): Promise<number[]> {
  await client.query('SELECT pg_advisory_xact_lock($1, hashtext($2))', [ADVISORY_LOCKS.origin, origin]);
  const { rows } = await client.query<{ id: number }>(
    'SELECT id FROM "Project" WHERE origin = $1 ORDER BY id',
    [origin],
  );
  return rows.map(({ id }) => id);
}

async function insertReport(client: pg.ClientBase, { report }: Provenance): Promise<number | undefined> {
  if (!report) return undefined;
  const warnings = JSON.stringify(report.warnings, (_, value) =>
    typeof value === 'string' ? storable(value) : value,
  );
  const { rows } = await client.query<{ id: number }>(
    'INSERT INTO "ImportReport" ("fileName", format, warnings) VALUES ($1, $2, $3) RETURNING id',
    [storable(report.fileName), report.format, warnings],
  );
  return rows[0].id;
}

/**
 * Stores all of them or none. `answer` turns their ids into what this request, and any repeat of it, is told.
 */
export function insertProjects<Answer>(
  pool: pg.Pool,
  projects: readonly NewProject[],
  provenance: Provenance,
  answer: (ids: number[]) => Answer,
): Promise<Answer> {
  return inTransaction(pool, 'READ WRITE', (client) =>
    RequestLog.overConnection(client).once(provenance.request, async () => {
      const earlier = provenance.origin ? await madeBefore(client, provenance.origin) : [];
      if (earlier.length === projects.length) return answer(earlier);
      const reportId = await insertReport(client, provenance);
      const ids: number[] = [];
      for (const project of projects) ids.push(await insertProject(client, project, provenance, reportId));
      return answer(ids);
    }),
  );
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
    readSegmentRows(
      facts,
      (await client.query<Segment>('SELECT * FROM "Segment" WHERE "projectId" = $1', [id])).rows,
    );
    return { facts, revision: row.revision };
  });
}
