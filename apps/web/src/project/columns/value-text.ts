import {
  formatDuration,
  type Instant,
  parseDuration,
  parseInstant,
  parseLag,
  startOfDay,
} from '@longpole/calendar';
import type { CustomField, FieldValue } from '@longpole/client';
import { dateText, dateTimeText } from '@longpole/gantt';
import { localAmount, numberText } from '../../ui/numbers';
import type { Units } from './column-kind';

type Shape = Pick<CustomField, 'type' | 'format' | 'choices'>;

const DATE_STYLES = {
  short: new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeZone: 'UTC' }),
  long: new Intl.DateTimeFormat(undefined, { dateStyle: 'long', timeZone: 'UTC' }),
};

/** A value as its field's format and the browser's locale show it. */
export function shownValue(
  { type, format, choices }: Shape,
  { text, number, items }: FieldValue,
  units: Units,
): string {
  if (text === '') return '';
  switch (type) {
    case 'NUMBER':
      return numberText(parseFloat(text), digitsOf(format) ?? { maximumFractionDigits: 4 });
    case 'PERCENT':
      return numberText(parseFloat(text) / 100, {
        style: 'percent',
        ...(digitsOf(format) ?? { maximumFractionDigits: 1 }),
      });
    case 'MONEY':
      return numberText(parseFloat(text), {
        ...digitsOf('#,##0.00'),
        ...digitsOf(format),
        ...(units.currency && { style: 'currency', currency: units.currency }),
      });
    case 'DURATION': {
      const unit = format ? parseDuration(`1${format}`, units) : null;
      if (number === null) return localAmount(text);
      return localAmount(
        unit
          ? formatDuration({ ...unit, minutes: number }, units)
          : (exactDuration(number, ['d', 'h'], units) ?? text),
      );
    }
    case 'DATE':
    case 'DATE_RANGE':
      return datesIn(text)
        .map((date) => shownDate(date, format))
        .join(' – ');
    case 'CHOICE':
    case 'CHOICES':
      return (items ?? [text])
        .map((name) => withIcon(choices.find((choice) => choice.name === name) ?? { name, icon: null }))
        .join(', ');
    default:
      return text;
  }
}

/** One of the API's texts, as it is typed here. */
export function typedValue({ type }: Pick<Shape, 'type'>, text: string): string {
  if (type === 'DATE' || type === 'DATE_RANGE') {
    const times = text.split(' to ').map((part) => part.slice(11));
    return datesIn(text)
      .map((date, place) => dateText(date) + (date === startOfDay(date) ? '' : ` ${times[place]}`))
      .join(' to ');
  }
  return isAmount(type) ? localAmount(text) : text;
}

/** In the first of these units that loses no minute. */
export function exactDuration(
  minutes: number,
  unitNames: readonly string[],
  lengths: Units,
): string | undefined {
  return unitNames
    .flatMap((name) => parseDuration(`1${name}`, lengths) ?? [])
    .map((unit) => formatDuration({ ...unit, minutes }, lengths))
    .find((text) => parseLag(text, lengths)?.amount === minutes);
}

export function isAmount(type: string): boolean {
  return ['NUMBER', 'MONEY', 'PERCENT', 'DURATION'].includes(type);
}

export function withIcon({ name, icon }: CustomField['choices'][number]): string {
  return icon ? `${icon} ${name}` : name;
}

function datesIn(text: string): Instant[] {
  return text.split(' to ').flatMap((part) => parseInstant(part) ?? []);
}

function shownDate(date: Instant, format: string | null): string {
  if (format === 'short' || format === 'long') return DATE_STYLES[format].format(date * 60_000);
  return format === 'time' ? dateTimeText(date) : dateText(date);
}

function digitsOf(format: string | null): Intl.NumberFormatOptions | null {
  const [whole, grouping, places = ''] = /^(#,##)?0(?:\.(0{1,12}))?$/.exec(format ?? '') ?? [];
  return whole
    ? { useGrouping: !!grouping, minimumFractionDigits: places.length, maximumFractionDigits: places.length }
    : null;
}
