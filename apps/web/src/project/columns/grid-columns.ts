import type { ProjectField, RowData } from '@longpole/client';
import type { GanttColumn } from '@longpole/gantt';
import type { ColourRule, ColumnLook } from '../../open-project/looks';
import { isOwnField } from '../../open-project/own-field';
import { COLUMN_KINDS, TREE_COLUMN } from './built-in-columns';
import type { ColumnKind, ColumnKinds, Units } from './column-kind';
import { customColumn } from './custom-column';
import { declaredColumn } from './declared-column';
import { localField } from './local-conditions';
import { styleBy } from './rule-styles';

interface Setting {
  width?: number;
  look?: ColumnLook;
  field?: ProjectField;
  rules: readonly ColourRule[];
  units: Units;
}

/** A project's own columns follow the dates, where they are in sight. */
export function columnKindsOf(fields: readonly ProjectField[]): ColumnKinds {
  if (fields.length === 0) return new Map(Object.entries(COLUMN_KINDS));
  const builtIn = fields
    .filter((field) => !isOwnField(field))
    .map((field): [string, ColumnKind] => [
      field.columnId,
      COLUMN_KINDS[field.columnId] ?? declaredColumn(field),
    ]);
  const own = fields.filter(isOwnField).map((field): [string, ColumnKind] => [field.id, customColumn(field)]);
  return new Map(builtIn.toSpliced(builtIn.findIndex(([id]) => id === 'finish') + 1, 0, ...own));
}

export function gridColumn(
  id: string,
  kind: ColumnKind,
  { width, look = {}, field, rules, units }: Setting,
): GanttColumn<RowData> {
  const ownRules = rules.filter(({ target }) => target === id);
  return {
    id,
    label: look.label ?? kind.label,
    width: Math.round(width ?? kind.width),
    align: kind.align,
    tree: id === TREE_COLUMN,
    handle: id === TREE_COLUMN || id === 'number',
    frozen: look.frozen,
    headerGroup: look.headerGroup,
    mergeEqual: look.mergeEqual,
    filter: field && localField(field),
    ...kind.marks,
    text({ name, data: { task, group } }) {
      if (id === TREE_COLUMN) return name;
      return String((task ? kind.text(task, units) : group && kind.total?.(group, units)) ?? '');
    },
    tone: ({ data: { task } }) => (task && kind.tone?.(task)) ?? null,
    ...(ownRules.length > 0 && { style: (row) => styleBy(ownRules, row) }),
  };
}
