import { REFERENCES_TO, SETTING_REFERENCES, TABLE_NAMES, type TableName } from '@longpole/plan';
import type pg from 'pg';
import { MODEL_NAMES } from './rows/tables';

// An id is an index, so opening a project takes memory for every id below its highest. Release 0.1.0 stored
// whatever ids a file gave it, and a backup can hold any.

/** Far more than deleting rows leaves in any project, as closing the gaps changes ids and ends undo. */
const MOST_UNUSED_IDS = { always: 5_000_000, perTask: 50 };

const SUMMARY =
  'Gave ids afresh, as they lay too far apart to open the project. Earlier changes can no longer be undone';

/** The database's columns that hold a table's ids. */
function columnsWithIdsOf(table: TableName): { model: string; field: string }[] {
  return [
    { model: MODEL_NAMES[table], field: 'id' },
    ...REFERENCES_TO[table].map(({ from, field }) => ({ model: MODEL_NAMES[from], field })),
    ...SETTING_REFERENCES.filter(({ to }) => to === table).map(({ field }) => ({ model: 'Project', field })),
    // A plan keeps segments inside their task, but the database gives them rows.
    ...(table === 'tasks' ? [{ model: 'Segment', field: 'taskId' }] : []),
  ];
}

/** Ids that the log accounts for do not count, as an undo may bring their rows back. */
async function sparseProjects(client: pg.ClientBase, table: TableName): Promise<number[]> {
  const { rows } = await client.query<{ id: number }>(
    `SELECT p.id FROM "Project" p,
       LATERAL (SELECT greatest(max(id), (p."nextIds" ->> $1)::numeric) - count(*) - $2 - $3::bigint * p."taskCount" AS excess
                FROM "${MODEL_NAMES[table]}" WHERE "projectId" = p.id) ids
     WHERE CASE WHEN excess > 0
       THEN excess > (SELECT coalesce(sum(json_array_length(changes)), 0) FROM "BatchChunk" WHERE "projectId" = p.id) END`,
    [table, MOST_UNUSED_IDS.always, MOST_UNUSED_IDS.perTask],
  );
  return rows.map(({ id }) => id);
}

async function repointFormulas(client: pg.ClientBase, projectId: number): Promise<void> {
  const { rows } = await client.query<{ old: number; new: number }>('SELECT * FROM new_ids ORDER BY old');
  for (const ids of rows) {
    await client.query('UPDATE "CustomField" SET formula = replace(formula, $2, $3) WHERE "projectId" = $1', [
      projectId,
      `[#${ids.old}]`,
      `[#${ids.new}]`,
    ]);
  }
}

async function renumber(client: pg.ClientBase, projectId: number, table: TableName): Promise<void> {
  await client.query(`CREATE TEMPORARY TABLE new_ids AS
    SELECT id AS old, row_number() OVER (ORDER BY id)::int AS new FROM "${MODEL_NAMES[table]}" WHERE "projectId" = ${projectId};
    ANALYZE new_ids`);
  for (const { model, field } of columnsWithIdsOf(table)) {
    const ofProject = `"${model === 'Project' ? 'id' : 'projectId'}" = ${projectId}`;
    // They pass through negative numbers, as a key must be unique at every step.
    await client.query(`UPDATE "${model}" SET "${field}" = -new FROM new_ids WHERE ${ofProject} AND "${field}" = old;
      UPDATE "${model}" SET "${field}" = -"${field}" WHERE ${ofProject} AND "${field}" < 0`);
  }
  if (table === 'customFields') await repointFormulas(client, projectId);
  await client.query(`UPDATE "Project" SET "nextIds" = "nextIds" || jsonb_build_object('${table}', (SELECT count(*) + 1 FROM new_ids))
    WHERE id = ${projectId}; DROP TABLE new_ids`);
}

/**
 * The logged changes name the old ids, so they go. The history keeps its lines, and gains one that says why.
 */
async function endUndo(client: pg.ClientBase, projectId: number): Promise<void> {
  await client.query('DELETE FROM "BatchChunk" WHERE "projectId" = $1', [projectId]);
  await client.query(`UPDATE "Batch" SET reverted = true WHERE "projectId" = $1 AND kind = 'UNDO'`, [
    projectId,
  ]);
  await client.query(
    `WITH project AS (UPDATE "Project" SET revision = revision + 1 WHERE id = $1 RETURNING id, revision)
     INSERT INTO "Batch" ("projectId", revision, kind, actor, summary, created)
     SELECT id, revision, 'EDIT', 'Longpole', $2, '[]' FROM project`,
    [projectId, SUMMARY],
  );
}

/** For an upgrade or a restore, when no server has any project open. */
export async function closeIdGaps(client: pg.ClientBase): Promise<void> {
  const changed = new Set<number>();
  for (const table of TABLE_NAMES) {
    for (const projectId of await sparseProjects(client, table)) {
      await renumber(client, projectId, table);
      changed.add(projectId);
    }
  }
  for (const projectId of changed) await endUndo(client, projectId);
}
