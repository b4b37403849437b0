import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Facts, Table, TableName } from '@longpole/plan';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Project } from '../generated/client';
import { cellReader, cellText, readInteger, spells } from './copy-text';
import { columnList, MODEL_NAMES, type NamedColumn, storedColumns } from './tables';

const TAB = 0x09;
const NEWLINE = 0x0a;
const CHUNK_LENGTH = 1 << 16;

/** Writes a whole table of a new project. */
export async function copyIn(
  client: pg.ClientBase,
  projectId: number,
  facts: Facts,
  table: TableName,
): Promise<void> {
  const columns = storedColumns(facts, table);
  const writers = columns.map(([, column]) => {
    const blank = `\t${cellText(column, column.blank)}`;
    return column.inUse ? (id: number) => `\t${cellText(column, column.get(id))}` : () => blank;
  });
  function* chunks(): Generator<string> {
    let chunk = '';
    for (const id of facts[table].ids()) {
      chunk += `${projectId}\t${id}`;
      for (const write of writers) chunk += write(id);
      chunk += '\n';
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    if (chunk) yield chunk;
  }
  const fields = columnList(['projectId', 'id', ...columns.map(([field]) => field)]);
  await pipeline(
    Readable.from(chunks()),
    client.query(copyStreams.from(`COPY "${MODEL_NAMES[table]}" (${fields}) FROM STDIN`)),
  );
}

function endOfCell(lines: Buffer, from: number): number {
  let to = from;
  while (lines[to] !== TAB && lines[to] !== NEWLINE) to++;
  return to;
}

/** Returns a function that adds the rows in some whole lines to the table. */
function lineReader(rows: Table, columns: NamedColumn[]): (lines: Buffer) => void {
  const cells = columns.map(([, column]) => ({
    column,
    read: cellReader(column),
    blank: Buffer.from(cellText(column, column.blank)),
  }));
  return (lines) => {
    for (let from = 0; from < lines.length;) {
      let to = endOfCell(lines, from);
      const id = readInteger(lines, from, to);
      rows.insert(id);
      for (let at = 0; at < cells.length; at++) {
        const { column, read, blank } = cells[at];
        from = to + 1;
        to = endOfCell(lines, from);
        if (!spells(blank, lines, from, to)) column.set(id, read(lines, from, to));
      }
      from = to + 1;
    }
  };
}

/** Reads a whole table of a stored project into empty facts. */
export async function copyOut(
  client: pg.ClientBase,
  project: Project,
  facts: Facts,
  table: TableName,
): Promise<void> {
  const columns = storedColumns(facts, table).filter(
    ([field]) => !project.blankFields.includes(`${table}.${field}`),
  );
  const fields = columnList(['id', ...columns.map(([field]) => field)]);
  const query = `COPY (SELECT ${fields} FROM "${MODEL_NAMES[table]}" WHERE "projectId" = ${project.id}) TO STDOUT`;
  const read = lineReader(facts[table], columns);
  let unread = Buffer.alloc(0);
  for await (const chunk of client.query(copyStreams.to(query))) {
    const bytes = Buffer.concat([unread, chunk]);
    const end = bytes.lastIndexOf(NEWLINE) + 1;
    read(bytes.subarray(0, end));
    unread = bytes.subarray(end);
    await letOthersRun();
  }
}
