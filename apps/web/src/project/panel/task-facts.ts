import type { ProjectField, RowTask } from '@longpole/client';
import { momentText } from '../../ui/text';
import type { ColumnKinds, Units } from '../columns/column-kind';

/**
 * The values of fields that are only read. Dates have their times here, and facts with no value are left out.
 */
export function factsOf(
  task: RowTask,
  fields: readonly ProjectField[],
  kinds: ColumnKinds,
  units: Units,
): { label: string; text: string }[] {
  return fields.flatMap(({ id, columnId, label, type }) => {
    const date = type === 'DATE' ? task.custom?.[id]?.items?.[0] : undefined;
    const text = date ? momentText(date) : String(kinds.get(columnId)?.text(task, units) ?? '');
    return text ? { label, text } : [];
  });
}
