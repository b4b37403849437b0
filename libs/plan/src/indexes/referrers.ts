import type { Column } from '../columns/column';
import type { TableName, Tables } from '../facts/facts';
import { type ReferenceField, REFERENCES_FROM } from '../facts/references';

/** Gives the rows that refer to a row. */
export type ReferrerFinder = (id: number) => number[];

export function columnOf(tables: Tables, { from, field }: ReferenceField): Column<number | null> {
  return tables[from].columns.get(field) as Column<number | null>;
}

/**
 * Rows that go with others are deleted by the thousand, so a scan for what refers to each would take too
 * long.
 */
export function isDeletedInBulk(table: TableName): boolean {
  return REFERENCES_FROM[table].some(({ onDelete }) => onDelete === 'cascade');
}

/**
 * A scan takes no memory and no upkeep, which suits calendars and the like, as they are deleted one at a
 * time.
 */
export function scanningFinder(tables: Tables, reference: ReferenceField): ReferrerFinder {
  const column = columnOf(tables, reference);
  return (id) => Array.from(tables[reference.from].ids().filter((row) => column.get(row) === id));
}
