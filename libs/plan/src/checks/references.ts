import type { Column } from '../columns/column';
import type { Facts, TableName } from '../facts/facts';
import { PlanError, quoted } from '../plan-error';

/** Every field that holds the id of another row. Its blank value refers to nothing, where `optional`. */
export const REFERENCES: readonly { from: TableName; field: string; to: TableName; optional?: true }[] = [
  { from: 'calendars', field: 'baseId', to: 'calendars', optional: true },
  { from: 'resources', field: 'calendarId', to: 'calendars', optional: true },
  { from: 'tasks', field: 'parentId', to: 'tasks', optional: true },
  { from: 'tasks', field: 'calendarId', to: 'calendars', optional: true },
  { from: 'tasks', field: 'typeId', to: 'taskTypes', optional: true },
  { from: 'links', field: 'predecessorId', to: 'tasks' },
  { from: 'links', field: 'successorId', to: 'tasks' },
  { from: 'assignments', field: 'taskId', to: 'tasks' },
  { from: 'assignments', field: 'resourceId', to: 'resources' },
  { from: 'baselineTasks', field: 'baselineId', to: 'baselines' },
  { from: 'baselineTasks', field: 'taskId', to: 'tasks' },
  { from: 'markers', field: 'taskId', to: 'tasks', optional: true },
  { from: 'customValues', field: 'fieldId', to: 'customFields' },
  { from: 'customValues', field: 'taskId', to: 'tasks' },
];

export const ITEM_NOUNS: Record<TableName, string> = {
  calendars: 'calendar',
  resources: 'resource',
  tasks: 'task',
  links: 'link',
  assignments: 'assignment',
  baselines: 'baseline',
  baselineTasks: 'baseline entry',
  taskTypes: 'task type',
  markers: 'marker',
  customFields: 'field',
  customValues: 'field value',
};

/** The database has no foreign keys between the large tables, so this is what keeps them whole. */
export function checkReferences(facts: Facts): void {
  if (!facts.calendars.has(facts.settings.calendarId)) {
    throw new PlanError('NOT_FOUND', `The project uses calendar ${facts.settings.calendarId}, which does not exist.`);
  }
  for (const { from, field, to, optional } of REFERENCES) {
    const column = facts[from].columns.get(field) as Column<number>;
    if (optional && !column.inUse) continue;
    for (const id of facts[from].ids()) {
      const target = column.get(id);
      if (facts[to].has(target) || (optional && target === column.blank)) continue;
      throw new PlanError(
        'NOT_FOUND',
        `The ${ITEM_NOUNS[from]} ${id} refers to ${ITEM_NOUNS[to]} ${target}, which does not exist.`,
      );
    }
  }
  for (const calendar of facts.calendars.ids()) checkCalendarBases(facts, calendar);
}

export function checkCalendarBases({ calendars }: Facts, calendar: number): void {
  let steps = 0;
  for (let base = calendars.baseId.get(calendar); base !== null; base = calendars.baseId.get(base)) {
    if (++steps > calendars.count)
      throw new PlanError('INVALID', `The calendar ${quoted(calendars.name.get(base))} is based on itself.`);
  }
}
