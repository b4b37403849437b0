import type { ProjectField } from '@longpole/client';
import { choiceLabel } from '@longpole/gantt';
import { moneyText } from '../../ui/amounts';
import { localAmount } from '../../ui/numbers';
import { daysText, dayText, percentText } from '../../ui/text';
import type { ColumnKind, Units } from './column-kind';
import { type ApiValue, apiValueOf, declaredValue } from './declared-value';

type FieldType = ProjectField['type'];

const AT_END: FieldType[] = ['NUMBER', 'PERCENT', 'DURATION', 'DATE'];
const LEAST_WIDTHS: Partial<Record<FieldType, number>> = {
  TEXT: 120,
  LIST: 132,
  CHOICE: 150,
  DATE: 108,
  DATE_RANGE: 196,
};
const MONEY_WIDTH = 120;
const LEAST_WIDTH = 84;

/** A column is wide enough for its header and for a usual value. */
export function widthFor(header: string, type: FieldType): number {
  return Math.max(LEAST_WIDTHS[type] ?? LEAST_WIDTH, 28 + header.length * 6.4);
}

function textOf({ type, isMoney }: ProjectField, value: ApiValue, units: Units): string {
  if (type === 'BOOLEAN') return value ? 'Yes' : 'No';
  if (value === null) return '';
  if (typeof value === 'number') {
    if (type === 'DURATION') return daysText(value, units);
    if (type === 'PERCENT') return percentText(value);
    return isMoney ? moneyText(value, units.currency) : localAmount(String(value));
  }
  const text = String(value);
  if (type === 'DATE' || type === 'DATE_RANGE') return text.split(' to ').map(dayText).join(' – ');
  return type === 'CHOICE' ? choiceLabel(text) : text;
}

/** The column of a built-in field, from what the server says of it. Its cells come in `Task.values`. */
export function declaredColumn(field: ProjectField): ColumnKind {
  const { id, header, type, isMoney, width } = field;
  return {
    label: header,
    width: width ?? Math.max(widthFor(header, type), isMoney ? MONEY_WIDTH : 0),
    align: AT_END.includes(type) ? 'end' : undefined,
    text: (task, units) => textOf(field, declaredValue(field, task), units),
    total(group, units) {
      const total = apiValueOf(field, group.custom?.[id]);
      return total === null ? '' : textOf(field, total, units);
    },
    tone: (task) => (type === 'BOOLEAN' && !declaredValue(field, task) ? 'muted' : null),
  };
}
