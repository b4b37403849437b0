import { readValue } from '@longpole/expression';
import { type Choice, type CustomFieldId, type CustomValue, FIELD_TYPE_OF } from '../facts/custom-field';
import { LIMITS } from '../limits';
import { customReader, customText, type Definition } from '../notation/custom-values';
import type { Plan } from '../plan';
import { choicesWithIds } from './choice-ids';
import type { CustomFieldChanges } from './edit';

export interface Conversion extends Definition {
  /** By entry in `customValues`. Null where nothing of the value can be kept. */
  values: Map<number, CustomValue | null>;
  /** How many lose all or part. */
  lostCount: number;
}

function entriesOfField({ customValues }: Plan, field: CustomFieldId): Int32Array {
  return customValues.ids().filter((entry) => customValues.fieldId.get(entry) === field);
}

/** What becomes of a field's values under another type or other choices. Each is read again from its text. */
export function conversionOf(
  plan: Plan,
  field: CustomFieldId,
  changes: Pick<CustomFieldChanges, 'type' | 'choices'>,
): Conversion {
  const { customFields, customValues, settings } = plan;
  const former = customFields.row(field);
  const type = changes.type ?? former.type;
  const newNames = new Map(
    changes.choices?.flatMap(({ name, formerName }) => (formerName ? [[formerName, name.trim()]] : [])),
  );
  const typedOf = (value: CustomValue | null): string | string[] => {
    if (former.type === 'CHOICES') return (value as string[]).map((item) => newNames.get(item) ?? item);
    if (former.type === 'DURATION' && FIELD_TYPE_OF[type] === 'NUMBER')
      return String((value as number) / settings.minutesPerDay);
    const text = customText(former, value, settings);
    return newNames.get(text) ?? text;
  };
  const entries = type === former.type && !changes.choices ? [] : [...entriesOfField(plan, field)];
  const typed = entries.map((entry) => typedOf(customValues.value.get(entry)));

  const choicesInUse = (): Choice[] => {
    const names = typed.flatMap((each) =>
      type === 'CHOICES' && typeof each === 'string' ? (readValue('LIST', each, settings) as string[]) : each,
    );
    return [...new Set(names.map((name) => name.trim()))]
      .filter((name) => name.length <= LIMITS.nameLength)
      .slice(0, LIMITS.choices)
      .map((name) => ({ name, icon: null }));
  };
  const given = changes.choices && choicesWithIds(changes.choices, former.choices);
  const choices = !type.startsWith('CHOICE')
    ? []
    : (given ?? (former.type.startsWith('CHOICE') ? former.choices : choicesInUse()));

  const read = customReader({ type, choices }, settings);
  const values = new Map<number, CustomValue | null>();
  let lostCount = 0;
  typed.forEach((each, at) => {
    const value = read(each);
    if (value === undefined) lostCount++;
    const kept =
      value === undefined && type === 'CHOICES' && typeof each !== 'string'
        ? read(each.filter((item) => read([item])))
        : value;
    values.set(entries[at], kept ?? null);
  });
  return { type, choices, values, lostCount };
}
