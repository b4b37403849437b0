import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Facts, TableName } from '@longpole/plan';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { cellReader, cellWriter, isNullCell, readInteger } from './copy-text';
import { columnList, MODEL_NAMES, storedColumns } from './tables';

const TAB = 0x09;
const NEWLINE = 0x0a;
const CHUNK_LENGTH = 1 << 16;

/** Writes a whole table of a new project. */
export async function copyIn(client: pg.ClientBase, projectId: number, facts: Facts, table: TableName): Promise<void> {
  const columns = storedColumns(facts, table);
  const writers = columns.map(([, column]) => cellWriter(column));
  function* chunks(): Generator<string> {
    let chunk = '';
    for (const id of facts[table].ids()) {
      chunk += `${projectId}\t${id}`;
      for (const write of writers) chunk += `\t${write(id)}`;
      chunk += '\n';
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    if (chunk) yield chunk;
  }
  const fields = columnList(['projectId', 'id', ...columns.map(([field]) => field)]);
  await pipeline(Readable.from(chunks()), client.query(copyStreams.from(`COPY "${MODEL_NAMES[table]}" (${fields}) FROM STDIN`)));
}

/** Returns a function that adds the rows in some whole lines to the table. */
function lineReader(facts: Facts, table: TableName): (lines: Buffer) => void {
  const columns = storedColumns(facts, table).map(([, column]) => column);
  const readers = columns.map(cellReader);
  const rows = facts[table];
  return (lines) => {
    for (let from = 0, id = 0, cell = -1; from < lines.length;) {
      let to = from;
      while (lines[to] !== TAB && lines[to] !== NEWLINE) to++;
      if (cell < 0) {
        id = readInteger(lines, from, to);
        rows.insert(id);
      } else if (!isNullCell(lines, from)) {
        const value = readers[cell](lines, from, to);
        if (value !== columns[cell].blank) columns[cell].set(id, value);
      }
      cell = lines[to] === NEWLINE ? -1 : cell + 1;
      from = to + 1;
    }
  };
}

/** Reads a whole table of a stored project into empty facts. */
export async function copyOut(client: pg.ClientBase, projectId: number, facts: Facts, table: TableName): Promise<void> {
  const fields = columnList(['id', ...storedColumns(facts, table).map(([field]) => field)]);
  const query = `COPY (SELECT ${fields} FROM "${MODEL_NAMES[table]}" WHERE "projectId" = ${projectId}) TO STDOUT`;
  const read = lineReader(facts, table);
  let unread = Buffer.alloc(0);
  for await (const chunk of client.query(copyStreams.to(query))) {
    const bytes = Buffer.concat([unread, chunk]);
    const end = bytes.lastIndexOf(NEWLINE) + 1;
    read(bytes.subarray(0, end));
    unread = bytes.subarray(end);
    await letOthersRun();
  }
}
