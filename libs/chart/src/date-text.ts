import { civilTimeOf, type Instant, MINUTES_PER_DAY, startOfDay, weekdayOf } from '@longpole/calendar';
import { ownLocale } from './date-locale';

export function weekdayName(instant: Instant, locale = ownLocale()): string {
  return locale.weekdays[weekdayOf(instant)];
}

export function monthName(instant: Instant): string {
  return ownLocale().months[civilTimeOf(instant).month - 1];
}

export function shortMonthName(instant: Instant): string {
  return ownLocale().shortMonths[civilTimeOf(instant).month - 1];
}

/** `4 Jan 2027`, `Jan 4, 2027` or `04.01.2027` */
export function dateText(instant: Instant): string {
  return ownLocale().date(instant);
}

export const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** `08:00` or `8:00 AM` */
export function timeText(instant: Instant, locale = ownLocale()): string {
  const { hour, minute } = civilTimeOf(instant);
  return locale.hasAmAndPm
    ? `${hour % 12 || 12}:${twoDigits(minute)} ${hour < 12 ? 'AM' : 'PM'}`
    : `${twoDigits(hour)}:${twoDigits(minute)}`;
}

/** `Mon 4 Jan 2027, 08:00` */
export function dateTimeText(instant: Instant, locale = ownLocale()): string {
  return `${weekdayName(instant, locale)} ${locale.date(instant)}, ${timeText(instant, locale)}`;
}

/** The midnight that begins its week, by the locale's first day. */
export function startOfWeek(instant: Instant): Instant {
  return startOfDay(instant) - ((weekdayOf(instant) + 7 - ownLocale().firstWeekday) % 7) * MINUTES_PER_DAY;
}
