import type { Column, Facts, TableName } from '@longpole/plan';

/** The Prisma model that holds each table of a plan. */
export const MODEL_NAMES = {
  calendars: 'Calendar',
  resources: 'Resource',
  tasks: 'Task',
  links: 'Dependency',
  assignments: 'Assignment',
  baselines: 'Baseline',
  baselineTasks: 'BaselineTask',
  taskTypes: 'TaskType',
  markers: 'Marker',
  customFields: 'CustomField',
  customValues: 'CustomValue',
} as const satisfies Record<TableName, string>;

export type NamedColumn = [field: string, column: Column<unknown>];

/** A table's columns, less the segments, which have a model of their own. */
export function storedColumns(facts: Facts, table: TableName): NamedColumn[] {
  return [...facts[table].columns].filter(([, column]) => column !== facts.tasks.segments);
}

export function columnList(fields: readonly string[]): string {
  return fields.map((field) => `"${field}"`).join(', ');
}

export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}
