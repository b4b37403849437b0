import { type Instant, STANDARD_WEEK } from '@longpole/calendar';
import type { IdOf } from '../columns/table';
import { AssignmentTable } from './assignment';
import { BaselineTable, BaselineTaskTable } from './baseline';
import { CalendarTable } from './calendar';
import { CustomFieldTable, CustomValueTable } from './custom-field';
import { LinkTable } from './link';
import { MarkerTable } from './marker';
import { ResourceTable } from './resource';
import { DEFAULT_SETTINGS, type Settings } from './settings';
import { TaskTable } from './task';
import { TaskTypeTable } from './task-type';

/**
 * Every kind of thing that a plan holds. The store, the log, undo and Longpole's own files work from this
 * list.
 */
export class Tables {
  readonly calendars = new CalendarTable();
  readonly resources = new ResourceTable();
  readonly tasks = new TaskTable();
  readonly links = new LinkTable();
  readonly assignments = new AssignmentTable();
  readonly baselines = new BaselineTable();
  readonly baselineTasks = new BaselineTaskTable();
  readonly taskTypes = new TaskTypeTable();
  readonly markers = new MarkerTable();
  readonly customFields = new CustomFieldTable();
  readonly customValues = new CustomValueTable();
}

export type TableName = keyof Tables;
/** The type of the ids in the table of this name. */
export type IdIn<Name extends TableName> = IdOf<Tables[Name]>;
export const TABLE_NAMES = Object.keys(new Tables()) as readonly TableName[];

/** One value for each table. */
export function byTable<Value>(valueOf: (table: TableName) => Value): Record<TableName, Value> {
  return Object.fromEntries(TABLE_NAMES.map((table) => [table, valueOf(table)])) as Record<TableName, Value>;
}

/** All that people entered about one project. Readers and the store fill it; `Plan` checks and indexes it. */
export interface Facts extends Tables {
  settings: Readonly<Settings>;
}

/** With no calendar yet. */
export function emptyFacts(settings: Partial<Settings> = {}): Facts {
  return { settings: { ...DEFAULT_SETTINGS, ...settings }, ...new Tables() };
}

/** A project with no tasks, on the standard calendar. */
export function newProjectFacts(name: string, start: Instant): Facts {
  const facts = emptyFacts({ name, start });
  facts.calendars.add({ name: 'Standard', week: STANDARD_WEEK });
  return facts;
}
