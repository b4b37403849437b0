import { isSupportedInstant } from '@longpole/calendar';
import { aggregatesFor, type CustomFieldType, type CustomValue, FIELD_TYPE_OF } from '../facts/custom-field';
import type { Facts } from '../facts/facts';
import { LIMITS } from '../limits';
import { quoted } from '../plan-error';
import { textFault } from './faults';

const isText = (value: unknown): boolean => typeof value === 'string';
const isDate = (value: unknown): boolean => Number.isInteger(value) && isSupportedInstant(value as number);

const FITS: Record<CustomFieldType, (value: CustomValue | null) => boolean> = {
  TEXT: isText,
  LONG_TEXT: isText,
  NUMBER: Number.isFinite,
  MONEY: Number.isFinite,
  PERCENT: Number.isFinite,
  DURATION: Number.isFinite,
  DATE: isDate,
  DATE_RANGE: (value) =>
    Array.isArray(value) && value.length === 2 && value.every(isDate) && value[0] <= value[1],
  BOOLEAN: (value) => typeof value === 'boolean',
  CHOICE: isText,
  CHOICES: (value) => Array.isArray(value) && value.every(isText),
  LINK: isText,
};

export function customFieldFault({ customFields }: Facts, field: number): string | undefined {
  const { key, name, format, formula, choices, least, most, type, aggregate } = customFields.row(field);
  if (name.trim() === '') return 'needs a name';
  if (choices.length > LIMITS.choices) return `has more than ${LIMITS.choices.toLocaleString('en')} choices`;
  if (aggregate && !aggregatesFor(FIELD_TYPE_OF[type]).includes(aggregate))
    return `has no ${aggregate.toLowerCase()} to roll up`;
  if ((least ?? -Infinity) > (most ?? Infinity)) return 'has a range that ends before it begins';
  const texts = [key, name, format, formula, ...choices.flatMap((choice) => [choice.name, choice.icon])];
  return texts.map((text) => textFault('definition', text)).find(Boolean);
}

export function customValueFault({ customFields, customValues }: Facts, entry: number): string | undefined {
  const field = customValues.fieldId.get(entry);
  const value = customValues.value.get(entry);
  const type = customFields.type.get(field);
  if (typeof value === 'number' && FITS[type](value)) return undefined;
  const what = `field ${quoted(customFields.name.get(field))}`;
  if (!FITS[type](value)) return `has a value of the wrong type in its ${what}`;
  return textFault(what, String(value), type === 'LONG_TEXT' ? LIMITS.notesLength : LIMITS.nameLength);
}
