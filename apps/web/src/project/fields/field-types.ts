import type { Aggregate, CustomFieldType } from '@longpole/client';
import { numberText } from '../../ui/numbers';

type Options = readonly (readonly [value: string, label: string])[];

/** What can be set for a field of one type. */
interface FieldTypeTraits {
  label: string;
  formats?: Options;
  aggregates: readonly Aggregate[];
  hasRange?: boolean;
}

const DIGITS: Options = ['0', '0.0', '0.00', '#,##0', '#,##0.0', '#,##0.00'].map((format) => {
  const places = format.split('.').at(1)?.length ?? 0;
  return [
    format,
    numberText(12345.678, {
      useGrouping: format.includes(','),
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    }),
  ];
});
const DATES: Options = [
  ['short', 'Short'],
  ['medium', 'Medium'],
  ['long', 'Long'],
  ['time', 'With the time'],
];
const UNITS: Options = [
  ['m', 'Minutes'],
  ['h', 'Hours'],
  ['d', 'Days'],
  ['w', 'Weeks'],
];
const AMOUNT = {
  formats: DIGITS,
  aggregates: ['SUM', 'MIN', 'MAX', 'AVERAGE', 'COUNT'],
  hasRange: true,
} as const;

export const FIELD_TYPES: Record<CustomFieldType, FieldTypeTraits> = {
  TEXT: { label: 'Text', aggregates: ['COUNT'] },
  LONG_TEXT: { label: 'Long text', aggregates: ['COUNT'] },
  NUMBER: { label: 'Number', ...AMOUNT },
  MONEY: { label: 'Money', ...AMOUNT },
  PERCENT: { label: 'Percent', ...AMOUNT },
  DURATION: { label: 'Duration', ...AMOUNT, formats: UNITS },
  DATE: { label: 'Date', formats: DATES, aggregates: ['MIN', 'MAX', 'COUNT'], hasRange: true },
  DATE_RANGE: { label: 'Date range', formats: DATES, aggregates: ['COUNT'], hasRange: true },
  BOOLEAN: { label: 'Yes or no', aggregates: ['COUNT'] },
  CHOICE: { label: 'One choice', aggregates: ['COUNT'] },
  CHOICES: { label: 'Several choices', aggregates: ['COUNT'] },
  LINK: { label: 'Link', aggregates: ['COUNT'] },
};

export const AGGREGATE_LABELS: Record<Aggregate, string> = {
  SUM: 'Sum',
  MIN: 'Minimum',
  MAX: 'Maximum',
  AVERAGE: 'Average',
  COUNT: 'Count',
};
