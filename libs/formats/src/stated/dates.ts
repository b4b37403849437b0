import {
  type Instant,
  instantOf,
  isSupportedInstant,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  weekdayOf,
} from '@longpole/calendar';
import type { DateOrder } from '../reading/choices';
import { monthNamed, plain, weekdaysNamed } from './words';

export interface SheetDate {
  day: Instant;
  /** Minutes after midnight, or null where the cell names a whole day. */
  time: number | null;
}

const FIRST_WORD = /^([a-z]+)(?:-feira)?\.?,?\s*/;
const LAST_WORD = /,? ([a-z]+)\.?$/;
const FILLERS = /(?<=\d)(st|nd|rd|th|er|o)\b|\b(de|del|of)\b/g;
const TIME_SUFFIX =
  /(?:(?<=\d)t|,? )(\d\d?)[:h]([0-5]\d)(?::\d\d(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?|uhr)? ?(?:z|(?:utc|gmt)?(?:[+-]\d\d(?::?\d\d)?)?)(?: \(.*\))?$/;
const SERIAL_NUMBER = /^\d{5}([.,]\d+)?$/;
export const SERIAL_DAY_ZERO = instantOf(1899, 12, 30);
/** As in Excel, two-digit years run from 1950 to 2049. */
const CENTURY_PIVOT = 50;

/**
 * Null if the text is no date when read in this order, which matters only where day and month are both
 * numbers. With `year`, it may have none of its own.
 */
export function parseDate(cell: string, order: DateOrder, year?: number): SheetDate | null {
  const text = plain(cell).replace(/\s+/g, ' ');
  if (SERIAL_NUMBER.test(text)) {
    const minutes = Math.round(Number(text.replace(',', '.')) * MINUTES_PER_DAY);
    const time = minutes % MINUTES_PER_DAY;
    return { day: SERIAL_DAY_ZERO + minutes - time, time: time || null };
  }
  const day = parseDayAndWeekday(text.replace(TIME_SUFFIX, ''), order, year);
  if (day === null) return null;
  const [, hours = '0', minutes = '0', half] = TIME_SUFFIX.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  // Spreadsheets write a plain day as its midnight.
  return hour < 24 ? { day, time: hour * MINUTES_PER_HOUR + Number(minutes) || null } : null;
}

/** A weekday must agree with its date, which often tells day from month. `mar` may be a Tuesday or March. */
function parseDayAndWeekday(text: string, order: DateOrder, year?: number): Instant | null {
  for (const word of [FIRST_WORD, LAST_WORD]) {
    const weekdays = weekdaysNamed(word.exec(text)?.[1] ?? '');
    const day = weekdays.length > 0 ? parseDay(text.replace(word, ''), order, year) : null;
    if (day !== null && weekdays.includes(weekdayOf(day))) return day;
  }
  return parseDay(text, order, year);
}

function parseDay(text: string, order: DateOrder, year?: number): Instant | null {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^(\d\d?)([a-z]{3})(\d+)$/.exec(text);
  const parts = (compact?.slice(1) ?? text.replace(FILLERS, '').split(/[\s,./'’年月日-]+/)).filter(Boolean);
  if (parts.length === 2 && year) parts.push(String(year));
  if (parts.length !== 3) return null;
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return dayOf(first, second, third);
  const isMonthFirst = /^[a-z]/.test(first) || (order === 'mdy' && /^\d/.test(second));
  return isMonthFirst ? dayOf(third, first, second) : dayOf(third, second, first);
}

/** `22/3/27 - 25/3/27` */
export function splitRange(text: string): [start: string, finish: string] {
  const [start, finish = start] = text.split(
    /\s+(?:-|to|bis|au|al|a|ate|até)\s+|\s*[–—~→]\s*|(?<=\/\d+)-(?=\d+\/)/i,
  );
  return [start, finish];
}

function dayOf(yearText: string, monthText: string, dayText: string): Instant | null {
  if (!/^(\d\d){1,2}$/.test(yearText) || !/^\d\d?$/.test(dayText)) return null;
  const written = Number(yearText);
  const year = yearText.length === 4 ? written : written + (written < CENTURY_PIVOT ? 2000 : 1900);
  const month = /^\d\d?$/.test(monthText) ? Number(monthText) : monthNamed(monthText);
  if (month < 1 || month > 12 || year < 100 || Number(dayText) < 1) return null;
  const day = instantOf(year, month, Number(dayText));
  return day < instantOf(year, month + 1, 1) && isSupportedInstant(day) ? day : null;
}
