import { formatDuration, formatInstant, type Instant, startOfDay } from '@longpole/calendar';
import type { CustomFieldType, CustomValue, Plan, TaskId } from '@longpole/plan';
import { Views } from '@longpole/view';
import type { ScheduledPlan } from '../reading/format';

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
    return formatDuration(
      { minutes: value as number, unit: 'DAYS', elapsed: false, estimated: false },
      settings,
    );
  if (type === 'BOOLEAN') return value ? 'Yes' : 'No';
  return Array.isArray(value) ? value.join(', ') : `${value}${type === 'PERCENT' ? '%' : ''}`;
}

/** With the values that formulas and roll-ups give. */
export function customColumns({ plan, schedule }: ScheduledPlan): CustomColumn[] {
  const { customFields, customCells } = plan;
  const derived = (id: number): CustomColumn['value'] => {
    const field = new Views(plan, schedule).fields.catalogue().custom.field(id);
    return (task) => field.get(task) as CustomValue | null;
  };
  return Array.from(customFields.ids(), (id) => {
    const { name, type, formula, aggregate } = customFields.row(id);
    // A count of texts is no text.
    const isDerived = formula !== null || (aggregate !== null && aggregate !== 'COUNT');
    const value = isDerived ? derived(id) : customCells.reader(id);
    const text = (task: TaskId): string => {
      const own = value(task);
      return own === null ? '' : textOf(own, type, plan);
    };
    return { id, name, type, value, text };
  });
}
