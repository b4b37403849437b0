import type { Flavoured } from './flavoured';

/**
 * Whole minutes of the project's wall clock since 1970-01-01 00:00. It has no zone, and every day has 1,440
 * of them.
 */
export type Instant = Flavoured<'instant'>;

/** A length of time, working or elapsed. */
export type Minutes = Flavoured<'minutes'>;

export interface CivilTime {
  year: number;
  /** 1 is January. */
  month: number;
  day: number;
  /** 0 is Monday. */
  weekday: number;
  hour: number;
  minute: number;
}

export const MINUTES_PER_HOUR = 60;
export const MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR;
export const MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY;

const MS_PER_MINUTE = 60_000;
const EPOCH_WEEKDAY = 3;
const ISO_TEXT = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?)?$/;

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2999;
export const EARLIEST_INSTANT: Instant = instantOf(FIRST_YEAR, 1, 1);
export const LATEST_INSTANT: Instant = instantOf(LAST_YEAR + 1, 1, 1) - 1;

/** Parts past their range carry over, so month 13 is January of the next year. */
export function instantOf(year: number, month: number, day: number, hour = 0, minute = 0): Instant {
  return (Date.UTC(year, month - 1, day, hour, minute) / MS_PER_MINUTE) | 0;
}

export function civilTimeOf(instant: Instant): CivilTime {
  const date = new Date(instant * MS_PER_MINUTE);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    weekday: weekdayOf(instant),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
  };
}

export function startOfDay(instant: Instant): Instant {
  return Math.floor(instant / MINUTES_PER_DAY) * MINUTES_PER_DAY;
}

/** 0 is Monday. */
export function weekdayOf(instant: Instant): number {
  return (((Math.floor(instant / MINUTES_PER_DAY) + EPOCH_WEEKDAY) % 7) + 7) % 7;
}

export function isSupportedInstant(instant: Instant): boolean {
  return Number.isInteger(instant) && instant >= EARLIEST_INSTANT && instant <= LATEST_INSTANT;
}

/** What the clock on this machine's wall shows. The one place where a zone is consulted. */
export function wallClockNow(): Instant {
  const now = new Date();
  return Math.floor(now.getTime() / MS_PER_MINUTE) - now.getTimezoneOffset();
}

/** `2027-01-04T08:00` */
export function formatInstant(instant: Instant): string {
  return new Date(instant * MS_PER_MINUTE).toISOString().slice(0, 16);
}

/**
 * Reads `2027-01-04` or `2027-01-04T08:00`, dropping seconds. Null for any other text, or a day that does not
 * exist.
 */
export function parseInstant(text: string): Instant | null {
  const parts = ISO_TEXT.exec(text);
  if (!parts) return null;
  const [year, month, day, hour, minute] = parts.slice(1, 6).map((part) => Number(part ?? 0));
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1 || minute > 59) return null;
  const midnight = instantOf(year, month, day);
  const minuteOfDay = hour * MINUTES_PER_HOUR + minute;
  return midnight < instantOf(year, month + 1, 1) && minuteOfDay <= MINUTES_PER_DAY
    ? midnight + minuteOfDay
    : null;
}
