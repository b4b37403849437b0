import { formatInstant, type Instant } from '@longpole/calendar';
import { escaped } from '../writing/xml';

/**
 * A list is one of elements that have been written already; its name is only a label. Null leaves a field
 * out.
 */
export type Fields = Record<string, string | number | boolean | null | undefined | string[]>;

/** Project reads fields only in the order of its schema, which is the order that they are given in. */
export function fieldsOf(fields: Fields): string {
  let xml = '';
  for (const name in fields) {
    const value = fields[name];
    if (Array.isArray(value)) xml += value.join('');
    else if (value != null)
      xml += `<${name}>${typeof value === 'string' ? escaped(value) : Number(value)}</${name}>`;
  }
  return xml;
}

export const element = (name: string, fields: Fields): string => `<${name}>${fieldsOf(fields)}</${name}>`;

/** Nothing, where there are no items. */
export const listOf = (name: string, items: string[]): string[] =>
  items.length > 0 ? [element(name, { items })] : [];

export const dateOf = (instant: Instant | null | undefined): string | null =>
  instant == null ? null : `${formatInstant(instant)}:00`;

export function durationOf(minutes: number | null): string | null {
  if (minutes === null) return null;
  const seconds = Math.round(Math.abs(minutes) * 60_000) / 1000;
  return `${minutes < 0 ? '-' : ''}PT${Math.floor(seconds / 3600)}H${Math.floor(seconds / 60) % 60}M${Number((seconds % 60).toFixed(3))}S`;
}
