import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../change';
import type { Column } from '../columns/column';
import type { TableName } from '../facts/facts';
import type { Plan } from '../plan';
import { describeTask, PlanError, quoted, wordsFor } from '../plan-error';
import { ITEM_NOUNS, REFERENCES } from './references';

export function describeItem(plan: Plan, table: TableName, id: number): string {
  if (table === 'tasks') return describeTask(plan, id);
  const name = plan[table].columns.get('name')?.get(id);
  return `the ${ITEM_NOUNS[table]} ${typeof name === 'string' ? quoted(name) : id}`;
}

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
    if (target && !plan[to].has(target as number)) throw new PlanError('NOT_FOUND', `There is no ${ITEM_NOUNS[to]} ${target}.`);
  };
  if (table === 'settings') return requireRow('calendars', after?.['calendarId']);
  if (!after) {
    const user = userOf(plan, table, id);
    if (user) throw new PlanError('INVALID', `Cannot remove ${describeItem(plan, table, id)}: ${user} depends on it.`);
    return;
  }
  if (table === 'customValues' && !before && plan.customCells.entry(after['taskId'] as number, after['fieldId'] as number)) {
    throw new PlanError('CONFLICT', `That field of ${describeTask(plan, after['taskId'] as number)} has been filled since.`);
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
    throw new PlanError('CONFLICT', `The ${ITEM_NOUNS[table]} ${id} has been ${before ? 'deleted' : 'restored'} since.`);
  }
  if (!before) return;
  for (const [field, column] of plan[table].columns) {
    if (after && !(field in before)) continue;
    if (isDeepStrictEqual(column.get(id), field in before ? before[field] : column.blank)) continue;
    throw new PlanError('CONFLICT', `The ${wordsFor(field)} of ${describeItem(plan, table, id)} has been changed since.`);
  }
}
