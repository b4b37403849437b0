import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../change';
import type { Column } from '../columns/column';
import type { TableName } from '../facts/facts';
import type { Plan } from '../plan';
import { PlanError, wordsFor } from '../plan-error';
import { capitalised, deletionText, describeItem } from './item-names';
import { ITEM_NOUNS, REFERENCES } from './references';

/** What still refers to a row, if anything does. */
function userOf(plan: Plan, table: TableName, id: number): string | undefined {
  if (table === 'tasks') {
    const lists = [
      plan.outline.children,
      plan.linksInto,
      plan.linksOutOf,
      plan.assignmentsOfTask,
      plan.baselinesOfTask,
      plan.markersOfTask,
    ];
    const isUsed = lists.some((list) => list.count(id) > 0) || plan.customCells.entriesOf(id).length > 0;
    return isUsed ? 'a child, link, assignment, baseline, flag or field value' : undefined;
  }
  if (table === 'calendars' && plan.settings.calendarId === id) return 'the project';
  for (const { from, field } of REFERENCES.filter(({ to }) => to === table)) {
    const column = plan[from].columns.get(field) as Column<number>;
    const user = plan[from].ids().find((row) => column.get(row) === id);
    if (user) return describeItem(plan, from, user);
  }
  return undefined;
}

/** Refuses a change that would leave a reference to nothing, or a task or calendar beneath itself. */
export function checkIntegrity(plan: Plan, { table, id, before, after }: Change): void {
  const requireRow = (to: TableName, target: unknown): void => {
    if (target && !plan[to].has(target as number))
      throw new PlanError('NOT_FOUND', `The ${ITEM_NOUNS[to]} that this needs has been deleted since.`);
  };
  if (table === 'settings') return requireRow('calendars', after?.['calendarId']);
  if (!after) {
    const user = userOf(plan, table, id);
    if (user) throw new PlanError('INVALID', `Cannot remove ${describeItem(plan, table, id)}: ${user} depends on it.`);
    return;
  }
  if (table === 'customValues' && !before && plan.customCells.entry(after['taskId'] as number, after['fieldId'] as number)) {
    throw new PlanError('CONFLICT', `${capitalised(describeItem(plan, table, id, after))} has been filled since.`);
  }
  for (const { from, field, to } of REFERENCES) {
    if (from !== table) continue;
    requireRow(to, after[field]);
    if (to !== table || !before) continue;
    const column = plan[table].columns.get(field) as Column<number | null>;
    for (let above = after[field] as number | null; above; above = column.get(above)) {
      if (above !== id) continue;
      const item = describeItem(plan, table, id);
      throw new PlanError(
        'INVALID',
        table === 'tasks' ? `Cannot move ${item} into its own subtree.` : `Cannot base ${item} on itself.`,
      );
    }
  }
}

/** Refuses a change from the log whose row is no longer as that change expects. */
export function checkUnchanged(plan: Plan, { table, id, before, after }: Change): void {
  if (table === 'settings') {
    const settings: Record<string, unknown> = plan.settings;
    const field = Object.keys(before ?? {}).find((key) => !isDeepStrictEqual(settings[key], before?.[key]));
    if (field) throw new PlanError('CONFLICT', `The project's ${wordsFor(field)} has been changed since.`);
    return;
  }
  if (plan[table].has(id) !== (before !== null)) {
    const restored = (): string => `${capitalised(describeItem(plan, table, id))} has been restored since.`;
    throw new PlanError('CONFLICT', before ? deletionText(plan, table, id, before) : restored());
  }
  if (!before) return;
  for (const [field, column] of plan[table].columns) {
    if (after && !(field in before)) continue;
    if (isDeepStrictEqual(column.get(id), field in before ? before[field] : column.blank)) continue;
    throw new PlanError('CONFLICT', `The ${wordsFor(field)} of ${describeItem(plan, table, id)} has been changed since.`);
  }
}
