import { formatInstant } from '@longpole/calendar';
import { type AnyRow, type Change, type Facts, TABLE_NAMES, type TableName } from '@longpole/plan';
import type { Prisma } from '../generated/client';
import { segmentRows } from './segments';
import { chunksOf, columnList, MODEL_NAMES, storedColumns } from './tables';

const ROWS_PER_STATEMENT = 5000;

async function writeTable(
  db: Prisma.TransactionClient,
  projectId: number,
  facts: Facts,
  table: TableName,
  ids: number[],
): Promise<void> {
  const model = `"${MODEL_NAMES[table]}"`;
  const gone = ids.filter((id) => !facts[table].has(id));
  if (gone.length > 0)
    await db.$executeRawUnsafe(
      `DELETE FROM ${model} WHERE "projectId" = $1 AND id = ANY($2)`,
      projectId,
      gone,
    );
  if (gone.length === ids.length) return;

  const columns = storedColumns(facts, table);
  const rows = ids
    .filter((id) => facts[table].has(id))
    .map((id) => {
      const row: AnyRow = { projectId, id };
      for (const [field, column] of columns) {
        const value = column.get(id);
        if (value !== null) row[field] = column.type === 'instant' ? formatInstant(value as number) : value;
      }
      return row;
    });
  const assignments = columns.map(([field]) => `"${field}" = excluded."${field}"`).join(', ');
  await db.$executeRawUnsafe(
    `INSERT INTO ${model} SELECT * FROM json_populate_recordset(NULL::${model}, $1::json)
     ON CONFLICT (${columnList(['projectId', 'id'])}) DO UPDATE SET ${assignments}`,
    JSON.stringify(rows),
  );
}

/** Brings the rows that a batch touched into line with the plan, a statement for thousands. */
export async function writeChangedRows(
  db: Prisma.TransactionClient,
  projectId: number,
  facts: Facts,
  changes: readonly Change[],
): Promise<void> {
  const idsOf = (some: Change[]): number[][] => [
    ...chunksOf([...new Set(some.map(({ id }) => id))], ROWS_PER_STATEMENT),
  ];
  for (const name of TABLE_NAMES) {
    for (const ids of idsOf(changes.filter(({ table }) => table === name)))
      await writeTable(db, projectId, facts, name, ids);
  }
  for (const ids of idsOf(
    changes.filter(
      ({ table, before, after }) => table === 'tasks' && (before?.['segments'] || after?.['segments']),
    ),
  )) {
    await db.segment.deleteMany({ where: { projectId, taskId: { in: ids } } });
    await db.segment.createMany({ data: segmentRows(projectId, facts, ids) });
  }
}
