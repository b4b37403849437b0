import { formatDuration, formatInstant, type Instant, startOfDay } from '@longpole/calendar';
import type { CustomFieldType, CustomValue, Plan, TaskId } from '@longpole/plan';

export interface CustomColumn {
  id: number;
  name: string;
  type: CustomFieldType;
  value(task: TaskId): CustomValue | null;
  /** As a sheet would hold it. Empty for no value. */
  text(task: TaskId): string;
}

/** `2027-01-04 08:00`, or the day alone at midnight. */
export function momentText(instant: Instant): string {
  return formatInstant(instant)
    .replace('T', ' ')
    .slice(0, instant === startOfDay(instant) ? 10 : 16);
}

function textOf(value: CustomValue, type: CustomFieldType, { settings }: Plan): string {
  if (type === 'DATE') return momentText(value as Instant);
  if (type === 'DATE_RANGE') return (value as readonly Instant[]).map(momentText).join(' – ');
  if (type === 'DURATION')
    return formatDuration({ minutes: value as number, unit: 'DAYS', elapsed: false, estimated: false }, settings);
  if (type === 'BOOLEAN') return value ? 'Yes' : 'No';
  return Array.isArray(value) ? value.join(', ') : `${value}${type === 'PERCENT' ? '%' : ''}`;
}

/** The fields that hold values of their own. */
export function customColumns(plan: Plan): CustomColumn[] {
  const { customFields, customCells } = plan;
  return [...customFields.ids()]
    .filter((id) => customFields.formula.get(id) === null)
    .map((id) => {
      const [type, value] = [customFields.type.get(id), customCells.reader(id)];
      const text = (task: TaskId): string => (value(task) === null ? '' : textOf(value(task) as CustomValue, type, plan));
      return { id, name: customFields.name.get(id), type, value, text };
    });
}
