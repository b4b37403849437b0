import { civilTimeOf, type Instant, parseInstant, startOfDay } from '@longpole/calendar';
import { type DateLocale, ownLocale } from './date-locale';

export interface TypedDate {
  /** Its midnight. */
  day: Instant;
  /** After midnight. Null if no time was typed. */
  minutes: number | null;
}

const TIME = /[\s,t]+(\d\d?):(\d\d)(?::\d\d)?\s*([ap]m)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[\s,]+/;
const ENGLISH_MONTHS =
  'january february march april may june july august september october november december'.split(' ');

/**
 * Reads `4 Jan 2027`, `Jan 4`, `2027-01-04`, `4/1/27` or `today`, perhaps with a time. Null for anything
 * else. A date with no year is the nearest such to `near`. The locale says what `4/1` means, and names months
 * too.
 */
export function parseDateText(text: string, near: Instant, locale = ownLocale()): TypedDate | null {
  const lower = text
    .replace(/\p{Bidi_Control}/gu, '')
    .trim()
    .toLowerCase();
  const time = TIME.exec(lower);
  const dated = lower.slice(0, time?.index);
  // A weekday can begin as a month does, so it is one only before a whole date.
  const weekday = locale.weekdays
    .map((name) => `${name.toLowerCase()} `)
    .find((name) => dated.startsWith(name) && dated.split(/\d+/).length > 3);
  const day = dayOf(dated.slice(weekday?.length).replace(WEEKDAY, ''), near, locale);
  if (day === null) return null;
  if (!time) return { day, minutes: null };
  const hour = Number(time[1]);
  const minute = Number(time[2]);
  if (minute > 59 || hour > (time[3] ? 12 : 23)) return null;
  return { day, minutes: (time[3] ? (hour % 12) + (time[3] === 'pm' ? 12 : 0) : hour) * 60 + minute };
}

function dayOf(text: string, near: Instant, locale: DateLocale): Instant | null {
  if (text === 'today') return startOfDay(near);
  const parts = text
    .replace(/(\d)\.?\s*\p{L}\.?$/u, '$1')
    .split(/[\s,./-]+/)
    .filter(Boolean);
  if (parts.length < 2 || parts.length > 3) return null;
  const named = parts.findIndex((part) => /^\p{L}{3,}$/u.test(part));
  const isMonthFirst = named === 0 || (named < 0 && locale.isMonthFirst);
  if (named >= 0)
    parts[named] = String(
      ([...locale.months, ...ENGLISH_MONTHS].findIndex((name) =>
        name.toLowerCase().startsWith(parts[named]),
      ) %
        12) +
        1,
    );
  if (!parts.every((part) => /^\d+$/.test(part))) return null;
  const [first, second, third] = parts;
  if (first.length === 4) return third ? existing(Number(first), second, third) : null;
  const [month, day] = isMonthFirst ? [first, second] : [second, first];
  if (third) return existing(Number(third) + (third.length === 2 ? 2000 : 0), month, day);
  const candidates = [-1, 0, 1].flatMap(
    (offset) => existing(civilTimeOf(near).year + offset, month, day) ?? [],
  );
  return candidates.sort((a, b) => Math.abs(a - near) - Math.abs(b - near)).at(0) ?? null;
}

function existing(year: number, month: string, day: string): Instant | null {
  return parseInstant(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`);
}
