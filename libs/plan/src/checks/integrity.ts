import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../change';
import type { TableName } from '../facts/facts';
import { REFERENCES_FROM, REFERENCES_TO, SETTING_REFERENCES } from '../facts/references';
import { columnOf } from '../indexes/referrers';
import type { Plan } from '../plan';
import { PlanError, wordsFor } from '../plan-error';
import { capitalised, deletionText, describeItem } from './item-names';

/** What still refers to a row, if anything does. */
function userOf(plan: Plan, table: TableName, id: number): string | undefined {
  if (SETTING_REFERENCES.some(({ field, to }) => to === table && plan.settings[field] === id))
    return 'the project';
  for (const reference of REFERENCES_TO[table]) {
    const user = plan.referrers(reference, id).at(0);
    if (user) return describeItem(plan, reference.from, user);
  }
  return undefined;
}

/** Refuses a change that would leave a reference to nothing, or a task or calendar beneath itself. */
export function checkIntegrity(plan: Plan, { table, id, before, after }: Change): void {
  const requireRow = (to: TableName, target: unknown): void => {
    if (target && !plan[to].has(target as number))
      throw new PlanError('NOT_FOUND', `The ${plan[to].noun} that this needs has been deleted since.`);
  };
  if (table === 'settings') {
    for (const { field, to } of SETTING_REFERENCES) requireRow(to, after?.[field]);
    return;
  }
  if (!after) {
    const user = userOf(plan, table, id);
    if (user)
      throw new PlanError(
        'INVALID',
        `Cannot remove ${describeItem(plan, table, id)}: ${user} depends on it.`,
      );
    return;
  }
  if (
    table === 'customValues' &&
    !before &&
    plan.customCells.entry(after['taskId'] as number, after['fieldId'] as number)
  ) {
    throw new PlanError(
      'CONFLICT',
      `${capitalised(describeItem(plan, table, id, after))} has been filled since.`,
    );
  }
  for (const reference of REFERENCES_FROM[table]) {
    const { field, to } = reference;
    requireRow(to, after[field]);
    if (to !== table || !before) continue;
    const column = columnOf(plan, reference);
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
    throw new PlanError(
      'CONFLICT',
      `The ${wordsFor(field)} of ${describeItem(plan, table, id)} has been changed since.`,
    );
  }
}
