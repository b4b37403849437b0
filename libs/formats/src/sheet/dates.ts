import { type Instant, instantOf, isSupportedInstant, MINUTES_PER_DAY, MINUTES_PER_HOUR, weekdayOf } from '@longpole/calendar';

export type DateOrder = 'DAY_FIRST' | 'MONTH_FIRST';

export interface SheetDate {
  day: Instant;
  /** Minutes after midnight, or null where the cell names a whole day. */
  time: number | null;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const WEEKDAY_PREFIX = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s*/;
const TIME_SUFFIX = /(?:t|,? )(\d\d?):([0-5]\d)(?::\d\d(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:z|utc|[+-]\d\d:?\d\d)?$/;
const SERIAL_NUMBER = /^\d{5}([.,]\d+)?$/;
const SERIAL_DAY_ZERO = instantOf(1899, 12, 30);
/** As in Excel, two-digit years run from 1950 to 2049. */
const CENTURY_PIVOT = 50;

/** Null if the text is no date when read in this order, which matters only where day and month are both numbers. */
export function parseDate(cell: string, order: DateOrder): SheetDate | null {
  const text = cell.toLowerCase().replace(/\s+/g, ' ');
  if (SERIAL_NUMBER.test(text)) {
    const minutes = Math.round(Number(text.replace(',', '.')) * MINUTES_PER_DAY);
    const time = minutes % MINUTES_PER_DAY;
    return { day: SERIAL_DAY_ZERO + minutes - time, time: time || null };
  }
  const day = parseDay(text.replace(WEEKDAY_PREFIX, '').replace(TIME_SUFFIX, ''), order);
  const weekday = WEEKDAY_PREFIX.exec(text)?.[1];
  if (day === null || (weekday && WEEKDAYS[weekdayOf(day)] !== weekday)) return null;
  const [, hours = '0', minutes = '0', half] = TIME_SUFFIX.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  // Spreadsheets write a plain day as its midnight.
  return hour < 24 ? { day, time: hour * MINUTES_PER_HOUR + Number(minutes) || null } : null;
}

function parseDay(text: string, order: DateOrder): Instant | null {
  const parts = (
    /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.replace(/(\d)(st|nd|rd|th)\b/, '$1').split(/[\s,./'-]+/)
  ).filter(Boolean);
  if (parts.length !== 3) return null;
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return dayOf(first, second, third);
  const isMonthFirst = /^[a-z]/.test(first) || (order === 'MONTH_FIRST' && /^\d/.test(second));
  return isMonthFirst ? dayOf(third, first, second) : dayOf(third, second, first);
}

function dayOf(yearText: string, monthText: string, dayText: string): Instant | null {
  if (!/^(\d\d){1,2}$/.test(yearText) || !/^\d\d?$/.test(dayText)) return null;
  const written = Number(yearText);
  const year = yearText.length === 4 ? written : written + (written < CENTURY_PIVOT ? 2000 : 1900);
  const month = /^\d\d?$/.test(monthText) ? Number(monthText) : MONTHS.indexOf(monthText.slice(0, 3)) + 1;
  if (month < 1 || month > 12 || year < 100 || Number(dayText) < 1) return null;
  const day = instantOf(year, month, Number(dayText));
  return day < instantOf(year, month + 1, 1) && isSupportedInstant(day) ? day : null;
}
