import { type AnyRow, REFERENCES_TO, SETTING_REFERENCES, TABLE_NAMES, type TableName } from '@longpole/plan';
import { Fault } from '../reading/import-error';
import { isObject, type JsonObject } from '../reading/json';
import type { Report } from '../reading/report';

/**
 * An id is an index, so one that no row has costs memory too. This many are kept in a whole file, beyond one
 * for each row.
 */
const MOST_UNUSED_IDS = 100_000;

export const isId = (id: unknown): id is number => Number.isSafeInteger(id) && (id as number) > 0;

/** Rows of the wrong shape are left for the reader to refuse. */
function rowsOf(table: unknown): AnyRow[] {
  return isObject(table) && Array.isArray(table['rows']) ? table['rows'].filter(isObject) : [];
}

function renumber(project: JsonObject, name: TableName, ids: number[]): void {
  const newIds = new Map<unknown, number>(ids.sort((a, b) => a - b).map((id, at) => [id, at + 1]));
  for (const row of rowsOf(project[name])) row['id'] = newIds.get(row['id']) ?? row['id'];

  const repoint = (row: AnyRow, field: string, place: string): void => {
    if (!isId(row[field])) return;
    if (!newIds.has(row[field]))
      throw new Fault(place, `A ${field} is ${row[field]}, but no row of ${name} has that id.`);
    row[field] = newIds.get(row[field]);
  };
  const settings = project['settings'];
  for (const { field, to } of SETTING_REFERENCES) {
    if (to === name && isObject(settings)) repoint(settings, field, 'settings');
  }
  for (const { from, field } of REFERENCES_TO[name]) {
    for (const row of rowsOf(project[from])) repoint(row, field, from);
  }

  for (const row of name === 'customFields' ? rowsOf(project[name]) : []) {
    if (typeof row['formula'] !== 'string') continue;
    row['formula'] = row['formula'].replace(/\[#(\d+)\]/g, (_, id) => `[#${newIds.get(Number(id)) ?? 0}]`);
  }
}

/**
 * Numbers afresh, in their order, the rows of any table whose ids lie too far apart. It changes the projects
 * in place.
 */
export function closeIdGaps(projects: JsonObject[], report: Report): void {
  let spare = MOST_UNUSED_IDS;
  for (const project of projects) {
    for (const name of TABLE_NAMES) {
      const table = project[name];
      if (!isObject(table)) continue;
      const ids = [...new Set(rowsOf(table).map(({ id }) => id))].filter(isId);
      const highest = ids.reduce((most, id) => Math.max(most, id), 0);
      spare += ids.length;
      const isAffordable = (last: number): boolean => last - ids.length <= spare;
      if (isId(table['nextId']) && !isAffordable(table['nextId'] - 1)) table['nextId'] = 1;
      if (isAffordable(highest)) {
        spare -= Math.max(highest, isId(table['nextId']) ? table['nextId'] - 1 : 0) - ids.length;
        continue;
      }
      table['nextId'] = 1;
      renumber(project, name, ids);
      report.note('guessed', 'Ids that lie very far apart were given afresh, in the same order', () => name);
    }
  }
}
