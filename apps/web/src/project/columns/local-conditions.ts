import type { ProjectField } from '@longpole/client';
import { valueWithoutId } from '@longpole/expression';
import type { ColumnFilters, Condition, FilterField } from '@longpole/gantt';
import { type FilterGroup, mapRules } from '../../open-project/filter-tree';
import { BROWSER_NUMBERS, localAmount, parseNumberText } from '../../ui/numbers';
import { isAmount } from './value-text';

// A view holds numbers as the API spells them, so that it means the same to everyone. They are typed in the
// browser's locale. It holds choices and resources with their ids, which are not shown.

type Respelling = (text: string) => string;

export const TO_LOCAL: Respelling = localAmount;
export const FROM_LOCAL: Respelling = (text) => String(parseNumberText(text) ?? BROWSER_NUMBERS.amount(text));

/** A field as the editor of a condition takes it, which then refuses a number that could be two. */
export function localField(field: ProjectField): FilterField {
  if (!isAmount(field.type)) return field;
  return {
    ...field,
    decimalSign: BROWSER_NUMBERS.decimalSign,
    mistakeIn: (text) => BROWSER_NUMBERS.doubtAbout(text),
  };
}

export function respeltColumns(
  filters: ColumnFilters,
  fields: readonly ProjectField[],
  respell: Respelling,
): ColumnFilters {
  return Object.fromEntries(
    Object.entries(filters).map(([id, condition]) => [
      id,
      condition && respelt(id, condition, fields, respell),
    ]),
  );
}

export function respeltFilter(
  filter: FilterGroup,
  fields: readonly ProjectField[],
  respell: Respelling,
): FilterGroup {
  return mapRules(filter, (rule) => ({
    ...rule,
    condition: rule.condition && respelt(rule.field, rule.condition, fields, respell),
  }));
}

function respelt(
  id: string,
  condition: Condition,
  fields: readonly ProjectField[],
  respell: Respelling,
): Condition {
  const hasNumbers = fields.some((field) => field.id === id && isAmount(field.type));
  const values = hasNumbers ? condition.values.map(respell) : condition.values.map(valueWithoutId);
  return values.every((value, place) => value === condition.values[place])
    ? condition
    : { ...condition, values };
}
