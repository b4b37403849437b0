import {
  formatInstant,
  formatLag,
  type Instant,
  parseInstant,
  parseLag,
  startOfDay,
  type UnitLengths,
} from '@longpole/calendar';
import type { FieldType, Value, Values } from './field';
import { TRUTHS } from './literals';

// A value as it would be typed, the same in every locale.

/** Hides the dust that binary fractions leave, as in 0.1 + 0.2. */
export const tidy = (number: number): number =>
  Number.isInteger(number) ? number : Number(number.toPrecision(14));

const dateText = (date: Instant): string =>
  formatInstant(date).slice(0, date === startOfDay(date) ? 10 : undefined);

const WRITERS: { [Type in FieldType]: (value: NonNullable<Values[Type]>, lengths: UnitLengths) => string } = {
  TEXT: String,
  CHOICE: String,
  NUMBER: (number) => String(tidy(number)),
  PERCENT: (number) => `${tidy(number)}%`,
  DURATION: (amount, lengths) =>
    formatLag({ amount, unit: 'DAYS', elapsed: false }, lengths).replace('+', '') || '0d',
  DATE: dateText,
  DATE_RANGE: (dates) => dates.map(dateText).join(' to '),
  BOOLEAN: (isSo) => (isSo ? 'Yes' : 'No'),
  LIST: (items) => items.join(', '),
};

export function valueText(type: FieldType, value: Value, lengths: UnitLengths): string {
  return value === null ? '' : WRITERS[type](value as never, lengths);
}

const NUMBER = /^[+-]?((\d+|\d{1,3}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i;

function readNumber(text: string): number | undefined {
  const digits = text.replace(/\p{Sc}|%$|\s/gu, '');
  return NUMBER.test(digits) ? Number(digits.replaceAll(',', '')) + 0 : undefined;
}

const READERS: { [Type in FieldType]: (text: string, lengths: UnitLengths) => Values[Type] | undefined } = {
  TEXT: String,
  CHOICE: String,
  NUMBER: readNumber,
  PERCENT: readNumber,
  DURATION: (text, lengths) => {
    const lag = parseLag(text, lengths);
    return lag && lag.unit !== 'PERCENT' ? lag.amount : undefined;
  },
  DATE: (text) => parseInstant(text) ?? undefined,
  DATE_RANGE: (text) => {
    const [start, finish = start, ...more] = text.split(/ to |[/–]/).map((part) => parseInstant(part.trim()));
    return start !== null && finish !== null && start <= finish && more.length === 0
      ? [start, finish]
      : undefined;
  },
  BOOLEAN: (text) => TRUTHS.get(text.toLowerCase()),
  LIST: (text) => text.split(/[,;\n]/).flatMap((item) => item.trim() || []),
};

/** Undefined if the text is no value of this type. */
export function readValue(type: FieldType, text: string, lengths: UnitLengths): Value | undefined {
  return READERS[type](type === 'TEXT' ? text : text.trim(), lengths);
}

/** How to write one, for a message. */
export const VALUE_EXAMPLES: Record<FieldType, string> = {
  TEXT: 'text',
  CHOICE: 'one of its choices',
  NUMBER: 'a number such as 1250.5',
  PERCENT: 'a percentage such as 50%',
  DURATION: 'a duration such as 3d or 4h',
  DATE: 'a date such as 2027-01-04',
  DATE_RANGE: 'dates such as 2027-01-04 to 2027-01-08',
  BOOLEAN: 'yes or no',
  LIST: 'some of its choices',
};
