import type { Reference } from '../columns/reference';
import { byTable, TABLE_NAMES, type TableName, Tables } from './facts';

/** A field that holds the id of another row. */
export interface ReferenceField extends Reference {
  from: TableName;
  field: string;
  to: TableName;
}

const DECLARED = new Tables();

function declaredBy(from: TableName): ReferenceField[] {
  return [...DECLARED[from].columns].flatMap(([field, { reference }]) => {
    if (!reference) return [];
    const to = TABLE_NAMES.find((name) => name === reference.to);
    if (!to) throw new Error(`${from}.${field} refers to ${reference.to}, which is not a table.`);
    return [{ ...reference, from, field, to }];
  });
}

/** Every reference between rows, as the tables' columns declare them. */
export const REFERENCES: readonly ReferenceField[] = TABLE_NAMES.flatMap(declaredBy);
export const REFERENCES_FROM = byTable((table) => REFERENCES.filter(({ from }) => from === table));
export const REFERENCES_TO = byTable((table) => REFERENCES.filter(({ to }) => to === table));

/** The settings that hold the id of a row. Such a row cannot be deleted. */
export const SETTING_REFERENCES = [{ field: 'calendarId', to: 'calendars' }] as const;
