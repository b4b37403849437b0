import type { CustomFieldType, FieldValue, ProjectRow } from '@longpole/client';
import type { OwnField } from '../../open-project/own-field';
import type { ColumnKind, Units } from './column-kind';
import { isAmount, shownValue } from './value-text';

const WIDTHS: Partial<Record<CustomFieldType, number>> = {
  TEXT: 140,
  LONG_TEXT: 240,
  DATE_RANGE: 196,
  BOOLEAN: 76,
  CHOICE: 120,
  CHOICES: 170,
  LINK: 190,
  MONEY: 116,
  DATE: 108,
};

export function customColumn({ id, label, custom }: OwnField): ColumnKind {
  const { type, aggregate } = custom;
  const textOf = (value: FieldValue | undefined, isTotal: boolean, units: Units): string =>
    value
      ? shownValue(
          isTotal && aggregate === 'COUNT' ? { type: 'NUMBER', format: null, choices: [] } : custom,
          value,
          units,
        )
      : '';
  /** A task's own value, and not the total of those below it. */
  const ownText = ({ data: { task } }: ProjectRow): string | undefined =>
    task?.isSummary && aggregate ? undefined : task?.custom?.[id]?.text;
  return {
    label,
    width: Math.max(WIDTHS[type] ?? 92, Math.min(200, 32 + label.length * 6.6)),
    align: isAmount(type) || type === 'DATE' ? 'end' : undefined,
    text: (task, units) => textOf(task.custom?.[id], task.isSummary, units),
    total: (group, units) => textOf(group.custom?.[id], true, units),
    marks: {
      error: ({ data: { task } }) => task?.custom?.[id]?.error ?? null,
      ...(type === 'LINK' && { link: (row) => ownText(row) || null }),
      ...(type === 'BOOLEAN' && {
        tick: (row) => (ownText(row) === undefined ? null : ownText(row) === 'Yes'),
      }),
    },
  };
}
